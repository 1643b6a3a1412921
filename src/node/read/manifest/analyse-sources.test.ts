import assert from 'node:assert/strict';
import { test } from 'node:test';
import { litElement } from '../../../../test/support/fixtures.js';
import { classModule, field, generate, packageFiles, withCode } from '../../../../test/support/manifests.js';
import { makeProject } from '../../../../test/support/project.js';

const sources = {
  FAST: [
    'box.ts',
    `import { attr, customElement, FASTElement } from '@microsoft/fast-element';
    @customElement({ name: 'x-box' })
    export class Box extends FASTElement { @attr({ attribute: 'max-items' }) maxItems: number = 3; }`,
  ],
  Stencil: [
    'box.tsx',
    `import { Component, h, Prop, State } from '@stencil/core';
    @Component({ tag: 'x-box' })
    export class Box { @Prop() maxItems: number = 3; @State() busy = false; render() { return <p />; } }`,
  ],
  Catalyst: [
    'box.ts',
    `import { attr, controller, target } from '@github/catalyst';
    @controller
    export class XBoxElement extends HTMLElement { @attr maxItems = 3; @target output!: HTMLElement; }`,
  ],
  plain: [
    'box.js',
    `export class Box extends HTMLElement {
      static observedAttributes = ['max-items'];
      maxItems = 3;
      get total() { return 1; }
    }
    customElements.define('x-box', Box);`,
  ],
};

for (const [framework, [file, code]] of Object.entries(sources)) {
  test(`${framework} sources are analysed with no config`, async () => {
    const { element } = await generate(makeProject({ [`src/${file}`]: code }));
    const { args } = element('x-box').model;
    assert.deepEqual(
      args.map((arg) => [arg.name, arg.kind, arg.default]),
      [['maxItems', 'number', 3]],
    );
    assert.match(args[0].attribute, /max-items$/);
  });
}

test("a helper's tag reaches the manifest, and a variable is not an event", async () => {
  const project = makeProject({
    'box.js': `export class Box extends HTMLElement {
      say(name) { this.dispatchEvent(new CustomEvent(name)); this.dispatchEvent(new CustomEvent('said')); }
    }
    register('x-box', Box);`,
  });
  for (const run of ['cold', 'cached']) {
    const { analysis, element } = await generate(project);
    assert.equal(analysis.json.modules[0].declarations[0].tagName, 'x-box', run);
    assert.deepEqual(
      element('x-box').model.events.map(({ name }) => name),
      ['said'],
    );
  }
});

test("a Stencil element runs from its compiler's output", async () => {
  const project = makeProject({ 'src/box.tsx': sources.Stencil[1], 'dist/components/x-box.js': '' });
  assert.deepEqual((await generate(project)).element('x-box').definitions, [
    project.path('dist/components/x-box.js'),
  ]);
});

test("the project's analyzer config chooses the files, and its plugins run", async () => {
  const config = (body) => ({
    'custom-elements-manifest.config.mjs': `export default {
      globs: ['ui/*.ts'], exclude: ['ui/b.ts'],
      plugins: [{ name: 'own', packageLinkPhase({ customElementsManifest: { modules } }) { ${body} } }],
    };`,
  });
  const project = makeProject({
    'ui/a.ts': litElement('x-a'),
    'ui/b.ts': litElement('x-b'),
    'other/c.ts': litElement('x-c'),
    ...config("modules[0].declarations[0].summary = 'From a plugin';"),
  });
  const { tags, element } = await generate(project);
  assert.deepEqual([tags, element('x-a').model.summary], [['x-a'], 'From a plugin']);
  project.write(config("throw new Error('No luck');"));
  await assert.rejects(generate(project), withCode('analyzer-failed', /No luck/));
});

test('a `@knob` tag comes with its place, from the cache too', async () => {
  const body = '/**\n   * @knob slider min=0\n   */\n  @property() level = 1;\n  @property() other = 2;';
  const project = makeProject({ 'a.ts': litElement('x-a', body) });
  const line = project.read('a.ts').split('\n').indexOf('   * @knob slider min=0') + 1;
  const expected = { level: { text: 'slider min=0', file: project.path('a.ts'), line, column: 6 } };
  assert.deepEqual((await generate(project)).element('x-a').knobTags, expected);
  assert.deepEqual((await generate(project)).element('x-a').knobTags, expected);
});

test("classes and mixins whose names form a circle with a package's are read, with and without the cache", async () => {
  const project = makeProject({
    'base.ts': "import { Button } from 'kit';\nexport class Base extends Button { tone = 'calm'; }",
    'button.ts': `import { Base } from './base.js';
      export class Button extends Base { size = 1; }
      customElements.define('x-button', Button);`,
    'mixed.ts': `export const A = (B) => class extends C(B) { a = 1; };
      export const C = (B) => class extends A(B) { c = 1; };
      export class Mixed extends A(HTMLElement) {}
      customElements.define('x-mixed', Mixed);`,
  });
  for (const run of ['cold', 'cached']) {
    const { element, analysis } = await generate(project);
    const names = (tag) =>
      element(tag)
        .model.args.map(({ name }) => name)
        .sort();
    assert.deepEqual(
      [names('x-button'), names('x-mixed')],
      [
        ['size', 'tone'],
        ['a', 'c'],
      ],
      run,
    );
    assert.deepEqual(
      analysis.json.modules[0].declarations[0].superclass,
      { name: 'Button', package: 'kit' },
      run,
    );
  }
});

const plainBox = (base = 'HTMLElement') =>
  `export class Box extends ${base} {}\ncustomElements.define('x-box', Box);`;

test('a CommonJS analyzer config knows its folder, and may make modules with absolute paths', async () => {
  const project = makeProject({
    'src/box.ts': plainBox(),
    'custom-elements-manifest.config.cjs': `const { join } = require('node:path');
      module.exports = { globs: ['src/*.ts'], outdir: join(__dirname, 'meta'),
        overrideModuleCreation: ({ ts, globs }) => globs.map((path) => join(__dirname, path))
          .map((file) => ts.createSourceFile(file, ts.sys.readFile(file), ts.ScriptTarget.Latest, true)) };`,
  });
  const { element, analysis } = await generate(project);
  assert.deepEqual(element('x-box').definitions, [project.path('src/box.ts')]);
  assert.equal(analysis.file, project.path('meta/custom-elements.json'));
});

test("with `dependencies`, the manifest has what a package's class passes on", async () => {
  const project = makeProject({
    ...packageFiles('kit', [classModule('index.js', 'Base', { members: [field('tone', 'string')] })]),
    'box.js': `import { Base } from 'kit';\n${plainBox('Base')}`,
    'custom-elements-manifest.config.js': 'export default { dependencies: true };',
  });
  const { modules } = (await generate(project)).analysis.json;
  assert.equal(modules.length, 1);
  assert.deepEqual(
    modules[0].declarations[0].members.map(({ name, inheritedFrom }) => [name, inheritedFrom.name]),
    [['tone', 'Base']],
  );
});

test("a field of a manifest that is not Tagbook's is kept, although the source does not declare it", async () => {
  const project = makeProject({
    'box.js': plainBox(),
    'm.json': {
      modules: [
        classModule('box.js', 'Box', { tagName: 'x-box', members: [field('glow', "'dim' | 'bright'")] }),
      ],
    },
  });
  assert.deepEqual((await generate(project, { manifest: ['m.json'] })).args('x-box').glow.options, [
    'dim',
    'bright',
  ]);
});

test('a type that has moved is imported from its new place, with the cache too', async () => {
  const detail = 'export interface Detail { id: number }';
  const project = makeProject({
    'types.ts': detail,
    'box.ts': `import type { Detail } from './types';\n/** @fires {CustomEvent<Detail>} pick */\n${plainBox()}`,
    'box.stories.ts': "import { Meta } from 'tagbook';\nexport const meta = Meta('x-box');",
  });
  await generate(project);
  project.remove('types.ts');
  project.write({ 'types/index.ts': detail });
  assert.match((await generate(project)).files.get(project.path('box.stories.g.ts')), /\.\/types\/index\.js/);
});
