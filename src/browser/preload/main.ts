// Written into the head of a built site's documents. It asks for a story's scripts all at once, and runs none of them.
import { preloadableId, preloadFolder, type Early } from '../../model/early.js';
import { componentIdOf } from '../../model/ids.js';

const root = document.baseURI;
/** The page around a canvas names the canvas's own scripts here, so that they arrive while the frame is opening. */
const canvasFiles = document.currentScript?.dataset.also?.split(' ') ?? [];
const shownId = (frameElement?.getRootNode() as { host?: { storyId?: string } } | undefined)?.host?.storyId;
const linkedId = /(?:#\/story\/|[?&](?:id=|path=\/story\/))([^?&#]*)/.exec(location.href)?.[1];
const lists = new Map<string, Promise<string[]>>();
/** Only read: a promise of this document's in there would keep the whole document alive. */
const listsOfParent = shownId ? (parent as Early).tagbookLists : undefined;

function preload(id: string): void {
  if (!preloadableId.test(id) || lists.has(id)) return;
  const url = new URL(`${preloadFolder}/${id}.json`, root);
  const list = listsOfParent?.get(id) ?? fetch(url).then((response) => response.json());
  lists.set(id, list);
  const addLinks = (files: string[]): void => {
    for (const file of [...canvasFiles, ...files]) {
      const link = document.createElement('link');
      document.head.append(Object.assign(link, { rel: 'modulepreload', href: new URL(file, root) }));
    }
  };
  // Without its list a story loads all the same.
  list.then(addLinks).catch(() => undefined);
}

Object.assign(window, { tagbookLists: lists, tagbookPreload: preload } satisfies Early);
// Not before the head is parsed, because an import map there must come ahead of any module.
document.addEventListener('readystatechange', () => preload(componentIdOf(shownId ?? linkedId ?? '')));
