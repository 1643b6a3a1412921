import assert from 'node:assert/strict';
import { test } from 'node:test';
import { create, ts } from '@custom-elements-manifest/analyzer';
import { litPlugin } from '@custom-elements-manifest/analyzer/src/features/framework-plugins/lit/lit.js';
import { runAnalyzer } from './run-analyzer.js';

// In the order of their paths, which is the order that `runAnalyzer` gives. Subclasses stand before and after their bases.
const files = {
  'alert.ts': `import { customElement, property } from 'lit/decorators.js';
    import { Base } from './base.js';
    import { defaultSize } from './constants';
    import { Named } from './mixins.js';
    /**
     * Says something.
     * @slot icon - Before the text.
     * @fires close - It was closed.
     */
    @customElement('x-alert')
    export class Alert extends Named(Base) {
      @property({ reflect: true }) size = defaultSize;
      /** Overrides the base's. */
      @property() tone = 'loud';
      render() {}
    }`,
  'base.ts': `import { LitElement } from 'lit';
    import { property } from 'lit/decorators.js';
    /** @cssprop --gap - The room inside. */
    export class Base extends LitElement {
      @property() tone: 'calm' | 'loud' = 'calm';
      focusFirst(options?: FocusOptions): void {}
    }`,
  'constants.ts': "export const defaultSize = 'medium';\nconst unexported = 1;",
  'counter.js': `export default class Counter extends HTMLElement {
      static get observedAttributes() { return ['count']; }
      count = 0;
      step() { this.dispatchEvent(new CustomEvent('step')); }
    }`,
  'define.js': "import Counter from './counter.js';\ncustomElements.define('x-counter', Counter);",
  'index.ts': `export * from './alert.js';
    export { Base as Foundation } from './base.js';
    export { default as Counter } from './counter.js';`,
  'mixins.ts': `export const Focusable = (Parent) => class extends Parent { focused = false; };
    export function Named(Parent) {
      class WithName extends Focusable(Parent) { static properties = { name: { type: String } }; }
      return WithName;
    }`,
  'toast.ts': `import { Alert } from './alert.js';
    class Hidden extends Alert { seconds = 3; }
    export class Toast extends Hidden {}
    customElements.define('x-toast', Toast);`,
};
const paths = Object.keys(files);

/** Leaves a mark in every phase. It keeps nothing from one module for another, so its modules can be cached. */
function userPlugin() {
  const methodCounts = new Map();
  return {
    name: 'user',
    initialize({ customElementsManifest }) {
      customElementsManifest.readme = 'README.md';
    },
    collectPhase({ ts, node }) {
      const { fileName } = node.getSourceFile();
      if (ts.isMethodDeclaration(node)) methodCounts.set(fileName, (methodCounts.get(fileName) ?? 0) + 1);
    },
    analyzePhase({ ts, node, moduleDoc, context }) {
      if (ts.isSourceFile(node)) moduleDoc.imported = context.imports.map(({ importPath }) => importPath);
    },
    moduleLinkPhase({ moduleDoc }) {
      moduleDoc.methodCount = methodCounts.get(moduleDoc.path);
    },
    packageLinkPhase({ customElementsManifest }) {
      const declarations = customElementsManifest.modules.flatMap((module) => module.declarations);
      customElementsManifest.memberCounts = declarations.map(({ members }) => members?.length);
    },
  };
}

const parse = (path) => ts.createSourceFile(path, files[path], ts.ScriptTarget.Latest, true);
const asJson = (value) => JSON.parse(JSON.stringify(value));

/** Analyses the files that `cache` lacks, and adds them to it. */
function analyse(plugins, cache) {
  const manifest = runAnalyzer({
    sources: paths.filter((path) => !cache.has(path)).map(parse),
    plugins,
    known: asJson([...cache.values()]),
    foreign: [],
    isDev: false,
    onModule: (doc) => cache.set(doc.path, asJson(doc)),
    beforeLinking() {},
  });
  return asJson(manifest);
}

const pluginSets = {
  "Lit's plugins": () => litPlugin(),
  "a user's plugin": () => [...litPlugin(), userPlugin()],
};

for (const [name, plugins] of Object.entries(pluginSets)) {
  test(`with ${name}, the manifest is that of the analyzer's own \`create\`, cold and cached`, () => {
    const expected = asJson(create({ modules: paths.map(parse), plugins: plugins() }));
    const toast = expected.modules.at(-1).declarations.find(({ tagName }) => tagName === 'x-toast');
    const inherited = toast.members.map((member) => member.name);
    for (const member of ['seconds', 'size', 'name', 'focused', 'focusFirst'])
      assert.ok(inherited.includes(member), member);

    const cache = new Map();
    assert.deepEqual(analyse(plugins(), cache), expected, 'cold');
    assert.deepEqual(analyse(plugins(), cache), expected, 'all cached');
    for (const path of paths) {
      cache.delete(path);
      assert.deepEqual(analyse(plugins(), cache), expected, `all cached but ${path}`);
    }
  });
}

test('many subclasses inherit as they do in `create`, though they are linked in batches', () => {
  const leaves = Array.from({ length: 80 }, (_, index) => [
    `${index % 2 ? 'a' : 'z'}${index}.ts`,
    `export class Leaf${index} extends ${index % 3 ? 'Alert' : 'Named(Base)'} { tone = 'own'; }`,
  ]);
  const all = [...Object.entries(files), ...leaves].sort(([a], [b]) => (a < b ? -1 : 1));
  const sources = () =>
    all.map(([path, text]) => ts.createSourceFile(path, text, ts.ScriptTarget.Latest, true));
  const run = { known: [], foreign: [], isDev: false, onModule() {}, beforeLinking() {} };
  assert.deepEqual(
    asJson(runAnalyzer({ ...run, sources: sources(), plugins: litPlugin() })),
    asJson(create({ modules: sources(), plugins: litPlugin() })),
  );
});
