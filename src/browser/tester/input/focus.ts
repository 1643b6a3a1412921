import { isFocusable, tabbable } from 'tabbable';
import { focused, pathOf } from '../flat-tree.js';
import { drawnElements } from '../queries.js';
import { isTextField } from './editing.js';
import { topmostModal } from './overlays.js';

const throughShadowRoots = { getShadowRoot: true };

/** With the focus nowhere, Tab goes on from what was last clicked. */
let lastClicked: Element | undefined;

/** The first stop past an element that is not one itself. */
function stopPast(from: Element, stops: Element[], step: number): Element | undefined {
  const all: Element[] = drawnElements(() => true);
  if (step < 0) all.reverse();
  return all.slice(all.indexOf(from) + 1).find((element) => stops.includes(element));
}

/** Past the last stop, the focus leaves the story. */
export function moveFocus(step: 1 | -1): void {
  const active = focused();
  const from = active === document.body ? lastClicked : active;
  const scope = topmostModal() ?? document.body;
  // A host that hands its focus on is no stop itself.
  const stops: Element[] = tabbable(scope, throughShadowRoots).filter(
    (each) => !each.shadowRoot?.delegatesFocus,
  );
  const index = from ? stops.indexOf(from) : -1;
  const next = index < 0 ? stopPast(from ?? document.body, stops, step) : stops[index + step];
  lastClicked = undefined;
  if (!next) return active?.blur();
  (next as HTMLElement).focus({ focusVisible: true } as FocusOptions);
  if (next instanceof HTMLInputElement && isTextField(next)) next.select();
}

/** Gives the focus to the nearest element around `target` that takes it. */
export function focusByPointer(target: Element): void {
  const taker = pathOf(target).find(
    (element) => element.shadowRoot?.delegatesFocus || isFocusable(element, throughShadowRoots),
  );
  lastClicked = target;
  if (!taker) return focused()?.blur();
  const showsRing = isTextField(taker) || taker.isContentEditable;
  taker.focus({ preventScroll: true, focusVisible: showsRing } as FocusOptions);
}
