// Added to every page under `tagbook dev`: passes on the server's updates and shows the project's errors.
import { devDataEvent, devUpdateEvent, type DevUpdate } from '../../model/dev-protocol.js';

const bannerStyle = `position: fixed; inset: auto 16px 16px; z-index: 99; max-height: 45vh; overflow: auto; margin: 0;
  padding: 16px; border: 1px solid #f97066; border-radius: 8px; background: #2a1210; color: #fee4e2;
  font: 12px/1.6 ui-monospace, Menlo, Consolas, monospace; white-space: pre-wrap`;

function showErrors(errors: string[]): void {
  document.getElementById('tagbook-errors')?.remove();
  if (!errors.length) return;
  const banner = Object.assign(document.createElement('pre'), { id: 'tagbook-errors', role: 'alert' });
  banner.style.cssText = bannerStyle;
  banner.textContent = errors.join('\n\n');
  document.body.append(banner);
}

/** Frames have no socket of their own: a docs page may hold dozens. */
function passOn(target: Window, update: DevUpdate): void {
  target.dispatchEvent(new CustomEvent(devUpdateEvent, { detail: update }));
}

function connect(isRetry: boolean): void {
  const socket = new WebSocket(`ws://${location.host}/wds`);
  socket.addEventListener('open', () => isRetry && location.reload());
  socket.addEventListener('close', () => setTimeout(() => connect(true), 1000));
  socket.addEventListener('message', ({ data }) => {
    const update = JSON.parse(String(data)) as DevUpdate;
    if (update.type !== 'tagbook-update') return;
    showErrors(update.errors);
    passOn(window, update);
    if (update.hasNewData) dispatchEvent(new Event(devDataEvent));
  });
}

if (location.pathname.endsWith('/canvas.html') && parent !== window) {
  const listener = (event: Event): void => passOn(window, (event as CustomEvent<DevUpdate>).detail);
  const shell = parent;
  shell.addEventListener(devUpdateEvent, listener);
  addEventListener('pagehide', () => shell.removeEventListener(devUpdateEvent, listener));
} else connect(false);
