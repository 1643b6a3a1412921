import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { before, test } from 'node:test';
import { pathToFileURL } from 'node:url';
import { build } from '../../src/node/commands/build.js';
import { exportStories } from '../../src/node/commands/export/export.js';
import { equals, newPage, openShell, serve, shellOf } from '../support/browser.js';
import { fails, succeeds } from '../support/commands.js';
import { reviewProject, sampleBoard } from '../support/review-fixture.js';

const project = reviewProject();
const sampleId = JSON.parse(sampleBoard).id;
let site;

before(async () => {
  await succeeds(project, build);
  site = await serve(project.path('dist'));
});

const titles = (page) => () =>
  page.getByLabel('Title of the pin').evaluateAll((fields) => fields.map(({ value }) => value));
const comments = (page) => () => page.locator('tagbook-thread p').allTextContents();

async function copied(page, label) {
  const text = () => page.locator(`tagbook-copy[label="${label}"]`).evaluate((button) => button.text);
  // The link is packed a moment after a change.
  await equals(
    () => page.locator('tagbook-boards').evaluate((view) => view.packed.json === JSON.stringify(view.board)),
    true,
  );
  return text();
}

async function pin(page, title) {
  await page.getByRole('button', { name: 'Pin', exact: true }).click();
  await page.getByRole('dialog').getByLabel('Title').fill(title);
  await page.getByRole('button', { name: 'Pin it' }).click();
}

async function comment(page, text, position?) {
  const card = page.locator('tagbook-pin').first();
  await card.frameLocator('iframe').locator('html[data-status=ready]').waitFor();
  await card.getByRole('button', { name: 'Comment', exact: true }).click();
  await card.getByRole('button', { name: 'Choose the point' }).click({ position });
  await card.getByRole('textbox', { name: 'Comment' }).fill(text);
  await card.getByRole('button', { name: 'Add', exact: true }).click();
}

test('a board is made in one profile, opened in another, and the two merge', async () => {
  const shell = await openShell(`${site}#/story/x-tally--default?arg.count=1`);
  const { page } = shell;
  await pin(page, 'One');
  await page.keyboard.press('Escape');
  await shell.knob('arg.count').fill('2');
  await pin(page, 'Two');
  await page.getByRole('dialog').getByRole('link').click();
  await page.getByRole('button', { name: 'Move later' }).first().click();
  await equals(titles(page), ['Two', 'One']);
  await page.getByLabel('Title of the pin').first().fill('Second');
  await page.keyboard.press('Enter');
  const markup = '<img src=x onerror="window.hacked = 1">';
  await comment(page, markup, { x: 170, y: 40 });
  await page.reload();
  await equals(titles(page), ['Second', 'One']);
  await equals(
    () =>
      page
        .locator('.layer .number')
        .evaluate(({ style }) => [style.left, style.top].map((each) => Math.round(parseFloat(each)))),
    [170, 40],
  );

  const colleague = await newPage();
  await colleague.goto(await copied(page, 'Copy link'));
  await equals(comments(colleague), [markup]);
  await equals(
    () =>
      colleague
        .frameLocator('iframe[title=Second]')
        .locator('x-tally')
        .evaluate((element) => element.count),
    2,
  );
  await colleague.getByLabel('Comment 1 is resolved').check();
  await comment(colleague, 'Theirs');
  await comment(page, 'Mine');
  const [download] = await Promise.all([
    colleague.waitForEvent('download'),
    colleague.getByRole('button', { name: 'Download' }).click(),
  ]);
  await page.getByLabel('Merge a file').setInputFiles({
    name: 'a.json',
    mimeType: 'application/json',
    buffer: readFileSync(await download.path()),
  });
  await equals(comments(page), [markup, 'Theirs', 'Mine']);
  assert.match(
    await copied(page, 'Copy as Markdown'),
    /### \[Second\]\(.*arg\.count=2\)\n\n- \[x\] \*\*1\*\* \\<img.*\n- \[ \] \*\*2\*\* Theirs/,
  );
  assert.equal(await page.evaluate('window.hacked'), undefined);

  const link = await copied(colleague, 'Copy link');
  await page.goto(link.slice(0, -20));
  await page.getByRole('alert').getByText('The link is cut short').waitFor();
  await equals(comments(page), [markup, 'Theirs', 'Mine']);
});

test('a published board opens whole, says what has gone, and survives storage that is full', async () => {
  const page = await newPage();
  await page.addInitScript("Storage.prototype.setItem = () => { throw new Error('full'); }");
  await page.goto(`${site}#/board/`);
  await page.getByRole('link', { name: 'Sign-up review' }).click();
  await equals(titles(page), ['Seven', 'An old story']);
  await page.getByText('Tally no longer has the story “x-tally--gone”').waitFor();
  await page.getByText('Ignored arg.retired').waitFor();
  await page.locator('tagbook-thread').getByText('Ada').waitFor();
  await comment(page, 'Unsaved');
  await page.getByRole('alert').getByText('storage is full or blocked').waitFor();
  await equals(comments(page), ['Too tight <here> 你好', 'Unsaved', 'Keep this']);
  await page.getByRole('button', { name: 'Restore 1 removed' }).click();
  await equals(titles(page), ['Seven', 'An old story', 'Removed']);
});

test('a stored board that cannot be read is reported and left as it is', async () => {
  const page = await newPage();
  const key = `tagbook:board:/:${sampleId}`;
  await page.addInitScript(
    (name) => (localStorage[name] ??= '{"format":"tagbook-board","formatVersion":99}'),
    key,
  );
  await page.goto(`${site}#/board/${sampleId}`);
  await page.getByLabel('Comment 2 is resolved').check();
  await page.getByRole('alert').getByText('newer Tagbook').waitFor();
  assert.match(await page.evaluate((name) => localStorage[name], key), /"formatVersion":99/);
});

test('an export opens from disk with no network, and names what it lacks', async () => {
  const { stderr } = await succeeds(project, exportStories, ['x-tally--with-chip'], {
    board: 'site/review.board.json',
    out: 'review.html',
  });
  assert.match(stderr, /could not be included.*\n {2}icons\/\n$/);
  assert.ok(!project.read('review.html').includes('Not wanted here'));

  const shell = shellOf(await newPage({ offline: true }));
  const { page } = shell;
  const [url, faults] = [pathToFileURL(project.path('review.html')).href, []];
  page.on(
    'request',
    (request) =>
      /^(data|blob):/.test(request.url()) || request.url().startsWith(url) || faults.push(request.url()),
  );
  page.on('pageerror', (error) => faults.push(error.message));
  await page.goto(url);
  await equals(comments(page), ['Too tight <here> 你好', 'Keep this']);
  await equals(
    () =>
      page
        .frameLocator('iframe[title=Seven]')
        .locator('x-tally')
        .evaluate((element) => element.count),
    7,
  );

  await page.goto(`${url}#/story/x-tally--with-chip`);
  await shell.knob('arg.count').fill('9');
  await shell.sees('x-tally', (element) => [element.count, getComputedStyle(element).color], [
    9,
    'rgb(0, 0, 99)',
  ]);
  await shell.sees('x-chip', (chip) => [chip.label, chip.shadowRoot.querySelector('img').naturalWidth], [
    '</script><!-- chip',
    40,
  ]);
  await page.reload();
  await shell.sees('x-tally', (element) => element.count, 9);
  await page.getByRole('link', { name: 'Docs' }).click();
  await page.getByRole('table', { name: 'Events' }).waitFor();
  assert.deepEqual(faults, []);
});

test('export and build refuse what they cannot use', async () => {
  assert.match(
    await fails(project, exportStories, ['x-taly'], {}),
    /no story or component "x-taly"[^]*Did you mean "x-tally"/,
  );
  assert.match(
    await fails(project, exportStories, ['x-tally'], { out: 'theme.css' }),
    /not an earlier export/,
  );
  project.write({ 'site/bad.board (1).json': sampleBoard.replace('"order": 2', '"order": "2"') });
  assert.match(await fails(project, build), /bad\.board \(1\)\.json: The board is damaged: "order" of pin 2/);
});
