// For a canvas that is a part of a longer page: a docs preview, a thumbnail, a pin or an embed.
import { deepElements } from '../base/deep-elements.js';
import type { Canvas } from './canvas.js';
import { leaveFocusAlone } from './stage/leave-focus.js';

const pollInterval = 150;

function mayBeOverlay(element: Element): boolean {
  // An embed's own link to the catalog is such a box.
  if (element instanceof HTMLAnchorElement) return false;
  return element.clientHeight > 0 && /fixed|absolute/.test(getComputedStyle(element).position);
}

/** A browser ignores `autofocus` in a document that has been sent to a fragment. This one has no box to scroll to. */
export function ignoreAutofocus(): void {
  const { href } = location;
  location.replace(`${href}#tagbook-layout`);
  history.replaceState(null, '', href);
}

export function fitIntoPage(canvas: Canvas, reportSize: () => void): void {
  leaveFocusAlone();
  // The code that measures overlays loads when the story first has a box that is out of the flow.
  const poll = setInterval(async () => {
    if (![...deepElements(document.body)].some(mayBeOverlay)) return;
    clearInterval(poll);
    (await import('./stage/overlay-room.js')).giveOverlaysRoom(canvas.stage, reportSize);
  }, pollInterval);
}
