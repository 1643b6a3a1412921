import assert from 'node:assert/strict';
import { before, test } from 'node:test';
import { pathToFileURL } from 'node:url';
import { build } from '../../src/node/commands/build.js';
import { equals, newPage, openShell, serve, shellOf } from '../support/browser.js';
import { succeeds } from '../support/commands.js';
import { unrulyProject } from '../support/unruly-project.js';

const project = unrulyProject();
let site;
let storyIds;

before(async () => {
  await succeeds(project, build);
  site = await serve(project.path('dist'));
  const { components } = JSON.parse(project.read('dist/catalog.json'));
  storyIds = components.flatMap(({ stories }) => stories.map(({ id }) => id));
});

const open = (id) => openShell(`${site}#/story/${id}`);
const press = (scope, text) => scope.getByText(text, { exact: true }).click();
const withoutNavigationApi = () => Object.defineProperty(window, 'navigation', { value: undefined });

async function move(shell, id) {
  await shell.page.evaluate((hash) => (location.hash = hash), `#/story/${id}`);
  await shell.page.locator('tagbook-story').evaluate(async (view, id) => {
    while (view.canvas.controlsOf !== id || view.canvas.status === 'loading')
      await new Promise((done) => setTimeout(done, 5));
  }, id);
  await shell.status();
}

/** The log's rows, oldest first. */
async function logOf({ page }) {
  const rows = await page
    .locator('tagbook-dock .row')
    .evaluateAll((all) =>
      all.map((row) => `${row.querySelector('b').textContent} ${row.querySelector('.truncate').textContent}`),
    );
  return rows.map((row) => row.replace(/\s+/g, ' ').trim()).reverse();
}

const markDocument = (scope) => scope.locator('html').evaluate(() => (window.isMarked = true));
const isSameDocument = (scope) => scope.locator('html').evaluate(() => !!window.isMarked);

async function usesLinksAndForms(shell, scripted = []) {
  const { page, canvas } = shell;
  const steps = [
    ['Anchor', 'navigate { url: "#details", by: "hash" }'],
    ['Hash', 'navigate { url: "#", by: "hash" }'],
    ['Path', 'navigate { url: "/products?page=2", by: "link" }'],
    ['Top', 'navigate { url: "/top", by: "link" }'],
    ['Quiet', 'navigate { url: "/quiet", by: "link" }'],
    ['Get', 'submit { action: "/search", method: "get", data: { q: "a b" } }'],
    ['Post', 'submit { action: "/search", method: "post", data: { q: "a b", via: "post" } }'],
    ...scripted,
  ];
  const state = () => page.evaluate(() => [location.href, history.length]);
  const start = await state();
  await canvas.getByLabel('Query').fill('a b');
  for (const [index, [text]] of steps.entries()) {
    await press(canvas, text);
    await equals(
      () => logOf(shell),
      steps.slice(0, index + 1).map(([, row]) => row),
    );
  }
  await canvas
    .locator('html')
    .evaluate(() => (window.open = (url, target) => void (window.opened = `${url} ${target}`)));
  await press(canvas, 'Away');
  await shell.sees('html', () => window.opened, 'https://elsewhere.invalid/page _blank');
  assert.equal(await canvas.getByLabel('Query').inputValue(), 'a b');
  assert.deepEqual(await state(), start);
}

test('links, forms and `location` are logged, and the story stays as it is', async () => {
  for (const id of ['x-links--default', 'adapted--links']) {
    await usesLinksAndForms(await open(id), [
      ['Assign', 'navigate { url: "/assigned", by: "location" }'],
      ['Reload', 'navigate { url: "/canvas.html#", by: "location" }'],
    ]);
  }
});

test('without the Navigation API they are too, and a canvas that a script has taken away comes back', async () => {
  const shell = shellOf(await newPage());
  await shell.page.addInitScript(withoutNavigationApi);
  await shell.page.goto(`${site}#/story/x-links--default?arg.label=Kept`);
  await shell.status();
  await usesLinksAndForms(shell);
  await press(shell.canvas, 'Assign');
  await equals(() => shell.canvas.getByLabel('Query').inputValue(), '');
  await shell.sees('x-links', (element) => element.label, 'Kept');
});

test('an exported file keeps its story, and its stories apart', async () => {
  await project.succeed('export', 'x-links--default', 'x-portal--default', '--out', 'one.html');
  const shell = await openShell(pathToFileURL(project.path('one.html')).href);
  await usesLinksAndForms(shell);
  await move(shell, 'x-portal--default');
  await move(shell, 'x-links--default');
  assert.equal(await shell.canvas.locator('x-portal').count(), 0);
});

test('an embed and iframe.html keep their story and their link', async () => {
  const page = await newPage();
  for (const path of ['embed.html#/story/x-links--default', 'iframe.html?id=adapted--links']) {
    await page.goto(site + path);
    await page.locator('html[data-status=ready]').waitFor();
    await page.getByLabel('Query').fill('kept');
    for (const text of ['Hash', 'Anchor', 'Path', 'Top', 'Get', 'Post', 'Assign', 'Reload'])
      await press(page, text);
    await equals(() => page.evaluate(() => location.href), site + path);
    assert.equal(await page.getByLabel('Query').inputValue(), 'kept');
  }
  await page.goto(`${site}embed.html#/story/x-router--default`);
  await press(page, 'Shop');
  await page.getByText('/shop/2 2').waitFor();
  await equals(() => page.evaluate(() => location.pathname), '/embed.html');
  await page.evaluate(() => (location.hash = '#/story/x-plain--default'));
  await page.locator('x-plain p').waitFor();
});

test("a router works in a history of its own, and the next story starts from the canvas's URL", async () => {
  const shell = await open('x-router--default');
  const length = await shell.page.evaluate(() => history.length);
  for (const [text, shown] of [
    ['Shop', '/shop/2 2'],
    ['Users', '/shop/2#/users undefined'],
    ['Return', '/shop/2 2'],
    ['Return', '/canvas.html undefined'],
    ['Shop', '/shop/2 2'],
  ]) {
    await press(shell.canvas, text);
    await shell.sees('output', (output) => output.value, shown);
  }
  assert.equal((await logOf(shell))[0], 'navigate { url: "/shop/2", by: "pushState" }');
  assert.equal(await shell.page.evaluate(() => history.length), length);
  await move(shell, 'x-red--default');
  await shell.sees('x-red p', () => location.pathname, '/canvas.html');
});

function messOf(root) {
  return {
    dialogs: [...root.querySelectorAll('dialog')].map(({ textContent }) => textContent),
    sheets: root.querySelectorAll('.mess').length,
    page: `${document.body.style.overflow} ${root.className} ${root.lang}`.trim(),
  };
}

test("a knob's change takes away what the last build left", async () => {
  const shell = await open('x-portal--default');
  await markDocument(shell.canvas);
  for (const label of ['A', 'B']) {
    await shell.knob('arg.label').fill(label);
    await equals(() => shell.canvas.locator('x-portal').allTextContents(), [`[${label}]`]);
  }
  await shell.status();
  assert.equal(await shell.canvas.getByText('draws nothing yet').count(), 0);
  assert.ok(await isSameDocument(shell.canvas));

  for (const id of ['x-messy--default', 'adapted--messy']) {
    await move(shell, id);
    await markDocument(shell.canvas);
    await shell.knob('arg.label').fill('Again');
    await shell.sees('html', messOf, { dialogs: ['Again'], sheets: 1, page: 'hidden has-dialog xx' });
    assert.ok(await isSameDocument(shell.canvas), id);
    await shell.knob('arg.open').uncheck();
    await shell.sees('html', messOf, { dialogs: [], sheets: 0, page: 'en' });
    // The canvas has reloaded, and learns from the first story that it then shows.
    await shell.status();
  }
});

test('what an element adds once is still there after a change, and costs one reload', async () => {
  const shell = await open('x-once--default');
  const change = async (label) => {
    await shell.knob('arg.label').fill(label);
    await shell.canvas.locator('html[data-status=ready] p', { hasText: label }).waitFor();
    await shell.sees('p', (text) => getComputedStyle(text).color, 'rgb(0, 128, 0)');
  };
  await change('First');
  await markDocument(shell.canvas);
  await change('Second');
  assert.ok(await isSameDocument(shell.canvas));
  await press(shell.canvas, 'Toast');
  await shell.canvas.getByText('Saved').waitFor();
  await change('Third');
  assert.equal(await shell.canvas.getByText('Saved').count(), 0);
  await press(shell.canvas, 'Toast');
  await shell.canvas.getByText('Saved').waitFor();
});

test('stories that leave nothing share a document, whatever the preview and the addons add', async () => {
  const shell = await open('x-plain--default?mode.background=grey');
  for (const ids of [
    ['x-links--default', 'x-router--default', 'x-plain--default'],
    ['quiet--one', 'quiet--two', 'adapted--links'],
  ]) {
    if (ids[0] === 'quiet--one') await move(shell, 'quiet--two');
    await markDocument(shell.canvas);
    for (const id of ids) await move(shell, id);
    assert.ok(await isSameDocument(shell.canvas), ids[0]);
  }
});

test('every story looks the same in two walks of the catalog in opposite orders', async () => {
  const walk = async (ids) => {
    const shell = await open(ids[0]);
    const pictures = new Map();
    for (const id of ids) {
      await move(shell, id);
      pictures.set(id, await shell.page.locator('tagbook-frame').first().screenshot());
    }
    return pictures;
  };
  const forwards = await walk(storyIds);
  const backwards = await walk(storyIds.toReversed());
  assert.deepEqual(
    storyIds.filter((id) => !forwards.get(id).equals(backwards.get(id))),
    [],
  );
  assert.ok(!forwards.get('x-red--default').equals(forwards.get('x-plain--default')));
});

test("a slot's knob leaves the children that the element made itself", async () => {
  const shell = await open('x-light--default?mode.keepState=true');
  for (const text of ['One', '', '<i>Two</i>']) {
    await shell.knob('slot.default').fill(text);
    await shell.sees(
      'x-light',
      (element) => element.innerHTML.replace('<h2>Own</h2>', '|').split('|').sort(),
      ['', text],
    );
  }
});

test("the log has a subclass's fields, events that leave a shadow root, and one row for a burst of calls", async () => {
  const shell = await open('x-talker--default');
  await press(shell.canvas, 'Go');
  const listed = Array.from({ length: 20 }, (_, row) => `[${row}]`).join(' ');
  await equals(
    () => logOf(shell),
    ['picked { value: "blue", index: 3 }', `format() ×300 ${listed}`, 'inner 7'],
  );
});
