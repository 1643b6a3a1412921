import assert from 'node:assert/strict';
import { existsSync } from 'node:fs';
import { test } from 'node:test';

import { litElement } from '../support/fixtures.js';
import { pack } from '../support/pack.js';
import { makeProject, run } from '../support/project.js';

async function succeed(folder, command, ...args) {
  const { code, stdout, stderr } = await run(command, args, folder);
  assert.equal(code, 0, `${command} ${args.join(' ')} failed:\n${stderr}`);
  return stdout;
}

// Installing from a git URL builds the package again, which takes minutes. `npm run test:release` tries that.
test('installed into an empty folder, it sets up, builds and tests a catalog', async () => {
  // pnpm puts such characters into the path of every package.
  const project = makeProject({}, { link: [], name: 'kit@1+a' });

  await succeed(
    project.root,
    'npm',
    'install',
    '-D',
    '--prefer-offline',
    '--no-audit',
    '--no-fund',
    await pack(),
  );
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
