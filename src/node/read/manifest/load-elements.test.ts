import assert from 'node:assert/strict';
import { symlinkSync, truncateSync } from 'node:fs';
import { test } from 'node:test';
import { classModule, field, generate, packageFiles, withCode } from '../../../../test/support/manifests.js';
import { makeProject } from '../../../../test/support/project.js';
import { formatWarnings } from '../../base/format-diagnostics.js';

const element = (tag, more = {}) =>
  classModule(`${tag}.js`, tag.replace('-', ''), {
    tagName: tag,
    members: [field('size', 'string'), field('junk', 'string')],
    ...more,
  });
const kit = (name, tags) =>
  packageFiles(
    name,
    tags.map((tag) => element(tag)),
    Object.fromEntries(tags.map((tag) => [`${tag}.js`, ''])),
  );
const config = (value) => ({ 'tagbook.config.js': `export default ${JSON.stringify(value)};` });
const flags = { manifest: ['m.json'] };

test('the config chooses tags and corrects modules and args', async () => {
  const { tags, element, args } = await generate(
    makeProject({
      ...kit('kit', ['x-a', 'x-b', 'x-demo', 'y-c']),
      'own.js': '',
      ...config({
        packages: ['kit'],
        tags: { include: ['x-*'], exclude: ['*-demo'] },
        elements: {
          'x-*': { args: { junk: false } },
          'x-a': {
            module: './own.js',
            register: 'A.install',
            args: { size: { options: ['s', 'l'], default: 'l' }, added: { kind: 'number' } },
          },
          'x-b': { module: 'kit/y-c.js' },
        },
      }),
    }),
  );
  assert.deepEqual(tags, ['x-a', 'x-b']);
  assert.match(element('x-a').definitions.join(), /^[^,]*\/own\.js$/);
  assert.match(element('x-b').definitions.join(), /^[^,]*\/kit\/y-c\.js$/);
  assert.equal(element('x-a').register, 'A.install');
  const { size, added, junk } = args('x-a');
  assert.deepEqual(
    [size.kind, size.options, size.default, added.kind, junk],
    ['enum', ['s', 'l'], 'l', 'number', undefined],
  );
  assert.deepEqual(Object.keys(args('x-b')), ['size']);
});

test('a configured module that does not exist is an error', async () => {
  const files = {
    ...kit('kit', ['x-a']),
    ...config({ packages: ['kit'], elements: { 'x-a': { module: './no.js' } } }),
  };
  await assert.rejects(generate(makeProject(files)), withCode('unresolved-import', /no\.js/));
});

test('an installed package and a linked workspace share a catalog', async () => {
  const project = makeProject({
    ...kit('kit', ['x-a', 'x-b']),
    'packages/own/package.json': { name: 'own' },
    'packages/own/custom-elements.json': { modules: [element('y-c'), element('x-a')] },
    'packages/own/y-c.js': '',
  });
  symlinkSync(project.path('packages/own'), project.path('node_modules/own'));
  const { components, element: find } = await generate(project, { package: ['kit', 'own', 'kit'] });
  assert.deepEqual(
    components.map(({ id, path }) => `${path} ${id}`),
    ['[Kit] x-a', '[Kit] x-b', '[Own] y-c'],
  );
  assert.deepEqual(find('y-c').definitions, [project.path('packages/own/y-c.js')]);
});

test('a package that is missing, has no manifest or has no element says so', async () => {
  const project = makeProject({
    ...packageFiles('bare', undefined),
    ...packageFiles('untagged', [classModule('a.js', 'Lonely', { superclass: { name: 'HTMLElement' } })]),
  });
  await assert.rejects(generate(project, { package: ['absent'] }), withCode('unknown-package'));
  await assert.rejects(generate(project, { package: ['bare'] }), withCode('missing-manifest'));
  await assert.rejects(
    generate(project, { package: ['untagged'] }),
    withCode('no-elements', /custom-elements\.json.*Lonely/),
  );
});

test('a hundred warnings of one kind are one message', async () => {
  const modules = Array.from({ length: 100 }, (_, index) => element(`x-e${index}`));
  const { warnings } = await generate(makeProject({ 'm.json': { modules } }), flags);
  const [message, ...rest] = formatWarnings(warnings);
  assert.match(message, /module-not-found[^]*And 99 more like it/);
  assert.deepEqual(rest, []);
});

test("the order of a manifest's modules changes no generated file", async () => {
  const base = (path, name) => classModule(path, 'Base', { members: [field(name, 'string')] });
  const modules = [
    element('x-a', { superclass: { name: 'Base' } }),
    base('p.js', 'p'),
    element('x-b'),
    base('q.js', 'q'),
  ];
  const project = makeProject({ 'm.json': { modules }, 'x-a.js': '', 'x-b.js': '' });
  const { files } = await generate(project, flags);
  project.write({ 'm.json': { modules: modules.toReversed() } });
  assert.ok(files.size >= 4);
  assert.deepEqual([...(await generate(project, flags)).files], [...files]);
});

const texts = {
  'm.json': JSON.stringify({ modules: [element('x-a', { description: 'Größe 你好' })] }, null, 2),
  'tagbook.config.ts':
    "export default {\n  title: 'Café',\n  manifests: ['m.json'],\n  pages: ['*.md'],\n};\n",
  'a.stories.ts': `import { Meta } from 'tagbook';\nimport { Story } from './a.stories.g.js';\nexport const meta = Meta('x-a', { name: 'Ærø' });\nexport const $Big = Story({});\n`,
  'guide.md': '# Déjà vu\n\nText.\n',
};
for (const [form, encode, name] of [
  ['a BOM', (text) => `\ufeff${text}`],
  ['UTF-16LE', (text) => Buffer.from(`\ufeff${text}`, 'utf16le')],
  ['UTF-16BE', (text) => Buffer.from(`\ufeff${text}`, 'utf16le').swap16()],
  ['CRLF', (text) => text.replaceAll('\n', '\r\n')],
  ['an odd path', (text) => text, 'my café #1 [old] (2)'],
]) {
  test(`a manifest, config, story and page read the same with ${form}`, async () => {
    const files = Object.fromEntries(Object.entries(texts).map(([path, text]) => [path, encode(text)]));
    const {
      project,
      components: [component],
      pages: [page],
      warnings,
    } = await generate(makeProject({ ...files, 'x-a.js': '' }, { name }));
    assert.deepEqual(
      [project.title, component.name, component.docs.text, component.stories[0].id, page.name, warnings],
      ['Café', 'Ærø', 'Größe 你好', 'x-a--big', 'Déjà vu', []],
    );
  });
}

test('a legacy code page is refused, and not guessed at', async () => {
  const project = makeProject({ ...texts, 'guide.md': Buffer.from('# Guide\nDéjà vu', 'latin1') });
  await assert.rejects(generate(project), withCode('unknown-encoding', /Line 2 .*UTF-8/));
});

test('a manifest that is too large, too deep, not JSON or something else is refused', async () => {
  const project = makeProject({ 'm.json': '' });
  truncateSync(project.path('m.json'), 101 * 1024 * 1024);
  await assert.rejects(generate(project, flags), withCode('json-too-large', /100 MB/));
  for (const [text, code] of [
    [`{"modules":${'['.repeat(100_000)}${']'.repeat(100_000)}}`, 'json-too-deep'],
    ['{"modules": [,]}', 'invalid-json'],
    ['{"name": "a"}', 'not-a-manifest'],
  ]) {
    project.write({ 'm.json': text });
    await assert.rejects(generate(project, flags), withCode(code));
  }
});

test("a package's stylesheet is used when it defines what the elements need, unless the project has chosen", async () => {
  const project = makeProject(
    packageFiles('kit', [element('x-a')], {
      'x-a.js': "import './styles.js';",
      'styles.js': 'export default `:host { color: var(--x-ink); margin: var(--x-gap, 0) }`;',
      'reset.css': 'body { margin: 0 }',
      'themes/dark.css': ':root { --x-ink: white }',
      'themes/light.css': '@import url("../parts/ink.css");',
      'parts/ink.css': ':root, :host { --x-ink: black }',
    }),
  );
  const chosen = async () =>
    (await generate(project, { package: ['kit'] })).stylesheets.map((each) => each.specifier);
  assert.deepEqual(await chosen(), ['kit/themes/light.css']);
  project.write({ 'preview.ts': "import 'kit/themes/dark.css';" });
  assert.deepEqual(await chosen(), []);
  project.write({ 'preview.ts': '', ...config({ autoStylesheet: false }) });
  assert.deepEqual(await chosen(), []);
});

test('an undocumented slot counts if it is the default one, or is named after other elements', async () => {
  const source = (tag, markup) => `/**
     * Not this <slot></slot>.
     * @slot icon - A picture.
     */
    export class ${tag.replace('-', '')} extends HTMLElement { template = \`${markup}\`; }
    customElements.define('${tag}', ${tag.replace('-', '')});`;
  const named = '<slot @slotchange=${() => 1} name="icon"></slot>';
  const { tags, element } = await generate(
    makeProject({
      'a.js': source('x-a', `${named}<slot class="text"></slot>`),
      'b.js': source('x-b', `${named}<slot name="tabs"></slot><slot name="tools"></slot>`),
      'tab.js': source('x-tab', named),
      'c.js': source('x-c', named) + '\n' + source('x-d', '<slot></slot>'),
    }),
  );
  assert.deepEqual(
    tags.map((tag) => element(tag).model.slots.map(({ name }) => name)),
    [['', 'icon'], ['icon', 'tabs'], ['icon'], ['icon'], ['icon']],
  );
});
