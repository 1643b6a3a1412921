import assert from 'node:assert/strict';
import { existsSync, readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { before, test } from 'node:test';
import { lookup } from 'mrmime';
import { build } from '../../src/node/commands/build.js';
import { isFile } from '../../src/node/base/paths.js';
import { equals, listen, newPage, shellOf } from '../support/browser.js';
import { succeeds } from '../support/commands.js';
import { crawl } from '../support/crawl.js';
import { websiteProject } from '../support/website-project.js';

const project = websiteProject("url: 'https://kit.example/design', versions: '../versions.json'");
const ids = ['colour', 'labels', 'labels-examples', 'long', 'x-chip', 'x-note'];
let host;
let site;

before(async () => {
  await succeeds(project, build);
  // It has two releases in folders, and no rules: a folder does not mean its index.html.
  host = await listen((request, response) => {
    if (request.url === '/kit/versions.json') return response.end('["v2", { "name": "1.0", "path": "v1" }]');
    const file = project.path(`dist/${/^\/kit\/v\d\/([^?]*)/.exec(request.url)?.[1]}`);
    const found = isFile(file) ? file : project.path('dist/404.html');
    response.writeHead(found === file ? 200 : 404, { 'content-type': lookup(found) ?? 'text/plain' });
    response.end(readFileSync(found));
  });
  site = `${host}kit/v2/`;
});

async function openLive(path, options = {}) {
  const page = await newPage(options);
  await page.goto(site + path);
  await page.locator('tagbook-page').waitFor({ state: 'detached' });
  return page;
}

test('with no script, every page is reached from the home page, and reads whole', async () => {
  const page = await newPage({ javaScriptEnabled: false });
  const { reached, broken } = await crawl(page, `${site}index.html`);
  assert.deepEqual(broken, []);
  assert.deepEqual(
    reached.sort(),
    ['docs/index.html', ...ids.map((id) => `docs/${id}/index.html`), 'index.html'].sort(),
  );

  await page.goto(`${site}docs/x-chip/index.html`);
  assert.equal(await page.title(), 'Chip · Kit');
  await page.getByText('Use a chip for a status. See the licence.').waitFor();
  await page.getByText('<x-chip').last().waitFor();
  const row = page.locator('#property-rows');
  await row.getByText('Row', { exact: true }).click();
  await row.getByText('What it says.').waitFor();
  assert.match(await page.locator('#property-label').innerText(), /Since 1\.2/);
  assert.match(await page.locator('#event-pick').textContent(), /amount\?: number/);

  await page.goto(`${site}docs/labels/index.html`);
  assert.equal(await page.getByRole('img', { name: 'A dot' }).evaluate((image) => image.naturalWidth), 16);
  assert.ok(!(await page.getByText('pnpm add kit').isVisible()));
  await page.getByRole('radio', { name: 'pnpm' }).check();
  assert.deepEqual(
    [await page.getByText('pnpm add kit').isVisible(), await page.getByText('npm install kit').isVisible()],
    [true, false],
  );
});

test('a page tells search engines and link previews what it is', () => {
  const html = project.read('dist/docs/x-chip/index.html');
  for (const tag of [
    '<meta name="description" content="A small label.">',
    '<meta property="og:title" content="Chip">',
    '<link rel="canonical" href="https://kit.example/design/docs/x-chip/">',
  ])
    assert.ok(html.includes(tag), tag);
  assert.deepEqual(
    project
      .read('dist/sitemap.xml')
      .match(/(?<=design\/)[^<]*/g)
      .sort(),
    ['', 'docs/', ...ids.map((id) => `docs/${id}/`)].sort(),
  );
  assert.match(project.read('dist/docs/index/index.html'), /name="robots" content="noindex"/);
  const hidden = ['.nojekyll', '.well-known/security.txt', '.env'];
  assert.deepEqual(
    hidden.map((path) => existsSync(project.path(`dist/${path}`))),
    [true, true, false],
  );
});

test('the shell takes the place of a page with nothing moving, at any width', async () => {
  for (const [path, width, texts] of [
    [
      'docs/x-chip/index.html',
      1440,
      ['h1', 'h2', '#property-rows', '.neighbours', '.row.component', '.crumbs'],
    ],
    ['docs/x-chip/index.html', 390, ['h1', 'h2', '#property-rows', '.neighbours', '.crumbs']],
    ['docs/labels/index.html', 1440, ['h1', '.code-tabs', '.footnotes']],
    ['index.html', 1440, ['h1', '.card', '.thumbnail', '.row.page']],
  ]) {
    const page = await newPage({ viewport: { width, height: 900 } });
    const boxes = (root) =>
      Promise.all(texts.map((each) => page.locator(`${root} ${each}`).first().boundingBox()));
    const held = [];
    await page.route('**/navigation.json', (route) => held.push(route));
    await page.goto(site + path);
    const before = await boxes('tagbook-page');
    await equals(() => held.length, 1);
    await held[0].continue();
    await page.locator('tagbook-page').waitFor({ state: 'detached' });
    await page.frameLocator('iframe').first().locator('html[data-status=ready]').waitFor();
    assert.deepEqual(await boxes('tagbook-shell'), before, `${path} at ${width}`);
  }
});

test('moving on keeps real addresses, in one document, and back and reload work', async () => {
  const page = await openLive('docs/labels/index.html');
  await page.evaluate('window.isSame = true');
  await page.getByRole('link', { name: 'chip', exact: true }).click();
  await page.waitForURL(`${site}docs/x-chip/index.html#property-rows`);
  await page.locator('#property-rows.linked').waitFor();
  await page.locator('tagbook-knob[data-key="arg.label"] input').fill('New');
  await page.waitForURL(/x-chip\/index\.html#\?arg\.label=New/);
  await page.getByRole('link', { name: 'Story', exact: true }).click();
  await page.waitForURL(`${site}index.html#/story/x-chip--default`);
  await shellOf(page).status();
  await page.goBack();
  await page.getByRole('heading', { name: 'Properties' }).waitFor();
  assert.equal(await page.evaluate('isSame'), true);
  await page.reload();
  await page.frameLocator('tagbook-preview iframe').first().getByText('New').waitFor();
});

test('a `#/…` link still opens, also by the id that an index page had', async () => {
  const page = await newPage();
  await page.goto(`${site}index.html#/docs/index`);
  await page.locator('tagbook-docs').getByText('Our colours.').waitFor();
  await page.getByRole('searchbox', { name: 'Search' }).fill('internationalised');
  await page.keyboard.press('Enter');
  await page.waitForURL(`${site}docs/x-chip/index.html#property-internationalised`);
  await page.goto(`${site}docs/x-chip/index.html#/story/x-note--default`);
  await page.waitForURL(`${site}index.html#/story/x-note--default`);
  await shellOf(page).status();
});

test('a page that is gone leads to the nearest, and another release opens at the same page', async () => {
  const page = await newPage();
  await page.goto(`${site}docs/x-chop/index.html`);
  await page.locator('.empty').getByRole('link', { name: 'Chip' }).click();
  await page.waitForURL(`${site}docs/x-chip/index.html`);
  await page.getByLabel('Version').selectOption('1.0');
  await page.waitForURL(`${host}kit/v1/docs/x-chip/index.html`);
  await equals(() => page.getByLabel('Version').inputValue(), `${host}kit/v1/`);
});

test('an `html preview` fence is live, and a story', async () => {
  const page = await openLive('docs/labels/index.html');
  await page.frameLocator('tagbook-preview iframe').first().getByText('Save draft').waitFor();
  await page.goto(`${site}embed.html#/story/labels-examples--install`);
  await page.getByRole('button', { name: 'Press' }).click();
  await page.getByRole('button', { name: 'Pressed' }).waitFor();
});

test('a long page prints whole, with script and without', async () => {
  const plain = await newPage({ javaScriptEnabled: false });
  await plain.goto(`${site}docs/long/index.html`);
  for (const page of [plain, await openLive('docs/long/index.html')]) {
    const sheets = (await page.pdf()).toString('latin1').match(/\/Type \/Page\b/g).length;
    assert.ok(sheets >= 5 && sheets <= 7, `${sheets} sheets`);
  }
});

test('a visitor can choose dark, skip the navigation, and keeps the focus after a dialog', async () => {
  const page = await openLive('docs/long/index.html');
  await page.getByLabel('Appearance').selectOption('dark');
  await page.goto(`${site}index.html#/story/x-chip--default`);
  await shellOf(page).status();
  const surface = await page
    .locator('tagbook-shell')
    .evaluate((shell) => getComputedStyle(shell).backgroundColor);
  assert.equal(surface, 'rgb(22, 22, 24)');
  for (const key of ['Tab', 'Tab', 'Enter']) await page.keyboard.press(key);
  await page.locator('tagbook-knobs:focus').waitFor();
  for (const name of ['Share', 'Pin', 'Keyboard shortcuts']) {
    const button = page.getByRole('button', { name, exact: true });
    await button.click();
    await page.getByRole('dialog').waitFor();
    await page.keyboard.press('Escape');
    await button.and(page.locator(':focus')).waitFor();
  }
});

test('every view passes axe, in light and in dark', async () => {
  const axe = readFileSync(createRequire(import.meta.url).resolve('axe-core/axe.min.js'), 'utf8');
  const story = 'index.html#/story/x-chip--default';
  const views = [
    ['index.html', '.card'],
    ['docs/index.html', '.all-pages'],
    ['docs/labels/index.html', 'tagbook-preview'],
    ['docs/colour/index.html', 'tagbook-docs .token'],
    ['docs/x-chip/index.html', 'tagbook-knob'],
    ['index.html#/board/', 'tagbook-boards h1'],
    ['index.html#/story/gone--default', '.empty h1'],
    [story, 'tagbook-knob', 'More modes', 'tagbook-mode-menu select'],
    [story, 'tagbook-knob', 'Share', 'dialog'],
  ];
  const page = await newPage();
  const found = [];
  for (const [path, shown, button, opened] of views) {
    await page.goto('about:blank');
    await page.goto(site + path);
    await page.locator(shown).last().waitFor();
    if (path !== 'docs/index.html') await page.locator('tagbook-page').waitFor({ state: 'detached' });
    if (button) await page.getByRole('button', { name: button }).click();
    if (opened) await page.locator(opened).first().waitFor();
    await page.evaluate(axe);
    for (const colorScheme of ['light', 'dark']) {
      await page.emulateMedia({ colorScheme });
      const { violations } = await page.evaluate('axe.run(document, { iframes: false })');
      found.push(...violations.map(({ id, nodes }) => `${path} ${colorScheme}: ${id} at ${nodes[0].target}`));
    }
  }
  assert.deepEqual(found, []);
});
