import { realDispatch } from '../../base/real-time.js';
import { pathOf } from '../flat-tree.js';
import { nextTask } from '../next-task.js';

export const bubbling = { bubbles: true, composed: true, cancelable: true, view: window };

/** Like the browser's own, the event is logged only if the element declares it. */
export function dispatch(target: Element | undefined, event: Event): boolean {
  return !!target && realDispatch.call(target, event);
}

/** Returns whether no listener has prevented it. As after a real event, elements update before the next one comes. */
export async function send(target: Element, event: Event): Promise<boolean> {
  dispatch(target, event);
  await nextTask();
  return !event.defaultPrevented;
}

/**
 * WebKit acts on a simulated key by itself, and other browsers do not. So once the last listener has had the event, it
 * is prevented.
 */
export async function sendKey(target: Element, event: KeyboardEvent): Promise<boolean> {
  let isAllowed: boolean | undefined;
  const holdBack = ({ currentTarget }: Event): void => {
    if (!event.cancelBubble && currentTarget !== window) return;
    isAllowed ??= !event.defaultPrevented;
    event.preventDefault();
  };
  const path = [...pathOf(target), document, window];
  for (const each of path) each.addEventListener(event.type, holdBack);
  dispatch(target, event);
  for (const each of path) each.removeEventListener(event.type, holdBack);
  await nextTask();
  return isAllowed ?? !event.defaultPrevented;
}

export function sendChange(control: Element): void {
  dispatch(control, new Event('change', { bubbles: true }));
}

export function sendInput(control: Element): void {
  dispatch(control, new Event('input', { bubbles: true, composed: true }));
}

export function sendInputAndChange(control: Element): void {
  sendInput(control);
  sendChange(control);
}
