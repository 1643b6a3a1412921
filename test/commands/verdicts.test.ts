import assert from 'node:assert/strict';
import { test } from 'node:test';
import { build } from '../../src/node/commands/build.js';
import { test as testCommand } from '../../src/node/commands/test/test.js';
import { openShell, serve } from '../support/browser.js';
import { succeeds } from '../support/commands.js';
import { verdictProject, verdictScenarios } from '../support/verdict-project.js';

const project = verdictProject();
const missing = [
  'The font "Brand" (/gone.woff2) did not load.',
  'The image /gone.png did not load.',
  'The image /gone.jpg did not load.',
];

test('under the command, scenarios have one date and empty stores, and what did not load is named', async () => {
  const flags = { browser: 'chromium', snapshots: false, workers: 1, json: true };
  const { stdout, stderr } = await succeeds(project, testCommand, [], flags);
  const { results } = JSON.parse(stdout);
  const warnings = [...missing, 'The stylesheet /gone.css did not load.'];
  assert.deepEqual(
    results.map((result) => [result.id, result.errors, result.warnings]),
    verdictScenarios.map((id) => [`x-lab--one/${id}`, [], id === 'lacks' ? warnings : undefined]),
  );
  assert.ok(stderr.includes(`${missing[0]} It is missing from x-lab--one/lacks.`), stderr);
  assert.match(project.read('.tagbook/report/index.html'), /Files that did not load[^]*gone\.woff2/);
});

test("in the catalog they give the same verdicts, and the visitor's data is neither seen nor changed", async () => {
  await succeeds(project, build, { out: 'dist' });
  const { page, sees } = await openShell(`${await serve(project.path('dist'))}#/story/x-lab--one`);
  await page.evaluate(async () => {
    localStorage.kept = sessionStorage.kept = 'visitor';
    document.cookie = 'kept=visitor';
    await caches.open('kept');
    for (const name of ['kept', 'tagbook-scenario:1:1:left over'])
      await new Promise(
        (done) => (indexedDB.open(name, 3).onsuccess = ({ target }) => done(target.result.close())),
      );
  });
  const steps = page.getByRole('tabpanel', { name: 'Steps' });
  for (const id of verdictScenarios) {
    await page.evaluate((each) => (location.hash = `#/story/x-lab--one?scenario=${each}`), id);
    await steps
      .getByText(/The scenario passed|^failed$/)
      .first()
      .waitFor();
    assert.doesNotMatch(await steps.textContent(), /failed/);
    if (id === 'lacks') for (const text of missing) await steps.getByText(text).waitFor();
    await page.evaluate(() => (location.hash = '#/story/x-lab--one'));
    await steps.waitFor({ state: 'hidden' });
    await sees('x-lab', () => [localStorage.kept, sessionStorage.kept, document.cookie], [
      'visitor',
      'visitor',
      'kept=visitor',
    ]);
  }
  const databases = await page.evaluate(() => indexedDB.databases());
  assert.deepEqual(
    databases.filter(({ name }) => !/^tagbook-scenario:\d{13}/.test(name)),
    [{ name: 'kept', version: 3 }],
  );
  assert.ok(await page.evaluate(() => caches.has('kept')));
});
