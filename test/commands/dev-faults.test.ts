import assert from 'node:assert/strict';
import { chmodSync } from 'node:fs';
import { after, before, test } from 'node:test';
import { openerOf, openInBrowser } from '../../src/node/commands/dev/open-in-browser.js';
import { equals, newPage, openShell } from '../support/browser.js';
import { storyFile } from '../support/commands.js';
import { litElement, tsconfig } from '../support/fixtures.js';
import { eventually, makeProject } from '../support/project.js';

const usingShared = (tag) => `import './shared.js';\n${litElement(tag)}`;
const project = makeProject({
  'tsconfig.json': tsconfig,
  'src/shared.ts': 'export {};',
  'src/one.ts': usingShared('x-one'),
  'src/two.ts': usingShared('x-two'),
  'src/one.stories.ts': storyFile('one', "'x-one'", 'export const $Mine = Story();'),
  'site/guide.md': '# Guide\n\nSee [later](todo.md).',
  'site/other.md': '# Other\n\nSound words.',
  // Stands in for a browser.
  opener: `#!${process.execPath}\nimport('node:fs').then((fs) => fs.writeFileSync(${JSON.stringify('.tagbook/opened')}, process.argv[2]));`,
});

let server, site;
let printed = '';
const errorsAbout = (file) =>
  printed.split('\n').filter((line) => /^(error|warning) /.test(line) && line.includes(file));

before(async () => {
  chmodSync(project.path('opener'), 0o755);
  process.env.BROWSER = project.path('opener');
  server = project.start('dev', '--port', '0', '--open');
  server.child.stderr.on('data', (data) => (printed += data));
  site = await server.until(/http:\S+\//);
});
after(() => server.stop());

let added = 0;
/** Adds an element, and waits for it in the navigation: by then every earlier save has been dealt with. */
async function goesOn(page) {
  added++;
  project.write({ [`src/fresh${added}.ts`]: litElement(`x-fresh${added}`) });
  await page.getByRole('treeitem', { name: new RegExp(`Fresh ?${added}`) }).waitFor();
}

test('--open gives the address to the program in BROWSER', () =>
  equals(() => project.read('.tagbook/opened'), site));

test('a browser that cannot be opened is told of, and each platform has its opener', async () => {
  const told = [];
  process.env.BROWSER = project.path('absent');
  openInBrowser(site, (text) => told.push(text));
  await eventually(() => assert.match(told.join(), /absent was not found\. Open http/));
  const programs = ['linux', 'darwin', 'win32'].map((platform) => openerOf(site, platform, undefined)[0]);
  assert.deepEqual(programs, ['xdg-open', 'open', 'rundll32']);
});

test('a broken link or front matter marks its own page, and the rest goes on', async () => {
  const page = await newPage();
  await page.goto(`${site}#/docs/guide`);
  await page.getByRole('alert').getByText('The file "todo.md" does not exist').waitFor();
  await page.getByRole('link', { name: 'later' }).waitFor();
  await goesOn(page);

  await page.getByRole('treeitem', { name: 'Other' }).click();
  await page.getByText('Sound words.').waitFor();
  assert.equal(await page.getByRole('alert').count(), 0);
  project.write({ 'site/other.md': '---\ntitel: Other\n---\nNew words.' });
  await page.getByRole('alert').getByText('Did you mean "title"?').waitFor();
  await page.getByText('New words.').waitFor();
  await goesOn(page);

  await page.getByRole('treeitem', { name: 'Guide' }).click();
  await page.getByRole('link', { name: 'later' }).waitFor();
  project.write({ 'site/todo.md': '# Todo' });
  await page.getByRole('alert').waitFor({ state: 'detached' });
  assert.deepEqual([errorsAbout('guide.md').length, errorsAbout('other.md').length], [1, 1], printed);
});

test('a story file that breaks keeps its place, a second use of an id is left out, and the rest goes on', async () => {
  const shell = await openShell(`${site}#/story/x-one--mine`);
  const banner = shell.page.locator('#tagbook-errors');
  project.edit('src/one.stories.ts', 'Story();', 'Story(;');
  project.write({ 'site/twin.md': '---\nid: x-two\n---' });
  await banner.getByText(/one\.stories\.ts:4/).waitFor();
  await banner.getByText('duplicate-id').waitFor();
  await shell.status('error');
  await goesOn(shell.page);
  await shell.page.getByRole('treeitem', { name: 'Mine' }).waitFor();
  assert.equal(errorsAbout('one.stories.ts').length, 1, printed);

  project.edit('src/one.stories.ts', 'Story(;', 'Story();');
  project.remove('site/twin.md');
  await banner.waitFor({ state: 'detached' });
  await shell.status();
});

test('one cause prints one error, however many components it stops, and again when it comes back', async () => {
  const one = await openShell(`${site}#/story/x-one--mine`);
  const two = await openShell(`${site}#/story/x-two--default`);
  const faults = ['export const a = = 1;', "import './absent.js';", 'export const a = = 1;'];
  for (const [index, code] of faults.entries()) {
    project.write({ 'src/shared.ts': code });
    await Promise.all([one.status('error'), two.status('error')]);
    await goesOn(one.page);
    assert.equal(errorsAbout('shared.ts').length, index + 1, printed);
    project.write({ 'src/shared.ts': 'export {};' });
    await Promise.all([one.status(), two.status()]);
  }
});
