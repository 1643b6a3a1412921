import assert from 'node:assert/strict';
import { test } from 'node:test';
import { setTimeout as sleep } from 'node:timers/promises';
import { build } from '../../src/node/commands/build.js';
import { init } from '../../src/node/commands/init/init.js';
import { fails, manifestOf, succeeds } from '../support/commands.js';
import { built, showing } from '../support/hosts.js';
import { eventually, makeProject, run, snapshot } from '../support/project.js';

const box = { 'src/box.js': showing('x-box', '', '1') };
const analyzerConfig = (body, imports = '') => ({
  'custom-elements-manifest.config.mjs': `${imports}\nexport default { ${body} };`,
});

test("`init` passes over other tools' files, and ends with what it found and what to run", async () => {
  const project = makeProject({
    ...box,
    'package.json': { type: 'module', customElements: 'dist/custom-elements.json' },
    'src/box.stories.js': "export default { title: 'Box' };\nexport const Plain = () => '';",
    'src/part.stories.js': "export const Part = () => '';",
    'src/box.story.js': `${showing('x-in-story', '', '1')}\nexport default {};`,
    'src/templates/element.js': 'export class <%= name %> extends HTMLElement {}',
    'src/legacy.js': Buffer.from('// caf\xe9', 'latin1'),
    'component-template/element.js': showing('x-placeholder', '', '1'),
    'icons/star.js': showing('x-generated', '', '1'),
    '.gitignore': 'icons/',
  });
  await run('git', ['init', '-q'], project.root);
  const { stdout, stderr } = await succeeds(project, init);
  assert.match(stdout, /Found 1 element\.\nRun `npx tagbook dev`.*`npx tagbook build`.*\n$/);
  assert.match(stderr, /warning \[syntax-error\] src\/templates\/element\.js:1:/);
  assert.match(stderr, /warning \[foreign-story\] src\/box\.stories\.js.*\n.*as `storybook`.*\n.*And 1 more/);
  assert.match((await built(project, { strict: true })).stdout, /Built 1 component and/);
});

test('`init` writes nothing when it fails, and a page that is wrong does not fail it', async () => {
  const project = makeProject({ 'a.js': 'export class Loose extends HTMLElement {}' }, { link: [] });
  const before = snapshot(project.root);
  await fails(project, init);
  assert.deepEqual(snapshot(project.root), before);
  project.write({ ...box, 'site/page.md': '---\ntitle: a: b\n---' });
  assert.match((await succeeds(project, init)).stderr, /warning \[invalid-front-matter\] site\/page\.md/);
});

test("`init` leaves the analyzer's globs in force", async () => {
  for (const packageJson of [{}, { customElements: 'custom-elements.json' }]) {
    const project = makeProject({
      ...box,
      'package.json': { type: 'module', ...packageJson },
      'src/demo/demo.js': showing('x-demo', '', '1'),
      ...analyzerConfig("globs: ['src/**/*.js'], exclude: ['src/demo/**']"),
    });
    await succeeds(project, init);
    project.write({ 'src/more.js': showing('x-more', '', '1') });
    assert.match((await built(project)).stdout, /Built 2 components/);
  }
});

test('a site in a folder that the package publishes is a warning, and `init` says which line to add', async () => {
  const project = makeProject({
    ...box,
    'package.json': { files: ['dist/'] },
    'tagbook.config.js': 'export default {};',
  });
  assert.match((await succeeds(project, init)).stderr, /out: "catalog-dist"/);
  assert.match(
    (await succeeds(project, build)).stderr,
    /warning \[output-published\][^]*out: "catalog-dist"/,
  );
  assert.doesNotMatch((await built(project)).stderr, /warning/);
});

test("an analyzer that writes into the site's folder is named before anything is written, and `init` moves the site", async () => {
  const project = makeProject({ ...box, ...analyzerConfig("outdir: 'dist'") }, { link: [] });
  const before = snapshot(project.root);
  assert.match(await fails(project, build), /output-clash\] custom-elements-manifest\.config\.mjs/);
  assert.deepEqual(snapshot(project.root), before);
  await succeeds(project, init);
  assert.match((await succeeds(project, build)).stdout, /into catalog-dist/);
});

test('a build in which no element has code fails, unless the preview brings some', async () => {
  const project = makeProject({
    'm.json': manifestOf({ tagName: 'x-box', path: 'absent.js' }),
    'preview.js': '',
    ...box,
  });
  assert.match(await fails(project, build, { manifest: ['m.json'] }), /module-not-found/);
  project.write({ 'preview.js': "import './src/box.js';" });
  await built(project, { manifest: ['m.json'] });
});

test('an analyzer plugin prints to stderr, and neither its writes nor an unchanged file start another run', async (t) => {
  const project = makeProject({
    ...box,
    'tagbook.config.js': "export default { sources: ['src/*.js'] };",
    ...analyzerConfig(
      `plugins: [{ name: 'wrappers', packageLinkPhase() {
        console.log('Generated.'); process.stdout.write('More.');
        writeFileSync('src/wrappers.js', '// ' + Math.random());
        setTimeout(() => writeFile('src/later.js', '// ' + Math.random()), 20);
        appendFileSync('runs.log', '.');
      } }]`,
      "import { appendFileSync, writeFileSync } from 'node:fs'; import { writeFile } from 'node:fs/promises';",
    ),
  });
  const { stdout, stderr } = await project.succeed('inspect', '--json');
  assert.equal(JSON.parse(stdout).elements.length, 1);
  assert.match(stderr, /Generated\.\nMore\./);

  const watcher = project.start('generate', '--watch');
  t.after(() => watcher.stop());
  await watcher.until(/Watching/);
  project.write(box);
  await sleep(500);
  project.edit('src/box.js', '(1)', '(2)');
  await eventually(() => assert.equal(project.read('runs.log'), '...'));
  await sleep(1000);
  assert.equal(project.read('runs.log'), '...');
});
