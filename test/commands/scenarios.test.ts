import assert from 'node:assert/strict';
import { createHash } from 'node:crypto';
import { existsSync, readFileSync } from 'node:fs';
import { Server } from 'node:net';
import { relative } from 'node:path';
import { test } from 'node:test';
import { pathToFileURL } from 'node:url';
import { prebuiltSiteFolder } from '../../src/node/base/own-package.js';
import { build } from '../../src/node/commands/build.js';
import { JobQueue } from '../../src/node/commands/test/job-queue.js';
import { PageDriver } from '../../src/node/commands/test/page-driver.js';
import { test as testCommand } from '../../src/node/commands/test/test.js';
import { newPage, openShell, serve } from '../support/browser.js';
import { fails, succeeds } from '../support/commands.js';
import { demoProject, litElement, tsconfig } from '../support/fixtures.js';
import { makeProject, repository, run, snapshot } from '../support/project.js';
import { boxProject, formProject } from '../support/scenario-project.js';

const defaults = { browser: 'chromium', snapshots: true, workers: 1 };
delete process.env.CI;

/** Runs `tagbook test` in this process. Results are by id. */
async function runTests(project, flags = {}, filters = []) {
  const { stdout, stderr } = await succeeds(project, testCommand, filters, {
    ...defaults,
    ...flags,
    json: true,
  });
  const code = process.exitCode;
  process.exitCode = 0;
  const { results, stale } = JSON.parse(stdout);
  const byId = Object.fromEntries(results.map((result) => [result.id, result]));
  const states = results.map(({ id, snapshot: state }) => `${id.split('/')[1]} ${state}`);
  return { code, stderr, results, byId, states, stale };
}

/** One element, whose story has these scenarios, given as code. */
function withScenarios(project, scenarios) {
  project.write({
    'tsconfig.json': tsconfig,
    'src/dot.ts': litElement('x-dot', '', { template: '<hr>' }),
    'src/dot.stories.ts': `import { Meta } from 'tagbook';
      import { Story } from './dot.stories.g.js';
      export const meta = Meta('x-dot');
      export const $Default = Story({ scenarios: [${scenarios.join(',')}] });`,
  });
  return project;
}

test("the example components' scenarios pass, with no accessibility violation", async () => {
  const { code, results, byId } = await runTests(demoProject(), { snapshots: false, workers: 2 });
  assert.deepEqual(
    results.flatMap(({ id, errors, violations }) => [...errors, ...violations].map((each) => [id, each])),
    [],
  );
  assert.equal(code, 0);
  for (const id of [
    'demo-counter--default/incremented',
    'demo-progress--default/midway',
    'demo-progress--default/finished',
    'demo-dialog--default/by-keyboard',
  ])
    assert.ok(byId[id].steps.length > 1, id);
});

test('each kind of fault costs one scenario, and the server listens on loopback only', async (t) => {
  const project = formProject();
  const addresses = [];
  const { listen } = Server.prototype;
  t.mock.method(Server.prototype, 'listen', function (...values) {
    this.once('listening', () => addresses.push(this.address().address));
    return listen.apply(this, values);
  });
  const { code, results, byId, stderr } = await runTests(project, { report: 'report' });
  assert.ok(addresses.length && addresses.every((each) => each === '127.0.0.1'), String(addresses));

  assert.equal(code, 1);
  const reasons = results.map(({ scenario, errors }) => [scenario, errors.join().split(/[.:]/)[0]]);
  assert.deepEqual(Object.fromEntries(reasons), {
    Input: '',
    Time: '',
    Wrong: "expected 'Name' to equal 'Other'",
    Unlabelled: 'Form elements must have labels (label)',
    Throws: 'Out of the blue',
    Rejects: 'Nobody waited',
    Hangs: 'It did not finish in 1000 ms',
    Covered: 'button “Save” is covered by <div>',
    Dirties: '',
    Clean: '',
  });
  const lines = project.read('src/form.stories.ts').split('\n');
  for (const [id, text] of [
    ['wrong', "'Other'"],
    ['throws', 'Out of the blue'],
    ['hangs', '$Faulty'],
  ]) {
    const { place, images } = byId[`x-form--faulty/${id}`];
    assert.equal(place, `src/form.stories.ts:${lines.findIndex((line) => line.includes(text)) + 1}`);
    assert.ok(stderr.includes(place));
    assert.match(project.read(`report/${images.after}`), /^.PNG/);
  }
  assert.ok(!existsSync(project.path('snapshots/chromium/x-form/faulty/wrong.png')));
  const junit = project.read('report/junit.xml');
  assert.match(junit, /<testsuites tests="10" failures="6">/);
  assert.match(junit, /name="Throws" time="[\d.]+"><failure message="Out of the blue">/);
});

test("a page gets the catalog's files and no others, from the address that its browser allows", async () => {
  const project = makeProject({ 'private.txt': 'Private' });
  const file = project.path('private.txt');
  const steps = relative(prebuiltSiteFolder, file).split(/[\\/]/);
  const down = steps.filter((step) => step !== '..');
  const statuses = {
    '/catalog.json': 200,
    '/private.txt': 404,
    '/': 404,
    '/%E0': 400,
    // The runner's two ways to name a file anywhere on the disk.
    [`/__wds-outside-root__/${steps.length - down.length}/${down.join('/')}`]: 404,
    [`/__web-test-runner__/test-framework${pathToFileURL(file).pathname}`]: 404,
  };
  const scenarios = Object.entries(statuses).map(
    ([path, status], index) => `{ name: 'Path ${index}', async run({ expect }) {
      expect((await fetch('${path}')).status, '${path}').to.equal(${status});
    } }`,
  );
  scenarios.push("{ name: 'Address', run({ expect }) { expect(location.hostname).to.equal('127.0.0.1'); } }");
  const { results } = await runTests(withScenarios(project, scenarios), { snapshots: false });
  assert.deepEqual(
    results.map(({ errors }) => errors),
    scenarios.map(() => []),
  );
});

test('a page that crashes or loops costs one scenario', async (t) => {
  const project = withScenarios(makeProject(), [
    "{ name: 'Crashes', run: ({ tester }) => tester.press('F9') }",
    "{ name: 'Loops', timeout: 3000, run() { for (;;); } }",
    "{ name: 'Last' }",
  ]);
  t.mock.method(PageDriver.prototype, 'input', function () {
    return this.debug.send('Page.crash');
  });
  const { results } = await runTests(project, { snapshots: false });
  assert.deepEqual(
    results.map(({ errors }) => errors),
    [
      ['The page crashed, or the browser was lost.'],
      ['It did not finish in 3000 ms, and kept the page busy.'],
      [],
    ],
  );
});

test('a page takes no scenario once its time is up, and leaves the rest to the next', () => {
  const queue = new JobQueue([{ timeout: 1000 }], () => assert.fail());
  assert.deepEqual(queue.handlersFor({ onLost() {} }, 0).next(), { isOver: true });
  assert.equal(queue.waiting.length, 1);
});

test('scenarios play in the explorer, step by step', async () => {
  const project = formProject();
  await succeeds(project, build, { out: 'dist' });
  const { page, sees } = await openShell(
    `${await serve(project.path('dist'))}#/story/x-form--tools?scenario=input`,
  );
  const steps = page.getByRole('tabpanel', { name: 'Steps' });
  const passes = async (step) => {
    await steps.getByText(step).first().waitFor();
    await steps
      .getByText(/The scenario passed|^failed$/)
      .first()
      .waitFor();
    assert.doesNotMatch(await steps.textContent(), /failed/);
  };
  await passes('Type “lo!” in textbox “Town”');
  await page.getByRole('treeitem', { name: 'Time' }).click();
  await passes('Pump 99 ms');
  await sees('x-form', (form) => (form.mark = true), true);
  await page.getByRole('button', { name: 'Play again' }).click();
  await sees('x-form', (form) => form.mark, undefined);
  await passes('Settle');

  await page.evaluate(() => (location.hash = '#/story/x-form--faulty?scenario=wrong'));
  await steps.getByText("expected 'Name' to equal 'Other'").waitFor();
  await page.getByRole('treeitem', { name: 'Tools' }).click();
  await sees('x-form', (form) => [form.isLate, Date.now() > Date.UTC(2025, 1)], [true, true]);
});

test('baselines are written, catch one pixel of padding, and are accepted; shards merge', async (t) => {
  const project = boxProject();
  const folder = 'snapshots/chromium/x-box/wide';
  const recordOf = (name) => JSON.parse(project.read(`${folder}/${name}.json`));
  assert.deepEqual((await runTests(project, {}, ['x-box--*/*'])).states, [
    'dark-mode written',
    'loading written',
    'masked written',
    'lenient written',
  ]);
  const image = readFileSync(project.path(`${folder}/loading.png`));
  assert.deepEqual(recordOf('loading'), {
    formatVersion: 1,
    component: 'x-box',
    story: 'x-box--wide',
    scenario: 'Loading',
    args: { label: 'Wait' },
    modes: { viewport: 900, theme: 'light' },
    size: { width: 900, height: 600 },
    hash: `sha256-${createHash('sha256').update(image).digest('hex')}`,
    accessibilityTree: [{ role: 'img', name: 'Wait' }],
  });
  assert.deepEqual(
    ['dark-mode', 'masked', 'lenient'].map(recordOf).map(({ modes, size }) => [modes, size.width]),
    [
      [{ viewport: 900, theme: 'dark' }, 900],
      [{ viewport: '300x200', theme: 'light' }, 300],
      [{}, 800],
    ],
  );

  project.edit('src/box.ts', 'padding: 8px', 'padding: 9px 8px 8px');
  project.write({ [`${folder}/gone.png`]: image });
  const baselines = snapshot(project.path('snapshots'));
  t.after(() => delete process.env.CI);
  process.env.CI = 'true';
  for (const index of [1, 2])
    await runTests(project, { shard: { index, count: 2 }, report: `shard-${index}` });
  assert.deepEqual(snapshot(project.path('snapshots')), baselines);
  assert.match(await fails(project, testCommand, [], { merge: ['shard-1'] }), /no report of shard 2\/2/);
  const merged = await runTests(project, { merge: ['shard-2', 'shard-1', 'shard-2'], report: 'all' });
  assert.deepEqual(merged.states, [
    'dark-mode changed',
    'lenient same',
    'loading changed',
    'masked same',
    'dark-mode missing',
  ]);
  assert.deepEqual([merged.code, merged.stale], [1, [`${folder}/gone.png`]]);
  assert.match(merged.byId['x-box--wide/loading'].errors[0], /^60 pixels differ/);
  assert.equal(merged.byId['x-box--wide/loading'].focus.x, 18); // The box's middle is 160 px from the left.

  const page = await newPage();
  await page.goto(await serve(project.path('all')));
  const section = page.locator('section', { hasText: 'x-box--wide/loading' });
  for (const name of ['Before', 'After', 'Difference']) {
    const picture = section.getByAltText(name);
    await picture.scrollIntoViewIfNeeded();
    assert.equal(await picture.evaluate((each) => each.decode().then(() => each.naturalWidth)), 900);
  }
  await section.getByText('with a slider').click();
  await section.getByRole('slider').fill('20');
  assert.match(
    await section.locator('.wipe img + img').evaluate((each) => getComputedStyle(each).clipPath),
    /20%/,
  );

  project.edit('src/box.ts', "'Hello'", "'Renamed'");
  const updated = await runTests(project, { update: true }, ['loading', 'masked']);
  assert.deepEqual([updated.code, updated.states], [0, ['loading written', 'masked same']]);
  assert.notDeepEqual(readFileSync(project.path(`${folder}/loading.png`)), image);
  assert.equal(recordOf('masked').accessibilityTree[0].name, 'Renamed');
});

test('a run that is killed halfway through writing a picture leaves the baseline whole', async () => {
  const project = boxProject();
  await runTests(project, {}, ['loading']);
  const file = project.path('snapshots/chromium/x-box/wide/loading.png');
  const before = readFileSync(file);
  project.edit('src/box.ts', 'padding: 8px', 'padding: 12px');
  project.write({
    '.kill.mjs': `import fs from 'node:fs';
      import { syncBuiltinESMExports } from 'node:module';
      const write = fs.writeFileSync;
      fs.writeFileSync = (path, content, ...rest) => {
        if (!/snapshots.*loading[.]png/.test(path)) return write(path, content, ...rest);
        write(path, content.subarray(0, 100));
        process.kill(process.pid, 'SIGKILL');
      };
      syncBuiltinESMExports();`,
  });
  const preload = pathToFileURL(project.path('.kill.mjs')).href;
  const command = [`${repository}/bin/tagbook.js`, 'test', '--update', 'loading'];
  assert.equal((await run(process.execPath, ['--import', preload, ...command], project.root)).code, -1);
  assert.deepEqual(readFileSync(file), before);
  assert.deepEqual((await runTests(project, { update: true }, ['loading'])).states, ['loading written']);
});

test('--watch runs again just what a change touches, and outlives a mistake', async () => {
  const project = boxProject();
  const watcher = project.start('test', 'dark-mode', '--watch', '--workers', '1');
  await watcher.until(/2 passed, 0 failed/);
  await watcher.until(/Watching/);
  project.edit('src/dot.ts', '<hr>`', '<hr>');
  await watcher.until(/src\/dot\.ts:\d+[^]*Watching/);
  project.edit('src/dot.ts', '<hr>', '<hr><hr>`');
  await watcher.until(/\[1\/1\] FAIL x-dot--default\/dark-mode[^]*Watching/);
  watcher.stop();
});

for (const host of ['Rolldown', 'Vite']) {
  test(`--watch runs every scenario again when a theme that it found is edited (${host})`, async (t) => {
    const template = '<hr style="border: 9px solid var(--kit-ink); background: var(--kit-paper)">';
    const project = makeProject(
      {
        'tsconfig.json': tsconfig,
        'src/dot.ts': litElement('x-dot', '', { template }),
        'src/line.ts': litElement('x-line', '', { template }),
        'src/theme.css': ':root { --kit-ink: red; --kit-paper: white }',
        ...(host === 'Vite' && { 'vite.config.js': 'export default {};' }),
      },
      { link: ['tagbook', 'lit', 'vite'] },
    );
    const watcher = project.start('test', '--watch', '--workers', '1');
    t.after(() => watcher.stop());
    await watcher.until(/Watching/);
    project.edit('src/theme.css', 'red', 'blue');
    // An update that changes nothing may come first, and runs no scenario.
    assert.match(await watcher.until(/\[1\/[^]*?Watching/), /\[2\/2\] FAIL/);
    project.edit('src/dot.ts', '9px', '8px');
    assert.match(await watcher.until(/\[1\/[^]*?Watching/), /\[1\/1\] FAIL x-dot/);
  });
}
