import assert from 'node:assert/strict';
import { existsSync } from 'node:fs';
import { test } from 'node:test';
import { build } from '../../src/node/commands/build.js';
import { generate } from '../../src/node/commands/generate.js';
import { init } from '../../src/node/commands/init/init.js';
import { inspect } from '../../src/node/commands/inspect.js';
import { newStory } from '../../src/node/commands/new/new.js';
import { preview } from '../../src/node/commands/preview.js';
import { fails, manifestOf, storyFile, succeeds } from '../support/commands.js';
import { litElement, tsconfig } from '../support/fixtures.js';
import { eventually, makeProject, run, snapshot } from '../support/project.js';

const note = litElement(
  'x-note',
  `@property() tone: 'calm' | 'loud' = 'calm';
  @property({ type: Number, attribute: 'max-items' }) maxItems = 0;
  @property({ type: Boolean }) open = false;
  @property() label?: string;
  show() {}`,
  { jsdoc: '@slot - Text\n@fires shown\n@cssprop --gap\n@csspart box\n@cssstate busy' },
);
const litProject = (more = {}) => makeProject({ 'tsconfig.json': tsconfig, 'src/note.ts': note, ...more });
const plainElement = "export class XPlain extends HTMLElement {}\ncustomElements.define('x-plain', XPlain);";
const scriptsOf = (project) => JSON.parse(project.read('package.json')).scripts;

test('`inspect --json` keeps to its format', async () => {
  const project = litProject({ 'src/plain.js': plainElement });
  const report = async (tag?) => JSON.parse((await succeeds(project, inspect, tag, { json: true })).stdout);
  const { elements, diagnostics } = await report();
  assert.deepEqual(diagnostics, []);
  assert.deepEqual(
    elements.map(({ tag }) => tag),
    ['x-note', 'x-plain'],
  );
  assert.deepEqual((await report('x-note')).elements, [elements[0]]);
  assert.deepEqual(
    elements[0].args.map((arg) => [arg.name, arg.attribute, arg.kind, arg.options, arg.default]),
    [
      ['tone', 'tone', 'enum', ['calm', 'loud'], 'calm'],
      ['maxItems', 'max-items', 'number', undefined, 0],
      ['open', 'open', 'boolean', undefined, false],
      ['label', 'label', 'string', undefined, undefined],
    ],
  );
  const lists = {
    slots: '',
    events: 'shown',
    methods: 'show',
    cssProperties: '--gap',
    cssParts: 'box',
    cssStates: 'busy',
  };
  for (const [list, name] of Object.entries(lists)) {
    assert.deepEqual(
      elements[0][list].map((entry) => entry.name),
      [name],
      list,
    );
    assert.deepEqual(elements[1][list], []);
  }
  assert.match(await fails(project, inspect, 'x-nose', {}), /Did you mean "x-note"/);
});

test('catalog.json keeps to its format, and moving a file changes no id', async () => {
  const stories = "export const $VeryLoud = Story();\nexport const $Calm = Story({ name: 'At ease' });";
  const project = litProject({
    'src/plain.js': plainElement,
    'src/text/note.stories.ts': storyFile('note', "'x-note'", stories),
  });
  const components = (path) => [
    {
      id: 'x-note',
      tag: 'x-note',
      name: 'Note',
      path,
      stories: [
        { id: 'x-note--very-loud', name: 'Very Loud' },
        { id: 'x-note--calm', name: 'At ease' },
      ],
    },
    {
      id: 'x-plain',
      tag: 'x-plain',
      name: 'Plain',
      path: '',
      stories: [{ id: 'x-plain--default', name: 'Default' }],
    },
  ];
  assert.equal((await succeeds(project, build)).stdout, 'Built 2 components and 3 stories into dist/\n');
  const catalog = () => JSON.parse(project.read('dist/catalog.json'));
  assert.equal(catalog().formatVersion, 1);
  assert.deepEqual(catalog().components, components('Text'));

  project.remove('src/text');
  project.write({ 'src/messages/moved.stories.ts': storyFile('moved', "'x-note'", stories) });
  await succeeds(project, build);
  assert.deepEqual(catalog().components, components('Messages'));
});

/** A second run must change nothing, and the result must build. */
async function initialise(project) {
  await succeeds(project, init);
  const before = snapshot(project.root);
  assert.doesNotMatch((await succeeds(project, init)).stdout, /Wrote|Updated/);
  assert.deepEqual(snapshot(project.root), before);
  return (await succeeds(project, build)).stdout;
}

test('`init` sets up Lit sources', async () => {
  const project = litProject({ '.gitignore': '/dist' });
  assert.match(await initialise(project), /1 component .* into dist\//);
  assert.match(project.read('tagbook.config.ts'), /sources: \["src\/\*\*\/\*\.ts"\]/);
  assert.match(project.read('preview.ts'), /definePreview/);
  assert.deepEqual(scriptsOf(project), { dev: 'tagbook dev', build: 'tagbook build' });
  assert.equal(project.read('.gitignore'), '/dist\n.tagbook/\n*.stories.g.ts\n');
});

test('`init` and `new` write JavaScript in a JavaScript project', async () => {
  const project = makeProject({ 'plain.js': plainElement }, { link: [] });
  project.remove('package.json');
  assert.match(await initialise(project), /1 component/);
  assert.ok(existsSync(project.path('tagbook.config.js')) && existsSync(project.path('preview.js')));
  assert.equal((await succeeds(project, newStory, 'x-plain', {})).stdout, 'Wrote plain.stories.js\n');
  assert.match((await succeeds(project, build)).stdout, /1 component and 1 story/);
});

test("`init` finds a package, and imports its theme's stylesheet", async () => {
  const variables = Array.from({ length: 30 }, (_, index) => `--kit-color-${index}`);
  const project = makeProject({
    'package.json': { dependencies: { kit: '1', lit: '3' } },
    'node_modules/kit/package.json': { name: 'kit', type: 'module', customElements: 'custom-elements.json' },
    'node_modules/kit/custom-elements.json': manifestOf({ name: 'XPlain', tagName: 'x-plain' }),
    'node_modules/kit/index.js': `${plainElement}\nXPlain.css = '${variables.map((name) => `color: var(${name});`).join('')}';`,
    'node_modules/kit/themes/light.css': `:root { ${variables.map((name) => `${name}: red;`).join(' ')} }`,
  });
  assert.match(await initialise(project), /1 component/);
  assert.match(project.read('tagbook.config.ts'), /packages: \["kit"\]/);
  assert.match(project.read('preview.ts'), /^import "kit\/themes\/light\.css";$/m);
  assert.equal(
    Object.keys(snapshot(project.path('dist/assets'))).filter((name) => name.endsWith('.css')).length,
    1,
  );
  assert.equal((await succeeds(project, newStory, 'x-plain', {})).stdout, 'Wrote stories/plain.stories.ts\n');
});

test("`init` keeps away from a project's own dist/ and scripts, built yet or not", async () => {
  for (const built of [{ 'dist/note.js': 'mine' }, {}]) {
    const project = litProject({ 'package.json': '{\n\t"scripts": { "build": "tsc" }\n}', ...built });
    assert.match(await initialise(project), /into catalog-dist\//);
    assert.deepEqual(scriptsOf(project), {
      build: 'tsc',
      dev: 'tagbook dev',
      'catalog:build': 'tagbook build',
    });
    assert.match(project.read('package.json'), /^\t"scripts"/m);
    assert.match(project.read('.gitignore'), /^catalog-dist\/$/m);
    for (const [path, text] of Object.entries(built)) assert.equal(project.read(path), text);
  }
});

test('`init` writes no config where there is no element', async () => {
  const project = makeProject({ 'a.js': 'export class Loose extends HTMLElement {}' });
  assert.match(await fails(project, init), /no-elements.*Loose \(a\.js\)/s);
  assert.ok(!existsSync(project.path('tagbook.config.ts')));
});

test('`new` writes a story file and its types beside the element, once', async () => {
  const project = litProject();
  await succeeds(project, newStory, 'x-note', {});
  assert.match(project.read('src/note.stories.ts'), /Meta\('x-note'.*\$Default = Story\(/s);
  assert.ok(existsSync(project.path('src/note.stories.g.ts')));
  project.edit('src/note.stories.ts', '$Default', '$Mine');
  assert.match(await fails(project, newStory, 'x-note', {}), /story-exists\] src\/note\.stories\.ts/);
  assert.match(project.read('src/note.stories.ts'), /\$Mine/);
  assert.match(await fails(project, newStory, 'x-nose', {}), /Did you mean "x-note"/);
});

test('`preview` serves the built site and nothing beside it', async (t) => {
  const project = litProject();
  assert.match(await fails(project, preview), /no-site\] dist.*Run `tagbook build`/s);
  await succeeds(project, build, { out: 'public' });
  const server = project.start('preview', 'public', '--port', '0');
  t.after(() => server.stop());
  const url = await server.until(/http:\/\/127\.0\.0\.1:\d+\//);
  assert.equal(await (await fetch(url)).text(), project.read('public/index.html'));
  assert.equal((await fetch(`${url}..%2fpackage.json`)).status, 404);
  const port = Number(new URL(url).port);
  assert.match(await fails(project, preview, { out: 'public', port }), /is in use.*--port/s);
});

test('`generate --check` names stale files and writes none', async () => {
  const project = litProject({ 'src/note.stories.ts': storyFile('note', "'x-note'") });
  const check = { check: true };
  assert.match(
    await fails(project, generate, check),
    /stale\] src\/note\.stories\.g\.ts.*stale\] custom-elements\.json/s,
  );
  assert.ok(!existsSync(project.path('custom-elements.json')));
  await succeeds(project, generate);
  await succeeds(project, generate, check);

  // As in a fresh clone, where what git ignores is missing.
  await run('git', ['init', '-q'], project.root);
  project.write({ '.gitignore': '*.g.ts' });
  project.remove('src/note.stories.g.ts');
  project.remove('.tagbook');
  await succeeds(project, generate, check);
  project.edit('src/note.ts', 'maxItems = 0', 'maxItems = 1');
  assert.match(await fails(project, generate, check), /^error \[stale\] custom-elements\.json/);
});

test('`generate --watch` follows saves, outlives an error and rereads the config', async (t) => {
  const project = litProject({ 'src/note.stories.ts': storyFile('note', "'x-note'") });
  const watcher = project.start('generate', '--watch');
  t.after(() => watcher.stop());
  const holds = (path, pattern) => eventually(() => assert.match(project.read(path), pattern));
  await watcher.until(/Watching/);
  project.edit('src/note.ts', 'show() {}', 'added = = 1;');
  await watcher.until(/syntax-error\] src\/note\.ts/);
  project.edit('src/note.ts', '= = 1', '= 1');
  await holds('src/note.stories.g.ts', /"added"/);
  project.write({ 'tagbook.config.ts': "export default { title: 'Renamed' };" });
  await holds('.tagbook/catalog.json', /Renamed/);
  project.remove('src/note.stories.ts');
  await eventually(() => assert.ok(!existsSync(project.path('src/note.stories.g.ts'))));
});

test('without `init`, a catalog is named after its package, and git ignores its cache', async () => {
  const project = litProject({ 'package.json': { name: '@acme-ui/ui', type: 'module' } });
  await succeeds(project, generate);
  assert.equal(JSON.parse(project.read('.tagbook/catalog.json')).title, 'Acme Ui');
  await run('git', ['init', '-q'], project.root);
  const { stdout } = await run('git', ['status', '--short'], project.root);
  assert.match(stdout, /package\.json/);
  assert.doesNotMatch(stdout, /\.tagbook/);
});
