import assert from 'node:assert/strict';
import fs, { existsSync, readdirSync, symlinkSync } from 'node:fs';
import { syncBuiltinESMExports } from 'node:module';
import { dirname } from 'node:path';
import { test } from 'node:test';
import { pathToFileURL } from 'node:url';
import { build } from '../../src/node/commands/build.js';
import { writeSite } from '../../src/node/site/write-site.js';
import { fails, manifestOf, storyFile, succeeds } from '../support/commands.js';
import { litElement, tsconfig } from '../support/fixtures.js';
import { makeProject, repository, run, snapshot } from '../support/project.js';

const files = {
  'tsconfig.json': tsconfig,
  'src/tone.ts': "export type Tone = 'calm' | 'loud';",
  'src/a.ts': litElement('x-a', "@property() label: Tone = 'calm';", {
    imports: "import type { Tone } from './tone.js';",
  }),
  'src/a.stories.ts': storyFile('a', "'x-a'"),
  'src/b.ts': litElement('x-b'),
  'src/c.ts': litElement('x-c'),
};
const siteOf = (project) => snapshot(project.path('dist'));
const leftovers = (project) => readdirSync(project.root).filter((name) => name.includes('.tagbook-'));

async function built(more = {}) {
  const project = makeProject({ ...files, ...more });
  await succeeds(project, build);
  return { project, site: siteOf(project) };
}

/** Puts `replacement` in the place of a function of `node:fs` until the returned function is called. */
function intercept(name, replacement) {
  const original = fs[name];
  fs[name] = (...args) => replacement(original, ...args);
  syncBuiltinESMExports();
  return () => {
    fs[name] = original;
    syncBuiltinESMExports();
  };
}

/** Runs a build that kills itself just before it calls this function on a path that matches. */
function killedBuild(project, name, pattern) {
  project.write({
    '.kill.mjs': `import fs from 'node:fs';
      import { syncBuiltinESMExports } from 'node:module';
      const original = fs.${name};
      fs.${name} = (path, ...rest) => ${pattern}.test(path) ? process.kill(process.pid, 'SIGKILL') : original(path, ...rest);
      syncBuiltinESMExports();`,
  });
  const preload = pathToFileURL(project.path('.kill.mjs')).href;
  return run(process.execPath, ['--import', preload, `${repository}/bin/tagbook.js`, 'build'], project.root);
}

test('a killed build leaves the last site whole, and the next one tidies up', async () => {
  const { project, site } = await built();
  project.edit('src/b.ts', 'Hello', 'Changed');
  assert.equal((await killedBuild(project, 'writeFileSync', /index\.html$/)).code, -1);
  assert.deepEqual(siteOf(project), site);
  assert.equal(leftovers(project).length, 1);
  await succeeds(project, build);
  assert.notDeepEqual(siteOf(project), site);
  assert.deepEqual(leftovers(project), []);
});

test('a site that a kill caught in the middle of the swap is put back by the next build, even one that fails', async () => {
  const { project, site } = await built();
  assert.equal((await killedBuild(project, 'renameSync', /-new$/)).code, -1);
  project.write({ 'preview.ts': 'const = ;' });
  await fails(project, build);
  assert.deepEqual(siteOf(project), site);
});

test('a full disk leaves the last site whole', async (t) => {
  const { project, site } = await built();
  project.edit('src/b.ts', 'Hello', 'Changed');
  let full;
  t.after(
    intercept('writeFileSync', (write, path, content) => {
      if (!full.test(path)) return write(path, content);
      write(path, content.slice(0, 10));
      throw Object.assign(new Error('ENOSPC: no space left on device, write'), {
        code: 'ENOSPC',
        syscall: 'write',
      });
    }),
  );
  const manifest = project.read('custom-elements.json');
  full = /custom-elements\.json/;
  assert.match(await fails(project, build), /file-system.*ENOSPC.*free space/s);
  assert.equal(project.read('custom-elements.json'), manifest);
  full = /index\.html$/;
  assert.match(await fails(project, build), /file-system\] dist: ENOSPC.*free space/s);
  assert.deepEqual(siteOf(project), site);
  assert.deepEqual(leftovers(project), []);
});

test('`--out` never empties a folder that Tagbook did not make', async () => {
  const { project, site } = await built({ 'notes/a.txt': 'mine', 'hidden/.env': 'mine' });
  project.write({ 'copied/catalog.json': site['catalog.json'], 'copied/index.html': 'mine' });
  symlinkSync(project.path('notes'), project.path('link'));
  const before = snapshot(project.root);
  for (const out of ['notes', 'hidden', 'copied', 'link', 'notes/a.txt', 'src', '.tagbook', '.', '..'])
    assert.match(await fails(project, build, { out }), /foreign-output.*Choose another/s, out);
  assert.deepEqual(snapshot(project.root), before);
});

test('a folder that is filled while the build runs is not emptied either', async () => {
  const project = makeProject({
    ...files,
    'tagbook.config.js': `import { mkdirSync, writeFileSync } from 'node:fs';
      export default { rollupPlugins: [{ name: 'fill', buildEnd() { mkdirSync('dist'); writeFileSync('dist/a.js', 'mine'); } }] };`,
  });
  assert.match(await fails(project, build), /foreign-output/);
  assert.deepEqual(siteOf(project), { 'a.js': 'mine' });
});

test('a site that is a git checkout stays one', async () => {
  const { project, site } = await built();
  project.write({ 'dist/.git/HEAD': 'pages', 'dist/old.js': '' });
  await succeeds(project, build);
  assert.deepEqual(siteOf(project), { ...site, '.git/HEAD': 'pages' });
});

test('no tag, story name or manifest path makes a build write outside its folders', async () => {
  const tags = [
    'x-../../../up',
    '../x-up',
    '/x-root',
    'x-..',
    'x-a\\..\\b',
    'x-\0',
    'x-"`${a}',
    'x-é',
    'x-ok',
  ];
  const paths = ['../../../up.js', '/absent/up.js', 'a\0.js', '.env', '__proto__'];
  const project = makeProject({
    'index.js': '',
    '.env': 'SECRET=swordfish',
    'm.json': manifestOf(
      ...tags.map((tagName) => ({ tagName })),
      ...paths.map((path, index) => ({ path, tagName: `x-path${index}` })),
    ),
    'a.stories.html': '<template name="../../../up"><x-ok></x-ok></template>',
    'b.stories.js': storyFile(
      'b',
      "'x-..', { name: '../../up', path: '../..' }",
      "export const $A = Story({ name: '../up</script>' });",
    ),
  });
  const outside = () =>
    Object.keys(snapshot(dirname(project.root))).filter((path) => !/^project\/(dist|\.tagbook)\//.test(path));
  const before = outside();
  await succeeds(project, build, { manifest: ['m.json'] });
  assert.deepEqual(outside(), [...before, 'project/b.stories.g.ts'].sort());
  assert.match(project.read('dist/catalog.json'), /"x-ok--up"/);
  for (const [path, content] of Object.entries(siteOf(project))) {
    assert.match(path, /^((api|assets|preload|tagbook|docs(\/\w[\p{L}\w.-]*)?)\/)?\w[\w.-]*$/u);
    assert.doesNotMatch(content, /swordfish|tagbook-test-/, path);
  }
});

test('cold, cached and corrupt-cache builds are identical, wherever the project is', async () => {
  const { project, site } = await built();
  await succeeds(project, build);
  assert.deepEqual(siteOf(project), site);
  const cached = Object.entries(snapshot(project.path('.tagbook')));
  assert.ok(cached.some(([path]) => path.startsWith('cache/')));
  for (const damage of [
    (text) => text.slice(0, text.length / 2),
    (text) => text.replaceAll('calm', 'clam'),
    () => 'null',
  ]) {
    project.write(Object.fromEntries(cached.map(([path, text]) => [`.tagbook/${path}`, damage(text)])));
    await succeeds(project, build);
    assert.deepEqual(siteOf(project), site);
  }
  assert.deepEqual((await built()).site, site);
});

test('the cache does not hide a change to a type in another file', async () => {
  const { project } = await built();
  project.edit('src/tone.ts', "'loud'", "'quiet'");
  await succeeds(project, build);
  assert.match(project.read('dist/api/x-a.json'), /quiet/);
  assert.deepEqual(siteOf(project), (await built({ 'src/tone.ts': project.read('src/tone.ts') })).site);
});

test("a changed component leaves the others' file names as they were", async () => {
  const { project, site } = await built();
  project.edit('src/b.ts', "label = 'Hello';", "label = 'Changed';\n@property() more = '';");
  await succeeds(project, build);
  const gone = Object.keys(site).filter((path) => !existsSync(project.path(`dist/${path}`)));
  assert.deepEqual(
    gone.map((path) => path.replace(/-\w+\.js$/, '')),
    ['assets/registry', 'assets/x-b'],
  );
});

test('two builds at once both succeed', async () => {
  const project = makeProject(files);
  await Promise.all([project.succeed('build'), project.succeed('build')]);
  assert.deepEqual(siteOf(project), (await built()).site);
  assert.deepEqual(leftovers(project), []);
});

test("a build whose swap meets another's still ends with a whole site", async (t) => {
  const { project, site } = await built();
  let hasMet = false;
  t.after(
    intercept('renameSync', (rename, from, to) => {
      if (from.endsWith('-new') && !hasMet) {
        hasMet = true;
        project.write(Object.fromEntries(Object.entries(site).map(([path, text]) => [`dist/${path}`, text])));
      }
      rename(from, to);
    }),
  );
  writeSite(project.path('dist'), new Map([['index.html', () => 'last']]));
  assert.deepEqual(siteOf(project), { 'index.html': 'last' });
  assert.deepEqual(leftovers(project), []);
});
