/** Dispatches an event that bubbles and crosses shadow boundaries. */
export function emit<Detail>(target: EventTarget, name: string, detail: Detail): void {
  target.dispatchEvent(new CustomEvent(name, { detail, bubbles: true, composed: true }));
}
