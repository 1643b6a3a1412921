import { deepElements } from '../../base/deep-elements.js';
import { delay, nextFrame } from '../../base/real-time.js';
import { tagOf } from '../../base/tag-of.js';

interface MayUpdate extends Element {
  updateComplete?: Promise<unknown>;
  componentOnReady?(): Promise<unknown>;
}

type Tolerates = (error: unknown) => boolean;

/** An element may wait for a parent or a request that never comes; it is shown as it is by then. */
const patience = 1500;

function stylesheetsLoaded(): Promise<unknown> {
  const links = [...document.querySelectorAll<HTMLLinkElement>('link[data-tagbook-loading]')];
  return Promise.all(
    links.map(
      (link) => new Promise((done) => ['load', 'error'].forEach((type) => link.addEventListener(type, done))),
    ),
  );
}

async function updatesComplete(root: ParentNode, tolerates: Tolerates): Promise<void> {
  const seen = new Set<Element>();
  // Each render may make more elements.
  for (;;) {
    const fresh: MayUpdate[] = [...deepElements(root)].filter((e) => tagOf(e).includes('-') && !seen.has(e));
    if (!fresh.length) return;
    for (const element of fresh) seen.add(element);
    await Promise.all(
      fresh.map((element) =>
        Promise.resolve(element.updateComplete ?? element.componentOnReady?.()).catch((error: unknown) => {
          if (!tolerates(error)) throw error;
        }),
      ),
    );
  }
}

/** Resolves when what is under `root` has rendered. Rejects when an element's update throws what is not tolerated. */
export async function settle(root: ParentNode, tolerates: Tolerates = () => false): Promise<void> {
  await stylesheetsLoaded();
  const rendered = async (): Promise<void> => {
    await updatesComplete(root, tolerates);
    await nextFrame();
    await updatesComplete(root, tolerates);
  };
  await Promise.race([rendered(), delay(patience)]);
}
