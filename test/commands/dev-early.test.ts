// While `dev` first reads a large project, the story that a page asks for goes ahead of the rest.
import assert from 'node:assert/strict';
import { existsSync } from 'node:fs';
import { createServer } from 'node:net';
import { test } from 'node:test';
import { startDev } from '../../src/node/commands/dev/dev-server.js';
import { earlyStoryOf } from '../../src/node/commands/dev/early-story.js';
import { LiveProject } from '../../src/node/commands/shared/live-project.js';
import { listen } from '../../src/node/host/listen.js';
import { loadProject } from '../../src/node/project/project.js';
import { newPage, shellOf } from '../support/browser.js';
import { storyFile } from '../support/commands.js';
import { litElement } from '../support/fixtures.js';
import { eventually, snapshot } from '../support/project.js';
import { storybookProject } from '../support/storybook-project.js';

const others = Array.from({ length: 40 }, (_, index) => [`src/other-${index}.js`, 'export {};']);
const project = storybookProject({
  ...Object.fromEntries(others),
  'custom-elements-manifest.config.mjs': `import { writeFileSync } from 'node:fs';
    export default { plugins: [{ packageLinkPhase: () => writeFileSync(new URL('wrappers.txt', import.meta.url), '') }] };`,
  'src/base.ts': `import { LitElement } from 'lit'; import { property } from 'lit/decorators.js';
    export class Base extends LitElement { @property() size: 'small' | 'large' = 'small'; }`,
  'src/[own]/card.ts': `import { html } from 'lit'; import { Base } from '../base.js';
    export class Card extends Base { render() { return html\`Card \${this.size} <x-part></x-part>\`; } }
    customElements.define('x-card', Card);`,
  'src/[own]/card.stories.ts': storyFile('card', "'x-card'"),
  'site/torn.board.json': '{',
  'src/part.ts': litElement('x-part'),
  'src/chip.stories.js': `import './chip.js';
    export default { title: 'Inputs/Filter Chip', component: 'x-chip' }; export const Loud = { args: { tone: 'loud' } };`,
  'src/forms/untitled.stories.js': `export default {}; export const Text = () => 'Text';`,
  'src/broken.stories.js': `import './gone.js'; export default { title: 'Broken' }; export const Text = () => 'Text';`,
});

test('only written stories go ahead, with the elements that they name and what those inherit', async () => {
  const whole = await loadProject({}, project.root);
  const read = async (id) => {
    const early = await earlyStoryOf(whole, id);
    return early?.generated.elements.map(({ model }) =>
      [model.tag, ...model.args.map(({ name }) => name)].join(),
    );
  };
  assert.deepEqual(await read('x-card'), ['x-card,size']);
  assert.deepEqual(await read('inputs-filter-chip'), ['x-chip,label,tone,count,round']);
  assert.deepEqual(await read('forms-untitled'), []);
  for (const id of ['x-part', 'broken', 'x-gone', '../*', '']) assert.equal(await read(id), undefined, id);
  assert.equal(existsSync(project.path('wrappers.txt')), false);
  const written = Object.keys(snapshot(project.path('.tagbook')));
  assert.deepEqual(
    written.filter((path) => !path.startsWith('early/cache/')),
    [],
  );
});

const textOf = (element) => element.shadowRoot?.textContent.trim();

/** Starts `dev`, whose run over the whole project ends only at `release`. */
async function startHeld(t) {
  let release;
  const released = new Promise((resolve) => (release = resolve));
  const hold = { name: 'hold', catalog: () => released };
  const whole = await loadProject({}, project.root);
  const live = new LiveProject({}, { ...whole, config: { ...whole.config, generators: [hold] } });
  const probe = createServer();
  const site = await listen(probe, 0);
  await new Promise((resolve) => probe.close(resolve));
  const starting = startDev(live, Number(new URL(site).port), () => {});
  t.after(async () => {
    release();
    await (await starting).close();
  });
  await eventually(() => fetch(site));
  return { site, release };
}

test('a linked story shows and takes knobs before the rest is read, and is then drawn with the rest', async (t) => {
  const { site, release } = await startHeld(t);
  const catalog = fetch(`${site}catalog.json`).then((response) => response.json());
  const shell = shellOf(await newPage());
  const { page } = shell;
  const note = page.getByText('Reading the project');
  await page.goto(`${site}#/story/x-card--default`);
  await note.waitFor();
  await shell.status();
  await shell.knob('arg.size').selectOption('large');
  await shell.sees('x-card', textOf, 'Card large');
  assert.equal(await page.getByRole('treeitem', { name: 'Inputs' }).count(), 0);

  release();
  await page.getByRole('treeitem', { name: 'Inputs' }).waitFor();
  await note.waitFor({ state: 'detached' });
  // The card does not import its part, which the whole catalog defines.
  await shell.sees('x-part', textOf, 'Hello');
  assert.ok((await catalog).components.some(({ id }) => id === 'inputs-filter-chip'));
  project.edit('src/[own]/card.ts', 'html`Card', 'html`Saved');
  await shell.sees('x-card', textOf, 'Saved large');
});

test("a story that cannot go ahead opens once the whole project has been read, with the project's errors", async (t) => {
  const { site, release } = await startHeld(t);
  const shell = shellOf(await newPage());
  await shell.page.goto(`${site}#/story/x-part--default`, { waitUntil: 'commit' });
  await shell.page.getByText('Reading the project').waitFor();
  release();
  await shell.status();
  await shell.canvas.locator('x-part:defined').waitFor();
  await shell.page.locator('#tagbook-errors', { hasText: 'torn.board.json' }).waitFor();
});
