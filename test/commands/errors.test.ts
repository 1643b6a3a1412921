import assert from 'node:assert/strict';
import { before, test } from 'node:test';
import { build } from '../../src/node/commands/build.js';
import { fails, storyFile, succeeds } from '../support/commands.js';
import { litElement, tsconfig } from '../support/fixtures.js';
import { makeProject, snapshot } from '../support/project.js';

const project = makeProject({ 'tsconfig.json': tsconfig, 'src/note.ts': litElement('x-note') });

before(() => succeeds(project, build));

const story = (meta, stories?) => ({ 'a.stories.ts': storyFile('a', meta, stories) });
const withLine = (line) => story("'x-note'", `${line}\nexport const $Default = Story();`);
const config = (body) => ({
  'tagbook.config.ts': `// The outline of our sources.\nexport default {\n  ${body}\n};\n`,
});

// The fault, its files, how the message starts, what it says after that, and flags.
// prettier-ignore
const cases: [string, object, string, RegExp, object?][] = [
  ['a missing manifest', {}, '[missing-manifest] no.json:', /does not exist.*Correct the path/s, { manifest: ['no.json'] }],
  ['a malformed manifest', { 'm.json': '{\n  "modules": [}\n' }, '[invalid-json] m.json:2:15:', /not valid JSON.*Generate the manifest again/s, { manifest: ['m.json'] }],
  ['JSON that is no manifest', { 'm.json': '[]' }, '[not-a-manifest] m.json:', /"modules".*Point Tagbook/s, { manifest: ['m.json'] }],
  ['an unknown package', {}, '[unknown-package] package.json:', /not installed.*npm install absent/s, { package: ['absent'] }],
  ['a syntax error in a source, with --strict', { 'src/bad.ts': 'const a = 1;\nconst b = ;' }, '[syntax-error] src/bad.ts:2:11:', /Expression expected.*Mend/s, { strict: true }],
  ['a syntax error in a story file', story("'x-note'", 'export const $A = Story({ a: });'), '[syntax-error] a.stories.ts:4:30:', /Expression expected.*Mend/s],
  ['no meta', { 'a.stories.ts': 'export const $A = {};' }, '[no-meta] a.stories.ts:1:1:', /exports no `meta`.*Add `export const meta/s],
  ['an unknown tag', story("'x-nose'"), '[unknown-tag] a.stories.ts:3:26:', /"x-nose".*Did you mean "x-note"/s],
  ['a config in a legacy code page', { 'tagbook.config.ts': Buffer.from('export default {}; // caf\xe9', 'latin1') }, '[unknown-encoding] tagbook.config.ts:', /Save the file as UTF-8/],
  ['a tag whose file cannot be read', { ...story("'x-old'"), 'src/old.ts': Buffer.from('// caf\xe9', 'latin1') }, '[unknown-tag] a.stories.ts:3:26:', /unknown-encoding\] src\/old\.ts/],
  ['a tag in a variable', story('tag'), '[meta-not-static] a.stories.ts:3:26:', /without running.*as a literal/s],
  ['a spread in meta', story("'x-note', { ...rest }"), '[meta-not-static] a.stories.ts:3:38:', /without running.*as a literal/s],
  ['a meta made elsewhere', { 'a.stories.ts': 'export const meta = make();' }, '[meta-not-static] a.stories.ts:1:21:', /Call Meta/],
  ['a misspelt key in meta', story("'x-note', { naem: 'A' }"), '[invalid-meta] a.stories.ts:3:38:', /Did you mean "name"/],
  ['an id that is a path', story("'x-note', { id: '../../a' }"), '[invalid-meta] a.stories.ts:3:26:', /cannot be an id.*Use up to 80/s],
  ['nothing to make an id from', { '_.stories.ts': "export const meta = MetaWithArgs({ name: '?' });" }, '[invalid-meta] _.stories.ts:1:34:', /Give it an `id`/],
  ['a missing docs file', story("'x-note', { docs: './no.md' }"), '[missing-file] a.stories.ts:3:44:', /no\.md.*Give its path/s],
  ['two components with one id', { ...story("'x-note'"), 'b.stories.ts': storyFile('b', "'x-note'") }, '[duplicate-id] b.stories.ts:3:26:', /also that of a\.stories\.ts:3.*`id` of its own/s],
  ['two stories with one id', story("'x-note'", 'export const $TwoWords = Story();\nexport const $two_words = Story();'), '[duplicate-id] a.stories.ts:5:14:', /"x-note--two-words".*Rename/s],
  ['two story modules with one stem', { ...story("'x-note'"), 'a.stories.js': storyFile('a', "'x-note', { id: 'other' }") }, '[duplicate-story-file] a.stories.ts:3:26:', /a\.stories\.js.*Rename/s],
  ['a story without its $', story("'x-note'", 'export const Large = Story();'), '[story-without-dollar] a.stories.ts:4:14:', /Rename it to \$Large/],
  ['a story that is a function', story("'x-note'", "export function $Large() { return '<p>'; }"), '[invalid-story] a.stories.ts:4:17:', /is a function.*builder/s],
  ['a story from another file', story("'x-note'", "export { $Large } from './b.js';"), '[invalid-story] a.stories.ts:4:10:', /not declared in this file.*export const \$Large/s],
  ['an unknown tag in HTML', { 'a.stories.html': '<template>\n  <x-nose></x-nose>\n</template>' }, '[unknown-tag] a.stories.html:2:3:', /Did you mean "x-note"/],
  ['args from a type that is missing', { 'a.stories.ts': 'export const meta = MetaWithArgs<Absent>();' }, '[args-type] a.stories.ts:1:34:', /"Absent".*Name an interface/s],
  ['an import that is not found', withLine("import 'tag';"), '[unresolved-import] a.stories.ts:4:9:', /"tag" cannot be found.*Install/s],
  ['a name that a file does not export', withLine("import { Met } from './src/note.js'; Met();"), '[compile-error] a.stories.ts:4:10:', /"Met" is not exported.*Correct the import/s],
  ['a name that no file behind a barrel exports', { ...withLine("import { Met } from './all.js'; Met();"), 'all.ts': "export * from './src/note.js'; export * from './all.js';" }, '[compile-error] a.stories.ts:4:10:', /"Met" is not exported by "all.ts".*import type/s],
  ['a missing name under Rollup', { ...withLine("import { Met } from './src/note.js'; Met();"), ...config("rollupPlugins: [{ name: 'mine' }],") }, '[compile-error] a.stories.ts:4:10:', /"Met" is not exported.*Correct the import/s],
  ['a file of a kind that needs a plugin', { ...withLine("import './a.csv';"), 'a.csv': 'a; b c' }, '[compile-error] a.csv:', /`loaders`.*`rollupPlugins`/],
  ['Sass without its compiler', { ...withLine("import './a.scss';"), 'a.scss': 'a { top: 0 }' }, '[missing-compiler] a.scss:', /npm install --save-dev sass/],
  ['a PostCSS plugin that is not installed', { ...withLine("import './a.css';"), 'a.css': '', '.postcssrc.json': { plugins: { '@absent/postcss': {} } } }, '[missing-compiler] a.css:', /"@absent\/postcss"/],
  ['a constant that is no code', { ...withLine('console.log(NAME);'), ...config("define: { NAME: 'two words' },") }, '[invalid-define] ', /two words.*JSON.stringify/s],
  ['a loader that does not exist', config("loaders: { '.svg': 'raw' },"), '[invalid-config] tagbook.config.ts:3:15:', /"text".*not "raw"/],
  ['a Vite config that is named and missing', config("vite: 'no.ts',"), '[missing-file] no.ts:', /Correct `vite`/],
  ['an assignment to an import', withLine("import { XNote } from './src/note.js'; XNote = 1;"), '[compile-error] a.stories.ts', /Cannot assign to import.*Mend/s],
  ['a name that a package does not export', withLine("import { htlm } from 'lit'; htlm();"), '[compile-error] a.stories.ts:4:10:', /"htlm".*Correct the import/s],
  ['a compile error after wide characters', withLine('const 你好 = 1; const 你好 = 2;'), '[compile-error] a.stories.ts:4:21:', /already been declared.*Mend/s],
  ['malformed JSON', { ...withLine("import './d.json';"), 'd.json': '{\n  "a": }' }, '[compile-error] d.json:2:8:', /Unexpected.*Mend/s],
  ['a missing config', {}, '[missing-file] no.ts:', /Correct the path after --config/, { config: 'no.ts' }],
  ['a misspelt config key', config("titel: 'A',"), '[invalid-config] tagbook.config.ts:3:3:', /"titel" is not an option.*Did you mean "title"/s],
  ['a config key at the wrong level', config("include: ['a'],"), '[invalid-config] tagbook.config.ts:3:3:', /^(?!.*Did you mean "include").*is not an option/s],
  ['a config value of the wrong type', config('out: 1,'), '[invalid-config] tagbook.config.ts:3:3:', /"out" should be string, not 1.*Correct/s],
  ['a generator without a name', config('generators: [{}],'), '[invalid-config] tagbook.config.ts:3:3:', /"generators.0.name" is missing.*Add/s],
  ['a declaration hook without a tag', config("generators: [{ name: 'a', declaration() {} }],"), '[invalid-config] tagbook.config.ts:3:3:', /jsdocTag/],
  ['a syntax error in the config', config('title: ,'), '[compile-error] tagbook.config.ts:3:10:', /Unexpected ",".*Mend/s],
  ['a config that throws', config('title: absent,'), '[config-failed] tagbook.config.ts:', /absent is not defined.*Mend/s],
  ['a Rollup plugin that throws', config("rollupPlugins: [{ name: 'mine', transform(_, id) { if (id.endsWith('note.ts')) throw new Error('No'); } }],"), '[plugin-failed] src/note.ts:', /No\.\n.*plugin "mine"/],
  ['a Rollup plugin that throws while resolving', config("rollupPlugins: [{ name: 'mine', resolveId(id) { if (id === 'lit') throw new Error('No'); } }],"), '[plugin-failed] ', /No\.\n.*plugin "mine"/],
  ['a site inside the public folder', config("public: 'src', out: 'src/site',"), '[output-in-public] src/site:', /copy of the last.*Move/s],
  ['no element', config("sources: ['lib/*.ts'],"), '[no-elements] ', /Looked in 0 source files in lib.*--package/s],
];

for (const [name, files, start, rest, flags = {}] of cases) {
  test(`${name} is explained, and the last site stays`, async (t) => {
    const site = snapshot(project.path('dist'));
    project.write(files);
    t.after(() => Object.keys(files).forEach(project.remove));
    const text = await fails(project, build, flags);
    assert.ok(text.startsWith(`error ${start}`), text);
    assert.match(text, rest);
    const [, line, column] = /:(\d+):(\d+):$/.exec(start) ?? [];
    if (line) assert.match(text, new RegExp(`> ${line} \\| .*\\n +\\| {${column}}\\^\\n  \\S`));
    assert.doesNotMatch(text, /\n\s+at |tagbook-test-/);
    assert.deepEqual(snapshot(project.path('dist')), site);
  });
}

test('a failure exits with 1, and prints on stderr only', async (t) => {
  project.write(story("'x-nose'"));
  t.after(() => project.remove('a.stories.ts'));
  assert.deepEqual(await project.tagbook('build'), {
    code: 1,
    stdout: '',
    stderr: `Reading elements…
error [unknown-tag] a.stories.ts:3:26: No element has the tag "x-nose".
    2 | import { Story } from './a.stories.g.js';
  > 3 | export const meta = Meta('x-nose');
      |                          ^
  Did you mean "x-note"? \`tagbook inspect\` lists the tags that were found.
`,
  });
});

test('wrong usage exits with 2 and says what is right', async () => {
  const usages: [string[], RegExp][] = [
    [[], /Usage: tagbook/],
    [['biuld'], /Did you mean build/],
    [['build', '--otu', 'a'], /Did you mean --out/],
    [['build', 'extra'], /too many arguments/],
    [['build', '--out', ''], /Give a path/],
    [['new'], /missing required argument 'tag'/],
    [['dev', '--port', 'x'], /from 0 to 65535/],
    [['generate', '--watch', '--check'], /cannot be used together/],
  ];
  for (const [args, expected] of usages) {
    const { code, stdout, stderr } = await project.tagbook(...args);
    assert.deepEqual({ code, stdout }, { code: 2, stdout: '' }, args.join(' '));
    assert.match(stderr, expected);
  }
  assert.match((await project.succeed('--help')).stdout, /Usage: tagbook/);
});
