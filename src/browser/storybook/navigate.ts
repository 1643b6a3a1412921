import { formatRoute } from '../../model/route.js';
import { goHome } from '../base/address.js';
import { routeOfSearch } from './own-link.js';

/** The element of the shell or embed that holds this canvas. Nothing, where the story has the page to itself. */
function canvasFrame(): (Element & { lazy?: boolean }) | undefined {
  const root = frameElement?.getRootNode() as Partial<ShadowRoot> | undefined;
  return root?.host?.localName === 'tagbook-frame' ? root.host : undefined;
}

/** Whether the canvas is one of the many on a docs page or an overview. A pin on a board is shown as a story is. */
export function isOnDocsPage(): boolean {
  return !!canvasFrame()?.lazy && !parent.location.hash.startsWith('#/board/');
}

/** Goes where a Storybook link's query leads. Returns false if it is no such link. */
export function openStorybookLink(search: string): boolean {
  const route = routeOfSearch(search);
  if (!route) return false;
  const view = canvasFrame() ? parent : window;
  if (view === window) goHome();
  if (view === window && location.search) location.search = search;
  else view.location.hash = formatRoute(route);
  return true;
}

/** A link to another story, such as `<a href="?path=/story/…">`, moves the catalog and not just its canvas. */
export function followLinksIn(root: HTMLElement): void {
  root.addEventListener('click', (event) => {
    const link = event.composedPath().find((each) => each instanceof HTMLAnchorElement);
    const isOwn = link?.origin === location.origin && /[?&]path=/.test(link.search);
    if (isOwn && !event.defaultPrevented && openStorybookLink(link.search)) event.preventDefault();
  });
}
