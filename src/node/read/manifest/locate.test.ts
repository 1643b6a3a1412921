import assert from 'node:assert/strict';
import { test } from 'node:test';
import { classModule, definition, field, readKit } from '../../../../test/support/manifests.js';

const inKit = (file) => file?.split('/node_modules/kit/')[1];
const one = (path) => [classModule(path, 'Box', { tagName: 'x-box' })];

for (const [how, path, file, packageJson] of [
  ['as a file', 'box.js', 'box.js'],
  ['as an exports subpath', 'box.js', 'out/a1.js', { exports: { './box.js': './out/a1.js' } }],
  ['with .ts as .js', 'parts/box.ts', 'parts/box.js'],
  ['with .tsx as .js', 'parts/box.tsx', 'parts/box.js'],
  ['with src/ as the published folder', './src/parts/box.ts', 'es/parts/box.js'],
  ['with Windows separators', '.\\src\\parts\\box.ts', 'dist/parts/box.js'],
  ['by its base name', 'packages/a/box.ts', 'bundle/b/box.js'],
  ['last, as the package itself', 'gone.ts', 'all.js', { main: 'all.js' }],
]) {
  test(`a module is found ${how}`, async () => {
    const { element } = await readKit(one(path), { [file]: '', 'cjs/box.js': '' }, packageJson);
    assert.equal(inKit(element('x-box').definitions[0]), file);
  });
}

test('a path may be relative to a manifest that the exports map hides', async () => {
  const files = { 'meta/elements.json': { modules: one('index.js') }, 'meta/index.js': '' };
  const { element } = await readKit(undefined, files, { customElements: 'meta/elements.json', exports: {} });
  assert.equal(inKit(element('x-box').definitions[0]), 'meta/index.js');
});

test("the definition's module is tried before the class's", async () => {
  const modules = [
    classModule('box.js', 'Box'),
    { path: 'x-box.js', exports: [definition('x-box', 'Box', '/box.js')] },
  ];
  const { element } = await readKit(modules, { 'box.js': '', 'x-box.js': '' });
  assert.deepEqual(element('x-box').definitions.map(inKit), ['x-box.js', 'box.js']);
});

test('a path out of the package is not followed, and missing code is a warning', async () => {
  const { element, warnings } = await readKit(one('../../own.js'), {}, {}, { 'own.js': '' });
  assert.deepEqual(element('x-box').definitions, []);
  assert.deepEqual(
    warnings.map(({ code, tag }) => [code, tag]),
    [['module-not-found', 'x-box']],
  );
});

test('tags come from declarations and exports, and the export wins', async () => {
  const superclass = { name: 'HTMLElement' };
  const { tags, warnings } = await readKit(
    [
      classModule('a.js', 'A', { tagName: 'x-wrong' }, [definition('x-right', 'A')]),
      classModule('b.js', 'B', { tagName: '`x-ticks`', superclass: { name: 'Base' } }),
      classModule('base.js', 'Base', { superclass }, [definition('Base', 'Base')]),
      classModule('c.js', 'C', { tagName: 'tagName', superclass }),
      classModule('test/d.js', 'D', { tagName: 'x-in-test' }),
      classModule('e.stories.js', 'E', { tagName: 'x-in-story' }),
    ],
    { 'index.js': '' },
  );
  assert.deepEqual(tags, ['x-right', 'x-ticks']);
  assert.deepEqual(
    warnings.map(({ code, tag }) => [code, tag]),
    [['invalid-tag', 'C']],
  );
});

test('a manifest with no tag gets them from the code', async () => {
  const modules = [classModule('box.js', 'Box', { superclass: { name: 'HTMLElement' } })];
  const { tags } = await readKit(modules, {
    'box.js': '',
    'index.js': 'customElements.define("x-box", Box);',
  });
  assert.deepEqual(tags, ['x-box']);
});

test("a tag that only the package's types name is found", async () => {
  const modules = [classModule('box.js', 'Box', { superclass: { name: 'HTMLElement' } })];
  const { tags } = await readKit(modules, {
    'box.js': '',
    'box-define.d.ts': "declare global { interface HTMLElementTagNameMap { 'x-box': Box } }",
  });
  assert.deepEqual(tags, ['x-box']);
});

test('a module path that names a file which is not code finds nothing', async () => {
  const { warnings } = await readKit(one('notes.txt'), { 'notes.txt': 'Not code' });
  assert.deepEqual(
    warnings.map(({ code }) => code),
    ['module-not-found'],
  );
});

test("a tag that was made up from the class's name gives way to the code's", async () => {
  const { tags, element } = await readKit(
    [
      classModule('text-area/text-area.js', 'TextArea', { tagName: 'x-text-area' }),
      {
        path: 'text-area/define.js',
        exports: [definition('x-text-area', 'TextArea', 'text-area/text-area.js')],
      },
    ],
    {
      'other/define.js': '',
      'textarea/define.js': '',
      'textarea/textarea.js': 'export class TextArea {}',
      'textarea/textarea.options.d.ts': 'export declare const tagName: "x-textarea";',
    },
  );
  assert.deepEqual(tags, ['x-textarea']);
  assert.deepEqual(element('x-textarea').definitions.map(inKit), [
    'textarea/textarea.js',
    'textarea/define.js',
  ]);
});

test('schema 2 and the older list of tags are read', async () => {
  const legacy = {
    name: 'x-old',
    path: './src/old.ts',
    attributes: [{ name: 'max-items', type: 'number', default: '3' }],
    properties: [{ name: 'maxItems', attribute: 'max-items', type: 'number', default: '3' }],
  };
  const old = await readKit(undefined, { 'custom-elements.json': { tags: [legacy] }, 'es/old.js': '' });
  const [{ name, attribute, kind, default: value }, ...rest] = old.element('x-old').model.args;
  assert.deepEqual([name, attribute, kind, value, rest], ['maxItems', 'max-items', 'number', 3, []]);

  const box = {
    tagName: 'x-box',
    cssStates: [{ name: 'open' }],
    members: [field('id2', 'string', { readonly: true })],
  };
  const json = { schemaVersion: '2.1.0', modules: [classModule('box.js', 'Box', box)] };
  const { model } = (await readKit(undefined, { 'custom-elements.json': json, 'box.js': '' })).element(
    'x-box',
  );
  assert.deepEqual([model.cssStates[0].name, model.args, model.skipped[0].reason], ['open', [], 'readonly']);
});
