import assert from 'node:assert/strict';
import { test } from 'node:test';
import { pathToFileURL } from 'node:url';
import { changedFiles } from '../../src/node/commands/test/git-changes.js';
import { componentsReached } from '../../src/node/commands/test/reach.js';
import { bundleForTests } from '../../src/node/commands/test/run-scenarios.js';
import { test as runTests } from '../../src/node/commands/test/test.js';
import { Pipeline } from '../../src/node/pipeline.js';
import { loadProject } from '../../src/node/project/project.js';
import { equals, newPage, serve } from '../support/browser.js';
import { fails, storyFile, succeeds } from '../support/commands.js';
import { litElement, tsconfig } from '../support/fixtures.js';
import { makeProject, run, snapshot } from '../support/project.js';

const withWord = (tag) =>
  `import { word } from './word.js';\n${litElement(tag, '', { template: '${word}' })}`;
const project = makeProject({
  '.gitignore': 'node_modules\n.tagbook\nverdicts.json\n',
  'tsconfig.json': tsconfig,
  'tagbook.config.ts': "export default { test: { accessibility: 'off' } };",
  'preview.ts': "import './theme.css';",
  'theme.css': 'body { color: navy }',
  'README.md': 'Notes',
  'src/word.ts': "export const word = 'One';",
  'src/a.ts': withWord('x-a'),
  'src/b.ts': withWord('x-b'),
  'src/holder.ts': litElement('x-holder', '', { template: 'Holds <slot></slot>' }),
  'src/holder.stories.ts': storyFile(
    'holder',
    "'x-holder'",
    "export const $Default = Story({ slots: { default: '<x-a></x-a>' } });",
  ),
  'src/a.stories.ts': storyFile('a', "'x-a'"),
  'src/lone.ts': litElement('x-lone', '', { template: 'Alone' }),
});
const git = (...args) =>
  run('git', ['-c', 'user.name=A', '-c', 'user.email=a@example.test', ...args], project.root);
const flags = { browser: 'chromium', snapshots: true };

test('--changed reaches what imports a file or writes its tag, and all for the preview', async () => {
  await succeeds(project, async () => {
    const generated = await new Pipeline(await loadProject({})).generate();
    const bundled = await bundleForTests(generated);
    const all = ['x-a', 'x-b', 'x-holder', 'x-lone'];
    const expected = {
      'src/word.ts': ['x-a', 'x-b', 'x-holder'],
      'src/b.ts': ['x-b'],
      'src/a.stories.ts': ['x-a'],
      'snapshots/chromium/x-lone/default/default.png': ['x-lone'],
      'README.md': [],
      'theme.css': all,
      'preview.ts': all,
      'tagbook.config.ts': all,
      'package-lock.json': all,
    };
    const reached = (file) => [file, [...componentsReached([project.path(file)], generated, bundled)].sort()];
    assert.deepEqual(Object.fromEntries(Object.keys(expected).map(reached)), expected);
  });
});

test('a reviewer marks the changes by keyboard, and exactly the accepted baselines are written', async () => {
  assert.throws(() => changedFiles(project.root, 'HEAD'), /cannot tell what has changed/);
  await project.succeed('test', '--update');
  for (const args of [
    ['init', '--initial-branch=main'],
    ['add', '.'],
    ['commit', '-m', 'First'],
    ['switch', '-c', 'topic'],
  ])
    await git(...args);
  project.edit('src/word.ts', 'One', 'Two');
  await git('commit', '-am', 'Second');
  assert.deepEqual(changedFiles(project.root, 'HEAD'), []);
  assert.throws(() => changedFiles(project.root, '--output=x'), /cannot tell what has changed/);
  const baselines = snapshot(project.path('snapshots'));
  assert.equal((await project.tagbook('test', '--changed', 'main')).stdout, '0 passed, 3 failed\n');

  const page = await newPage();
  await page.addInitScript(
    'Object.defineProperty(navigator, "clipboard", { value: { writeText: (text) => (window.copied = text) } })',
  );
  const tally = () => page.locator('output').textContent();
  // Over HTTP, because Chromium may lose the storage of a `file:` page that reloads right after writing to it.
  await page.goto(await serve(project.path('.tagbook/report')));
  for (const key of 'ja') await page.keyboard.press(key);
  await page.reload();
  await equals(tally, '1 accepted, 0 rejected, 2 open');

  await page.goto(pathToFileURL(project.path('.tagbook/report/index.html')).href);
  for (const key of 'jarakuka') await page.keyboard.press(key);
  await page.keyboard.press('r');
  await page.keyboard.press('a');
  await equals(tally, '2 accepted, 1 rejected, 0 open');
  await page.getByRole('button', { name: 'Copy as Markdown' }).click();
  assert.match(
    await page.evaluate('copied'),
    /^\*\*2 accepted, 1 rejected, 0 open\*\*\n\n### Rejected\n\n- x-b--default\/default\n[^]*npx tagbook test --accept x-a--default\/default@\w{10} x-holder--default\/default@\w{10}\n$/,
  );
  const [download] = await Promise.all([
    page.waitForEvent('download'),
    page.getByRole('button', { name: 'Download' }).click(),
  ]);
  await download.saveAs(project.path('verdicts.json'));

  // The holder changes again after the review.
  project.edit('src/holder.ts', 'Holds', 'Has');
  const { stdout, stderr } = await project.tagbook('test', '--accept', 'verdicts.json');
  assert.equal(stdout, '1 passed, 1 failed\n');
  assert.match(stderr, /x-holder--default\/default\n.*not the one that was accepted/);
  const written = Object.entries(snapshot(project.path('snapshots'))).filter(
    ([path, content]) => baselines[path] !== content,
  );
  assert.deepEqual(
    written.map(([path]) => path),
    ['chromium/x-a/default/default.json', 'chromium/x-a/default/default.png'],
  );
});

test('--accept refuses what is no file of verdicts, or accepts nothing', async () => {
  const refusal = (content) => {
    project.write({ 'verdicts.json': content });
    return fails(project, runTests, [], { ...flags, accept: ['verdicts.json'] });
  };
  const verdicts = { format: 'tagbook-verdicts', formatVersion: 1 };
  assert.match(
    await refusal({ ...verdicts, accepted: [7] }),
    /verdicts\.json: This is not a file of verdicts/,
  );
  assert.match(await refusal({ ...verdicts, formatVersion: '1', accepted: [] }), /not a file of verdicts/);
  assert.match(await refusal({ ...verdicts, formatVersion: 2 }), /newer Tagbook/);
  assert.match(
    await refusal({ ...verdicts, accepted: [{ id: 'a/b', browser: 'webkit' }] }),
    /Add --browser webkit/,
  );
});
