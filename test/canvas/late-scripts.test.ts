// Parts of the canvas load on demand. A browser answers the `import()` calls that wait for one file in any order.
import assert from 'node:assert/strict';
import { before, test } from 'node:test';
import { build } from '../../src/node/commands/build.js';
import { equals, openShell, serve } from '../support/browser.js';
import { storyFile, succeeds } from '../support/commands.js';
import { unrulyProject } from '../support/unruly-project.js';

const project = unrulyProject();
const counts = [1, 2, 3, 4, 5, 6, 7, 8];
let site;

before(async () => {
  // Its set-up takes long enough for a late script to arrive between the reading of a value and its use.
  const slow = 'export const $Slow = Story({ setup: () => new Promise((done) => setTimeout(done, 100)) });';
  project.write({ 'src/light.stories.ts': storyFile('light', "'x-light'", slow) });
  await succeeds(project, build);
  site = await serve(project.path('dist'));
});

/** Opens a story, and keeps one of Tagbook's scripts from arriving until `act` has run. */
async function withLateScript(storyId, name, act) {
  const shell = await openShell(`${site}#/story/${storyId}`);
  let release;
  const released = new Promise((resolve) => (release = resolve));
  const url = new RegExp(`/tagbook/${name}-\\w+\\.js$`);
  await shell.page.route(url, (route) => released.then(() => route.continue()));
  const requested = shell.page.waitForRequest(url);
  await act(shell);
  const request = await requested;
  release();
  // This waits for the same file, and the frame after it for whatever else has been waiting.
  await shell.canvas.locator('html').evaluate(async (_, file) => {
    await import(file);
    await new Promise((done) => requestAnimationFrame(() => setTimeout(done)));
  }, request.url());
  await shell.status();
  return shell;
}

/** Types each text, and waits until the canvas has been told of it. */
async function typeInTurn(shell, key, texts) {
  const html = shell.canvas.locator('html');
  await html.evaluate(() => addEventListener('message', ({ data }) => (window.told = JSON.stringify(data))));
  for (const text of texts) {
    await shell.knob(key).fill(text);
    await equals(() => html.evaluate((_, part) => window.told?.includes(part), JSON.stringify(text)), true);
  }
}

test('a render that another has replaced does not clear the stage', async () => {
  const texts = counts.map((count) => `Text ${count}`);
  const shell = await withLateScript('x-plain--tinted', 'sweeper', (each) =>
    typeInTurn(each, 'arg.label', texts),
  );
  assert.deepEqual(await shell.canvas.locator('x-plain').allTextContents(), ['Text 8']);
});

test('a render that another has replaced does not bring back its values', async () => {
  const texts = counts.map((count) => `<i>${count}</i>`);
  const shell = await withLateScript('x-light--slow', 'sanitise', (each) =>
    typeInTurn(each, 'slot.default', texts),
  );
  assert.equal(await shell.canvas.locator('x-light').textContent(), '8Own');
});

test("a story's first moves in its history are logged in the order it made them", async () => {
  const shell = await withLateScript('x-router--default', 'follow-navigation', ({ canvas }) =>
    canvas.locator('html').evaluate((_, all) => {
      for (const count of all) history.pushState(null, '', `/${count}`);
    }, counts),
  );
  const logged = async () =>
    (await shell.page.locator('tagbook-dock .row .truncate').allTextContents()).reverse();
  await equals(async () => (await logged()).map((text) => Number(/\d/.exec(text))), counts);
});
