// Added to every page under `tagbook dev`: passes on the server's updates and shows the project's errors.
import {
  devBundleFolder,
  devFirstRunPath,
  devReadingAttribute,
  devDataEvent,
  devUpdateEvent,
  type DevUpdate,
} from '../../model/dev-protocol.js';
import { componentIdOf } from '../../model/ids.js';
import { parseRoute } from '../../model/route.js';
import { reload } from '../base/address.js';

/** Where @web/dev-server accepts WebSockets. */
const socketPath = '/wds';
const retryTime = 1000;

const bannerStyle = `position: fixed; inset: auto 16px 16px; z-index: 99; max-height: 45vh; overflow: auto; margin: 0;
  padding: 16px; border: 1px solid #f97066; border-radius: 8px; background: #2a1210; color: #fee4e2;
  font: 12px/1.6 ui-monospace, Menlo, Consolas, monospace; white-space: pre-wrap`;

const noteStyle = `position: fixed; inset: auto auto 48px 12px; z-index: 99; margin: 0; padding: 6px 12px;
  border: 1px solid #8884; border-radius: 8px; background: Canvas; color: CanvasText; font: 13px/1.5 system-ui, sans-serif;
  pointer-events: none`;

/** Without text it only takes the last one away. */
function showBanner(id: string, role: string, style: string, text: string): void {
  document.getElementById(id)?.remove();
  if (!text) return;
  const banner = Object.assign(document.createElement('pre'), { id, role, textContent: text });
  banner.style.cssText = style;
  document.body.append(banner);
}

function announce(update: DevUpdate): void {
  dispatchEvent(new CustomEvent(devUpdateEvent, { detail: update }));
}

/** Tells the canvases, and the shell if its data has changed. */
function applyUpdate(update: DevUpdate): void {
  announce(update);
  if (update.hasNewData) dispatchEvent(new Event(devDataEvent));
}

/** A page with a canvas of its own stops any reload but the canvas's. */
function reloadPage(): void {
  if (document.getElementById('tagbook-stage')) void reload();
  else location.reload();
}

function connect(isRetry: boolean): void {
  const protocol = location.protocol === 'https:' ? 'wss:' : 'ws:';
  const socket = new WebSocket(`${protocol}//${location.host}${socketPath}`);
  // The server has been restarted, so anything may have changed.
  if (isRetry) socket.addEventListener('open', reloadPage);
  socket.addEventListener('close', () => setTimeout(() => connect(true), retryTime));
  socket.addEventListener('message', ({ data }) => {
    const update = JSON.parse(String(data)) as DevUpdate;
    if (update.type !== 'tagbook-update') return;
    showBanner('tagbook-errors', 'alert', bannerStyle, update.errors.join('\n\n'));
    applyUpdate(update);
  });
}

/** A canvas in a frame opens no socket of its own, because a docs page may hold dozens. */
function followShell(shell: Window): void {
  const listener = (event: Event): void => announce((event as CustomEvent<DevUpdate>).detail);
  shell.addEventListener(devUpdateEvent, listener);
  addEventListener('pagehide', () => shell.removeEventListener(devUpdateEvent, listener));
}

/** The server links a component when it is asked for, which need not wait until the shell has opened its canvas. */
function askForLinkedStory(): void {
  const { view, id } = parseRoute(location.hash);
  if (view !== 'story') return;
  fetch(`${devBundleFolder}/${encodeURIComponent(componentIdOf(id))}/registry.js`).catch(() => undefined);
}

/** Not by the socket, which a browser may hold back for seconds after its failed tries. */
async function awaitWholeProject(): Promise<void> {
  showBanner('tagbook-reading', 'status', noteStyle, 'Reading the project…');
  const hasEarlyStory: unknown = await (await fetch(devFirstRunPath)).json();
  showBanner('tagbook-reading', 'status', noteStyle, '');
  if (!hasEarlyStory) return;
  // The rest of the project may change that story's theme and its neighbours.
  applyUpdate({ type: 'tagbook-update', components: 'all', errors: [], hasNewData: true });
}

askForLinkedStory();
if (document.documentElement.hasAttribute(devReadingAttribute)) void awaitWholeProject();

const isFramedCanvas = location.pathname.endsWith('/canvas.html') && parent !== window;
if (isFramedCanvas) followShell(parent);
else connect(false);
