// Four makers' libraries in one catalog, each of which needs another kind of set-up, and no preview.
import assert from 'node:assert/strict';
import { before, test } from 'node:test';
import { newPage, openShell, serve } from '../support/browser.js';
import { classModule, field, packageFiles } from '../support/manifests.js';
import { makeProject } from '../support/project.js';

const listed = (tag, members = []) =>
  classModule(`${tag}.js`, tag.replace('-', ''), { tagName: tag, members });
const named = [field('name', 'string')];
const define = (tag, body) => `customElements.define('${tag}', class extends HTMLElement { ${body} });`;
const pill = (prefix, more = '') =>
  define(
    `${prefix}-pill`,
    `connectedCallback() {
      if (!this.shadowRoot) this.attachShadow({ mode: 'open' }).innerHTML =
        '<b style="color: var(--${prefix}-ink); background: var(--${prefix}-fill); padding: var(--${prefix}-gap); ${more}">Pill</b>';
    }`,
  );
const icon = (tag, request) =>
  define(
    tag,
    `set name(name) { if (name) ${request}.then((answer) => answer.text()).then((svg) => (this.innerHTML = svg)); }`,
  );
const tokens = (prefix, ink) => `--${prefix}-ink: ${ink}; --${prefix}-fill: #888; --${prefix}-gap: 4px;`;
const svg = '<svg class="star" width="9" height="9"></svg>';

const project = makeProject({
  ...packageFiles(
    '@a/ui',
    [listed('a-pill'), listed('a-icon', named)],
    {
      'a-pill.js': pill('a', 'font-family: Nowhere Grotesk;'),
      'a-icon.js': `import { pathOf } from './base.js'; ${icon('a-icon', 'fetch(pathOf(`assets/icons/${name}.svg`))')}`,
      'base.js': `let base = '/missing/';
        export const pathOf = (path) => base + path;
        export function setBasePath(path) { base = path; }`,
      'assets/icons/star.svg': svg,
    },
    { dependencies: { paint: '1' } },
  ),
  ...packageFiles('paint', undefined, {
    'light.css': `@import url("https://fonts.example/a.css"); .a-light { ${tokens('a', '#010101')} }`,
    'dark.css': `.a-dark { ${tokens('a', '#fefefe')} --a-fill: #222 }`,
  }),
  ...packageFiles('@b/ui', [listed('b-pill')], { 'b-pill.js': pill('b') }),
  ...packageFiles('@b/theme', undefined, {
    'README.md':
      '```js\nimport "@b/theme/b-theme.js";\n```\n\n```html\n<b-theme tone="light" onclick="go"></b-theme>\n```\n',
    'b-theme.js': define(
      'b-theme',
      `constructor() {
        super();
        this.attachShadow({ mode: 'open' }).innerHTML = '<style>:host([tone]) { ${tokens('b', '#020202')} }</style><slot></slot>';
      }`,
    ),
  }),
  ...packageFiles(
    'c-ui',
    [listed('c-pill')],
    {
      'c-pill.js': pill('c'),
      'index.js': `export function setTheme(theme) {
        for (const name in theme) document.documentElement.style.setProperty('--c-' + name, theme[name]);
      }`,
    },
    { main: 'index.js' },
  ),
  ...packageFiles(
    'c-tokens',
    undefined,
    { 'index.js': 'export const lightTheme = { ink: "#030303" };' },
    { main: 'index.js' },
  ),
  ...packageFiles(
    '@d/ui',
    [listed('d-icon', named)],
    {
      'd-icon.js': icon('d-icon', 'fetch(`https://cdn.example/1/svg/${name}.svg`)'),
      'index.js': 'export function initialize() { document.documentElement.dataset.started = "yes"; }',
      'README.md': '```js\nimport { initialize } from "@d/ui";\ninitialize();\n```\n',
    },
    { main: 'index.js' },
  ),
  ...packageFiles('@d/icons', undefined, { 'lib/svg/star.svg': svg }),
  'tagbook.config.js': 'export default { packages: ["@a/ui", "@b/ui", "c-ui", "@d/ui"] };',
});
const ink = (element) => getComputedStyle(element).color;
let built;
let site;

before(async () => {
  built = await project.succeed('build');
  site = await serve(project.path('dist'));
});

async function open(page, route, base = site) {
  await page.goto(`${base}embed.html?${route.split('?')[0]}#/story/${route}`);
  await page.locator('html[data-status=ready]').waitFor();
}

test('each library has its theme and its icons, and nothing is asked of another host', async () => {
  assert.doesNotMatch(built.stderr, /warning/);
  assert.match(built.stderr, /Using paint\/light\.css/);
  const page = await newPage();
  const hosts = new Set();
  page.on('request', (request) => hosts.add(new URL(request.url()).hostname));
  for (const [index, prefix] of ['a', 'b', 'c'].entries()) {
    await open(page, `${prefix}-pill--default`);
    const level = index + 1;
    assert.equal(await page.locator(`${prefix}-pill b`).evaluate(ink), `rgb(${level}, ${level}, ${level})`);
  }
  for (const tag of ['a-icon', 'd-icon']) {
    await open(page, `${tag}--default?arg.name=star`);
    await page.locator(`${tag} svg.star`).waitFor();
  }
  assert.equal(await page.locator('html').getAttribute('data-started'), 'yes');
  assert.equal(await page.locator('b-theme').getAttribute('onclick'), null);
  assert.deepEqual([...hosts], ['127.0.0.1']);
});

test("a font that nothing provides is not the browser's serif", async () => {
  const page = await newPage();
  await open(page, 'a-pill--default');
  const widths = await page.locator('a-pill b').evaluate(async (text) => {
    await document.fonts.ready;
    const shown = text.getBoundingClientRect().width;
    text.style.fontFamily = 'Another That Is Missing';
    return [shown, text.getBoundingClientRect().width];
  });
  assert.notEqual(widths[0], widths[1]);
});

test('the themes are a mode, which starts at the default on a dark system too', async () => {
  const shell = await openShell(`${site}index.html#/story/a-pill--default`, { colorScheme: 'dark' });
  await shell.sees('a-pill b', ink, 'rgb(1, 1, 1)');
  await shell.page.goto(`${site}index.html#/story/a-pill--default?mode.theme=dark`);
  await shell.sees('a-pill b', ink, 'rgb(254, 254, 254)');
  await shell.sees('html', (root) => [root.className, getComputedStyle(root).colorScheme], [
    'a-dark',
    'dark',
  ]);
  await shell.page.goto(`${site}index.html#/story/a-pill--default`);
  await shell.sees('a-pill b', ink, 'rgb(1, 1, 1)');
});

test('a preview with its own toolbar keeps the default theme, and its own setup', async () => {
  project.write({
    'preview.js': 'export default { addons: [], setup: (story) => `<div id="own">${story}</div>` };',
  });
  await project.succeed('build', '--out', 'own');
  const page = await newPage();
  await open(page, 'a-pill--default?mode.theme=dark', await serve(project.path('own')));
  assert.equal(await page.locator('#own a-pill b').evaluate(ink), 'rgb(1, 1, 1)');
});
