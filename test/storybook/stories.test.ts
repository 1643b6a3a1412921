// What a story file can say, in a browser. Storybook is not installed.
import assert from 'node:assert/strict';
import { before, test } from 'node:test';
import { equals, listen, newPage, openShell } from '../support/browser.js';
import { built } from '../support/hosts.js';
import { assertPreloaded } from '../support/preloads.js';
import { openFrame, textOf } from '../support/storybook-frame.js';
import { storybookProject } from '../support/storybook-project.js';

const project = storybookProject({
  '.storybook/preview.ts': `
    import { Preview, setCustomElementsManifest } from '@storybook/web-components';
    import { withThemeByClassName } from '@storybook/addon-themes';
    import { INITIAL_VIEWPORTS } from 'storybook/viewport';
    import { create } from 'storybook/theming';
    import manifest from '../dist/custom-elements.json';
    import './page.css';
    document.head.prepend(document.createElement('style'));
    setCustomElementsManifest(manifest);
    const preview: Preview = {
      decorators: [
        (story, { parameters }) => (parameters.traced ? 'p1(' + story() + ')' : story()),
        (story, { parameters }) => (parameters.traced ? 'p2(' + story() + ')' : story()),
        withThemeByClassName({ themes: { day: 'is-day', night: 'is-night dim' }, defaultTheme: 'day' }),
      ],
      loaders: [async () => ({ from: 'preview', kept: 'yes' })],
      parameters: {
        nested: { a: 1, list: [1, 2] },
        docs: { theme: create({ base: 'light' }) },
        viewport: { options: INITIAL_VIEWPORTS },
        backgrounds: { options: { sea: { name: 'Sea', value: 'rgb(0, 0, 200)' } } },
      },
      globalTypes: { density: { toolbar: { title: 'Density', items: ['roomy', { value: 'tight', title: 'Tight!' }] } } },
      initialGlobals: { density: 'roomy', unlisted: 7 },
    };
    export default preview;`,
  '.storybook/page.css': '.sb-show-main #storybook-root { color: rgb(1, 2, 3) } body { min-height: 100vh }',
  'src/chip.stories.ts': `
    import { html } from 'lit';
    import { action } from '@storybook/addon-actions';
    import { withActions } from 'storybook/actions/decorator';
    import { linkTo } from '@storybook/addon-links';
    import { useArgs, useEffect, useGlobals, useState } from 'storybook/preview-api';
    import { UPDATE_STORY_ARGS } from 'storybook/internal/core-events';
    import './chip.js';
    export default { title: 'Kit/Parts/Chip', component: 'x-chip', args: { label: 'Meta' } };
    export const Bare = { args: { count: 2 } };
    export const Knobs = {
      args: { icon: 'star', wide: false, width: 5, secret: 1, picks: ['a'] },
      argTypes: {
        tone: {},
        icon: { options: ['star', 'moon'], mapping: { star: html\`<i>*</i>\`, moon: html\`<i>(</i>\` }, control: { type: 'select', labels: { moon: 'The moon' } } },
        width: { control: { type: 'range', max: 10 }, if: { arg: 'wide' }, table: { category: 'Layout' } },
        picks: { control: 'check', options: ['a', 'b'] },
        secret: { table: { disable: true } },
      },
      render: (args) => html\`<x-chip label=\${args.label}>\${args.icon}</x-chip><output>\${'width' in args} \${args.picks.join()} \${args.tone}</output>\`,
    };
    export const Hooks = {
      args: { count: 1 },
      render({ count }, { id }) {
        const [, updateArgs] = useArgs();
        const [{ density }, updateGlobals] = useGlobals();
        const [clicks, setClicks] = useState(0);
        useEffect(() => {
          document.querySelector('output').title = 'effect ' + count;
          return () => (window.cleaned = [...(window.cleaned ?? []), count]);
        }, [count]);
        const emit = () => window.__STORYBOOK_ADDONS_CHANNEL__.emit(UPDATE_STORY_ARGS, { storyId: id, updatedArgs: { count: 50 } });
        return html\`<output>\${count} \${clicks} \${density}</output>
          <button @click=\${() => updateArgs({ count: count + 1 })}>arg</button>
          <button @click=\${() => setClicks((last) => last + 1)}>state</button>
          <button @click=\${() => updateGlobals({ density: 'tight' })}>global</button>
          <button @click=\${emit}>channel</button>\`;
      },
    };
    export const Actions = {
      argTypes: { onSave: { action: 'saved' } },
      parameters: { actions: { handles: ['dblclick b'] } },
      decorators: [withActions],
      render: ({ onSave }) => html\`<button @click=\${() => action('picked')({ row: 3 })}>one</button>
        <button @click=\${onSave}>two</button><b>three</b>
        <button @click=\${linkTo('Kit/Parts/Chip', 'Bare')}>go</button><a href="?path=/story/order--context">away</a>\`,
    };
    export const Pinned = { globals: { density: 'tight', backgrounds: { value: 'sea' }, viewport: { value: 'iphone5' } } };
    export const Centred = { parameters: { layout: 'centered' }, render: () => '<p style="width: 100px; margin: 0">Mid</p>' };
    export const Unlisted = { tags: ['!dev'], render: () => 'Unlisted' };`,
  'src/order.stories.js': `
    export default {
      title: 'Order',
      decorators: [(story) => 'm(' + story() + ')'],
      loaders: [async ({ loaded }) => ({ from: loaded.from + '+meta' })],
      parameters: { nested: { b: 2, list: [3] } },
      beforeEach() {
        window.phase = 'set up';
        return () => (window.phase = 'cleaned up');
      },
    };
    const Template = ({ word }) => word;
    export const Decorators = Template.bind({});
    Decorators.args = { word: 'story' };
    Decorators.parameters = { traced: true };
    Decorators.decorators = [(story) => 's1(' + story() + ')', (story, { args }) => 's2(' + story({ args: { word: args.word + '!' } }) + ')'];
    export const Context = (args, { id, name, title, viewMode, globals, loaded, parameters, canvasElement }) =>
      JSON.stringify([id, name, title, viewMode, globals.density, globals.unlisted, loaded, parameters.nested, canvasElement.id, window.phase]);`,
  'src/four.stories.ts': `
    import { definePreview } from '@storybook/web-components-vite';
    const meta = definePreview({}).meta({ title: 'Four', args: { a: 1 }, render: (args) => JSON.stringify(args) });
    export const First = meta.story({ args: { b: 2 } });
    export const Second = First.extend({ args: { c: First.composed.args.a + 2 } });`,
  'src/node.stories.js': `export default { title: 'Node' };
    export const Made = () => Object.assign(document.createElement('em'), { textContent: 'A node' });
    export const Throws = () => { throw new Error('No luck'); };`,
});
let site;
const open = (id, query = '') => openShell(`${site}#/story/${id}${query}`);
const shadowText = (element) => element.shadowRoot.textContent;
const text = (element) => element.textContent;

before(async () => {
  const result = await built(project);
  assert.doesNotMatch(result.stderr, /warning/);
  assert.match(result.stderr, /Imports that do nothing: create\n/);
  site = result.site;
});

test("decorators wrap in Storybook's order, and may change the args", async () => {
  assert.equal(await textOf(site, 'order--decorators'), 'p2(p1(m(s2(s1(story!)))))');
});

test('a story is given its context, after the loaders and beforeEach', async () => {
  const shell = await open('order--context');
  const context = [
    'order--context',
    'Context',
    'Order',
    'story',
    'roomy',
    7,
    { from: 'preview+meta', kept: 'yes' },
    { a: 1, list: [3], b: 2 },
    'storybook-root',
    'set up',
  ];
  await shell.sees('#storybook-root', text, `m(${JSON.stringify(context)})`);
  await shell.page.goto(`${site}#/story/node--made`);
  await shell.sees('em', (element) => `${element.textContent} ${window.phase}`, 'A node cleaned up');
});

test('CSF 4 stories are made by their meta, and extend each other', async () => {
  assert.equal(await textOf(site, 'four--second'), '{"a":1,"b":2,"c":3}');
});

test("a story's scripts are asked for together, its preview's too", () =>
  assertPreloaded(site, 'node--made'));

test('a story that throws shows its error', async () => {
  assert.match((await openFrame(site, 'node--throws')).error, /No luck/);
});

test('with no render, the args are properties, and the manifest adds knobs for the rest', async () => {
  const shell = await open('kit-parts-chip--bare');
  await shell.sees('x-chip', shadowText, 'Meta|calm|2|false');
  assert.deepEqual(await shell.keys(), ['arg.label', 'arg.count', 'arg.tone', 'arg.round']);
  await shell.knob('arg.round').click();
  await shell.sees('x-chip', shadowText, 'Meta|calm|2|true');
});

test('argTypes become knobs, and args update the element in place', async () => {
  const shell = await open('kit-parts-chip--knobs');
  assert.deepEqual(await shell.keys(), [
    'arg.label',
    'arg.icon',
    'arg.wide',
    'arg.picks',
    'arg.tone',
    'arg.count',
    'arg.round',
  ]);
  await shell.canvas.locator('x-chip').evaluate((element) => (element.mark = 'same'));
  await shell.knob('arg.icon').selectOption({ label: 'The moon' });
  await shell.knob('arg.label').fill('Typed');
  await shell.knob('arg.count').fill('4');
  await shell.sees(
    'x-chip',
    (element) => [element.mark, element.textContent, element.shadowRoot.textContent],
    ['same', '(', 'Typed|calm|4|false'],
  );
  await shell.sees('output', text, 'false a ');

  await shell.knob('arg.wide').click();
  await shell.page.getByRole('group', { name: 'Layout' }).locator('[data-key="arg.width"]').waitFor();
  await shell.row('arg.picks').getByLabel('b', { exact: true }).check();
  // The story names `tone` and gives it no control, so the manifest's type does.
  await shell.knob('arg.tone').selectOption('loud');
  await shell.sees('output', text, 'true a,b loud');
  await shell.page.reload();
  await shell.sees('output', text, 'true a,b loud');
});

test('hooks keep state, run effects, and change the args and globals in the link', async () => {
  const shell = await open('kit-parts-chip--hooks');
  const press = (name) => shell.canvas.getByRole('button', { name }).click();
  await press('state');
  await shell.sees('output', text, '1 1 roomy');
  await press('arg');
  await shell.sees('output', (element) => [element.textContent, element.title, window.cleaned], [
    '2 1 roomy',
    'effect 2',
    [1],
  ]);
  await press('global');
  await press('channel');
  await shell.sees('output', text, '50 1 tight');
  await equals(shell.params, { 'arg.count': '50', 'mode.density': 'tight' });
});

test('actions reach the event log, and links move the catalog', async () => {
  const shell = await open('kit-parts-chip--actions');
  await shell.canvas.getByText('one').click();
  await shell.canvas.getByText('two').click();
  await shell.canvas.getByText('three').dblclick();
  await shell.page.getByRole('tab', { name: /Events/ }).click();
  for (const name of ['picked', 'row: 3', 'saved', 'dblclick b'])
    await shell.page.locator('tagbook-dock').getByText(name).first().waitFor();
  await shell.canvas.getByText('go', { exact: true }).click();
  await shell.page.waitForURL(/#\/story\/kit-parts-chip--bare$/);
  await shell.page.goBack();
  await shell.canvas.getByText('away').click();
  await shell.page.waitForURL(/#\/story\/order--context$/);
});

test('globals, themes, backgrounds and viewports are modes, which a story can pin', async () => {
  const shell = await open(
    'kit-parts-chip--hooks',
    '?mode.theme=night&mode.density=tight&mode.background=sea',
  );
  const look = (body) => [body.parentElement.className, getComputedStyle(body).backgroundColor];
  await shell.sees('output', text, '1 0 tight');
  await shell.sees('body', look, ['is-night dim', 'rgb(0, 0, 200)']);
  await shell.page.goto(`${site}#/story/kit-parts-chip--bare`);
  await shell.sees('body', look, ['is-day', 'rgba(0, 0, 0, 0)']);
  await shell.page.goto(`${site}#/story/kit-parts-chip--pinned`);
  await shell.sees('body', (body) => [innerWidth, getComputedStyle(body).backgroundColor], [
    320,
    'rgb(0, 0, 200)',
  ]);
});

test("the page has Storybook's layout, ids and classes", async () => {
  const { root, page } = await openFrame(site, 'node--made');
  assert.deepEqual(
    await root.evaluate((each) => [each.offsetLeft, each.offsetTop, getComputedStyle(each).color]),
    [16, 16, 'rgb(1, 2, 3)'],
  );
  await openFrame(site, 'kit-parts-chip--centred', '', page);
  assert.equal((await page.getByText('Mid').boundingBox()).x, (1440 - 100) / 2);
});

test("Storybook's links open their state, in the catalog and alone", async () => {
  const query = '&args=count:9&globals=density:tight';
  assert.match(await textOf(site, 'kit-parts-chip--hooks', query), /^9 0 tight/);
  const shell = await openShell(`${site}index.html?path=/story/kit-parts-chip--hooks${query}`);
  await shell.sees('output', text, '9 0 tight');
  await equals(
    () => shell.page.url(),
    `${site}index.html#/story/kit-parts-chip--hooks?arg.count=9&mode.density=tight`,
  );
  for (const link of [
    '?path=/docs/kit-parts-chip--docs',
    'iframe.html?id=kit-parts-chip--docs&viewMode=docs',
  ]) {
    await shell.page.goto(site + link);
    await shell.page.locator('tagbook-docs').getByRole('heading', { name: 'Chip', level: 1 }).waitFor();
  }
});

test('the navigation follows the titles, and a hidden story still opens', async () => {
  const shell = await open('kit-parts-chip--unlisted');
  await shell.sees('#storybook-root', text, 'Unlisted');
  await shell.page.goto(`${site}#/story/kit-parts-chip--bare`);
  const rows = () =>
    shell.page.getByRole('treeitem').evaluateAll((all) => all.map((each) => each.textContent.trim()).join());
  await equals(rows, 'Kit,Parts,Chip,Bare,Knobs,Hooks,Actions,Pinned,Centred,Four,Node,Order');
});

test("an element's generated story keeps its link, in a page without the preview's styles", async () => {
  const shell = await open('node--made');
  await shell.page.goto(`${site}#/story/x-chip--default?arg.label=Old&slot.default=link`);
  await shell.sees(
    '#tagbook-stage > x-chip',
    (element) => [element.label, element.textContent, document.body.className],
    ['Old', 'link', ''],
  );
});

test('an embed is as tall as its story', async () => {
  const page = await newPage();
  const html = `<script src="${site}embed.js"></script><tagbook-embed story="kit-parts-chip--centred"></tagbook-embed>`;
  await page.goto(await listen((_, response) => response.setHeader('content-type', 'text/html').end(html)));
  await page.frameLocator('iframe').getByText('Mid').waitFor();
  await equals(async () => (await page.locator('iframe').boundingBox()).height < 120, true);
});
