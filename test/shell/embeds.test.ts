import assert from 'node:assert/strict';
import { before, test } from 'node:test';
import sirv from 'sirv';
import { build } from '../../src/node/commands/build.js';
import { equals, listen, newPage, openShell } from '../support/browser.js';
import { succeeds } from '../support/commands.js';
import { reviewProject } from '../support/review-fixture.js';

const project = reviewProject();
let site;

before(async () => {
  await succeeds(project, build);
  // A sandboxed frame has no origin, so it gets modules only from a host that allows any.
  site = await listen(
    sirv(project.path('dist'), {
      dev: true,
      setHeaders: (response) => response.setHeader('Access-Control-Allow-Origin', '*'),
    }),
  );
});

/** A page on another origin. */
async function hostPage(body) {
  const host = await listen((_, response) =>
    response.setHeader('content-type', 'text/html').end(`<!doctype html>${body}`),
  );
  const page = await newPage();
  await page.goto(host);
  return page;
}

const tally =
  (scope, read = (element) => element.count) =>
  () =>
    scope.locator('x-tally').evaluate(read);

test('<tagbook-embed> takes args, sizes itself, passes events on, and keeps to itself', async () => {
  const page = await hostPage(`
    <tagbook-embed id="a" story="x-tally--default" arg.count="2" arg.box-height="200" mode.zoom="1"></tagbook-embed>
    <tagbook-embed id="b" story="x-tally--default"></tagbook-embed>
    <tagbook-embed id="gone" story="x-tally--gone"></tagbook-embed>
    <tagbook-embed id="far" story="x-tally--default" style="margin-top: 5000px"></tagbook-embed>
    <script>
      b.args = { count: 10 };
      heard = [];
      addEventListener('tallied', (event) => heard.push([event.target.id, event.detail]));
    </script>
    <script src="${site}embed.js"></script>`);
  const [a, b] = ['#a', '#b'].map((id) => page.frameLocator(`${id} iframe`));
  await equals(tally(a), 2);
  await equals(tally(b), 10);
  await equals(async () => (await page.locator('#a').boundingBox()).height, 200 + 8 + 48);

  await b.getByRole('button').click();
  await equals(() => page.evaluate('heard'), [['b', { count: 11 }]]);
  await page.evaluate(
    `a.setAttribute('arg.count', '5'); b.slots = { default: '<img src="x" onerror="document.title = 1"><b>Safe</b>' }`,
  );
  await equals(tally(a), 5);
  await equals(
    tally(b, (element) => element.innerHTML),
    '<img src="x"><b>Safe</b>',
  );
  assert.equal(
    await a.getByRole('link', { name: 'Open in the catalog' }).evaluate((link) => link.href),
    `${site}index.html#/story/x-tally--default?arg.boxHeight=200&arg.count=5&mode.zoom=1`,
  );

  await page
    .frameLocator('#gone iframe')
    .getByText(/There is no story "x-tally--gone".*Its component has x-tally--/)
    .waitFor();
  await page.locator('#gone[data-status=error]').waitFor();

  // Neither a message from elsewhere, nor one of the wrong shape from the frame, is acted on.
  await page.evaluate(`postMessage({ tagbookEmbed: { type: 'event', name: 'tallied' } }, '*')`);
  await a.locator('html').evaluate(() => {
    for (const message of [
      { type: 'event', name: ['tallied'] },
      null,
      { type: 'event', name: 'tallied', detail: 'last' },
    ])
      parent.postMessage({ tagbookEmbed: message }, '*');
  });
  await equals(() => page.evaluate('heard.slice(1)'), [['a', 'last']]);

  assert.equal(await page.locator('#far iframe').count(), 0);
  await page.locator('#far').scrollIntoViewIfNeeded();
  await page.locator('#far[data-status=ready]').waitFor();
});

test('a sandboxed iframe shows a story, alone and with its panels', async () => {
  const frame = (id, query) =>
    `<iframe id="${id}" sandbox="allow-scripts" width="900" height="420" src="${site}embed.html#/story/x-tally--default?${query}"></iframe>`;
  const page = await hostPage(frame('bare', 'arg.count=3') + frame('full', 'panels=knobs,modes,code,events'));
  const [bare, full] = [page.frameLocator('#bare'), page.frameLocator('#full')];
  await bare.getByRole('button').click();
  await equals(tally(bare), 4);
  await full.locator('html[data-status=ready]').waitFor();
  await full.getByRole('spinbutton', { name: 'count' }).fill('6');
  await equals(tally(full.frameLocator('iframe')), 6);
  await full.getByRole('button', { name: 'More modes' }).click();
  await full.getByRole('combobox', { name: 'Zoom' }).waitFor();
  await full.getByRole('button', { name: 'More modes' }).click();
  await full.getByRole('tab', { name: 'Code' }).click();
  await full.getByText('count="6"').waitFor();
});

test('embed.html takes a scenario, a viewport, a grid and a docs link', async () => {
  const page = await newPage();
  const open = (link) => page.goto(`${site}embed.html#/${link}`);
  await open('story/x-tally--default?scenario=added');
  await equals(tally(page), 1);
  await open('story/x-tally--narrow');
  await equals(
    tally(page.frameLocator('iframe'), () => [innerWidth, innerHeight]),
    [320, 200],
  );
  await open('story/x-tally--default?grid.columns=arg.tone');
  await equals(
    tally(page.frameLocator('iframe[title=loud]'), (element) => element.tone),
    'loud',
  );
  await open('docs/x-tally');
  await page.getByRole('table', { name: 'Events' }).waitFor();
  assert.equal(await page.getByRole('tree').count(), 0);
});

test('what Share gives shows exactly the current state', async () => {
  const shell = await openShell(`${site}#/story/x-tally--default`, {
    permissions: ['clipboard-read', 'clipboard-write'],
  });
  const { page } = shell;
  await shell.knob('slot.default').fill('"a" & (b)');
  await page.getByRole('button', { name: 'Share' }).click();
  const dialog = page.getByRole('dialog');
  const way = (name) => dialog.getByLabel(name, { exact: true }).inputValue();
  const link = `${site}index.html#/story/x-tally--default?slot.default=%22a%22%20%26%20%28b%29`;
  assert.deepEqual([await way('Link'), await way('Markdown')], [link, `[Tally / Default](${link})`]);
  await dialog.getByRole('button', { name: 'Copy' }).first().click();
  await equals(() => page.evaluate(() => navigator.clipboard.readText()), link);
  const text = (element) => element.textContent;
  await equals(tally(dialog.frameLocator('iframe'), text), '"a" & (b)');

  const iframe = await way('Iframe');
  await dialog.getByLabel('knobs').check();
  const host = await hostPage(iframe + (await way('Element')));
  await equals(tally(host.frameLocator('body > iframe'), text), '"a" & (b)');
  await equals(
    () => host.frameLocator('tagbook-embed iframe').getByRole('textbox', { name: 'default' }).inputValue(),
    '"a" & (b)',
  );
});

test("the design's link and picture are at hand", async () => {
  const { page } = await openShell(`${site}#/story/x-tally--default`);
  assert.equal(
    await page.getByRole('link', { name: 'Design' }).getAttribute('href'),
    'https://example.test/design',
  );
  await page.getByRole('button', { name: 'Reference' }).click();
  const [image, frame] = [page.getByRole('img', { name: 'Reference' }), page.locator('iframe[title=Canvas]')];
  await page.getByLabel('Opacity of the reference').fill('0.25');
  await equals(
    () => image.evaluate((each) => [each.naturalWidth, getComputedStyle(each).opacity]),
    [40, '0.25'],
  );
  const { width } = await frame.boundingBox();
  await page.getByRole('button', { name: 'Beside' }).click();
  await equals(async () => (await frame.boundingBox()).width, width / 2);
  const dataTransfer = await page.evaluateHandle(() => {
    const transfer = new DataTransfer();
    transfer.items.add(
      new File(['<svg xmlns="http://www.w3.org/2000/svg" width="7" height="7"/>'], 'a.svg', {
        type: 'image/svg+xml',
      }),
    );
    return transfer;
  });
  await image.dispatchEvent('drop', { dataTransfer });
  await equals(() => image.evaluate((each) => each.naturalWidth), 7);
  await page.getByRole('button', { name: 'Reference', exact: true }).click();
  await equals(async () => (await frame.boundingBox()).width, width);
});
