import assert from 'node:assert/strict';
import { before, test } from 'node:test';
import { build } from '../../src/node/commands/build.js';
import { equals, openShell, serve } from '../support/browser.js';
import { succeeds } from '../support/commands.js';
import { knobProject } from '../support/knob-project.js';

let site;

before(async () => {
  const project = knobProject();
  await succeeds(project, build, { out: 'dist' });
  site = await serve(project.path('dist'));
});

async function open(link) {
  const shell = await openShell(`${site}#/story/${link}`);
  const tool = (name) => shell.page.locator('tagbook-toolbar').getByLabel(name, { exact: true }).first();
  /** Acts on an addon's control, in the menu if it is there. */
  const use = async (name, act) => {
    const isInMenu = !['Theme', 'Viewport', 'Locale'].includes(name);
    const menu = shell.page.getByRole('button', { name: 'More modes' });
    if (isInMenu) await menu.click();
    await act(tool(name));
    if (isInMenu) await menu.click();
  };
  return {
    ...shell,
    tool,
    use,
    toggle: (name) => use(name, (control) => control.click()),
    choose: (name, label) => use(name, (control) => control.selectOption({ label })),
    /** Waits until these of the canvas's facts have these values. */
    shows: (expected) =>
      equals(async () => {
        const facts = await shell.canvas.locator('x-look').evaluate(readFacts);
        return Object.fromEntries(Object.keys(expected).map((name) => [name, facts[name]]));
      }, expected),
  };
}

function readFacts(look) {
  const [root, text] = [document.documentElement, look.shadowRoot.querySelector('p')];
  const stage = look.closest('#tagbook-stage');
  const [ofRoot, ofStage, ofText] = [root, stage, text].map((each) => getComputedStyle(each));
  const theme = [root.className, root.dataset.theme, ofText.getPropertyValue('--paper'), document.body.title];
  return {
    theme: theme.filter(Boolean).join(),
    scheme: ofRoot.colorScheme,
    wrappers: [...stage.querySelectorAll(':has(x-look)')].map(({ localName }) => localName).join(),
    language: `${root.lang} ${ofText.direction}`,
    size: `${innerWidth}x${innerHeight}`,
    isNarrow: !!ofText.getPropertyValue('--narrow'),
    background: getComputedStyle(document.body).backgroundColor,
    alignment: getComputedStyle(document.body).alignContent,
    zoom: ofStage.zoom,
    fontSize: ofRoot.fontSize,
    hasGrid: getComputedStyle(root, '::after').backgroundImage.includes('gradient'),
    outline: ofText.outlineStyle,
    speed: text.getAnimations()[0].playbackRate,
    filter: ofRoot.filter.replace(/data:.*0\.152.*#f/, 'protanopia'),
    state: ofText.getPropertyValue('--state'),
    brand: ofText.getPropertyValue('--brand'),
    isSame: !!look.mark,
  };
}

test('every addon changes the canvas, comes back from the link, and undoes itself', async () => {
  const shell = await open('x-look--free');
  for (const [label, expected] of [
    ['Dark', { theme: 'night deep', scheme: 'dark' }],
    ['Contrast', { theme: 'contrast', scheme: 'light' }],
    ['Paper', { theme: 'yes' }],
    ['Scripted', { theme: 'themed' }],
    ['Wrapped', { theme: '', wrappers: 'article' }],
  ]) {
    await shell.choose('Theme', label);
    await shell.shows(expected);
  }
  await shell.choose('Locale', 'ar-EG');
  await shell.shows({ language: 'ar-EG rtl' });
  await shell.choose('Direction', 'Left to right');
  await shell.toggle('Frame');
  await shell.shows({ wrappers: 'article,fieldset' });
  await shell.status();
  await shell.canvas.locator('x-look').evaluate((look) => (look.mark = true));
  for (const state of ['Hover', 'Focus', 'Active']) {
    await shell.choose('Forced state', state);
    await shell.shows({ state: state.toLowerCase() });
  }
  await shell.choose('Viewport', 'Phone (375)');
  await shell.choose('Background', 'Black');
  await shell.choose('Alignment', 'Start');
  await shell.choose('Zoom', '150%');
  await shell.choose('Text scale', '200%');
  await shell.choose('Animation speed', '25%');
  await shell.choose('Colour vision', 'Protanopia');
  await shell.toggle('Grid');
  await shell.toggle('Outlines and measuring');
  await shell.use('Brand', (control) => control.fill('teal'));
  await shell.page.keyboard.press('Escape');

  const expected = {
    wrappers: 'article,fieldset',
    language: 'ar-EG ltr',
    size: '375x667',
    isNarrow: true,
    background: 'rgb(0, 0, 0)',
    alignment: 'start',
    zoom: '1.5',
    fontSize: '32px',
    hasGrid: true,
    outline: 'solid',
    speed: 0.25,
    filter: 'url("protanopia")',
    state: 'active',
    brand: 'teal',
  };
  await shell.shows({ ...expected, isSame: true });
  const again = await open(shell.page.url().split('#/story/')[1]);
  await again.shows(expected);
  await again.canvas.getByText('Text', { exact: true }).hover();
  await again.canvas.getByText(/^p [\d.]+ × [\d.]+ · padding 3/).waitFor();

  await shell.page.evaluate(() => (location.hash = '#/story/x-look--free'));
  await shell.shows({
    wrappers: '',
    language: 'en-GB ltr',
    isNarrow: false,
    background: 'rgba(0, 0, 0, 0)',
    alignment: 'center',
    zoom: '1',
    fontSize: '16px',
    hasGrid: false,
    outline: 'none',
    speed: 1,
    filter: 'none',
    state: 'none',
    brand: '#000000',
  });
});

test('two changes of mode in one frame keep the element', async () => {
  const shell = await open('x-look--free');
  await shell.canvas.locator('x-look').evaluate((look) => (look.mark = true));
  await shell.page.evaluate(async () => {
    for (const query of ['mode.zoom=1.5', 'mode.zoom=1.5&mode.grid=true']) {
      history.replaceState(null, '', `#/story/x-look--free?${query}`);
      dispatchEvent(new Event('hashchange'));
      await new Promise((resolve) => setTimeout(resolve));
    }
  });
  await shell.status();
  await shell.shows({ zoom: '1.5', hasGrid: true, isSame: true });
});

test('a viewport rotates, drags and keeps to its limits, and a story can pin modes', async () => {
  const shell = await open('x-look--free?mode.viewport=320x400&mode.theme=dark');
  const { page } = shell;
  await page.getByRole('button', { name: 'Rotate' }).click();
  await shell.shows({ size: '400x320' });
  const { x, y } = await page.locator('tagbook-viewport .corner').boundingBox();
  await page.mouse.move(x + 5, y + 5);
  await page.mouse.down();
  await page.mouse.move(x + 55, y + 25, { steps: 2 });
  await page.mouse.up();
  await shell.shows({ size: '500x340', isNarrow: false });
  for (const [typed, width] of [
    ['9000', '700'],
    ['8000', '700'],
    ['10', '300'],
  ]) {
    await page.getByLabel('Viewport width').fill(typed);
    await page.keyboard.press('Enter');
    await shell.shows({ size: `${width}x340` });
    await equals(() => page.getByLabel('Viewport width').inputValue(), width);
  }
  await shell.choose('Viewport', 'Tablet (700)');
  await shell.shows({ size: '700x700' });

  await page.getByRole('treeitem', { name: 'Pinned' }).click();
  await shell.shows({ theme: 'contrast', isNarrow: true });
  await equals(() => shell.tool('Theme').isDisabled(), true);
  await page.getByRole('treeitem', { name: 'Misspelt' }).click();
  await shell.canvas.getByText('The mode theme cannot be "drak". Expected one of light, dark').waitFor();
  await page.getByRole('treeitem', { name: 'Free' }).click();
  await shell.shows({ theme: 'night deep', size: '700x700' });
});

test('axe loads on demand, and its panel points at the offending node', async () => {
  const shell = await open('x-look--free');
  await shell.sees('html', () => 'axe' in window, false);
  await shell.toggle('Accessibility');
  await shell.page.locator('tagbook-dock summary', { hasText: 'Form elements must have labels' }).click();
  const highlighted = await shell.canvas.locator('.tagbook-highlight').boundingBox();
  const field = await shell.canvas.locator('input').boundingBox();
  assert.deepEqual([highlighted.x, highlighted.y], [field.x, field.y]);
  assert.deepEqual(shell.params(), { 'mode.accessibility': 'true' });
});
