import assert from 'node:assert/strict';
import { before, test } from 'node:test';
import { gzipSync } from 'node:zlib';
import sirv from 'sirv';
import { equals, listen, newPage, openShell, serve, shellOf } from '../support/browser.js';
import { demoProject } from '../support/fixtures.js';
import { assertPreloaded } from '../support/preloads.js';
import { snapshot } from '../support/project.js';

const project = demoProject();
let site;
const story = (id) => `${site}index.html#/story/${id}`;

before(async () => {
  await project.succeed('build');
  site = await serve(project.path('dist'));
});

test('every story of the example design system becomes ready, with no request to another host', async () => {
  const catalog = JSON.parse(project.read('dist/catalog.json'));
  assert.equal(catalog.formatVersion, 1);
  const page = await newPage();
  const faults = [];
  page.on('pageerror', (error) => faults.push(error.message));
  page.on('request', (request) => request.url().startsWith(site) || faults.push(request.url()));
  for (const { id } of catalog.components.flatMap((component) => component.stories)) {
    // The query makes it a new document, whose status cannot be the last story's.
    await page.goto(`${site}embed.html?${id}#/story/${id}`);
    await page.locator('html:not([data-status=loading])').waitFor();
    assert.equal(await page.locator('html').getAttribute('data-status'), 'ready', id);
    assert.equal(await page.locator('#tagbook-stage :not(:defined)').count(), 0, id);
  }
  assert.deepEqual(faults, []);
});

test('the home page has live thumbnails, and the tree and search lead to stories', async () => {
  const shell = shellOf(await newPage());
  const { page } = shell;
  await page.goto(site);
  await page.frameLocator('tagbook-overview iframe[title="Button"]').getByText('Save changes').waitFor();
  await page.getByRole('treeitem', { name: 'Badge' }).click();
  await shell.sees('demo-badge', (badge) => badge.textContent, 'Paid');
  await page.keyboard.press('/');
  await page.keyboard.type('stepper');
  await page.getByRole('treeitem', { name: 'Badge' }).waitFor({ state: 'detached' });
  await page.keyboard.press('Enter');
  await shell.sees('demo-counter', (counter) => counter.label, 'Guests');
  assert.equal(await page.title(), 'Default · Step Counter · Demo Design System');
});

test('each kind of knob changes the element and comes back from the link', async () => {
  const text = 'Hi! 10%, a:b 你好 +&=#?';
  const shell = await openShell(story('demo-button--primary'));
  assert.equal(await shell.knob('arg.type').inputValue(), 'button');
  await shell.knob('arg.variant').selectOption('danger');
  await shell.knob('arg.disabled').check();
  await shell.row('arg.size').getByRole('radio', { name: 'large' }).check();
  await shell.knob('slot.default').fill(text);
  await shell.knob('css.--demo-button-radius').fill('1em');
  const read = (button) => [
    button.variant,
    button.disabled,
    button.size,
    button.textContent,
    button.style.getPropertyValue('--demo-button-radius'),
  ];
  const expected = ['danger', true, 'large', text, '1em'];
  await shell.sees('demo-button', read, expected);
  assert.deepEqual(shell.params(), {
    'arg.variant': 'danger',
    'arg.disabled': 'true',
    'arg.size': 'large',
    'slot.default': text,
    'css.--demo-button-radius': '1em',
  });

  const again = await openShell(shell.page.url());
  await again.sees('demo-button', read, expected);
  assert.equal(await again.knob('slot.default').inputValue(), text);
  await again.page.goto(shell.page.url().replace('index.html', 'embed.html'));
  await equals(() => again.page.locator('html[data-status=ready] demo-button').evaluate(read), expected);
});

test('back, forward and reload work, typing is one step, and an unchanged value leaves the link', async () => {
  const shell = await openShell(story('demo-counter--default'));
  const state = (counter) => `${counter.label} ${counter.value}`;
  await shell.knob('arg.value').fill('7');
  await shell.knob('arg.label').fill('');
  await shell.knob('arg.label').pressSequentially('Cats');
  await shell.sees('demo-counter', state, 'Cats 7');
  await shell.page.goBack();
  await shell.sees('demo-counter', state, 'Guests 7');
  await equals(() => shell.knob('arg.label').inputValue(), 'Guests');
  await shell.page.goForward();
  await shell.page.reload();
  await shell.sees('demo-counter', state, 'Cats 7');
  await shell.knob('arg.value').fill('2');
  await equals(shell.params, { 'arg.label': 'Cats' });
  await shell.page.getByRole('button', { name: 'Reset all' }).click();
  await shell.sees('demo-counter', state, 'Guests 2');
  assert.deepEqual(shell.params(), {});
});

test('what the element changes reaches knob, URL and event log, and does not remount it', async () => {
  const shell = await openShell(story('demo-counter--default'));
  await shell.canvas.locator('demo-counter').evaluate((counter) => (counter.mark = true));
  await shell.canvas.getByRole('button', { name: 'Add' }).click();
  await equals(() => shell.knob('arg.value').inputValue(), '3');
  assert.deepEqual(shell.params(), { 'arg.value': '3' });
  await shell.page
    .getByRole('log')
    .getByText(/demo-change\s*\{ value: 3 \}/)
    .waitFor();
  await shell.sees('demo-counter', (counter) => counter.mark, true);
});

test('a value that is refused says why, and the last good one stays', async () => {
  const shell = await openShell(story('demo-counter--default?arg.value=4'));
  await shell.knob('arg.value').fill('11');
  await shell.row('arg.value').getByText('Expected 10 or less.').waitFor();
  await equals(shell.params, { 'arg.value': '4' });
  assert.equal(await shell.knob('arg.value').inputValue(), '11');
  await shell.sees('demo-counter', (counter) => counter.value, 4);
});

test('a link with bad parts names them and applies the rest', async () => {
  const shell = await openShell(
    story('demo-counter--default?arg.value=many&arg.disabled=true&arg.nope=1&arg.label=Ok'),
  );
  await shell.sees('demo-counter', ({ value, disabled, label, nope }) => [value, disabled, label, nope], [
    2,
    false,
    'Ok',
    undefined,
  ]);
  const notice = await shell.page.locator('.notice').innerText();
  for (const key of ['arg.value', 'arg.disabled', 'arg.nope']) assert.ok(notice.includes(key), key);
});

test('two elements for a named slot are direct children', async () => {
  const shell = await openShell(story('demo-card--default'));
  await shell.sees(
    'demo-card',
    (card) => [...card.querySelectorAll(':scope > [slot=footer]')].map((child) => child.localName),
    ['demo-button', 'demo-button'],
  );
});

test('a knob keeps the focus while a modal dialog is rebuilt', async () => {
  const shell = await openShell(story('demo-dialog--default'));
  await shell.knob('arg.heading').fill('');
  for (const [index, letter] of [...'Sure?'].entries()) {
    await shell.status();
    await equals(() => shell.knob('arg.heading').evaluate((input) => input.matches(':focus')), true);
    await shell.page.keyboard.type(letter);
    await shell.sees('demo-dialog', (dialog) => dialog.heading, 'Sure?'.slice(0, index + 1));
  }
});

test('a docs page has the description, live previews and API tables', async () => {
  const page = await newPage();
  await page.goto(`${site}index.html#/docs/demo-dialog`);
  await page.frameLocator('tagbook-docs iframe').first().getByText('Discard the draft?').waitFor();
  assert.match(
    await page.getByRole('table', { name: 'Properties', exact: true }).innerText(),
    /dismissible[^]*boolean\s+true/,
  );
  assert.match(
    await page.getByRole('table', { name: 'Methods' }).innerText(),
    /close[^]*\(returnValue\?: string\): void/,
  );
  await page.getByRole('treeitem', { name: 'Badge' }).click();
  await shellOf(page).status();
});

test('a story that does not exist says so, in the shell and in an embed', async () => {
  const page = await newPage();
  await page.goto(story('demo-button--gone'));
  await page.getByRole('heading', { name: 'Nothing here' }).waitFor();
  await page.goto(`${site}embed.html#/story/constructor--gone`);
  await page.locator('html[data-status=error]').getByText('There is no story').waitFor();
});

test('the site works in a subfolder, on a host that redirects .html URLs and drops the slash', async () => {
  const files = sirv(project.path('dist'), { dev: true });
  const host = await listen((request, response) => {
    const clean = request.url.replace(/(\/index)?\.html$|\/$/, '');
    if (clean !== request.url) return response.writeHead(301, { location: clean }).end();
    if (!request.url.startsWith('/pr/12')) return response.writeHead(404).end();
    request.url = request.url.slice('/pr/12'.length) || '/';
    files(request, response);
  });
  const shell = await openShell(`${host}pr/12/index.html#/story/demo-counter--default?arg.value=5`);
  await shell.page.reload();
  await shell.sees('demo-counter', (counter) => counter.value, 5);
  await shell.page.goto(`${host}pr/12/embed.html#/story/demo-badge--default`);
  await shell.page.locator('html[data-status=ready] demo-badge').waitFor();
});

test("one story loads no other component's code, and at most 60 kB of Tagbook's (25 kB in an embed)", async (t) => {
  const files = snapshot(project.path('dist'));
  for (const [document, budget] of [
    ['index.html', 60_000],
    ['embed.html', 25_000],
  ]) {
    const page = await newPage();
    const paths = new Set();
    page.on('request', (request) => paths.add(new URL(request.url()).pathname.slice(1)));
    await page.goto(`${site}${document}#/story/demo-counter--default`);
    await (document === 'index.html'
      ? shellOf(page).status()
      : page.locator('html[data-status=ready]').waitFor());
    // This story has no template, so in an embed Tagbook's Lit is only there to stand in for the component's copy.
    const isUsers = (path) =>
      /^assets\/(?!registry)/.test(path) || (document === 'embed.html' && path.startsWith('tagbook/lit-'));
    const own = [...paths].filter((path) => !isUsers(path));
    const bytes = own.reduce((sum, path) => sum + gzipSync(Buffer.from(files[path], 'latin1')).length, 0);
    t.diagnostic(`${document}: ${bytes} bytes gzipped`);
    assert.ok(bytes <= budget, `${document}: ${bytes} bytes`);
    assert.deepEqual(
      [...paths].filter((path) => /^assets\/demo-/.test(path)).map((path) => path.replace(/-\w+\.js$/, '')),
      ['assets/demo-counter'],
    );
  }
});

test("a story's scripts are asked for together, before the shell or the canvas has run", () =>
  assertPreloaded(site, 'demo-counter--default'));

test('nothing of this machine is in the site, and a second build is identical', async () => {
  const first = snapshot(project.path('dist'));
  for (const [path, content] of Object.entries(first))
    assert.ok(!content.includes('tagbook-test-') && !/(^|\/)\./.test(path), path);
  await project.succeed('build');
  assert.deepEqual(snapshot(project.path('dist')), first);
});
