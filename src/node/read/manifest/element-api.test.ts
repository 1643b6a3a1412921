import assert from 'node:assert/strict';
import { before, test } from 'node:test';
import { generate } from '../../../../test/support/manifests.js';
import { makeProject } from '../../../../test/support/project.js';

const lit = `import { LitElement } from 'lit';\nimport { property, state } from 'lit/decorators.js';`;
const element = (tag, base, body = '', comment = '') => {
  const name = tag.replace(/(^|-)(.)/g, (_, __, letter) => letter.toUpperCase());
  return `${comment}\nexport class ${name} extends ${base} {\n${body}\n}\ncustomElements.define('${tag}', ${name});\n`;
};
const tags = (name) =>
  `\n/**\n * @slot ${name}\n * @fires ${name}\n * @cssprop --${name}\n * @csspart ${name}\n */`;

/** Each way to write a mixin, by the name of all that it documents. */
const mixins = {
  inner: `export function Inner(Base) { ${tags('inner')} class Mixed extends Base { @property() inner = 1; } return Mixed; }`,
  outer: `${tags('outer')} export const Outer = (Base) => class extends Base { @property() outer = 1; };`,
  returned: `export const Returned = (Base) => {\n${tags('returned')}\nreturn class extends Base { @property() returned = 1; }; };`,
  namesake: `export function Namesake(Base) { ${tags('namesake')} class Namesake extends Base { @property() namesake = 1; } return Namesake; }`,
  wrapped: `${tags('wrapped')} export const Wrapped = dedupe((Base) => class extends Base { @property() wrapped = 1; });`,
  cast: `export const Cast = (Base) => { ${tags('cast')} class Mixed extends Base { @property() cast = 1; @state() busy = false; }
    return Mixed as unknown as typeof LitElement; };`,
};
const mixinName = (name) => name[0].toUpperCase() + name.slice(1);

const project = makeProject({
  'assigned.js': [
    element(
      'x-assigned',
      'HTMLElement',
      `static observedAttributes = ['value'];
      constructor() { super(); this.count = 0; this.tabIndex = 0; this.ariaLabel = 'a'; this.style.display = 'block';
        /** Which language it is in. */
        this.lang = 'en'; }
      connectedCallback() { this.textContent = 'a'; this.hasStarted = true; }
      attributeChangedCallback(_, __, value) { this.value = String(value); }`,
      '/** @prop {string} glow */',
    ),
    element('x-heir', 'XAssigned'),
    element(
      'x-submit',
      'HTMLButtonElement',
      "constructor() { super(); this.type = 'submit'; this.busy = false; }",
    ),
    element('x-photo', 'HTMLImageElement'),
    "export class Aside extends HTMLElement {}\ncustomElements.define('x-aside', Aside, { extends: 'aside' });",
  ].join(''),
  'declared.js': `import { LitElement } from 'lit';
    ${element('x-declared', 'LitElement', `static get properties() { return { items: { type: Array, attribute: false }, hidden: { attribute: false }, ticks: { state: true } }; }`)}
    ${element('x-typed', 'HTMLElement', "constructor() { super();\n/** @type {ScrollBehavior} */\nthis.behavior = 'auto'; }")}`,
  'names.ts': `${lit}
    export class Plain extends HTMLElement { properties: string[] = []; update() {} render() {} }
    ${element('x-plain', 'Plain', "styles = 'bold';")}
    ${element('x-lit', 'LitElement', "static styles = []; @property() styles = 'bold'; @property({ state: true }) ticks = 0;\n/** Draws. */ update() {}")}
    ${element('x-part', 'LitElement', '', '/** @internal */')}`,
  'mixins.ts': `${lit}\nconst dedupe = (mixin) => mixin;\n${Object.values(mixins).join('\n')}
    export const Both = (Base) => Inner(Outer(Base));
    export const Shared = Outer(LitElement);`,
  'mixed.ts': `${lit}\nimport { ${Object.keys(mixins).map(mixinName)}, Both, Shared } from './mixins.js';
    const Local = Inner(Shared);
    ${Object.keys(mixins)
      .map((name) => element(`x-${name}`, `${mixinName(name)}(LitElement)`))
      .join('')}
    ${element('x-constant', 'Local')}
    ${element('x-both', 'Both(LitElement)')}
    ${element('x-asserted', '(Both(LitElement) as typeof LitElement)')}`,
  'aliases.ts': "export type Scrolling = Exclude<ScrollBehavior, 'instant'>;",
  'dom.ts': `import type { Scrolling } from './aliases.js';
    type SelectionMode = 'one' | 'many';
    ${element(
      'x-dom',
      'HTMLElement',
      `loading: HTMLImageElement['loading'] = 'lazy'; scrolling?: Scrolling; numeric?: Intl.RelativeTimeFormatNumeric;
      modes: ShadowRootMode[] = []; selection?: SelectionMode;`,
      '/**\n * @attr {CanPlayTypeResult} can\n * @attr {SelectionMode} own\n */',
    )}`,
  'written.ts': `export class Wide extends HTMLElement { size: 's' | 'm' | 'l' = 's'; }
    ${element('x-written', 'Wide', "declare size: 's' | 'm'; a?: (text: string) => string | undefined; b?: () => void; c?: string | undefined; d?: string;")}`,
});

let read;
before(async () => (read = await generate(project)));
const names = (tag, list = 'args') => read.element(tag).model[list].map(({ name }) => name);

test('an assignment declares a property only in a constructor, and never one that every element has', () => {
  assert.deepEqual(names('x-assigned').sort(), ['count', 'glow', 'lang', 'value']);
  assert.deepEqual(names('x-heir').sort(), ['count', 'glow', 'lang', 'value']);
  assert.deepEqual(names('x-submit'), ['busy']);
});

test('`static properties` declares a property, and `state: true` hides one', () => {
  assert.deepEqual(names('x-declared'), ['items', 'hidden']);
  assert.deepEqual(names('x-lit'), ['styles']);
  assert.deepEqual(read.element('x-lit').model.skipped, [{ name: 'ticks', reason: 'internal' }]);
});

test("Lit's names are machinery only on Lit's elements", () => {
  assert.deepEqual(names('x-plain'), ['styles', 'properties']);
  assert.deepEqual([names('x-plain', 'methods'), names('x-lit', 'methods')], [['update'], []]);
});

test('a class marked @internal has no component', () => {
  const ids = read.components.map(({ id }) => id);
  assert.deepEqual([ids.includes('x-lit'), ids.includes('x-part')], [true, false]);
});

test('a mixin passes on all that it documents, however it is written and applied, with the cache too', async () => {
  const composed = ['constant', 'both', 'asserted'].map((name) => [name, ['inner', 'outer']]);
  const cases = [...Object.keys(mixins).map((name) => [name, [name]]), ...composed];
  for (const run of [read, await generate(project)]) {
    for (const [name, expected] of cases) {
      const { model } = run.element(`x-${name}`);
      for (const list of ['args', 'slots', 'events', 'cssParts', 'cssProperties'])
        assert.deepEqual(
          model[list].map((each) => each.name.replace('--', '')).sort(),
          expected,
          `${list} of ${name}`,
        );
      assert.deepEqual(model.args.map(({ attribute }) => attribute).sort(), expected, name);
    }
  }
});

test("the DOM's types are resolved where they are met, and a type of the project's with such a name stays its own", () => {
  const { loading, scrolling, numeric, modes, selection, can, own } = read.args('x-dom');
  assert.deepEqual(
    [loading, scrolling, numeric, modes.items, selection, can, own].map(({ options }) => options?.toSorted()),
    [
      ['eager', 'lazy'],
      ['auto', 'smooth'],
      ['always', 'auto'],
      ['closed', 'open'],
      ['many', 'one'],
      ['', 'maybe', 'probably'],
      undefined,
    ],
  );
  assert.deepEqual(read.args('x-typed').behavior.options, ['auto', 'instant', 'smooth']);
});

test('a type is shown as it is written', () => {
  const { size, a, b, c, d } = read.args('x-written');
  assert.deepEqual(
    [size, a, b, c, d].map(({ type }) => type),
    [
      "'s' | 'm'",
      '(text: string) => string | undefined',
      '() => void',
      'string | undefined',
      'string | undefined',
    ],
  );
  assert.deepEqual([size.options, a.optional], [['s', 'm'], true]);
});

test('a customized built-in knows its tag, and has a default slot if that tag takes children', () => {
  const facts = (tag) => [read.element(tag).model.extends, names(tag, 'slots')];
  assert.deepEqual(['x-submit', 'x-photo', 'x-aside', 'x-assigned'].map(facts), [
    ['button', ['']],
    ['img', []],
    ['aside', ['']],
    [undefined, []],
  ]);
});
