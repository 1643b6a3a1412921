import assert from 'node:assert/strict';
import { before, test } from 'node:test';
import { inspect } from '../../src/node/commands/inspect.js';
import { equals, newPage, openShell, serve } from '../support/browser.js';
import { storyFile, succeeds } from '../support/commands.js';
import { tsconfig } from '../support/fixtures.js';
import { classModule, field, packageFiles } from '../support/manifests.js';
import { makeProject } from '../support/project.js';

const stateful = (tag) => `import { html, LitElement } from 'lit';
  export class Ticker extends LitElement {
    static properties = { label: {}, items: { type: Array, attribute: false }, ticks: { type: Number, state: true } };
    constructor() { super(); this.label = 'Hi'; this.ticks = 0; this.tabIndex = 0; }
    connectedCallback() { super.connectedCallback(); this.hasStarted = true; }
    render() { return html\`<button @click=\${() => this.ticks++}>\${this.label} \${this.ticks} \${this.items}</button>\`; }
  }
  customElements.define('${tag}', Ticker);`;

const published = {
  members: [
    field('label', 'string', { attribute: 'label' }),
    field('ticks', 'number', { attribute: 'ticks' }),
  ],
};

const project = makeProject({
  'tsconfig.json': tsconfig,
  'tagbook.config.ts': "export default { sources: ['src/*'], packages: ['kit'] };",
  ...packageFiles('kit', [classModule('index.js', 'Ticker', { tagName: 'kit-ticker', ...published })], {
    'index.js': stateful('kit-ticker'),
  }),
  'src/ticker.js': stateful('x-ticker'),
  'src/button.js': `/** @attr {'plain'|'loud'} tone */
    export class Button extends HTMLButtonElement {
      static observedAttributes = ['tone'];
      attributeChangedCallback(_, __, tone) { this.dataset.heard = tone; }
    }
    customElements.define('x-button', Button, { extends: 'button' });`,
  'src/button.stories.js': storyFile(
    'button',
    "'x-button'",
    `export const $Loud = Story({ args: { tone: 'loud' }, slots: { default: 'Save' } });
    export const $Made = Story({ builder: () => document.createElement('button', { is: 'x-button' }) });`,
  ),
  'src/markup.stories.html': `<meta name="id" content="markup">
    <template name="One"><button is="x-button" tone="loud">Save</button><p is="x-note"></p></template>`,
  'src/note.js': `/** @tag x-note */
    export class Note extends HTMLParagraphElement { connectedCallback() { this.dataset.connected = 'yes'; } }`,
  'src/kinds.ts': `import { html, LitElement } from 'lit';
    import { customElement, property } from 'lit/decorators.js';
    function Hinted<T extends new (...args: any[]) => LitElement>(Base: T) {
      /** @slot hint - Help. */
      class WithHint extends Base {}
      return WithHint;
    }
    @customElement('x-kinds')
    export class Kinds extends Hinted(LitElement) {
      @property() behavior: ScrollBehavior = 'auto';
      @property() open: 'a' | (string & {}) = 'a';
      @property() textColor = 'tomato';
      @property() themeColor = 'primary';
      @property() poem = 'a\\nb';
      @property() bare;
      @property({ attribute: false }) names: string[] = [];
      @property({ attribute: false }) sides: ('top' | 'left')[] = [];
      @property({ attribute: false }) user = { name: 'Ada' };
      @property({ attribute: false }) anything: unknown[] = [];
      @property({ attribute: false }) anchor?: HTMLElement;
      @property({ attribute: false }) validator?: (value: string) => string | undefined;
      /** @knob percentage */
      @property({ type: Number }) level = 0.4;
      render() { return html\`\${this.behavior}<slot name="hint"></slot>\`; }
    }`,
  'src/chart.ts': `export class Chart extends HTMLElement {
      styles = 'bold';
      /** Redraws. */
      update(): void { this.textContent = this.styles; }
    }
    customElements.define('x-chart', Chart);`,
});

let site;
before(async () => {
  await project.succeed('build');
  site = await serve(project.path('dist'));
});
const open = (link) => openShell(`${site}#/story/${link}`);
const text = (element) => (element.shadowRoot ?? element).textContent.trim();
const builtIn = (button) => [button.getAttribute('is'), button.dataset.heard, button.textContent];

for (const id of ['x-button--loud', 'markup--one']) {
  test(`args, slots and knobs reach a customized built-in: ${id}`, async () => {
    const shell = await open(id);
    await shell.sees('button', builtIn, ['x-button', 'loud', 'Save']);
    await shell.knob('arg.tone').selectOption('plain');
    await shell.knob('slot.default').fill('Send');
    await shell.sees('button', builtIn, ['x-button', 'plain', 'Send']);
  });
}

test('a built-in has `is` when a builder makes it, is defined beside another, and has a generated story', async () => {
  const shell = await open('x-button--made');
  await shell.sees('button', (button) => button.getAttribute('is'), 'x-button');
  await shell.page.goto(`${site}#/story/markup--one`);
  await shell.sees('p[is=x-note]', (note) => note.dataset.connected, 'yes');
  await shell.page.goto(`${site}#/story/x-note--default`);
  await shell.sees('p[is=x-note]', text, 'Note');
});

test('state and assignments are no knobs, a link that has them still opens, and a declared array is one', async () => {
  const shell = await open('x-ticker--default?arg.ticks=5&arg.hasStarted=false&arg.label=Kept');
  await shell.sees('x-ticker', text, 'Kept 0');
  await equals(async () => (await shell.keys()).sort(), ['arg.items', 'arg.label']);
  await shell.knob('arg.items').fill('[1, 2]');
  await shell.sees('x-ticker', text, 'Kept 0 12');
});

test("state that a package's manifest takes for an attribute is no knob, and stays out of the link", async () => {
  const shell = await open('kit-ticker--default');
  await shell.canvas.locator('button').click();
  await shell.knob('arg.label').fill('Later');
  await equals(shell.params, { 'arg.label': 'Later' });
  assert.deepEqual(await shell.keys(), ['arg.label']);
});

test("a DOM type's options and a mixin's slot have working knobs", async () => {
  const shell = await open('x-kinds--default');
  await shell.knob('arg.behavior').selectOption('smooth');
  await shell.knob('slot.hint').fill('Help');
  await shell.sees('x-kinds', (kinds) => [kinds.behavior, kinds.textContent], ['smooth', 'Help']);
});

test("the docs have a plain element's `styles` and `update()`, and types as they are written", async () => {
  const page = await newPage();
  await page.goto(`${site}#/docs/x-chart`);
  await page.getByRole('table', { name: 'Methods' }).getByText('Redraws.').waitFor();
  await page.getByRole('table', { name: 'Properties' }).getByText('styles').waitFor();
  await page.goto(`${site}#/docs/x-kinds`);
  await page.getByText('(value: string) => string | undefined', { exact: true }).waitFor();
});

test('`inspect` names the knob that the site shows', async () => {
  const { stdout } = await succeeds(project, inspect, 'x-kinds', {});
  const [heading, ...rows] = stdout.split('\n\n')[1].split('\n');
  const knobOf = (row) => row.slice(heading.indexOf('KNOB'), heading.indexOf('WHY')).trim();
  const named = Object.fromEntries(rows.map((row) => [`arg.${row.split(' ')[0]}`, knobOf(row)]));

  const shell = await open('x-kinds--default');
  await shell.row('arg.level').waitFor();
  const views = await shell.page
    .locator('tagbook-knob[data-key^=arg]')
    .evaluateAll((all) => all.map((row) => row.knob));
  const nameOf = ({ type, suggestions, multiline, code }) => {
    if (suggestions) return 'text with suggestions';
    if (multiline) return code ? 'json' : 'multiline';
    return { multi: 'multiSelect', none: 'readonly' }[type] ?? type;
  };
  assert.deepEqual(named, Object.fromEntries(views.map(({ key, control }) => [key, nameOf(control)])));
  assert.equal(new Set(Object.values(named)).size, 11);
});
