import assert from 'node:assert/strict';
import { test } from 'node:test';
import { generate, packageFiles } from '../../../../../test/support/manifests.js';
import { makeProject } from '../../../../../test/support/project.js';

const helpers = {
  'lib/index.ts': "export * from './names.js'; export { default as prefixed } from './prefixed.js';",
  'lib/names.ts': `export const PREFIX = 'acme';
    export const TAG = \`\${PREFIX}-const\` as const;
    export enum Tags { Chip = 'acme-enum' }
    export const names = Object.freeze({ card: PREFIX + '-object' });
    export const tagOf = (name: string) => \`\${PREFIX}-\${name}\`;
    export function register(name: string, type: CustomElementConstructor, { prefix = PREFIX } = {}) {
      const tag = \`\${prefix}-\${name}\`;
      if (!customElements.get(tag)) window.customElements.define(tag, class extends type {});
    }
    export class Base extends HTMLElement {
      static tag: string;
      static define(name = this.tag) { try { customElements.define(name, this); } catch {} }
    }`,
  'lib/prefixed.ts': `import { customElement } from 'lit/decorators.js';
    export default function prefixed(name: string) { return (type: never) => customElement('acme-' + name)(type); }`,
  ...packageFiles('wrap', undefined, {
    'index.js':
      'export const customElement = (name) => (type) => { customElements.define(`pkg-${name}`, type); };',
  }),
};
const imports = `import { customElement } from 'lit/decorators.js';
  import { Base, names, prefixed, PREFIX, register, TAG, tagOf, Tags } from './lib/index.js';
  import * as all from './lib/names.js';\n`;
const box = 'class Box extends Base { size = 1; }';

// prettier-ignore
const found = {
  'a constant': [`@customElement(TAG) export ${box}`, 'acme-const'],
  'a template': [`@customElement(\`\${PREFIX}-box\`) ${box}`, 'acme-box'],
  'an enum': [`${box} customElements.define(Tags.Chip, Box);`, 'acme-enum'],
  'an object, through a namespace': [`${box} customElements.define(all.names.card, Box);`, 'acme-object'],
  'a function': [`${box} customElements.define(tagOf('box'), Box);`, 'acme-box'],
  'a wrapper decorator': [`@prefixed('icon-star') ${box}`, 'acme-icon-star'],
  'a helper with defaults': [`export ${box} register('icon-star', Box);`, 'acme-icon-star'],
  'a static getter': ["export class Box extends Base { size = 1; static get tag() { return TAG; } } customElements.define(Box.tag, Box);", 'acme-const'],
  'an inherited static method': ["export class Box extends Base { size = 1; static tag = tagOf('own'); } Box.define();", 'acme-own'],
  'a static field alone': ["export class Box extends Base { size = 1; static is = TAG; }", 'acme-const'],
  'a static block': ["class Box extends Base { size = 1; static { customElements.define(TAG, this); } }", 'acme-const'],
  'a function that nobody calls': [`export ${box} export function setUp(tag = TAG) { customElements.define(tag, Box); }`, 'acme-const'],
  'an anonymous class': ['customElements.define(TAG, class extends Base { size = 1; });', 'acme-const'],
  'a list': ["export class Box extends Base { size = 1; static tag = TAG; } [Box].forEach((each) => each.define());", 'acme-const'],
};

for (const [name, [code, tag]] of Object.entries(found)) {
  test(`a tag is found through ${name}`, async () => {
    const project = makeProject({ ...helpers, 'box.ts': imports + code });
    for (const run of ['cold', 'cached']) {
      const { tags, args, warnings, analysis } = await generate(project);
      assert.deepEqual([tags, warnings], [[tag], []], run);
      assert.equal(args(tag).size.default, 1, run);
      assert.deepEqual(
        JSON.stringify(analysis.json).match(/"tagName":"[^"]*"/g),
        [`"tagName":"${tag}"`],
        run,
      );
    }
  });
}

test('the module that registers a class is its definition, and a changed constant changes the tag', async () => {
  const project = makeProject({
    ...helpers,
    'box.ts': `${imports} export ${box}`,
    'define.ts': `${imports} import { Box } from './box.js'; Box.define(TAG);`,
  });
  assert.deepEqual((await generate(project)).element('acme-const').definitions, [project.path('define.ts')]);
  project.edit('lib/names.ts', "'acme'", "'other'");
  assert.deepEqual((await generate(project)).tags, ['other-const']);
});

test("a package's decorator that changes the tag is followed, although it has the name of Lit's", async () => {
  const code =
    "import { customElement } from 'wrap'; @customElement('x-box') export class Box extends HTMLElement {}";
  assert.deepEqual((await generate(makeProject({ ...helpers, 'box.ts': code }))).tags, ['pkg-x-box']);
});

test('no tag is invented, and every class that is left out is named, but no base class', async () => {
  const loose = Array.from({ length: 7 }, (_, index) => `Loose${index}`);
  const { tags, warnings } = await generate(
    makeProject({
      'a.ts': `let prefix = 'x';
        export const setPrefix = (to: string) => { prefix = to; };
        const registerIcon = (name: string, type: never) => customElements.define(\`\${prefix}-\${name}\`, type);
        export class Star extends HTMLElement {}
        export class Moon extends HTMLElement {}
        registerIcon('icon-star', Star);
        registerIcon('icon-moon', Moon);
        declare global { interface HTMLElementTagNameMap { 'x-other': HTMLElement; 'x-icon-star': Star } }
        export class Base extends HTMLElement {}
        export abstract class Unused extends HTMLElement {}
        /** @abstract */
        export class ForOthers extends HTMLElement {}
        export const Mixin = (base: typeof HTMLElement) => { class Mixed extends base {} return Mixed; };
        export class Failure extends Error {}
        ${loose.map((name) => `class ${name} extends Base {}`).join('\n')}`,
    }),
  );
  assert.deepEqual(tags, ['x-icon-star']);
  assert.deepEqual(
    warnings.map(({ code, tag }) => `${code} ${tag}`),
    ['Moon', ...loose].map((name) => `no-tag ${name}`),
  );
  assert.equal(warnings[0].line, 5);
});

test('helpers that call each other for ever end the search', async () => {
  const code = `const a = (n) => b(n + 'x') + b(n), b = (n) => a(n) + a(n), self = self;
    export class Box extends HTMLElement {}
    customElements.define(a(self), Box);
    customElements.define('x-plain', class extends HTMLElement {});`;
  assert.deepEqual((await generate(makeProject({ 'a.js': code }))).tags, ['x-plain']);
});
