import assert from 'node:assert/strict';
import { before, test } from 'node:test';
import { classModule, field, generate, packageFiles } from '../../../../../test/support/manifests.js';
import { makeProject } from '../../../../../test/support/project.js';

const defines = (tag, name = 'Box') =>
  `export class ${name} extends HTMLElement {}\ncustomElements.define('${tag}', ${name});\n`;
const compiled = 'export function defineCustomElement() {}';
const listed = (path, name, tagName?, more = {}) =>
  classModule(path, name, { tagName, superclass: { name: 'HTMLElement' }, ...more });
const tagMap = (entries) => `declare global { interface HTMLElementTagNameMap { ${entries} } }`;
const many = ['a', 'b', 'c', 'd'];

/** By name, which is also the prefix of its tags: the manifest's modules, the files, and package.json. */
const packages = {
  docs: [
    undefined,
    {
      'components/docs-pill.js': compiled,
      'components/index.js': 'const i = () => {}; export { i as initialize };',
      'dist/docs.json': {
        components: [
          {
            tag: 'docs-pill',
            docs: 'A pill.',
            usage: { loud: '```html\n<docs-pill tone="loud">Hey</docs-pill>\n```' },
            props: [
              { name: 'tone', attr: 'tone', type: '"calm" | "loud" | string & Record<never, never>' },
              { name: 'itemId', attr: 'item-id', type: 'number', required: true },
              { name: 'secret', attr: 'secret', type: 'string', docsTags: [{ name: 'internal' }] },
            ],
            events: [{ event: 'pillClose', detail: 'string' }],
            slots: [{ name: 'start', docs: 'An icon.' }],
          },
        ],
      },
    },
  ],
  collection: [
    undefined,
    {
      'dist/esm/loader.js': 'export const defineCustomElements = () => {};',
      'dist/collection/collection-manifest.json': {
        entries: ['pill.js', '../../../docs/components/index.js'],
      },
      'dist/collection/pill.js': `/** A pill.
        * @slot - The text. */
        export class Pill {
          render() { return h("b", null, h("slot", { name: "end" })); }
          static get is() { return 'collection-pill'; }
          static get properties() {
            return { size: { attribute: 'size', complexType: { resolved: '1 | 2' }, defaultValue: '2', odd: undefined } };
          }
        }`,
    },
  ],
  webtypes: [
    undefined,
    {
      'index.js': defines('webtypes-box'),
      'meta/ide.json': {
        contributions: {
          html: {
            elements: [
              {
                name: 'webtypes-box',
                description: 'A box.\n\n### Events\n- **close**',
                attributes: [{ name: 'tone', value: { type: ["'calm'", "'loud'"], default: "'calm'" } }],
                slots: [{ name: '', description: 'The text.' }],
                js: { events: [{ name: 'close' }] },
              },
            ],
          },
        },
      },
    },
    { 'web-types': 'meta/ide.json' },
  ],
  editor: [
    undefined,
    {
      'index.js': `${defines('editor-box')}const template = '<slot name="icon"></slot>';`,
      'docs.json': '{ broken',
      'vscode.html-custom-data.json': {
        version: 1.1,
        valueSets: [{ name: 'tones', values: [{ name: 'calm' }, { name: 'loud' }] }],
        tags: [
          {
            name: 'editor-box',
            description: { kind: 'markdown', value: 'A box.' },
            attributes: [
              { name: 'tone', valueSet: 'tones' },
              { name: 'open', valueSet: 'v' },
            ],
          },
        ],
      },
    },
  ],
  prefixed: [
    [listed('src/lib/table/row.ts', 'Row', undefined, { slots: [{ name: 'cell' }] })],
    {
      'index.js': '',
      'table/index.js': "register('row');",
      'lib/table/row.d.ts': 'export declare class Row extends HTMLElement { span: number }',
      'lib/all.d.ts': "export { Row as RowElement } from './table/row';",
      'lib/tags.d.ts':
        "import { RowElement } from './all'; type OwnTagNameMap = { 'prefixed-row': RowElement };",
    },
    { exports: { '.': './index.js', './*': './*/index.js' } },
  ],
  partial: [
    [listed('box.js', 'Box', 'partial-box'), listed('gone.ts', 'Tester', 'partial-tester')],
    {
      'index.js': "export * from './box.js';",
      'box.js': defines('partial-box'),
      'typed.js': defines('partial-typed', 'Typed'),
      'typed.d.ts': `/** Typed.\n * @slot title - A title. */\nexport declare class Typed extends HTMLElement { size: 's' | 'l' }
        ${tagMap("'partial-typed': Typed")}`,
      'constant.js':
        "const tag = 'partial-constant'; export class A extends HTMLElement {}; customElements.define(tag, A);",
      'minified.js':
        'let t=class extends HTMLElement{};t=o([e("partial-minified")],t);export{t as Minified};',
      'hidden.js': `/** @internal */\n${defines('partial-hidden')}`,
      'demo/page.js': defines('partial-demo'),
      'vendor.js': defines('other-box'),
      'notes.js': "/**\n * customElements.define('partial-comment', Box);\n */",
    },
  ],
  twice: [
    many.map((name) => listed(`${name}.js`, 'Box', `twice-${name}`)),
    {
      ...Object.fromEntries(many.map((name) => [`${name}.js`, defines(`twice-${name}`)])),
      ...Object.fromEntries(many.map((name) => [`alt/${name}.js`, defines(`twice-alt-${name}`)])),
      'all.js': [...many, 'vendored'].map((name) => defines(`twice-${name}`, name)).join(''),
    },
  ],
  bundled: [
    [listed('src/chips/ChipElement.ts', 'ChipElement', 'bundled-chip')],
    {
      'dist/all.js': defines('bundled-chip') + defines('other-chip', 'Other'),
      'dist/chunk-1.js': defines('bundled-chip'),
      'dist/chips.js': "export * from './chunk-1.js';",
      'dist/src/chips/ChipElement.d.ts':
        'export declare class ChipElement extends HTMLElement { open: boolean }',
    },
    { exports: { './all': './dist/all.js', './chips': './dist/chips.js' } },
  ],
  umbrella: [
    undefined,
    { 'index.js': "export * from 'plain'; export * from 'listing'; export const version = 1;" },
  ],
};

let read;
before(async () => {
  const project = makeProject({
    ...Object.assign(
      {},
      ...Object.entries(packages).map(([name, parts]) => packageFiles(name, ...(parts as [never]))),
    ),
    ...packageFiles('plain', undefined, {
      'index.js': `let Plain = class Plain extends Base { render() { return html\`<slot></slot>\`; } };
__decorate([property({ type: Number })], Plain.prototype, "maxItems", void 0);
Plain = __decorate([customElement('umbrella-plain')], Plain);
export { Plain };`,
    }),
    ...packageFiles(
      'listing',
      [listed('index.js', 'Box', 'umbrella-listed', { members: [field('size', 'number')] })],
      {
        'index.js': defines('umbrella-listed'),
      },
    ),
  });
  read = await generate(project, { package: Object.keys(packages) });
});

const tagsOf = (prefix) => read.tags.filter((tag) => tag.startsWith(`${prefix}-`));
const codeOf = (tag) => read.element(tag).definitions.map((file) => file.split('/node_modules/')[1]);
const modelOf = (tag) => read.element(tag).model;
const slotsOf = (tag) => modelOf(tag).slots.map(({ name, description }) => [name, description]);

test("Stencil's docs give args, slots, events and examples, and the element's own module is used", () => {
  const { tone, itemId, ...others } = read.args('docs-pill');
  assert.deepEqual([tone.options, tone.open], [['calm', 'loud'], 'string']);
  assert.deepEqual([itemId.attribute, itemId.required, others], ['item-id', true, {}]);
  assert.deepEqual(slotsOf('docs-pill'), [['start', 'An icon.']]);
  const { description, events, examples } = modelOf('docs-pill');
  assert.deepEqual([description, events[0].type], ['A pill.', 'CustomEvent<string>']);
  assert.match(examples[0].html, /tone="loud"/);
  const { register, setUp } = read.element('docs-pill');
  assert.deepEqual(codeOf('docs-pill'), ['docs/components/docs-pill.js']);
  assert.deepEqual([register, setUp.name], ['defineCustomElement', 'initialize']);
});

test("Stencil's collection gives the same, and the loader is used where there are no such modules", () => {
  const { size } = read.args('collection-pill');
  assert.deepEqual([size.options, size.default], [[1, 2], 2]);
  assert.deepEqual(slotsOf('collection-pill'), [
    ['', 'The text.'],
    ['end', undefined],
  ]);
  assert.deepEqual(codeOf('collection-pill'), ['collection/dist/esm/loader.js']);
});

test('web-types are read, without the lists in their descriptions', () => {
  const { tone } = read.args('webtypes-box');
  const { description, events } = modelOf('webtypes-box');
  assert.deepEqual([tone.options, tone.default], [['calm', 'loud'], 'calm']);
  assert.deepEqual(
    [description, events[0].name, slotsOf('webtypes-box')],
    ['A box.', 'close', [['', 'The text.']]],
  );
});

test("editors' data is read past a broken file, and the code adds the slots", () => {
  const { tone, open } = read.args('editor-box');
  assert.deepEqual(
    [tone.options, open.kind, modelOf('editor-box').description],
    [['calm', 'loud'], 'boolean', 'A box.'],
  );
  assert.deepEqual(slotsOf('editor-box'), [['icon', undefined]]);
});

test("a map of tags names the manifest's class through an alias, and its folder is the subpath", () => {
  assert.deepEqual(slotsOf('prefixed-row'), [['cell', undefined]]);
  assert.equal(read.args('prefixed-row').span.kind, 'number');
  assert.deepEqual(codeOf('prefixed-row'), ['prefixed/table/index.js']);
});

test('types and scripts add the tags that a manifest misses, but no demo, internal or foreign one', () => {
  assert.deepEqual(tagsOf('partial'), [
    'partial-box',
    'partial-constant',
    'partial-minified',
    'partial-typed',
  ]);
  assert.deepEqual(tagsOf('other'), []);
  assert.deepEqual(read.args('partial-typed').size.options, ['s', 'l']);
  assert.deepEqual(
    [modelOf('partial-typed').description, slotsOf('partial-typed')],
    ['Typed.', [['title', 'A title.']]],
  );
  assert.deepEqual(codeOf('partial-constant'), ['partial/constant.js']);
});

test('a tag that nothing defines is left out, and that is the only warning', () => {
  assert.deepEqual(
    read.warnings.map(({ code, tag }) => [code, tag]),
    [['tag-without-code', 'partial-tester']],
  );
});

test('a second copy of a library adds no tags', () => {
  assert.deepEqual(tagsOf('twice'), ['twice-a', 'twice-b', 'twice-c', 'twice-d']);
});

test('the smallest exported module that registers a tag is its code, and the types are found by its path', () => {
  assert.deepEqual(codeOf('bundled-chip'), ['bundled/dist/chips.js']);
  assert.equal(read.args('bundled-chip').open.kind, 'boolean');
});

test('an entry that re-exports packages has their elements, from their manifests or their code', () => {
  assert.deepEqual(tagsOf('umbrella').map(codeOf), [['umbrella/index.js'], ['umbrella/index.js']]);
  assert.equal(read.args('umbrella-listed').size.kind, 'number');
  const { maxItems } = read.args('umbrella-plain');
  assert.deepEqual(
    [maxItems.attribute, maxItems.kind, slotsOf('umbrella-plain')],
    ['maxitems', 'number', [['', undefined]]],
  );
});
