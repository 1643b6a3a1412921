// Loaded when a stub is first called.
import { realTimeout } from '../../base/real-time.js';

const style = `position: fixed; inset: auto 16px 16px; width: fit-content; max-height: 4.5em; overflow: hidden; padding: 6px 12px;
  border-radius: 8px; background: #26262b; color: #fff; font: 12px/1.5 ui-monospace, monospace; pointer-events: none`;
const toastTime = 2500;

/** Turns a message into a toast, which goes by itself. */
export function asToast(box: HTMLElement): void {
  box.style.cssText = style;
  box.hidden = false;
  realTimeout(() => box.remove(), toastTime);
}
