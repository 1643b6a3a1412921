import assert from 'node:assert/strict';
import { cpSync, existsSync } from 'node:fs';
import { join } from 'node:path';
import { test } from 'node:test';
import { pathToFileURL } from 'node:url';
import { litElement } from '../support/fixtures.js';
import { makeProject, repository, run, temporaryFolder } from '../support/project.js';

async function succeed(folder, command, ...args) {
  const { code, stdout, stderr } = await run(command, args, folder);
  assert.equal(code, 0, `${command} ${args.join(' ')} failed:\n${stderr}`);
  return stdout;
}

/** The working tree as a repository of its own, so that uncommitted work is what gets tested. */
async function committedCopy() {
  const copy = temporaryFolder('tagbook');
  const listed = await succeed(repository, 'git', 'ls-files', '-z', '-c', '-o', '--exclude-standard');
  for (const path of listed.split('\0')) {
    if (path && existsSync(join(repository, path))) cpSync(join(repository, path), join(copy, path));
  }
  const author = ['-c', 'user.name=Test', '-c', 'user.email=test@example.com', '-c', 'commit.gpgsign=false'];
  await succeed(copy, 'git', 'init', '-q');
  await succeed(copy, 'git', 'add', '.');
  await succeed(copy, 'git', ...author, 'commit', '-q', '-m', 'Copy');
  return copy;
}

test('installed from a git URL into an empty folder, it sets up, builds and tests a catalog', async () => {
  // pnpm puts such characters into the path of every package.
  const project = makeProject({}, { link: [], name: 'kit@1+a' });
  const url = `git+${pathToFileURL(await committedCopy())}`;
  await succeed(project.root, 'npm', 'install', '-D', '--prefer-offline', '--no-audit', '--no-fund', url);
  assert.ok(!existsSync(project.path('node_modules/tagbook/src')));

  project.write({ 'src/note.ts': litElement('x-note') });
  await succeed(project.root, 'npx', '--no', 'tagbook', 'init');
  await succeed(project.root, 'npx', '--no', 'tagbook', 'new', 'x-note');
  assert.match(await succeed(project.root, 'npm', 'run', 'build'), /Built 1 component and 1 story/);
  await succeed(project.root, 'npx', '--no', 'tagbook', 'test', '--no-snapshots');

  const { components } = JSON.parse(project.read('dist/catalog.json'));
  assert.deepEqual(components[0].stories, [{ id: 'x-note--default', name: 'Default' }]);
  const references = [...project.read('dist/embed.html').matchAll(/(?:src|href)="([^":]+)"/g)];
  assert.ok(references.length > 1);
  for (const [, path] of references) assert.ok(existsSync(project.path(`dist/${path}`)), path);
});
