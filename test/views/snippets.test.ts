import assert from 'node:assert/strict';
import { before, test } from 'node:test';
import fc from 'fast-check';
import { valueCode } from '../../src/browser/canvas/panels/snippet/value-code.js';
import { flavours, writeSnippet } from '../../src/browser/views/code/write-snippet.js';
import { equals, newPage, serve, shellOf } from '../support/browser.js';
import { pasteSnippets } from '../support/frameworks.js';
import { hostile, snippetProject } from '../support/snippet-project.js';
import { stateOf } from '../support/snippet-state.js';

const project = snippetProject();
let site;

before(async () => {
  await project.succeed('build');
  project.link('kit', project.root);
  site = await serve(project.path('dist'));
});

async function codeTab() {
  const shell = shellOf(await newPage({ permissions: ['clipboard-read', 'clipboard-write'] }));
  const { page } = shell;
  const view = page.locator('tagbook-code');
  const code = view.locator('code');
  const choose = (name) => view.getByRole('button', { name, exact: true }).dispatchEvent('click');
  return {
    ...shell,
    code,
    choose,
    /** Waits until the snippet has the imports of these modules. */
    async open(link, modules = ['list']) {
      await page.goto('about:blank');
      await page.goto(`${site}index.html#/story/${link}`);
      await shell.status();
      await page.getByRole('tab', { name: 'Code' }).click();
      for (const name of modules) await code.getByText(`kit/${name}`).waitFor();
    },
    async forms() {
      const forms = [];
      for (const flavour of flavours) {
        await choose(flavour);
        forms.push({ flavour, code: await code.textContent() });
      }
      return forms;
    },
  };
}

/** Runs each `{ flavour, code }`, and checks that it gives its `expected` with no warning from the framework. */
async function assertPasted(snippets, read) {
  const draw = await pasteSnippets(project.root, snippets);
  const faults = [];
  for (const [index, { flavour, code, expected }] of snippets.entries()) {
    const { holder, complaints } = await draw(index);
    const state = await read(holder);
    try {
      assert.deepEqual(
        complaints.filter((text) => !text.startsWith('Lit is in dev mode')),
        [],
      );
      assert.deepEqual(state, expected);
    } catch (error) {
      faults.push(`${flavour}:\n${code}\n${error.message}`);
    }
  }
  assert.ok(!faults.length, faults.join('\n\n'));
}

const hostileLink = new URLSearchParams({
  'arg.label': hostile,
  'arg.secret': hostile,
  'arg.items': JSON.stringify(['x', hostile]),
  'slot.default': 'One <i>two</i>, {{three}} @ {4}',
  'part.title': 'color: rgb(4, 5, 6)',
});

/** Each story, what its state must hold to be a test of that, and the modules that it uses. */
const stories = [
  [`x-list--plain?${hostileLink}`, /rgb\(4, 5, 6\)/],
  ['x-list--args', /"secret":"object null".*"showsFallback":true/],
  ['x-list--callbacks', /"onPick":"a function"/],
  ['x-list--values', /bigint 1/],
  ['x-list--attributes', /"count":"number 3"/],
  ['x-list--native', /"readOnly":"boolean true"/],
  ['x-list--templates', /\{\{name\}\}/],
  ['x-list--built?arg.open=false', /a bc d/],
  ['x-list--slotted', /"string in"/],
  ['x-list--made', /"string made"/],
  ['x-list--neighbours', /Framed:/, ['frame']],
  ['x-plain--set', /3.*big.*loud/, ['plain']],
];

test('each form, run in its framework, gives the elements that the canvas has', async () => {
  const tab = await codeTab();
  const snippets = [];
  const take = async (mark) => {
    const expected = await stateOf(tab.canvas.locator('#tagbook-stage'));
    assert.match(JSON.stringify(expected), mark);
    snippets.push(...(await tab.forms()).map((form) => ({ ...form, expected })));
  };
  for (const [link, mark, modules] of stories) {
    await tab.open(link, modules);
    await take(mark);
  }
  // This story is updated in place.
  await tab.open('x-list--built');
  await tab.knob('arg.label').fill('Changed');
  await tab.code.getByText('Changed').first().waitFor();
  await take(/"title":"Changed"/);
  assert.deepEqual(
    snippets.filter(({ code }) => /data-tagbook|data-heard|Left out/.test(code)),
    [],
  );
  await assertPasted(snippets, stateOf);
});

test('each form says what it leaves out, and still runs', async () => {
  const tab = await codeTab();
  await tab.open('x-list--lacking');
  const forms = await tab.forms();
  for (const { flavour, code } of forms) {
    assert.doesNotMatch(code, /data-tagbook/);
    assert.match(code, /store: undefined \/\* left out: an instance of Store \*\//);
    assert.match(code, /self: undefined \/\* left out: a circular reference \*\//);
    assert.deepEqual(
      [...code.matchAll(/^(?:\/\/|<!--) Left out: (.*)\./gm)].map(([, what]) => what),
      [
        'listeners for focus on <button>',
        'a click listener on <button> that calls show() on <x-list>',
        'listeners for pick on <x-list>',
        'the data of <x-list>, an instance of Store',
        'the <section> around the story',
        "what the story's setup() does",
        ...(flavour === 'Angular' ? ['a <script>, which the HTML form has'] : []),
      ],
    );
  }
  await assertPasted(
    forms.map((form) => ({ ...form, expected: form.flavour === 'Angular' ? '' : '{"a": "<b>"}' })),
    (holder) => holder.locator('x-list').evaluate((list) => list.textContent.trim()),
  );
});

test("the code follows the knobs and can be copied, and the story's source is beside it", async () => {
  const { page, code, knob, open, choose } = await codeTab();
  await open('x-list--plain');
  await knob('arg.open').uncheck();
  await code.getByText('false').waitFor();
  await page.getByRole('button', { name: 'Copy' }).click();
  await equals(
    () => page.evaluate(() => navigator.clipboard.readText()),
    `<x-list></x-list>

<script type="module">
  import 'kit/list';

  const list = document.querySelector('x-list');
  list.open = false;
  list.items = ['a'];
</script>`,
  );
  await choose('Story');
  await equals(() => code.textContent(), "export const $Plain = Story({ args: { items: ['a'] } });");
  await choose('HTML');
  await page.getByRole('treeitem', { name: 'Broken' }).click();
  await code.getByText('No luck.').waitFor();
});

const pieces = [
  ...'"\'`\\{}<>&@$#:;=*/-a \n\t\r\u00a0\u2028\u3000\ue500\u0085é😀',
  ...[
    '{{',
    '}}',
    '${',
    '</script>',
    '<script>',
    '</template>',
    '</style>',
    '<!--',
    '-->',
    '*/',
    '&amp;',
    '&lt',
    '&#10;',
  ],
  ...['@if (a) {', '{#if a}', '{@html a}', '{a, plural, =0 {b}}', '\\u0041', '__proto__', '$&', '  '],
];

test("a user's text stays text in every place of every form", async () => {
  const text = fc.string({ unit: fc.constantFrom(...pieces), minLength: 1, maxLength: 8 });
  const texts = [hostile, ...pieces, ...fc.sample(text, { seed: 17, numRuns: 60 })];
  const element = (tag, children, more = {}) => ({ tag, values: [], children, ...more });
  const property = (name, value) => ({
    name,
    code: valueCode(value),
    ...(typeof value === 'string' ? { text: value, kind: 'primitive' } : { kind: 'object' }),
    member: 'setter',
  });
  const nodes = texts.map((each) =>
    element(
      'x-list',
      [
        element('p', [`(${each})`], { values: [{ attribute: { name: 'title', value: each } }] }),
        element('pre', [each], { isExact: true }),
        element('template', [element('i', [`(${each})`])]),
      ],
      {
        values: [
          { attribute: { name: 'data-text', value: each } },
          { attribute: { name: 'label', value: each, clash: 'setter' }, property: property('label', each) },
          { property: property('secret', each) },
          { property: property('data', { [each]: [each] }) },
        ],
      },
    ),
  );
  const snippet = { nodes, componentIds: [], omissions: texts };
  const folded = (each) => `(${each.replace(/[ \t\n\r]+/g, ' ')})`;
  const expected = texts.map((each) => [...Array(7).fill(each), folded(each), folded(each)]);
  await assertPasted(
    flavours.map((flavour) => ({
      flavour,
      code: writeSnippet(snippet, ["import 'kit/list';"], flavour),
      expected,
    })),
    (holder) =>
      holder.evaluate((root) =>
        [...root.childNodes]
          .filter((node) => (node instanceof Text ? node.data.trim() : node.matches?.(':not(script)')))
          .map(({ children: [p, pre, template], dataset, label, secret, data }) => [
            ...[dataset.text, label, secret, ...Object.entries(data).flat(2), p.title, pre.textContent],
            ...[p.textContent, template.content.textContent],
          ]),
      ),
  );
});
