import { storyFile } from './commands.js';
import { litElement, tsconfig } from './fixtures.js';
import { makeProject } from './project.js';

export const hostile = '</script><b>"\'`${1}` {{2}} {3} @if (a) {#b} \\n &amp; <!-- */ -->';

const list = litElement(
  'x-list',
  `@property() label = '';
   @property({ type: Boolean }) open = true;
   @property({ type: Boolean }) dense = false;
   @property({ type: Boolean, reflect: true }) online = false;
   @property({ type: Number }) count = 0;
   @property({ type: Number, attribute: 'max-items' }) maxItems = 5;
   @property({ type: Array }) items: string[] = [];
   @property() key = '';
   @property({ attribute: false }) secret: string | null = '';
   @property({ attribute: false }) columns: { key: string; format?: (text: string) => string }[] = [];
   @property({ attribute: false }) data: unknown;
   @property({ attribute: false }) onPick?: () => void;
   @property({ attribute: false }) sorter?: () => number;
   show() {}`,
  {
    template: '<b part="title">${this.count + 1}</b><slot>Empty</slot><slot name="end"></slot>',
    jsdoc: '@slot\n@slot end\n@cssprop --gap\n@cssprop --iconSize\n@csspart title\n@fires pick',
  },
);

/** Takes attributes only, reads them once, and draws over its own children. */
const plain = `/**
 * @attr {number} max-items
 * @attr {boolean} show-icon
 * @attr {string} size
 * @attr {string} tone
 */
export class XPlain extends HTMLElement {
  tone = 'quiet';
  get size() { return this.getAttribute('size'); }
  connectedCallback() {
    const said = ['max-items', 'show-icon', 'size', 'tone'].map((name) => this.getAttribute(name));
    this.attachShadow({ mode: 'open' }).textContent = JSON.stringify(said);
  }
}
customElements.define('x-plain', XPlain);`;

/** Moves its children into a wrapper. */
const frame = `/** @slot */
export class XFrame extends HTMLElement {
  async connectedCallback() {
    await null;
    this.setAttribute('role', 'group');
    const wrapper = document.createElement('section');
    wrapper.append(...this.childNodes);
    this.append('Framed: ', wrapper);
  }
}
customElements.define('x-frame', XFrame);`;

const fancy = `/** @attr {'plain'|'loud'} tone */
export class FancyButton extends HTMLButtonElement {
  static observedAttributes = ['tone'];
  /** @type {string[]} */
  items = [];
  attributeChangedCallback(_, __, tone) { this.dataset.heard = tone; }
}
customElements.define('fancy-button', FancyButton, { extends: 'button' });`;

const native = `<label for="a" class="one two" style="color: red; --art: url('a;b')">Name</label>
  <input id="a" readonly value="v" tabindex="2" maxlength="9" required="required">
  <input type="checkbox" checked disabled value="yes">
  <select><option>a</option><option selected value="b">B</option></select>
  <textarea rows="2">one\n  two</textarea>
  <p style="margin: 0 !important" onclick="void 0" hidden><a href="#a" download>Get</a></p>
  <svg viewBox="0 0 2 2" width="9"><path stroke-width="2" d="M0 0"></path><use xlink:href="#a"></use></svg>`;

const templates = `<template><b>t</b> {{name}}</template>
  <template id="rich"><style>b { top: 0 }</style><x-list count="3" @click="go"><slot name="a"></slot></x-list></template>`;

const listStories = `
  export const $Plain = Story({ args: { items: ['a'] } });
  export const $Broken = Story({ builder() { throw new Error('No luck.'); } });
  export const $Args = Story({
    args: { count: 3, maxItems: 0, items: ['a', 'b'], open: false, dense: true, online: true, key: 'k', secret: null },
    slots: { end: '<button>A</button><button>B</button>' },
    css: { '--gap': '2em', '--iconSize': '1px' },
  });
  export const $Callbacks = Story({
    args: { onPick: () => {}, sorter: () => 0, columns: [{ key: 'a' }, { key: 'b', format: (text) => text }] },
  });
  export const $Values = Story({
    args: { data: { at: new Date(0), big: 1n, 'a-b': [NaN, -0, undefined], map: new Map([['k', new Set([/a\\/b/g])]]) } },
  });
  export const $Attributes = Story({
    builder: () => html\`<x-list count="3" max-items="2" dense items='["a","b"]' label="" id="i" part="p" class="c"
      draggable="true" translate="no" aria-label="A" data-tagbook-mark></x-list>\`,
  });
  export const $Native = Story({ slots: { default: ${JSON.stringify(native)} } });
  export const $Templates = Story({ slots: { default: ${JSON.stringify(templates)} } });
  export const $Built = Story({
    args: { label: 'Outer' },
    keepState: true,
    builder: (args) => html\`<style>x-list > b { color: rgb(1, 2, 3) }</style>
      <x-list \${spread(args)}>
        Hello <b>you </b><i>two</i> <i>three</i>, <x-list slot="end" .items=\${['end']}></x-list><x-list
          .secret=\${'in'} ?dense=\${args.open} title=\${args.label}></x-list>!
      </x-list>
      <div><b>a</b> <b>b</b><b>c </b><b>d</b></div>
      <div>\${['x', 'y'].map((each) => html\`<input .value=\${each} .indeterminate=\${true} />\`)}</div>
      <pre><code>a\n  b</code></pre>\`,
  });
  export const $Slotted = Story({ slots: { default: html\`<x-list .items=\${['in']} .sorter=\${() => 0}></x-list>\` } });
  export const $Made = Story({
    builder: () => Object.assign(document.createElement('x-list'), { items: ['made'], count: 2, onPick() {} }),
  });
  export const $Neighbours = Story({
    builder: () => html\`<x-frame>Words <b>inside</b></x-frame>\`,
  });
  class Store {}
  const loop = { store: new Store() };
  loop.self = loop;
  export const $Lacking = Story({
    args: { data: new Store(), columns: [loop] },
    events: { pick() {} },
    setup: (story) => html\`<section>\${story}</section>\`,
    builder: (args) => html\`<button data-tagbook-opens="show" @focus=\${() => {}}>Open</button>
      <x-list \${spread(args)}><script type="application/json">{"a": "<b>"}</script></x-list>\`,
  });`;

/** Elements of each kind, with a story for each thing that a framework treats in a way of its own. */
export function snippetProject() {
  const sources = { list: 'list.ts', plain: 'plain.js', frame: 'frame.js', fancy: 'fancy.js' };
  const exports = Object.fromEntries(
    Object.entries(sources).map(([name, file]) => [`./${name}`, `./src/${file}`]),
  );
  const imports = "import { html } from 'lit'; import { spread } from 'tagbook';\n";
  return makeProject({
    'package.json': { name: 'kit', type: 'module', exports },
    'tsconfig.json': tsconfig,
    'src/list.ts': list,
    'src/plain.js': plain,
    'src/frame.js': frame,
    'src/fancy.js': fancy,
    'src/list.stories.ts': imports + storyFile('list', "'x-list'", listStories),
    'src/plain.stories.ts': storyFile(
      'plain',
      "'x-plain'",
      "export const $Set = Story({ args: { maxItems: 3, showIcon: true, size: 'big', tone: 'loud' } });",
    ),
  });
}
