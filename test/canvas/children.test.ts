import assert from 'node:assert/strict';
import { before, test } from 'node:test';
import { build } from '../../src/node/commands/build.js';
import { generate } from '../../src/node/commands/generate.js';
import { builtInBuilderIds, builtInModeIds } from '../../src/node/read/stories/story-names.js';
import { equals, newPage, openShell, serve } from '../support/browser.js';
import { fails, succeeds } from '../support/commands.js';
import { litElement, tsconfig } from '../support/fixtures.js';
import { makeProject } from '../support/project.js';

const item = litElement(
  'x-item',
  `@property({ attribute: false }) isHovered = false;
  /** Whether it is ticked. */
  @property({ type: Boolean, reflect: true }) checked = false;
  /** Whether it is out of use. */
  @property({ type: Boolean }) disabled = false;
  /** Where it leads. */
  @property({ attribute: 'link-target' }) linkTarget = '';
  /** How many are unread. */
  @property({ type: Number }) count: number | null = 1;
  /**
   * A line under it.
   * @knob lorem words=2
   */
  @property() note = '';
  /** Says what it holds. */
  read() { return this.textContent; }`,
  {
    template:
      '<button ?disabled=${this.disabled} @click=${() => (this.checked = !this.checked)}><slot></slot></button><slot name="end"></slot>${this.note}',
    jsdoc: '@slot - Its text.\n@cssprop --item-gap',
  },
);

const list = litElement('x-list', `@property() heading = 'List';`, {
  template: '<h2>${this.heading}</h2><slot name="top"></slot><slot></slot>',
  jsdoc: '@slot - Its `<x-item>` elements.\n@slot top',
});

const menu = litElement('x-menu', `@property() heading = 'Menu';`, {
  template: '<slot></slot>',
  jsdoc:
    '@slot - Its `<x-item>` elements.\n@example\n<x-menu><x-item>Cut</x-item><x-item count="4">Copy</x-item></x-menu>',
});

const start = `import { html } from 'lit';
import { Meta, arg, fixed, spread } from 'tagbook';`;

let site;
const open = (link) => openShell(`${site}#/story/${link}`);
const rowsOf = (page) => page.getByRole('tree', { name: 'Elements of the story' }).getByRole('treeitem');
const textsOf = async (rows) => (await rows.allInnerTexts()).map((text) => text.replace(/\s+/g, ' '));
const items = (canvas, name) => () =>
  canvas.locator('x-item').evaluateAll((all, property) => all.map((each) => each[property]), name);

before(async () => {
  const project = makeProject({
    'tsconfig.json': tsconfig,
    'src/item.ts': item,
    'src/list.ts': list,
    'src/menu.ts': menu,
    'src/list.stories.ts': `${start}
import { Story } from './list.stories.g.js';
export const meta = Meta('x-list');
export const $Slots = Story({ slots: { default: '<x-item>One</x-item><x-item checked>Two</x-item><x-item disabled>Three</x-item>' } });
export const $Template = Story({
  builder: (args) => html\`<x-list \${spread(args)}><x-item .count=\${7}>Bound</x-item></x-list>\`,
  keepState: true,
});
export const $Locked = Story({ controls: false, slots: { default: '<x-item>One</x-item>' } });`,
    'src/item.stories.ts': `${start}
import { Story } from './item.stories.g.js';
export const meta = Meta('x-item');
export const $Tagged = Story({});
export const $Given = Story({ args: { note: 'Email' } });
export const $Misspelt = Story({ args: { note: arg({ builder: ['lor', 'me'].join('') }) } });
export const $Wrapped = Story({
  args: { count: fixed(2) },
  setup: (story) => html\`<x-list>\${story}</x-list>\`,
  builder: (args) => html\`<x-item \${spread(args)}>A</x-item><x-item \${spread(args)}>B</x-item>\`,
});`,
    'src/part.stories.html': `<meta name="id" content="part"><meta name="tag" content="x-item">
<template name="Inside"><x-list heading="Outer"><x-item note="Mine">First</x-item><x-item>Second</x-item></x-list></template>`,
  });
  await succeeds(project, build, { out: 'dist' });
  site = await serve(project.path('dist'));
});

test('a child that is chosen in the tree has knobs, which reach the link, the snippet and an embed', async () => {
  const shell = await open('x-list--slots');
  const { page, canvas } = shell;
  const rows = rowsOf(page);
  await canvas.locator('x-list').evaluate((element) => (element.mark = 'same'));
  await page.locator('summary', { hasText: 'Elements' }).press('Enter');
  await equals(() => textsOf(rows), ['x-list', 'x-item One', 'x-item Two', 'x-item Three']);
  await rows.first().press('ArrowDown');
  await page.keyboard.press('ArrowDown');
  const key = (name) => `child.x-item.2.${name}`;
  assert.equal(await shell.knob(key('arg.checked')).isChecked(), true);
  assert.equal(await shell.knob(key('slot.default')).inputValue(), 'Two');
  // Choosing changes nothing, although a `@knob` tag names a builder.
  assert.equal(await canvas.locator('x-list').evaluate((element) => element.mark), 'same');
  assert.deepEqual(await items(canvas, 'note')(), ['', '', '']);
  assert.deepEqual(shell.params(), {});

  await shell.knob(key('arg.checked')).uncheck();
  await shell.knob(key('arg.linkTarget')).fill('a, b');
  await shell.knob(key('slot.default')).fill('Second');
  await shell.knob(key('css.--item-gap')).fill('3px');
  await shell.row(key('arg.count')).getByRole('button', { name: 'No value' }).click();
  await equals(items(canvas, 'count'), [1, null, 1]);
  assert.deepEqual(shell.params(), {
    [key('arg.checked')]: 'false',
    [key('arg.linkTarget')]: 'a, b',
    [key('css.--item-gap')]: '3px',
    [key('null.count')]: 'true',
    [key('slot.default')]: 'Second',
  });
  await page.getByRole('tab', { name: 'Code' }).click();
  const code = page.locator('tagbook-code pre').last();
  await equals(
    async () => /<x-item[^>]*link-target="a, b"[^>]*>\s*Second/.test(await code.innerText()),
    true,
  );
  assert.match(await code.innerText(), /--item-gap: 3px/);
  assert.doesNotMatch(await code.innerText(), /checked/);
  await page.getByText('Methods').click();
  await page.getByRole('button', { name: 'Call read' }).click();
  await page.locator('output', { hasText: '"Second"' }).waitFor();

  const embed = await newPage();
  await embed.goto(page.url().replace('#', 'embed.html#'));
  await embed.locator('html[data-status=ready]').waitFor();
  assert.deepEqual(await items(embed, 'linkTarget')(), ['', 'a, b', '']);
  assert.deepEqual(await items(embed, 'textContent')(), ['One', 'Second', 'Three']);

  await page.reload();
  assert.equal(await shell.knob(key('arg.linkTarget')).inputValue(), 'a, b');
  assert.match(await rows.nth(2).innerText(), /5 changed/);
  await page.getByRole('button', { name: 'Reset all' }).click();
  await equals(items(canvas, 'checked'), [false, true, false]);
  assert.deepEqual(shell.params(), {});
});

test('the pick tool takes one click, also on a disabled control, and other clicks go to the element', async () => {
  const shell = await open('x-list--slots');
  const { page, canvas } = shell;
  const tool = page.getByRole('button', { name: 'Pick an element' });
  const isOn = (value) => equals(() => tool.getAttribute('aria-pressed'), String(value));
  for (const nth of [3, 1]) {
    await tool.click();
    await isOn(true);
    await canvas
      .locator('x-item button')
      .nth(nth - 1)
      .click({ force: true });
    await shell.row(`child.x-item.${nth}.arg.checked`).waitFor();
    await isOn(false);
  }
  assert.deepEqual(await items(canvas, 'checked')(), [false, true, false]);
  await tool.click();
  await isOn(true);
  await tool.press('Escape');
  await isOn(false);
  await canvas.getByText('One').click();
  await equals(shell.params, { 'child.x-item.1.arg.checked': 'true' });
  assert.equal(await shell.knob('child.x-item.1.arg.checked').isChecked(), true);
});

test('generated stories, examples, templates and wrappers all take the keys of a link', async () => {
  const shell = await open('x-menu--default?child.x-item.2.arg.count=9');
  const { page, canvas } = shell;
  const go = async (link) => {
    await page.goto('about:blank');
    await page.goto(`${site}#/story/${link}`);
    await shell.status();
  };
  assert.deepEqual((await items(canvas, 'count')()).slice(0, 2), [1, 9]);

  await go('x-menu--example?child.x-item.1.slot.end=Ctrl');
  assert.deepEqual(await items(canvas, 'textContent')(), ['CutCtrl', 'Copy']);

  await go('x-list--template?child.x-item.1.arg.count=8');
  assert.deepEqual(await items(canvas, 'count')(), [8]);
  await canvas.locator('x-item').evaluate((element) => (element.mark = 'same'));
  await shell.row('child.x-item.1.arg.count').getByRole('button', { name: 'Reset' }).click();
  await equals(items(canvas, 'count'), [7]);
  assert.deepEqual(await items(canvas, 'mark')(), ['same']);

  await go('part--inside?child.x-list.1.arg.heading=Changed&child.x-item.2.arg.count=5&arg.count=3');
  assert.equal(await canvas.locator('h2').innerText(), 'Changed');
  assert.deepEqual(await items(canvas, 'count')(), [3, 5]);
  await equals(
    () => textsOf(rowsOf(page)),
    ['x-list 1 changed', 'x-item First 1 changed', 'x-item Second 1 changed'],
  );

  // An element that a link puts into a child's slot is a child too.
  await go('part--inside?child.x-list.1.slot.top=<x-menu></x-menu>&child.x-menu.1.arg.heading=Deep');
  assert.equal(await canvas.locator('x-menu').evaluate((element) => element.heading), 'Deep');
});

test("a child's keys are as untrusted as any, and cannot reach what the story has closed", async () => {
  const refused = {
    'child.x-item.2.arg.count': '5',
    'child.x-item.2.arg.linkTarget': 'javascript:alert(1)',
    'child.x-item.2.arg.innerHTML': '<b>',
    'child.x-item.2.css.--item-gap': 'url(https://example.com/a.png)',
    'child.x-item.9.arg.checked': 'true',
    'child.x-list.1.slot.default': 'Gone',
  };
  const allowed = {
    'child.x-list.1.arg.heading': 'Around',
    'child.x-item.2.slot.default': '<img src="x" onerror="top.hit = true">Safe',
  };
  const page = await newPage();
  await page.goto(
    `${site}embed.html#/story/x-item--wrapped?${new URLSearchParams({ ...refused, ...allowed })}`,
  );
  await page.locator('html[data-status=ready]').waitFor();
  const ignored = [...(await page.locator('.notice').textContent()).matchAll(/^Ignored (\S+):/gm)];
  assert.deepEqual(ignored.map(([, key]) => key).sort(), Object.keys(refused).sort());
  assert.deepEqual(await items(page, 'count')(), [2, 2]);
  assert.deepEqual(await items(page, 'innerHTML')(), ['A', '<img src="x">Safe']);
  assert.equal(await page.locator('h2').innerText(), 'Around');

  await page.goto(`${site}embed.html#/story/x-list--locked?child.x-item.1.arg.count=5`);
  await page.getByText('Ignored child.x-item.1.arg.count').waitFor();
  assert.deepEqual(await items(page, 'count')(), [1]);
});

test("undescribed state is folded away unless the link sets it, and a story's value wins over @knob", async () => {
  const shell = await open('x-item--given');
  const { page, canvas } = shell;
  const args = async () => (await shell.keys()).filter((key) => key.startsWith('arg.')).join(' ');
  assert.equal(await args(), 'arg.checked arg.disabled arg.linkTarget arg.count arg.note');
  assert.equal(await page.getByRole('button', { name: 'Pick an element' }).count(), 0);
  assert.equal(await shell.knob('arg.note').inputValue(), 'Email');
  assert.deepEqual(await items(canvas, 'note')(), ['Email']);
  await page.getByText('More properties').click();
  await shell.row('arg.isHovered').waitFor();

  await page.goto(`${site}#/story/x-item--tagged?arg.isHovered=true`);
  await equals(items(canvas, 'note'), ['Lorem ipsum']);
  await equals(async () => (await shell.keys())[0], 'arg.isHovered');
  await page.goto(`${site}#/story/part--inside`);
  await equals(items(canvas, 'note'), ['Mine', '']);
  await page.goto(`${site}#/story/x-item--misspelt`);
  await canvas.getByText('There is no builder "lorme".').waitFor();
});

test('a misspelt builder is an error at its line, and a misspelt mode a warning', async () => {
  const stories = (story) => ({
    'src/a.stories.ts': `${start}\nexport const meta = Meta('x-list');\nexport const $A = Story(${story});`,
  });
  const project = makeProject({
    'tsconfig.json': tsconfig,
    'src/list.ts': list,
    ...stories(`{ args: { heading: arg({ builder: 'lorme' }) } }`),
  });
  assert.match(
    await fails(project, generate),
    /a\.stories\.ts:4:[^]*There is no builder "lorme"[^]*Did you mean "lorem"/,
  );
  project.write(
    stories(`{ args: { modes: { zom: 1 } }, modes: { viewprot: 'phone', density: 2, zoom: 2 } }`),
  );
  const { stderr } = await succeeds(project, generate);
  assert.match(stderr, /a\.stories\.ts:4:[^]*"viewprot"[^]*Did you mean "viewport"/);
  assert.equal(stderr.match(/No addon has/g).length, 1);
});

test('the ids that the build checks against are those of the built-in builders and addons', async () => {
  const { builtInBuilders } = await import('../../src/browser/api/builders/built-in-builders.js');
  const { addons } = await import('../../src/browser/api/addons/addons.js');
  const idsOf = (all) => all.map(({ id }) => id);
  assert.deepEqual(idsOf(builtInBuilders), builtInBuilderIds);
  assert.deepEqual(idsOf([addons.theme(), addons.locale([]), ...addons.standard()]), builtInModeIds);
});
