import assert from 'node:assert/strict';
import { before, test } from 'node:test';
import axe from 'axe-core';
import { equals, newPage, openShell, serve } from '../support/browser.js';
import { demoProject } from '../support/fixtures.js';

const project = demoProject();
const filler = 'A paragraph that takes some room.\n\n'.repeat(80);
const long = 'Unbreakable'.repeat(8);
let site;

before(async () => {
  project.write({
    'site/long.md': `# ${long}\n\n| a | b |\n| - | - |\n| ${long} | \`${long}\` |\n\n## Near\n\n${filler}## Far\n\n\`\`\`story\ndemo-card--default\n\`\`\`\n`,
  });
  await project.succeed('build');
  site = await serve(project.path('dist'));
});

const openCode = async (page) => {
  await page.getByRole('tab', { name: 'Code' }).first().click();
  await page.locator('tagbook-code').getByText('<demo-').first().waitFor();
};

/** Each view's link, what shows that it is drawn, and what else to do in it. One page goes through them all. */
const views = [
  ['', 'tagbook-overview .card'],
  ['folder/Components%2FActions', 'tagbook-overview h1:text("Actions")'],
  [
    'story/demo-counter--default',
    'tagbook-story .canvas.ready',
    async (page) => {
      await page.frameLocator('tagbook-story iframe').getByRole('button', { name: 'Add' }).press('Enter');
      await page.getByRole('tab', { name: 'Events' }).click();
      await page.getByRole('log').getByText('demo-change').waitFor();
    },
  ],
  ['story/demo-badge--default?grid.columns=mode.theme', 'tagbook-variants iframe', openCode],
  ['docs/demo-counter', 'tagbook-docs tagbook-knob'],
  ['docs/long', 'tagbook-docs .scroller'],
  ['docs/tokens', 'tagbook-docs .swatch'],
  ['story/demo-buton--primary', 'h1:text("Nothing here")'],
];

async function visitViews(page, look) {
  for (const [link, drawn, act] of views) {
    await page.goto(`${site}#/${link}`);
    await page.locator(drawn).first().waitFor();
    await act?.(page);
    await look(link || 'home');
  }
}

test('no view has an axe violation, in light or in dark', async () => {
  const page = await newPage();
  await page.addInitScript(`if (window === top) { ${axe.source} }`);
  const found = [];
  const look = async (view) => {
    // Only colours differ in the dark. What is in the frames is the user's.
    for (const [colorScheme, runOnly] of [['light'], ['dark', ['color-contrast', 'link-in-text-block']]]) {
      await page.emulateMedia({ colorScheme });
      const options = { iframes: false, resultTypes: ['violations'], ...(runOnly && { runOnly }) };
      const violations = await page.evaluate(
        async (options) => (await window.axe.run(options)).violations,
        options,
      );
      for (const { id, nodes } of violations) found.push(`${view}, ${colorScheme}: ${id} ${nodes[0].target}`);
    }
    await page.emulateMedia({ colorScheme: 'light' });
  };
  await visitViews(page, look);
  await page.getByRole('searchbox').fill('value');
  await page.getByRole('treeitem', { name: 'in its text' }).first().waitFor();
  await look('search');
  await page.getByRole('button', { name: 'Keyboard shortcuts' }).click();
  await page.getByRole('dialog').waitFor();
  await look('help');
  assert.deepEqual(found, []);
});

test('at 375 px no view scrolls sideways, and the navigation is a drawer', async () => {
  const page = await newPage({ viewport: { width: 375, height: 760 } });
  const boxes = page.locator(
    'html, header, tagbook-docs, tagbook-overview, tagbook-story, tagbook-knobs, .tools',
  );
  const tooWide = (all) => all.filter((box) => box.scrollWidth > box.clientWidth).map((box) => box.localName);
  await visitViews(page, async (view) => assert.deepEqual(await boxes.evaluateAll(tooWide), [], view));
  await page.getByRole('button', { name: 'Navigation' }).click();
  await page.locator('[role=treeitem]:focus').waitFor();
  await page.getByRole('treeitem', { name: 'Design tokens' }).click();
  await page.getByRole('heading', { name: 'Design tokens' }).waitFor();
  await page.getByRole('tree').waitFor({ state: 'hidden' });
});

test('a preview lives only near the viewport, is as tall as its story, and follows the theme', async () => {
  const page = await newPage();
  const frame = page.locator('tagbook-preview iframe');
  const canvas = page.frameLocator('tagbook-preview iframe');
  const follow = (name) => page.getByRole('navigation', { name: 'On this page' }).getByText(name).click();
  await page.goto(`${site}#/docs/long?mode.theme=dark`);
  await page.locator('tagbook-preview tagbook-frame').waitFor();
  assert.equal(await frame.count(), 0);
  await follow('Far');
  await canvas.locator('html[data-status=ready]').waitFor();
  assert.equal(page.url(), `${site}docs/long/#?mode.theme=dark&section=far`);
  assert.equal(await canvas.locator('html').evaluate((root) => getComputedStyle(root).colorScheme), 'dark');
  await equals(
    () =>
      canvas.locator('main').evaluate((main) => [main.offsetHeight > 150, innerHeight - main.offsetHeight]),
    [true, 0],
  );
  await follow('Near');
  await frame.waitFor({ state: 'detached' });
});

test('a modal stays in its preview, whose knobs work and go into the link', async () => {
  const page = await newPage();
  await page.goto(`${site}#/docs/demo-dialog`);
  const canvas = page.frameLocator('iframe[title="Preview: Default"]');
  await canvas.getByRole('dialog', { name: 'Discard the draft?' }).waitFor();
  await page.locator('[data-key="arg.heading"] #control').fill('Sure?');
  await canvas.getByRole('dialog', { name: 'Sure?' }).waitFor();
  await page.locator('[data-key="arg.open"] #control').uncheck();
  await canvas.getByRole('dialog').waitFor({ state: 'hidden' });
  assert.equal(page.url(), `${site}docs/demo-dialog/#?arg.heading=Sure%3F&arg.open=false`);
});

test('a grid over an arg and a mode has a link, and every cell takes the knobs', async () => {
  const { page, params } = await openShell(`${site}#/story/demo-switch--default?slot.default=Hi`);
  await page.getByRole('button', { name: 'Variants' }).click();
  await page.getByLabel('Columns', { exact: true }).selectOption('mode.theme');
  await page.getByLabel('Rows', { exact: true }).selectOption('arg.disabled');
  await equals(params, { 'grid.columns': 'mode.theme', 'grid.rows': 'arg.disabled', 'slot.default': 'Hi' });
  await page.reload();
  const read = (element) => [
    element.disabled,
    getComputedStyle(element.ownerDocument.body).colorScheme,
    element.textContent,
  ];
  for (const [title, expected] of [
    ['not disabled, Light', [false, 'light', 'Hi']],
    ['not disabled, Dark', [false, 'dark', 'Hi']],
    ['disabled, Dark', [true, 'dark', 'Hi']],
  ])
    await equals(
      () => page.frameLocator(`iframe[title="${title}"]`).locator('demo-switch').evaluate(read),
      expected,
    );
  assert.equal(await page.locator('tagbook-variants tbody td').count(), 4);
  await page.goto(`${site}#/story/demo-switch--default?grid.rows=arg.nope`);
  await page.getByText('This story has no enum or boolean arg.nope.').waitFor();
});
