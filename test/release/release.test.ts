// What users have written against a release, and what they have stored with it, must keep working.
import assert from 'node:assert/strict';
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { before, test } from 'node:test';
import { unpackBoard } from '../../src/model/board-link.js';
import { pinsOf } from '../../src/model/board.js';
import { readBoard } from '../../src/model/read-board.js';
import { parseRoute } from '../../src/model/route.js';
import { build } from '../../src/node/commands/build.js';
import { Baselines } from '../../src/node/commands/test/baselines.js';
import { apiReport } from '../support/api-report.js';
import { openShell, serve } from '../support/browser.js';
import { succeeds } from '../support/commands.js';
import { pack } from '../support/pack.js';
import { repository, run } from '../support/project.js';
import { reviewProject, sampleBoard } from '../support/review-fixture.js';

const sample = (name) => readFileSync(join(repository, 'test', 'samples', name), 'utf8');
const links = JSON.parse(sample('links.v1.json'));
const project = reviewProject();
let site;

before(async () => {
  await succeeds(project, build);
  site = await serve(project.path('dist'));
});

/** A format may gain keys. */
function assertHolds(actual, expected, path = 'the value') {
  if (typeof expected !== 'object' || expected === null) return assert.equal(actual, expected, path);
  if (Array.isArray(expected)) assert.equal(actual?.length, expected.length, path);
  for (const [key, value] of Object.entries(expected)) assertHolds(actual?.[key], value, `${path}.${key}`);
}

test('the public API is as its report says', async () => {
  const [file, report] = [join(repository, 'test', 'samples', 'api-report.txt'), await apiReport()];
  if (process.env.UPDATE_EXPECTED) writeFileSync(file, report);
  assert.equal(
    report,
    readFileSync(file, 'utf8'),
    'If this breaks no user, accept it with UPDATE_EXPECTED=1.',
  );
});

test('the package holds only what users need, and passes publint and Are the Types Wrong', async () => {
  const tarball = await pack();
  const paths = (await run('tar', ['-tzf', tarball], repository)).stdout.trim().split('\n');
  assert.deepEqual(
    paths.filter(
      (path) =>
        !/^package\/(bin|lib|docs)\/|^package\/(package\.json|README\.md|LICENSE|assets\.d\.ts)$/.test(
          path,
        ) || /\.test\./.test(path),
    ),
    [],
  );
  for (const args of [
    ['publint', '--strict', tarball],
    ['attw', tarball, '--profile', 'esm-only', '--exclude-entrypoints', 'assets'],
  ]) {
    const { code, stdout, stderr } = await run('npx', ['--no', '--', ...args], repository);
    assert.equal(code, 0, stdout + stderr);
  }
});

test('a stored link opens whole', async () => {
  const shell = await openShell(site + links.story);
  const read = (tally) => [tally.count, tally.tone, tally.innerHTML, getComputedStyle(tally.parentNode).zoom];
  await shell.sees('x-tally', read, [-1.5, 'loud', 'Hi! 10%, a:b <b>你好</b>', '2']);
  assert.equal(await shell.page.locator('.notice').count(), 0);
});

test('a stored board opens whole, from its file and from its link', async () => {
  const stored = JSON.parse(sampleBoard);
  const migrated = { ...stored, formatVersion: 2 };
  assertHolds(readBoard(stored), migrated);
  assertHolds(
    await unpackBoard(parseRoute(links.board.slice(links.board.indexOf('#'))).params.data),
    migrated,
  );
  assert.equal(pinsOf(readBoard(stored)).length, 2);
});

test('catalog.json and a baseline record have all that the stored ones have', () => {
  assertHolds(JSON.parse(project.read('dist/catalog.json')), JSON.parse(sample('catalog.v1.json')));

  const record = JSON.parse(sample('snapshots.v1/x-tally/default/added.json'));
  const job = { storyId: record.story, scenario: { id: 'added', name: record.scenario } };
  const image = new Baselines(join(repository, 'test', 'samples', 'snapshots.v1')).read(job);
  new Baselines(project.path('snapshots')).write(job, record, image);
  assertHolds(JSON.parse(project.read('snapshots/x-tally/default/added.json')), record);
});

test('a page that was left open across a deploy recovers from its missing files', async () => {
  const shell = await openShell(`${site}#/story/x-tally--default`);
  project.edit('src/unrelated.ts', 'Not wanted here', 'Deployed again');
  await succeeds(project, build);
  await shell.page.getByRole('treeitem', { name: 'Unrelated' }).click();
  await shell.sees('x-unrelated', (element) => element.label, 'Deployed again');
  await shell.status();
});
