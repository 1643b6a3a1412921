import assert from 'node:assert/strict';
import { test } from 'node:test';
import fc from 'fast-check';
import { storybookProject } from '../../../../test/support/storybook-project.js';
import { nameOfExport, slugOf } from '../../../model/storybook-ids.js';
import { loadProject } from '../../project/project.js';
import { titleOf } from './ids.js';
import { readStorybook } from './read-storybook.js';
import { sortEntries } from './story-sort.js';

async function read(files, main = '') {
  const project = await loadProject({}, storybookProject(files, { main }).root);
  return readStorybook(project, project.storybook, []);
}

const linesOf = ({ index }) => index.map(({ id, name }) => `${id} ${name}`);
const csf = (title, stories = 'export const One = {};') =>
  `export default { title: '${title}' };\n${stories}`;

test('an export gives a name, and a title gives an id', () => {
  const names = ['withIcon2', 'HTMLString', 'snake_case', 'A11y', '_private', 'x'].map(nameOfExport);
  assert.deepEqual(names, ['With Icon 2', 'HTML String', 'Snake Case', 'A 11 Y', 'Private', 'X']);
  const slugs = ['Forms/What’s new?', '--a  b--', 'ÜberButton', '🎨 Colours'].map(slugOf);
  assert.deepEqual(slugs, ['forms-what-s-new', 'a-b', 'überbutton', '🎨-colours']);
});

test('an id never holds two dashes, and is its own id', () => {
  const holds = (text) => !/--|^-|-$/.test(slugOf(text)) && slugOf(slugOf(text)) === slugOf(text);
  fc.assert(fc.property(fc.string({ unit: 'grapheme' }), holds), { seed: 15, numRuns: 500 });
});

test('a file with no title takes one from its path', () => {
  const titleAt = (path, written?, titlePrefix = '') =>
    titleOf(`/p/${path}`, written, { folder: '/p', files: '', titlePrefix });
  assert.deepEqual(
    [
      'Chip.stories.ts',
      'forms/chip/Chip.stories.js',
      'forms/chip/index.stories.ts',
      'a/stories.ts',
      'a/b.c.story.tsx',
    ].map((path) => titleAt(path)),
    ['Chip', 'forms/Chip', 'forms/chip', 'a', 'a/b.c'],
  );
  assert.equal(titleAt('a/b.stories.ts', undefined, 'Kit'), 'Kit/a/b');
  assert.equal(titleAt('a/b.stories.ts', 'Own', 'Kit/'), 'Kit/Own');
});

test('every way of writing a story is indexed, in the order of its file', async () => {
  const found = await read({
    'src/a.stories.ts': `
      import { make } from './make.js';
      const title = 'Forms/A';
      const meta = { title, excludeStories: /Data$/ } satisfies object;
      export default meta;
      export const Plain = {};
      export const Named = { name: 'Other words' };
      export const Made = make({ name: 'Not read' });
      export function Declared() {}
      export const Bound = Declared.bind({});
      Bound.storyName = 'Assigned';
      export const rowData = [];
      const local = {};
      export { local as Renamed };
      export { Passed } from './other.js';
      export type { Shape } from './other.js';`,
    'src/b.stories.js': `export default { id: 'own-id', title: 'B', includeStories: ['Two', 'One'] };
      export const One = {}, Two = {}, Three = {};
      export const __namedExportsOrder = ['Two', 'One'];`,
    'src/c.stories.ts': `import preview from '../.storybook/preview.js';
      const meta = preview.type<object>().meta({ title: 'C' });
      export const First = meta.story({ name: 'The first' });
      export const Second = First.extend({});
      export const helper = 1;`,
  });
  assert.deepEqual(linesOf(found), [
    'forms-a--plain Plain',
    'forms-a--named Other words',
    'forms-a--made Made',
    'forms-a--declared Declared',
    'forms-a--bound Assigned',
    'forms-a--renamed Renamed',
    'forms-a--passed Passed',
    'own-id--two Two',
    'own-id--one One',
    'c--first The first',
    'c--second Second',
  ]);
});

test('tags are laid over each other, and autodocs adds an entry', async () => {
  const { index, components } = await read(
    {
      '.storybook/preview.js': "export const tags = ['autodocs'];",
      'src/a.stories.js': csf(
        'A',
        "export const One = { tags: ['!dev', 'new'], play() {} };\nexport const Two = {};\nTwo.tags = ['!test'];",
      ),
      'src/b.stories.js': "export default { title: 'B', tags: ['!autodocs'] };\nexport const One = {};",
    },
    "docs: { defaultName: 'All about it' }",
  );
  assert.deepEqual(
    index.map(({ id, tags }) => `${id} ${tags}`),
    [
      'a--all-about-it test,manifest,autodocs,new,play-fn',
      'a--one test,manifest,autodocs,new,play-fn',
      'a--two dev,manifest,autodocs',
      'b--one dev,test,manifest',
    ],
  );
  assert.deepEqual(
    components[0].stories.map(({ hidden, isUntested }) => [!!hidden, isUntested]),
    [
      [true, false],
      [false, true],
    ],
  );
});

test('`stories` may be globs, folders, files and objects, from a function', async () => {
  const untitled = 'export default {};\nexport const One = {};';
  const found = await read(
    {
      'z/one.story.js': untitled,
      'y/deep/two.stories.ts': untitled,
      'x/three.js': untitled,
      'w/four.js': untitled,
    },
    "stories: async () => ['../z/*.story.js', '../y', '../x/three.js', { directory: '../w', files: '*.js', titlePrefix: 'Kit' }]",
  );
  assert.deepEqual(
    found.index.map(({ title, importPath }) => `${title} ${importPath}`),
    [
      'one ./z/one.story.js',
      'deep/two ./y/deep/two.stories.ts',
      'three ./x/three.js',
      'Kit/four ./w/four.js',
    ],
  );
});

test('a file that cannot be indexed costs that file, and says where', async () => {
  const found = await read({
    'src/a.stories.js': csf('A'),
    'src/b.stories.js': 'export default { title: titleOf() };\nexport const One = {};',
    'src/c.stories.js': `${csf('C')}\nconst = ;`,
    'src/d.stories.js': csf('A', 'export const Two = {};\nexport const One = {};'),
  });
  assert.deepEqual(linesOf(found), ['a--one One', 'a--two Two']);
  assert.deepEqual(
    found.warnings.map(({ code, file, line }) => `${code} ${file.at(-12)}:${line}`),
    ['story-skipped b:1', 'story-skipped c:3', 'story-skipped d:3'],
  );
});

test('storySort takes an order, a method or a function', async () => {
  const titles = ['Z/b', 'Z/a', 'M', 'Intro/Use', 'Intro/Install', 'A', 'End'];
  const sorted = (sort) =>
    sortEntries(
      titles.map((title) => ({ title, name: '' })),
      sort,
    )
      .map(({ title }) => title)
      .join(' ');
  assert.equal(
    sorted({ order: ['Intro', ['Install'], '*', 'End'] }),
    'Intro/Install Intro/Use Z/b Z/a M A End',
  );
  assert.equal(sorted({ method: 'alphabetical', order: ['Z'] }), 'Z/a Z/b A End Intro/Install Intro/Use M');
  const found = await read({
    '.storybook/preview.ts':
      'export default { parameters: { options: { storySort: (a: any, b: any) => b.id.localeCompare(a.id) } } };',
    'src/a.stories.js': csf('A'),
    'src/b.stories.js': csf('B'),
  });
  assert.deepEqual(linesOf(found), ['b--one One', 'a--one One']);
});
