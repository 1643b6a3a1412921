import assert from 'node:assert/strict';
import { symlinkSync } from 'node:fs';
import { before, test } from 'node:test';
import { newPage, serve } from '../support/browser.js';
import { classModule, field, packageFiles } from '../support/manifests.js';
import { makeProject } from '../support/project.js';

const base = `export class Base extends HTMLElement {
  constructor() { super(); this.attachShadow({ mode: 'open' }).innerHTML = '<p>Drawn</p><slot></slot>'; }
}`;
const box = (body = '') => `import { Base } from './base.js';\nexport class Box extends Base { ${body} }\n`;
const defines = (tag, body?) => `${box(body)}customElements.define('${tag}', Box);\n`;

/** Each tag's module, and what the manifest says besides. */
const elements = {
  'x-function': [`${box()}export function defineBox() { customElements.define('x-function', Box); }`],
  'x-static': [box("static register() { customElements.define('x-static', this); }")],
  'x-configured': [
    `${box()}export const setup = { install() { customElements.define('x-configured', class extends Box { viaConfig = true }); } };`,
  ],
  'x-imports': [
    `import sheet from './box.css' with { type: 'css' };
    import './page.css';
    import data from './data.json';
    import { internal } from '#internal';
    import { bare } from './bare';
    import { shared } from 'workspace';
    ${defines(
      'x-imports',
      `facts = [data.word, internal, bare, typeof process.env.NODE_ENV, shared];
      image = new URL('./dot.svg', import.meta.url).href;
      later = (name) => [import('absent/' + name), import('not-installed')];
      connectedCallback() { this.shadowRoot.adoptedStyleSheets = [sheet]; }`,
    )}`,
  ],
  'x-broken': [`import 'not-installed-either';\n${defines('x-broken')}`],
  'x-also-broken': [`${defines('x-also-broken')} export const = ;`],
  'x-silent': [''],
  'x-throws': [defines('x-throws', "connectedCallback() { throw new Error('On purpose'); }")],
  'x-lonely': [defines('x-lonely', "connectedCallback() { this.closest('x-parent').add(this); }")],
  'x-clipped': [
    defines(
      'x-clipped',
      "connectedCallback() { this.style.cssText = 'display:block;height:0;overflow:hidden'; }",
    ),
  ],
  'x-measures': [
    defines(
      'x-measures',
      "size = 0; room = 0; connectedCallback() { this.style.display = 'block'; new ResizeObserver(() => { this.room = this.offsetWidth; }).observe(this); }",
    ),
    { members: [field('size', 'number'), field('room', 'number')] },
  ],
  'x-wrong': [
    defines(
      'x-wrong',
      `static observedAttributes = ['width', undefined, 'aria-label', 'data-aria-label'];
      size = 2;
      get total() { return 1; }
      connectedCallback() { setTimeout(() => { this.setAttribute('width', 5); this.size = 3; }, 0); }`,
    ),
    {
      members: [
        field('size', 'number', { default: '1' }),
        field('total', 'number'),
        field('tone', 'Tone', { attribute: 'tone' }),
      ],
    },
  ],
};
const entries = Object.entries(elements);
const project = makeProject({
  ...packageFiles(
    'kit',
    entries.map(([tag, [, more]]) => classModule(`${tag}.js`, 'Box', { tagName: tag, ...more })),
    {
      ...Object.fromEntries(entries.map(([tag, [code]]) => [`${tag}.js`, code])),
      'base.js': base,
      'box.css': 'p { color: var(--x-ink) }',
      'page.css': '@import "./css/ink.css"; a { background: url(/from-root.png), url(~absent/a.png) }',
      'css/ink.css': ':root { --x-ink: rgb(1, 2, 3); background: url(../dot.svg?v=1) }',
      'data.json': { word: 'json' },
      'internal.js': "export const internal = 'internal';",
      'bare.js': "export const bare = 'bare';",
      'dot.svg': '<svg id="dot"/>',
    },
    { imports: { '#internal': './internal.js' } },
  ),
  'packages/workspace/package.json': { name: 'workspace', type: 'module', main: 'index.js' },
  'packages/workspace/index.js': "export const shared = 'shared'; window.loads = (window.loads ?? 0) + 1;",
  'preview.ts': "import './packages/workspace/index.js';\nimport 'workspace';",
  'tagbook.config.ts':
    "export default { packages: ['kit'], elements: { 'x-configured': { register: 'setup.install' } } };",
  'sound.config.ts': "export default { packages: ['kit'], tags: { include: ['x-static'] } };",
});
symlinkSync(project.path('packages/workspace'), project.path('node_modules/workspace'));

let built;
let site;
before(async () => {
  built = await project.succeed('build');
  site = await serve(project.path('dist'));
});

async function open(page, tag) {
  await page.goto('about:blank');
  await page.goto(`${site}embed.html#/story/${tag}--default`);
  return page.locator('html:not([data-status=loading])').getAttribute('data-status');
}

test('an element is registered by a function, a static method, or what the config names', async () => {
  const page = await newPage();
  for (const tag of ['x-function', 'x-static', 'x-configured'])
    assert.equal(await open(page, tag), 'ready', tag);
  assert.equal(await page.locator('x-configured').evaluate((element) => element.viaConfig), true);
});

test('a package may import whatever bundlers allow, and a linked workspace loads once', async () => {
  const page = await newPage();
  assert.equal(await open(page, 'x-imports'), 'ready');
  const seen = await page
    .locator('x-imports')
    .evaluate(async (element) => [
      ...element.facts,
      getComputedStyle(element.shadowRoot.querySelector('p')).color,
      await (await fetch(element.image)).text(),
      await (await fetch(getComputedStyle(document.documentElement).backgroundImage.slice(5, -2))).text(),
      window.loads,
    ]);
  assert.deepEqual(seen, [
    'json',
    'internal',
    'bare',
    'string',
    'shared',
    'rgb(1, 2, 3)',
    '<svg id="dot"/>',
    '<svg id="dot"/>',
    1,
  ]);
});

test('elements that cannot be bundled are one warning and their own errors, or with --strict a failure', async () => {
  assert.equal(built.stderr.match(/broken-element/g).length, 1);
  assert.match(built.stderr, /And 1 more like it/);
  const page = await newPage();
  assert.equal(await open(page, 'x-broken'), 'error');
  assert.match(await page.getByRole('alert').textContent(), /not-installed-either/);
  const strict = await project.tagbook('build', '--strict');
  assert.equal(strict.code, 1);
  assert.match(strict.stderr, /x-broken/);
});

test('an element that is clipped away gets a hint', async () => {
  const page = await newPage();
  assert.equal(await open(page, 'x-clipped'), 'ready');
  assert.match(await page.getByRole('status').textContent(), /draws nothing/);
});

test('an element that misses its parent is shown with what it threw, and any other throw is an error', async () => {
  const page = await newPage();
  assert.equal(await open(page, 'x-lonely'), 'ready');
  assert.match(await page.getByRole('status').textContent(), /threw.*null.*parent/);
  assert.equal(await open(page, 'x-throws'), 'error');
});

test('the link follows a listed property, and not an unlisted attribute', async () => {
  const page = await newPage();
  await open(page, 'x-wrong');
  await page.locator('x-wrong[width]').evaluate((element) => {
    element.setAttribute('width', '9');
    element.size = 7;
  });
  await page.waitForURL(/size=7/);
  assert.equal(page.url().split('?')[1], 'arg.size=7');
});

test('what an element measures as it is first laid out stays out of the link', async () => {
  const page = await newPage();
  await open(page, 'x-measures');
  await page.waitForFunction(() => document.querySelector('x-measures').room === 640);
  await page.locator('x-measures').evaluate((element) => (element.size = 7));
  await page.waitForURL(/size=7/);
  assert.equal(page.url().split('?')[1], 'arg.size=7');
});

test('`check` reports where manifest and element disagree, and fails on an error', async () => {
  const { code, stdout } = await project.tagbook('check', '--json');
  const { findings } = JSON.parse(stdout);
  const of = (severity) => findings.filter((each) => each.severity === severity);
  assert.equal(code, 1);
  assert.deepEqual(
    of('error').map(({ tag, code }) => `${tag} ${code}`),
    [
      'x-also-broken never-defined',
      'x-broken never-defined',
      'x-lonely throws',
      'x-silent never-defined',
      'x-throws throws',
    ],
  );
  assert.deepEqual(
    of('warning')
      .filter(({ tag }) => tag === 'x-wrong')
      .map(({ code, member }) => `${code} ${member}`),
    [
      'wrong-default size',
      'unresolved-type tone',
      'getter-only total',
      'unlisted-attribute width',
      'unlisted-slot (default)',
    ],
  );
  assert.ok(of('note').some(({ code, member }) => code === 'no-description' && member === 'size'));
});

test('`check` passes with only warnings and notes, unless it is strict', async () => {
  const { code, stdout } = await project.tagbook('check', '--config', 'sound.config.ts');
  assert.equal(code, 0);
  assert.match(stdout, /x-static +warning +unlisted-slot[^]*1 element: 0 errors, 1 warning, 1 note\./);
  assert.equal((await project.tagbook('check', '--config', 'sound.config.ts', '--strict')).code, 1);
});

test('`inspect` says why a member has its knob', async () => {
  const { stdout } = await project.succeed('inspect', 'x-wrong');
  assert.match(stdout, /size +1 +number +its type is number/);
  assert.match(stdout, /tone .*its type Tone is not known/);
});
