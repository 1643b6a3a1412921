import assert from 'node:assert/strict';
import { mkdirSync, mkdtempSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { after, test } from 'node:test';
import type { Chosen } from '../examples/choose.js';
import { flatten } from './flatten.js';
import type { Loose } from './manifest.js';
import { readElement } from './read-element.js';
import { readExamples } from './read-examples.js';
import { toManifest } from './read-manifest.js';
import { References } from './references.js';

const root = mkdtempSync(join(tmpdir(), 'tagbook-examples-'));
after(() => rmSync(root, { recursive: true }));

interface Package {
  files?: Record<string, string>;
  /** What the manifest says of `x-list`. */
  list?: Loose;
  modules?: Loose[];
  isOwn?: boolean;
  prepare?: (folder: string) => void;
}

/** Reads a package of three elements: `x-list`, `x-item` and `x-button`. */
function read({ files = {}, list, modules = [], isOwn, prepare }: Package): Record<string, Chosen> {
  const folder = join(mkdtempSync(join(root, 'case-')), 'kit');
  for (const [path, text] of Object.entries({ 'package.json': '{}', ...files })) {
    mkdirSync(dirname(join(folder, path)), { recursive: true });
    writeFileSync(join(folder, path), text);
  }
  prepare?.(folder);
  const about = {
    file: join(folder, 'custom-elements.json'),
    folder,
    isThirdParty: !isOwn,
    isAnalysed: isOwn,
  };
  const manifest = toManifest({ modules }, about);
  const lists = flatten(undefined, new References([]));
  const elements = ['x-list', 'x-item', 'x-button'].map((tag) => ({
    model: readElement(tag, undefined, lists, undefined),
    manifest,
    raw: (tag === 'x-list' && list) || {},
    exampleTags: [],
  }));
  return Object.fromEntries(readExamples(elements));
}

const fenced = (...blocks: string[]): string =>
  blocks.map((html) => `\`\`\`html\n${html}\n\`\`\`\n`).join('\n');
const htmlOf = (chosen: Chosen | undefined): string[] | undefined => chosen?.examples.map(({ html }) => html);
const list = (text: string): string => `<x-list>${text}</x-list>`;

test('examples are found in comments, Markdown, demos, vendor keys and packages of the family', () => {
  const found = read({
    list: {
      readme: fenced(list('Readme')),
      usage: { wide: fenced(list('Usage')) },
      demos: [{ url: './a.htm' }],
    },
    files: {
      'a.htm': `<!doctype html><title>Demo</title><body>${list('Demo')}`,
      'lib/a.d.ts': `/**\n * @example\n * ${list('Types')}\n * @slot - Items\n */\nexport declare class XList {}`,
      'docs/guide.md': `## List\n\n${fenced(list('Guide'))}`,
      'CHANGELOG.md': fenced(list('Old')),
      'package.json': '{ "dependencies": { "x-list": "1", "other": "1" } }',
      'node_modules/x-list/package.json': '{}',
      'node_modules/x-list/README.md': fenced(list('Family')),
      'node_modules/other/package.json': '{}',
      'node_modules/other/README.md': fenced(list('Other')),
    },
  });
  assert.deepEqual(
    htmlOf(found['x-list'])?.sort(),
    ['Demo', 'Family', 'Guide', 'Readme', 'Types', 'Usage'].map(list),
  );
});

test('nothing outside the package is read', () => {
  const found = read({
    list: { demos: [{ url: '../out.html' }, { url: 'link.html' }, { url: 'https://example.test/a.html' }] },
    files: { '../out.html': list('Outside') },
    prepare: (folder) => symlinkSync(join(folder, '../out.html'), join(folder, 'link.html')),
  });
  assert.deepEqual(htmlOf(found['x-list']), []);
});

test('an example belongs to the element that it is about, and is a usage of the others', () => {
  const nested = (text: string): string => list(`<x-item>${text}</x-item>`);
  const found = read({
    files: {
      'item/README.md': fenced(nested('Part')),
      'README.md': fenced(...['Longest', 'Long', 'L', 'Longer'].map(nested)),
    },
  });
  assert.deepEqual(htmlOf(found['x-item']), [nested('Part')]);
  assert.deepEqual(found['x-item']?.usages, ['L', 'Long', 'Longer'].map(nested));
  assert.deepEqual(found['x-list']?.usages, [nested('Part')]);
});

test('sketches are left out, and a self-closed tag is empty', () => {
  const sketches = [
    list('...'),
    list('{{ rows }}'),
    '<x-list [rows]="rows">A</x-list>',
    '<x-list rows={rows}>A</x-list>',
    '<x-list ...>A</x-list>',
    `<!-- Wrong -->${list('A')}`,
    list('<y-a></y-a><y-b></y-b>'),
    '<x-list id="a" page="2"></x-list><script>a.rows = [1];</script>',
  ];
  const found = read({ files: { 'list.md': fenced(...sketches, list('<x-item label="A" />Loading...')) } });
  assert.deepEqual(htmlOf(found['x-list']), [list('<x-item label="A"></x-item>Loading...')]);
});

test('the plainest example is first, and stated ones keep the names of their written order', () => {
  const description = fenced('<x-list disabled>A</x-list>', list('...'), list('C'));
  const many = Array.from({ length: 12 }, (_, index) => list(`Row ${index}`));
  const examples =
    read({ list: { description }, files: { 'list.md': fenced(...many) } })['x-list']?.examples ?? [];
  assert.equal(examples.length, 8);
  assert.deepEqual(examples[0], { name: 'Example 3', html: list('C') });
  assert.equal(examples.find(({ name }) => name === 'Example')?.html, '<x-list disabled="">A</x-list>');
});

test('variants under one heading are one example, and one with nothing in it is marked', () => {
  const files = { 'list.md': `## Sizes\n${fenced(list('S'), list('L'))}` };
  assert.deepEqual(read({ files, list: { examples: ['<x-list id="a"></x-list>'] } })['x-list']?.examples, [
    { name: 'Sizes', html: `${list('S')}\n${list('L')}` },
    { name: 'Example', html: '<x-list id="a"></x-list>', isSparse: true },
  ]);
});

test("a package's handlers are removed, and the project's own are kept", () => {
  const html = '<x-list onclick="this.open()">A</x-list>';
  assert.deepEqual(htmlOf(read({ list: { examples: [html] } })['x-list']), [list('A')]);
  assert.deepEqual(htmlOf(read({ list: { examples: [html] }, isOwn: true })['x-list']), [html]);
});

test('story files are filled in from their args and helpers, without being run', () => {
  const found = read({
    files: {
      'stories/parts.js': 'export const item = (text) => html`<x-item>${text}</x-item>`;',
      'stories/all.stories.js': `
        import { item } from './parts.js';
        import { fetched } from 'elsewhere';
        throw new Error('It ran.');
        export default { component: 'x-list', args: { size: 's' } };
        function Template({ size, open, tone, rows = [] }) {
          return html\`<x-list size="\${size}" ?open=\${open} tone=\${ifDefined(tone)} @pick=\${() => go()}>\${rows.map(item)}</x-list>\`;
        }
        export const Basic = Template.bind({});
        Basic.args = { open: true, rows: ['A', '<B>'] };
        export const Bound = { name: 'By property', render: (args) => html\`<x-list .maxRows=\${2}>\${args.no ? 'A' : 'B'}</x-list>\` };
        export const Unknown = () => html\`<x-list>\${fetched()}</x-list>\`;
        export const Data = () => html\`<x-list size="s" .rows=\${[1]}></x-list>\`;
        export const Endless = () => [Endless(), Endless()];`,
    },
  });
  assert.deepEqual(found['x-list']?.examples, [
    { name: 'Basic', html: '<x-list size="s" open=""><x-item>A</x-item><x-item>&lt;B&gt;</x-item></x-list>' },
    { name: 'By property', html: '<x-list max-rows="2">B</x-list>' },
  ]);
});

test('files that are nested or multiplied without end cost no other example', () => {
  const doubled = Array.from({ length: 60 }, (_, index) => `const a${index + 1} = [a${index}, a${index}];`);
  const found = read({
    files: {
      'deep.html': `${'<x-list>'.repeat(20_000)}A`,
      'deep.md': fenced(`${'<x-list>'.repeat(1400)}A`),
      'deep.stories.js': `export const A = ${'('.repeat(50_000)}`,
      'wide.stories.js': `const a0 = '';\n${doubled.join('\n')}\nexport const A = () => a60;`,
      'list.md': fenced(list('Fine')),
    },
    prepare: (folder) => writeFileSync(join(folder, 'legacy.md'), Buffer.from([0x41, 0xe9, 0x41])),
  });
  assert.deepEqual(htmlOf(found['x-list']), [list('Fine')]);
});

test('stories whose source lies in the manifest are read', () => {
  const sources = {
    meta: "{ component: 'x-button' }",
    Broken: '{ render: () => { // the rest of the line',
    Boxed:
      "{ render() { const box = document.createElement('div') box.innerHTML = `<x-button>Go</x-button>` return box } }",
  };
  const declarations = Object.entries(sources).map(([name, source]) => ({ name, default: source }));
  const exports = declarations.map(({ name }) => ({
    name: name === 'meta' ? 'default' : name,
    declaration: { name },
  }));
  const found = read({ modules: [{ path: 'a.stories.ts', declarations, exports }] });
  assert.deepEqual(found['x-button']?.examples, [{ name: 'Boxed', html: '<x-button>Go</x-button>' }]);
});
