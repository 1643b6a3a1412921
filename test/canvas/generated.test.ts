// The stories that nobody wrote, as a visitor sees them.
import assert from 'node:assert/strict';
import { before, test } from 'node:test';
import { equals, openShell, serve } from '../support/browser.js';
import { classModule, field, packageFiles } from '../support/manifests.js';
import { makeProject } from '../support/project.js';

const base = `export function define(tag, attributes, draw) {
  class Element extends HTMLElement {
    static observedAttributes = attributes;
    constructor() { super(); this.attachShadow({ mode: 'open' }); }
    connectedCallback() { this.shadowRoot.innerHTML = draw(this); }
    attributeChangedCallback() { if (this.isConnected) this.connectedCallback(); }
  }
  for (const name of attributes) Object.defineProperty(Element.prototype, name, name === 'open'
    ? { get() { return this.hasAttribute(name); }, set(value) { this.toggleAttribute(name, value); } }
    : { get() { return this.getAttribute(name) ?? ''; }, set(value) { this.setAttribute(name, value); } });
  customElements.define(tag, Element);
  return Element;
}`;
const members = (...names) =>
  names.map((name) => field(name, name === 'open' ? 'boolean' : 'string', { attribute: name }));
const text = (description = '') => [{ name: '', description }];

/** Each tag's attributes and shadow root, and what the manifest says besides. */
const elements = {
  'x-button': [[], `'<button><slot></slot></button>'`, { slots: text() }],
  'x-dialog': [['open'], `self.open ? '<slot></slot>' : ''`, { slots: text() }],
  'x-menu': [[], `'<slot></slot>'`, { slots: text() }],
  'x-menu-item': [
    ['tone'],
    `self.closest('x-menu').localName && self.tone + '<slot></slot>'`,
    { slots: text() },
  ],
  // Its manifest says that the default slot is for its text, but it shows only the attribute.
  'x-chip': [['label'], `self.label`, { slots: text('The label.') }],
  'x-field': [
    [],
    `self.querySelector('meter').localName && '<slot></slot>'`,
    { description: 'A field.\n\n```html\n<x-field><meter value="0.5"></meter></x-field>\n```' },
  ],
  'x-resize-observer': [[], `''`, {}],
};
const entries = Object.entries(elements);
const project = makeProject({
  ...packageFiles(
    'kit',
    entries.map(([tag, [attributes, , more]]) =>
      classModule(`${tag}.js`, 'Box', { tagName: tag, members: members(...attributes), ...more }),
    ),
    {
      'base.js': base,
      ...Object.fromEntries(
        entries.map(([tag, [attributes, shadow]]) => [
          `${tag}.js`,
          `import { define } from './base.js';\nexport const Box = define('${tag}', ${JSON.stringify(attributes)}, (self) => ${shadow});`,
        ]),
      ),
    },
  ),
  'tagbook.config.ts': "export default { packages: ['kit'] };",
});

let site;
before(async () => {
  await project.succeed('build');
  site = await serve(project.path('dist'));
});

const openStory = (route) => openShell(`${site}index.html#/story/${route}`);

test('a dialog starts open, stays out of the link, and its trigger opens it again', async () => {
  const shell = await openStory('x-dialog--default');
  const body = shell.canvas.getByText('Your plan renews');
  await body.waitFor();
  assert.deepEqual(shell.params(), {});
  await shell.knob('arg.open').uncheck();
  await body.waitFor({ state: 'hidden' });
  await shell.page.reload();
  await shell.status();
  assert.equal(await body.isVisible(), false);
  await shell.canvas.getByText('Open dialog').click();
  await body.waitFor();
  await equals(shell.params, {});
});

test('a part is shown in its parent with the knobs on it, and is listed under that parent', async () => {
  const shell = await openStory('x-menu-item--default?arg.tone=loud');
  const tones = (menu) => [...menu.children].map((item) => item.tone);
  await shell.sees('x-menu', tones, ['loud', '', '']);
  const level = (name) => shell.page.getByRole('treeitem', { name, exact: true }).getAttribute('aria-level');
  assert.deepEqual([await level('Menu'), await level('Menu Item')], ['1', '2']);
});

test("a guess that shows nothing gives way to the next, whatever the link's values are", async () => {
  const shell = await openStory('x-chip--default');
  assert.equal(await shell.knob('arg.label').inputValue(), 'Chip');
  const emptied = await openStory('x-chip--default?arg.label=');
  await emptied.sees('x-chip', (chip) => [chip.label, chip.textContent], ['', '']);
  assert.equal(await emptied.row('arg.label').count(), 1);
});

test("the author's example comes first, and stands in for a generated story that throws", async () => {
  const { stories } = JSON.parse(project.read('dist/catalog.json')).components.find(
    ({ id }) => id === 'x-field',
  );
  assert.deepEqual(
    stories.map(({ id }) => id),
    ['x-field--example', 'x-field--default'],
  );
  const shell = await openStory('x-field--default');
  await shell.canvas.locator('x-field > meter').waitFor();
});

test('a utility says that it is one', async () => {
  const shell = await openStory('x-resize-observer--default');
  assert.match(await shell.canvas.getByRole('status').textContent(), /is a utility/);
});

test('`new` writes the story that was shown', async () => {
  for (const tag of ['x-chip', 'x-dialog']) await project.succeed('new', tag);
  assert.match(project.read('stories/chip.stories.ts'), /args: \{ label: 'Chip' \},\n\}/);
  await project.succeed('build', '--out', 'written');
  const shell = await openShell(`${await serve(project.path('written'))}index.html#/story/x-dialog--default`);
  const body = shell.canvas.getByText('Your plan renews');
  await body.waitFor();
  await shell.knob('arg.open').uncheck();
  await body.waitFor({ state: 'hidden' });
  await shell.canvas.getByText('Open dialog').click();
  await body.waitFor();
});
