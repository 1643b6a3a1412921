import assert from 'node:assert/strict';
import { get } from 'node:http';
import { after, before, test } from 'node:test';
import { setTimeout as sleep } from 'node:timers/promises';
import { LiveProject } from '../../src/node/commands/shared/live-project.js';
import { loadProject } from '../../src/node/project/project.js';
import { equals, newPage, openShell } from '../support/browser.js';
import { litElement, tsconfig } from '../support/fixtures.js';
import { eventually, makeProject } from '../support/project.js';

const storyFile = (tag, name, story = '') =>
  `import { Meta } from 'tagbook';\nimport { Story } from './${name}.stories.g.js';\nexport const meta = Meta('${tag}');\nexport const $Default = Story(${story});\n`;

const project = makeProject({
  'tsconfig.json': tsconfig,
  '.env': 'SECRET=1',
  'src/note.ts': litElement('x-note', undefined, {
    template: 'One ${this.label}<slot></slot>',
    jsdoc: '@slot - Content',
  }),
  'src/note.stories.ts': storyFile('x-note', 'note', "{ slots: { default: 'First' } }"),
  'src/other.ts': litElement('x-other'),
  'src/broken.stories.ts': 'export const $Default = {};',
  'site/guide.md': '# Guide\n\nOld words.',
  'theme.css': 'x-note { color: rgb(1, 1, 1) }',
  'preview.ts': "import './theme.css';",
});
let server, site;
const text = (note) => note.shadowRoot?.textContent;

before(async () => {
  server = project.start('dev', '--port', '0');
  site = await server.until(/http:\S+\//);
});
after(() => server.stop());

test('a broken file at the start costs only itself, and its error clears when it goes', async () => {
  const shell = await openShell(`${site}#/story/x-note--default`);
  await shell.page.getByText(/broken\.stories\.ts:1:1: The story file exports no/).waitFor();
  project.remove('src/broken.stories.ts');
  await shell.page.locator('#tagbook-errors').waitFor({ state: 'detached' });
});

test('each kind of save shows, and keeps the page, the story and the knobs', async () => {
  const shell = await openShell(`${site}#/story/x-note--default`);
  const { page } = shell;
  await page.evaluate(() => (window.mark = true));
  await shell.knob('arg.label').fill('Kept');
  await shell.sees('x-note', text, 'One Kept');

  project.edit('src/note.ts', 'One', 'Two');
  await shell.sees('x-note', text, 'Two Kept');
  project.edit('src/note.stories.ts', 'First', 'Second');
  await shell.sees('x-note', (note) => note.textContent, 'Second');
  project.edit('theme.css', '1, 1, 1', '2, 2, 2');
  await shell.sees('x-note', (note) => getComputedStyle(note).color, 'rgb(2, 2, 2)');
  project.edit('src/note.ts', '@property()', '@property({ type: Boolean }) loud = false;\n@property()');
  await shell.knob('arg.loud').waitFor();
  assert.match(project.read('src/note.stories.g.ts'), /"loud"/);

  project.write({ 'src/fresh.ts': litElement('x-fresh') });
  await page.getByRole('treeitem', { name: 'Fresh' }).waitFor();
  project.remove('src/fresh.ts');
  await page.getByRole('treeitem', { name: 'Fresh' }).waitFor({ state: 'detached' });

  project.edit('src/note.ts', 'loud = false', 'loud = = false');
  await page
    .locator('#tagbook-errors')
    .getByText(/note\.ts:\d+:\d+: Syntax error/)
    .waitFor();
  await shell.status('error');
  project.edit('src/note.ts', '= = false', '= true');
  await page.locator('#tagbook-errors').waitFor({ state: 'detached' });
  await shell.sees('x-note', (note) => [note.loud, note.label], [true, 'Kept']);

  project.edit('src/note.ts', 'import {', "import './later.js';\nimport {");
  await shell.canvas.getByText('"./later.js" cannot be found').waitFor();
  project.write({ 'src/later.ts': 'export {};' });
  await shell.sees('x-note', text, 'Two Kept');

  project.write({ 'tagbook.config.ts': "export default { title: 'Renamed' };" });
  await page.getByRole('link', { name: 'Renamed' }).waitFor();
  assert.equal(await page.evaluate(() => window.mark), true);
});

test('another component opens, alone or in a slot', async () => {
  const shell = await openShell(`${site}#/story/x-note--default`);
  await shell.knob('slot.default').fill('<x-other></x-other>');
  await shell.sees('x-note > x-other', text, 'Hello');
  await shell.page.getByRole('treeitem', { name: 'Other' }).click();
  await shell.sees('#tagbook-stage > x-other', text, 'Hello');
});

test('a saved Markdown page shows', async () => {
  const page = await newPage();
  await page.goto(`${site}#/docs/guide`);
  await page.getByText('Old words.').waitFor();
  await eventually(async () => {
    project.write({ 'site/guide.md': '# Guide\n\nNew words.' });
    await page.getByText('New words.').waitFor({ timeout: 3000 });
  });
});

test("it serves the catalog only, and only under loopback's names", async () => {
  const status = (path, headers = {}) =>
    new Promise((resolve) =>
      get({ host: '127.0.0.1', port: new URL(site).port, path, headers }, (response) =>
        resolve(response.resume().statusCode),
      ),
    );
  assert.match(site, /^http:\/\/127\.0\.0\.1:/);
  await equals(() => status('/catalog.json'), 200);
  for (const path of [
    '/.env',
    '/package.json',
    '/../package.json',
    '/tagbook/..%2f..%2fpackage.json',
    '/@tagbook/x-note/../../.env',
  ]) {
    assert.equal(await status(path), 404, path);
  }
  assert.equal(await status('/catalog.json', { host: 'example.test' }), 403);
});

test('a busy port is an error with a remedy', async () => {
  const { code, stderr } = await project.tagbook('dev', '--port', new URL(site).port);
  assert.equal(code, 1);
  assert.match(stderr, /is in use[^]*--port/);
});

test('what is saved, added or removed before watching starts is not missed', async (t) => {
  const early = makeProject({
    'a.ts': litElement('x-a'),
    'b.ts': litElement('x-b'),
    'c.ts': litElement('x-c'),
  });
  // So that no file is from the millisecond in which it starts.
  await sleep(20);
  const live = new LiveProject({}, await loadProject({}, early.root));
  const changed = new Set();
  t.after(() => live.close());
  await live.start({
    onUpdate: (update) => update.changed.forEach((file) => changed.add(file)),
    async beforeWatching() {
      early.edit('a.ts', "'x-a'", "'x-saved'");
      early.remove('b.ts');
      early.write({ 'new/d.ts': litElement('x-d') });
    },
  });
  const saved = () => [...changed].filter((file) => file.endsWith('.ts')).sort();
  await equals(saved, ['a.ts', 'b.ts', 'new/d.ts'].map(early.path));
  await equals(() => live.generated.components.map(({ id }) => id), ['x-c', 'x-d', 'x-saved']);
});
