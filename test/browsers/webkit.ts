// WebKitGTK's MiniBrowser, by classic WebDriver. It has no telemetry or updater, and needs a display.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { createServer, type AddressInfo } from 'node:net';
import { eventually } from '../support/project.js';
import type { Driver, Start } from './driver.js';

async function freePort() {
  const server = createServer().listen(0, '127.0.0.1');
  await once(server, 'listening');
  const { port } = server.address() as AddressInfo;
  await new Promise((resolve) => server.close(resolve));
  return port;
}

/** A display of its own, on a number that Xvfb finds free. */
async function startDisplay() {
  const options = ['-displayfd', '1', '-nolisten', 'tcp', '-screen', '0', '1600x1200x24'];
  const child = spawn('Xvfb', options, { stdio: ['ignore', 'pipe', 'ignore'] });
  await once(child, 'spawn');
  const [number] = await once(child.stdout, 'data');
  return { child, name: `:${String(number).trim()}` };
}

export async function startWebKit({ program, proxyPort, isDark }: Start): Promise<Driver> {
  const display = await startDisplay();
  const port = await freePort();
  const env = { ...process.env, DISPLAY: display.name, GTK_THEME: isDark ? 'Adwaita:dark' : 'Adwaita' };
  const child = spawn(program, [`--port=${port}`, '--host=127.0.0.1'], { env, stdio: 'ignore' });
  const stop = () => [child, display.child].forEach((each) => each.kill());
  process.on('exit', stop);

  async function ask(method, path, body?) {
    const response = await fetch(`http://127.0.0.1:${port}${path}`, { method, body: JSON.stringify(body) });
    const { value } = await response.json();
    if (!response.ok) throw new Error(`${value.error}: ${value.message}`);
    return value;
  }

  await eventually(() => ask('GET', '/status'));
  const address = `127.0.0.1:${proxyPort}`;
  const proxy = { proxyType: 'manual', httpProxy: address, sslProxy: address, noProxy: ['127.0.0.1'] };
  const { sessionId, capabilities } = await ask('POST', '/session', {
    capabilities: { alwaysMatch: { proxy } },
  });
  const post = (path, body) => ask('POST', `/session/${sessionId}/${path}`, body);
  const evaluate = (expression) => post('execute/sync', { script: `return ${expression}`, args: [] });
  const act = (type, actions) => post('actions', { actions: [{ type, id: type, actions }] });
  return {
    version: `WebKitGTK ${capabilities.browserVersion}`,
    goto: (url) => post('url', { url }),
    evaluate,
    async resize(width, height) {
      const bars = await evaluate('outerHeight - innerHeight');
      await post('window/rect', { width, height: height + bars });
    },
    click: (x, y) =>
      act('pointer', [
        { type: 'pointerMove', x: Math.round(x), y: Math.round(y) },
        { type: 'pointerDown', button: 0 },
        { type: 'pointerUp', button: 0 },
      ]),
    type: (text) =>
      act(
        'key',
        [...text].flatMap((value) => ['keyDown', 'keyUp'].map((type) => ({ type, value }))),
      ),
    screenshot: async () => Buffer.from(await ask('GET', `/session/${sessionId}/screenshot`), 'base64'),
    close: () => ask('DELETE', `/session/${sessionId}`).finally(stop),
  };
}
