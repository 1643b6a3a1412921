import assert from 'node:assert/strict';
import { before, test } from 'node:test';
import { buildSync, transformSync } from 'esbuild';
import { parseFragment } from 'parse5';
import { writeSnippet } from '../../src/browser/views/code/write-snippet.js';
import { equals, listen, newPage, openShell, serve } from '../support/browser.js';
import { storyFile } from '../support/commands.js';
import { litElement, tsconfig } from '../support/fixtures.js';
import { makeProject } from '../support/project.js';

const hostile = '</script><b>"\'`${1}` {{2}} {3} \\n &amp; <!--';
const project = makeProject({
  'package.json': { name: 'kit', type: 'module', exports: { './list': './src/list.ts' } },
  'tsconfig.json': tsconfig,
  'src/list.ts': litElement(
    'x-list',
    `@property() label = '';
     @property({ type: Boolean }) open = true;
     @property({ type: Boolean }) dense = false;
     @property({ type: Number, attribute: 'max-items' }) maxItems = 5;
     @property({ type: Array }) items: string[] = [];
     @property({ attribute: false }) secret = '';`,
    { template: '<slot></slot><slot name="end"></slot>', jsdoc: '@slot\n@slot end\n@cssprop --gap' },
  ),
  'src/list.stories.ts': `import { html } from 'lit'; import { spread } from 'tagbook';\n${storyFile(
    'list',
    "'x-list'",
    `export const $Plain = Story({ args: { items: ['a'] } });
     export const $Broken = Story({ builder() { throw new Error('No luck.'); } });
     export const $Built = Story({
       args: { label: 'Outer' },
       builder: (args) => html\`<x-list \${spread(args)}>
           Hello <b>you</b>, <x-list slot="end" .items=\${['end']}></x-list><x-list .secret=\${'in'} ?dense=\${true}></x-list>!
         </x-list>
         <pre><code>a\n  b</code></pre>\`,
     });`,
  )}`,
});
let site;
let elementCode;

before(async () => {
  await project.succeed('build');
  site = await serve(project.path('dist'));
  const entryPoints = [project.path('src/list.ts')];
  elementCode = buildSync({ entryPoints, bundle: true, format: 'esm', write: false }).outputFiles[0].text;
});

/** Runs in the browser. The order of children in different slots makes no difference. */
function stateOf(root) {
  const lists = [...root.querySelectorAll('x-list')].sort((a, b) => a.slot.localeCompare(b.slot));
  return {
    lists: lists.map((list) => [
      [list.label, list.open, list.dense, list.maxItems, list.items, list.secret],
      [list.textContent.replace(/\s+/g, ' ').trim(), list.slot, list.style.getPropertyValue('--gap')],
    ]),
    code: root.querySelector('pre code')?.textContent,
  };
}

/** A blank page with the snippet in it. Only the package's public name leads to the element. */
async function paste(snippet) {
  const imports = JSON.stringify({ imports: { 'kit/list': '/list.js' } });
  const blank = `<!doctype html><meta charset="utf-8"><script type="importmap">${imports}</script><body>${snippet}`;
  const host = await listen(({ url }, response) => {
    response.setHeader('content-type', url === '/list.js' ? 'text/javascript' : 'text/html');
    response.end(url === '/list.js' ? elementCode : blank);
  });
  const page = await newPage();
  await page.goto(host);
  return page.locator('body').evaluate(stateOf);
}

async function openCode(link) {
  const shell = await openShell(`${site}index.html#/story/${link}`, {
    permissions: ['clipboard-read', 'clipboard-write'],
  });
  await shell.page.getByRole('tab', { name: 'Code' }).click();
  const code = shell.page.locator('tagbook-code code');
  await code.getByText('kit/list').waitFor();
  return { ...shell, code, state: () => shell.canvas.locator('#tagbook-stage').evaluate(stateOf) };
}

test('the copied HTML follows the knobs, and gives a blank page the same element', async () => {
  const params = new URLSearchParams({
    'arg.label': hostile,
    'arg.secret': hostile,
    'arg.dense': 'true',
    'arg.maxItems': '0',
    'arg.items': JSON.stringify(['x', hostile]),
    'slot.default': 'One <i>two</i>, three',
    'css.--gap': '2em',
  });
  const { page, code, knob, state } = await openCode(`x-list--plain?${params}`);
  await knob('arg.open').uncheck();
  await code.getByText('false').waitFor();
  await page.getByRole('button', { name: 'Copy' }).click();
  const copied = await code.textContent();
  await equals(() => page.evaluate(() => navigator.clipboard.readText()), copied);
  const shown = await state();
  assert.deepEqual(shown.lists, [
    [
      [hostile, false, true, 0, ['x', hostile], hostile],
      ['One two, three', '', '2em'],
    ],
  ]);
  assert.deepEqual(await paste(copied), shown);
});

test("a builder's HTML keeps its bindings and its white space, and the story's source is beside it", async () => {
  const { page, code, state } = await openCode('x-list--built?arg.open=false');
  const shown = await state();
  assert.deepEqual([shown.lists.length, shown.code], [3, 'a\n  b']);
  assert.deepEqual(await paste(await code.textContent()), shown);
  await page.locator('tagbook-code').getByRole('button', { name: 'Story' }).click();
  await equals(async () => (await code.textContent()).split('\n')[0], 'export const $Built = Story({');
  await page.locator('tagbook-code').getByRole('button', { name: 'HTML' }).click();
  await page.getByRole('treeitem', { name: 'Broken' }).click();
  await code.getByText('No luck.').waitFor();
});

const element = (tag, children, more = {}) => ({ tag, attributes: [], values: [], children, ...more });
const nodes = [
  element('x-list', [`${hostile} `, element('i', ['two']), ', three'], {
    attributes: [['style', '--art: url("a;b"); font-size: 2em']],
    values: [
      { property: 'label', code: JSON.stringify(hostile), attribute: { name: 'label', value: hostile } },
      { property: 'maxItems', code: '3', attribute: { name: 'max-items', value: '3' } },
      { property: 'open', code: 'false' },
      { property: 'items', code: JSON.stringify([hostile]) },
    ],
  }),
];

function evaluate(code, scope = {}) {
  const module = { exports: {} };
  const compiled = transformSync(code, { loader: 'jsx', format: 'cjs', jsxFactory: 'h' }).code;
  new Function('module', ...Object.keys(scope), compiled)(module, ...Object.values(scope));
  return module.exports;
}

function parse(markup) {
  const list = parseFragment(markup).childNodes.find(({ tagName }) => tagName === 'x-list');
  const textOf = (node) => node.value ?? node.childNodes.map(textOf).join('');
  return {
    text: textOf(list).trim(),
    ...Object.fromEntries(list.attrs.map(({ name, value }) => [name, value])),
  };
}

test('the Lit form runs, and hostile text stays text', () => {
  const html = (strings, ...values) => ({ ...parse(strings.join('bound')), values });
  const { example } = evaluate(writeSnippet(nodes, [], 'Lit'), { require: () => ({ html }) });
  assert.deepEqual(example, {
    text: `${hostile} two, three`,
    style: nodes[0].attributes[0][1],
    label: hostile,
    'max-items': '3',
    '.open': 'bound',
    '.items': 'bound',
    values: [false, [hostile]],
  });
});

test('the React form runs, and hostile text stays text', () => {
  const h = (tag, props, ...children) => [tag, props, children];
  const style = { '--art': 'url("a;b")', fontSize: '2em' };
  assert.deepEqual(evaluate(writeSnippet(nodes, [], 'React'), { h }).Example(), [
    'x-list',
    { style, label: hostile, maxItems: 3, open: false, items: [hostile] },
    [`${hostile} `, ['i', null, ['two']], ', three'],
  ]);
});

test('the Vue form binds what is not a string, and hostile text is no interpolation', () => {
  const code = writeSnippet(nodes, ["import 'kit/list';"], 'Vue');
  const [, template] =
    /^<script setup>\n {2}import 'kit\/list';\n<\/script>\n\n<template>(.*)<\/template>$/s.exec(code);
  const list = parse(template);
  assert.deepEqual([list.text, list.label], [`${hostile} two, three`, hostile]);
  assert.deepEqual(
    ['maxitems', 'open', 'items'].map((name) => JSON.parse(list[`:${name}.prop`])),
    [3, false, [hostile]],
  );
  assert.doesNotMatch(template.replace(/"[^"]*"/g, ''), /\{\{/);
});
