import assert from 'node:assert/strict';
import { before, test } from 'node:test';
import { buildTree, flattenTree } from '../../src/model/tree.js';
import { packCatalog } from '../../src/model/packed-catalog.js';
import { build } from '../../src/node/commands/build.js';
import { equals, newPage, openShell, serve } from '../support/browser.js';
import { fails, storyFile } from '../support/commands.js';
import { litElement, tsconfig } from '../support/fixtures.js';
import { makeProject } from '../support/project.js';

const svg = (fill) =>
  `<svg xmlns="http://www.w3.org/2000/svg" width="8" height="8"><path fill="${fill}"/></svg>`;
const project = makeProject({
  'tsconfig.json': tsconfig,
  'tagbook.config.js': `export default {
    title: 'Bits & <Pieces>', logo: 'logo.svg', favicon: 'icon.svg', accent: 'yellow', public: 'public',
    head: '<meta name="author" content="Us">', order: ['Old', '*', 'Guide'],
  };`,
  'logo.svg': svg('red'),
  'icon.svg': svg('blue'),
  'public/robots.txt': 'User-agent: *',
  'site/guide.md': '# Guide\n\nHow to set the volume.',
  'src/old.ts': litElement('x-old', '', { template: 'Old', jsdoc: 'A gramophone.\n@deprecated' }),
  'src/bell.ts': litElement(
    'x-bell',
    `@property({ type: Number }) volume = 1;
     ring(times: number) {
       for (let count = 1; count <= times; count++)
         this.dispatchEvent(new CustomEvent(count % 2 ? 'ding' : 'dong', { detail: { count } }));
     }`,
    { template: 'Bell', jsdoc: '@fires ding' },
  ),
  'src/bell.stories.ts': storyFile(
    'bell',
    "'x-bell', { status: 'beta' }",
    'export const $Soft = Story(); export const $Loud = Story();',
  ),
});
let site;

before(async () => {
  await project.succeed('build');
  site = await serve(project.path('dist'));
});

const rowsOf = async (page) =>
  (await page.getByRole('treeitem').allTextContents()).map((text) => text.replace(/\s+/g, ' ').trim());
const focusedRow = async (page) => (await page.locator('[role=treeitem]:focus').textContent()).trim();
const component = (name, path = '', stories = ['Default']) => ({
  id: name.toLowerCase().replace(' ', '-'),
  name,
  path,
  stories: stories.map((each) => ({ id: `${name.replace(' ', '-')}--${each}`.toLowerCase(), name: each })),
});

test('the tree has categories at the top only, one row for a lone story, and the order that was asked for', () => {
  const components = [
    component('Item 10', '[Kit]/[Deep]'),
    component('Item 9', '[Kit]/[Deep]', ['Item 9']),
    component('Last', '[Kit]', ['Other']),
    component('Zebra'),
    component('Apple'),
  ];
  const pages = [{ id: 'why', name: 'Why', path: '' }];
  const rows = (order?) =>
    flattenTree(buildTree({ pages, components, order })).map(({ kind, name }) => `${kind} ${name}`);
  assert.deepEqual(rows(), [
    ...['page Why', 'component Apple', 'component Zebra', 'category Kit', 'folder Deep'],
    ...['component Item 9', 'component Item 10', 'component Last', 'story Other'],
  ]);
  assert.deepEqual(rows(['[Kit]', 'Last', '*', 'Why']), [
    ...['category Kit', 'component Last', 'story Other', 'folder Deep', 'component Item 9'],
    ...['component Item 10', 'component Apple', 'component Zebra', 'page Why'],
  ]);
});

test('rows have badges, search knows members and descriptions, and a dead link offers the nearest', async () => {
  const page = await newPage();
  await page.goto(`${site}#/story/x-bel--loud?arg.volume=7`);
  await equals(() => rowsOf(page), ['Old deprecated', 'Bell beta', 'Guide']);
  for (const [query, rows] of [
    ['bll loud', ['Bell / Loud']],
    ['gide', ['Guide']],
    ['x-old', ['Old deprecated']],
    ['volume', ['Bell volume beta', 'Guide in its text']],
    ['gramophone', ['Old in its text deprecated']],
    ['zzzz', []],
  ]) {
    await page.getByRole('searchbox', { name: 'Search' }).fill(query);
    await equals(() => rowsOf(page), rows);
  }
  await page.getByText('Nothing matches.').waitFor();
  const nearest = page.getByRole('main').getByRole('link');
  assert.equal(await nearest.getAttribute('href'), '#/story/x-bell--loud?arg.volume=7');
});

test('the keyboard alone reaches the tree, a story, a knob, the docs and the help', async () => {
  const page = await newPage();
  const press = async (...keys) => {
    for (const key of keys) await page.keyboard.press(key);
  };
  const isAt = (hash) => equals(() => new URL(page.url()).hash, hash);
  await page.goto(`${site}#/docs/guide`);
  await page.getByRole('heading', { name: 'Guide' }).waitFor();
  await press('Tab', 'Tab', 'Tab', 'Tab', 'Tab');
  await equals(() => focusedRow(page), 'Guide');
  await press('b', 'ArrowRight', 'ArrowRight', 'ArrowDown', 'Enter');
  await isAt('#/story/x-bell--loud');
  await press('[');
  await isAt('#/story/x-bell--soft');

  const volume = page.locator('tagbook-knobs:not([inert]) [data-key="arg.volume"] #control');
  await page.locator('tagbook-story .canvas.ready').waitFor();
  await equals(() => page.locator('tagbook-knobs').evaluate((panel) => panel.storyId), 'x-bell--soft');
  for (let stops = 0; !(await volume.evaluate((input) => input.matches(':focus'))); stops++) {
    assert.ok(stops < 60, 'Tab does not reach the knob.');
    await press('Tab');
  }
  await press('ArrowUp');
  await isAt('#/story/x-bell--soft?arg.volume=2');

  await press('Control+k');
  await page.locator('input[aria-label=Search]:focus').waitFor();
  await press('ArrowDown');
  await equals(() => focusedRow(page).then((text) => text.slice(0, 3)), 'Old');
  await press('.');
  await page.waitForURL(`${site}docs/x-bell/`);
  await press(']');
  await isAt('#/story/x-bell--soft');
  await press(',');
  await page.getByRole('navigation', { name: 'Catalog' }).waitFor({ state: 'hidden' });
  await press('Enter');
  await equals(() => focusedRow(page), 'Soft');
  await press('?');
  await page.getByRole('dialog', { name: 'Keyboard shortcuts' }).waitFor();
  await press('Escape');
  await page.getByRole('dialog').waitFor({ state: 'detached' });
  await equals(() => focusedRow(page), 'Soft');
});

test('panels are resized by pointer and by key, and come back at that size', async () => {
  const { page, status } = await openShell(`${site}#/story/x-bell--soft`);
  const widths = () =>
    Promise.all(['nav', 'tagbook-knobs'].map(async (part) => (await page.locator(part).boundingBox()).width));
  const { x } = await page.getByRole('separator', { name: 'Resize the navigation' }).boundingBox();
  await page.mouse.move(x, 400);
  await page.mouse.down();
  await page.mouse.move(x + 44, 400);
  await page.mouse.up();
  await page.getByRole('separator', { name: 'Resize the knobs' }).press('ArrowLeft');
  await equals(widths, [300, 352]);
  await page.reload();
  await status();
  await equals(widths, [300, 352]);
});

test('the event log keeps the last 200, declared or not, and can be opened, filtered and cleared', async () => {
  const { page, canvas } = await openShell(`${site}#/story/x-bell--soft`);
  const rows = page.getByRole('log').locator('summary');
  await canvas.locator('x-bell').evaluate((bell) => bell.ring(230));
  await rows.first().getByText('{ count: 230 }').waitFor();
  assert.equal(await rows.count(), 200);
  assert.match(await rows.last().textContent(), /\d\d:\d\d:\d\d\s*ding\s*\{ count: 31 \}/);
  await rows.first().click();
  await page.getByRole('log').locator('details[open] pre').getByText('count: 230').waitFor();
  await page.getByLabel('Filter events').fill('DON');
  await equals(() => rows.locator('b').allTextContents(), Array(100).fill('dong'));
  await page.getByRole('button', { name: 'Clear' }).click();
  await page.getByText('Events that the story fires appear here.').waitFor();
});

test('with 5,000 components few rows are drawn, and keys and search reach the rest', async () => {
  const components = Array.from({ length: 5000 }, (_, index) => component(`Part ${index}`));
  const page = await newPage();
  await page.route('**/navigation.json', (route) =>
    route.fulfill({ json: packCatalog({ title: 'Many', pages: [], components }) }),
  );
  await page.goto(`${site}#/docs/part-2500`);
  const current = page.getByRole('treeitem', { selected: true });
  await equals(() => current.getAttribute('aria-posinset'), '2501');
  await current.press('ArrowDown');
  await equals(() => focusedRow(page), 'Part 2501');
  await page.keyboard.press('End');
  await page.keyboard.press('ArrowUp');
  await equals(() => focusedRow(page), 'Part 4998');
  await page.getByRole('treeitem', { name: 'Part 4990' }).waitFor();
  assert.ok((await page.getByRole('treeitem').count()) <= 201);
  await page.keyboard.press('/');
  await page.locator('input[aria-label=Search]:focus').fill('part 4321');
  await page.keyboard.press('Enter');
  await equals(() => new URL(page.url()).hash, '#/story/part-4321--default');
  await page.getByRole('link', { name: 'Many' }).click();
  await page.getByText('5000 components').waitFor();
  assert.equal(await page.locator('tagbook-overview .card').count(), 60);
});

test('the title, logo, favicon, accent, head tags and public files come from the config', async () => {
  const page = await newPage();
  const fetched = async (path) => (await page.request.get(site + path)).text();
  await page.goto(`${site}#/docs/guide`);
  await equals(() => page.title(), 'Guide · Bits & <Pieces>');
  assert.equal(await fetched(await page.locator('.brand img').getAttribute('src')), svg('red'));
  assert.equal(await fetched(await page.locator('link[rel=icon]').getAttribute('href')), svg('blue'));
  assert.equal(await page.locator('meta[name=author]').getAttribute('content'), 'Us');
  assert.equal(await fetched('robots.txt'), 'User-agent: *');
  assert.match(await fetched(/\((api\/x-bell.md)\)/.exec(await fetched('llms.txt'))[1]), /`volume`/);
  // Yellow keeps its hue, and is darkened to be read on white.
  const color = await page
    .getByRole('treeitem', { selected: true })
    .evaluate((row) => getComputedStyle(row).color);
  assert.match(color, /^oklch\(0.48 [\d.]+ 109\./);
  await page.getByRole('link', { name: 'Bits & <Pieces>' }).click();
  await equals(() => page.title(), 'Bits & <Pieces>');
});

test('a logo that is missing is an error at its line', async () => {
  const broken = makeProject({
    'tagbook.config.js': "export default {\n  logo: 'gone.svg',\n};",
    'b.js': "export class B extends HTMLElement {}\ncustomElements.define('x-b', B);",
  });
  assert.match(await fails(broken, build), /tagbook.config.js:2.*"gone.svg" does not exist/);
});
