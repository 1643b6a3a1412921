// The browser closes dialogs and popovers for real keys and clicks only.
import { focused, pathOf } from '../flat-tree.js';
import { drawnElements } from '../queries.js';
import { dispatch } from './send.js';

function allDrawn(): HTMLElement[] {
  return drawnElements(() => true);
}

function closesItself(element: HTMLElement): boolean {
  return (element.popover === 'auto' || element.popover === 'hint') && element.matches(':popover-open');
}

function isModal(element: Element): element is HTMLDialogElement {
  return element.matches('dialog:modal');
}

/** Only the topmost one can hold the focus. */
export function topmostModal(): HTMLDialogElement | undefined {
  return pathOf(focused()).find(isModal) ?? allDrawn().findLast(isModal);
}

function cancel(dialog: HTMLDialogElement): void {
  if (dispatch(dialog, new Event('cancel', { cancelable: true }))) dialog.close();
}

/** What Escape does. */
export function closeTopmost(): void {
  const popover = allDrawn().findLast(closesItself);
  const modal = topmostModal();
  if (popover) popover.hidePopover();
  else if (modal && modal.getAttribute('closedby') !== 'none') cancel(modal);
}

/** A click closes the popovers that it is not in, and a dialog that asks for that. */
export function dismissAround(target: Element, x: number, y: number): void {
  const path = pathOf(target);
  const invoked = path.flatMap((each): unknown[] =>
    ['popoverTargetElement', 'commandForElement'].map((key) => Reflect.get(each, key)),
  );
  const open = allDrawn().filter(closesItself);
  const clicked = open.findLastIndex((popover) => path.includes(popover) || invoked.includes(popover));
  for (const popover of open.slice(clicked + 1).reverse()) if (closesItself(popover)) popover.hidePopover();

  const modal = topmostModal();
  if (modal !== target || modal.getAttribute('closedby') !== 'any') return;
  const { left, right, top, bottom } = modal.getBoundingClientRect();
  if (x < left || x > right || y < top || y > bottom) cancel(modal);
}
