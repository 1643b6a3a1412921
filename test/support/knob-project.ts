import { litElement, tsconfig } from './fixtures.js';
import { makeProject } from './project.js';

const everyType = `
  @property({ type: Boolean }) on = false;
  @property({ type: Number }) count = 1;
  @property({ type: Number }) ratio = 1.5;
  @property() text = 'Hello';
  @property() essay = '';
  @property() size: 'small' | 'large' = 'small';
  @property() side: 'left' | 'right' = 'left';
  @property() tone: 'calm' | 'loud' = 'calm';
  @property() font: 'serif' | 'mono' | (string & {}) = 'serif';
  days: ('mon' | 'tue' | 'wed')[] = ['tue'];
  limit = 5;
  textColor = '#ff0000';
  gap = '1em';
  day = new Date(0);
  moment = new Date(0);
  alarm = '07:00';
  wait = 2000;
  share = 0.5;
  big = 1n;
  names: string[] = ['Ada'];
  point: { x: number; label?: string; shown: boolean } = { x: 1, shown: false };
  rows: { name: string }[] = [];
  settings = { depth: 1 };
  anything: unknown = { a: 1 };
  maybe: number | null = 3;
  angle = { degrees: 0 };
  mode = 'off';
  pair = [1, 2];
  lines = ['a'];
  unit = { symbol: 'm' };
  stars = 1;
  store = { level: 0, raise() {} };
  address: { url: string; self?: object } = { url: '' };

  add(a: number, b = 10, c?: number) { return [a, b, c]; }
  join(...parts: string[]) { return parts.join('+'); }
  async move({ x, y }: { x: number; y: number }) { return x * y; }
  fail() { throw new Error('It will not'); }`;

const everyKnob = `import { Meta, arg, knobs } from 'tagbook';
  import { Story } from './all.stories.g.js';
  export const meta = Meta('x-all');
  const units = [{ symbol: 'm' }, { symbol: 'ft' }];
  const log = ((globalThis as any).log ??= []);
  function parsePair(text: string) {
    if (!/^\\d+:\\d+$/.test(text)) throw new Error('Write it like 4:3.');
    return text.split(':').map(Number);
  }
  function starPicker() {
    const button = Object.assign(document.createElement('button'), { textContent: 'Add a star' });
    Object.defineProperty(button, 'value', { value: 0, writable: true });
    button.onclick = () => { (button as any).value++; button.dispatchEvent(new Event('change')); };
    return button as any;
  }
  export const $Every = Story({
    args: {
      count: knobs.int(1, { min: 0, max: 9, slider: true }),
      essay: knobs.text('', { multiline: true }),
      side: arg({ control: 'radio' }),
      tone: arg({ control: 'segments' }),
      limit: knobs.mapping('Few', { options: { Few: 5, Endless: Infinity } }),
      gap: knobs.length('1em'),
      day: knobs.date(new Date(0)),
      alarm: knobs.time('07:00'),
      wait: knobs.duration(2000),
      share: knobs.percentage(0.5),
      settings: knobs.form({ depth: 1 }),
      anything: knobs.json({ a: 1 }),
      maybe: knobs.nullable(knobs.int(7), { initiallyNull: true }),
      angle: knobs.customSlider({ degrees: 0 }, {
        min: 0, max: 360, encode: ({ degrees }) => degrees, decode: (degrees) => ({ degrees }),
        label: ({ degrees }) => degrees + ' degrees',
      }),
      mode: knobs.customSwitch('off', { on: 'full', off: 'off' }),
      pair: knobs.customField([1, 2], { parse: parsePair, format: (pair) => pair.join(':') }),
      lines: knobs.customField(['a'], { multiline: true, parse: (text) => text.split('\\n'), format: (lines) => lines.join('\\n') }),
      unit: knobs.customDropdown(units[0], { options: units, label: ({ symbol }) => symbol }),
      stars: knobs.customControl(1, { element: starPicker }),
      address: knobs.stateful({
        knob: knobs.text('/'),
        create() { const address: any = {}; return (address.self = address); },
        read: ({ url }) => url,
        write: (address, url) => (address.url = url),
      }),
      store: knobs.stateful({
        knob: knobs.int(4),
        create: (changed) => (log.push('create'), { level: 0, raise() { this.level++; changed(); } }),
        read: (store) => store.level,
        write: (store, level) => (store.level = level),
        dispose: () => log.push('dispose'),
      }),
    },
  });
  export const $Other = Story();`;

const everyBuilder = `
  @property() heading = 'One two three';
  /** @knob lorem words=4 */
  @property() body = '';
  /** @knob slider min=0 max=50 */
  @property({ type: Number }) volume = 5;
  /** @knob shout times=2 */
  @property() cry = 'hey';
  @property() note: string | null = 'Note';
  @property({ type: Number }) picked = 0;
  @property() echoed = '';
  price: Money = { cents: 1 };
  onPick?: (value: number) => void;
  onSave?: (text: string) => void;
  cache = new Map([['key', 1]]);`;

const preview = `import { addons, defineAddon, defineBuilder, definePreview, knobs } from 'tagbook';
  import paper from './paper.css?url';
  const euros = defineBuilder({
    id: 'euros', label: 'Euros', fits: ({ type }) => type === 'Money',
    knob: ({ value }) => knobs.number((value as any).cents / 100),
    build: (amount) => ({ cents: amount * 100 }),
  });
  const shout = defineBuilder({
    id: 'shout', label: 'Shout', fits: ({ name }) => name === 'cry', onlyOnRequest: () => true,
    knob: ({ options }) => knobs.int(Number(options.times)),
    build: (times, { value }) => String(value) + '!'.repeat(times),
  });
  const frame = defineAddon({
    id: 'frame', label: 'Frame', knob: knobs.boolean(false),
    wrap: (story, isOn) => (isOn ? \`<fieldset>\${story}</fieldset>\` : undefined),
  });
  const brand = defineAddon({
    id: 'brand', label: 'Brand', knob: knobs.color('#000000'),
    apply(color, { stage, onCleanup }) {
      stage.style.setProperty('--brand', color);
      onCleanup(() => stage.style.removeProperty('--brand'));
    },
  });
  const theme = addons.theme({
    light: {},
    dark: { class: 'night deep' },
    contrast: { attributes: { 'data-theme': 'contrast' } },
    paper: { stylesheet: paper },
    wrapped: { wrap: (story) => \`<article>\${story}</article>\` },
    scripted: { apply({ onCleanup }) { document.body.title = 'themed'; onCleanup(() => (document.body.title = '')); } },
  });
  const [, ...others] = addons.standard();
  export default definePreview({
    addons: [theme, addons.locale(['en-GB', 'ar-EG']), addons.viewport({ min: 300, max: 700 }), ...others, frame, brand],
    builders: [euros, shout],
  });`;

/** An element for every knob, one for every builder and one for every addon. */
export function knobProject() {
  return makeProject({
    'tsconfig.json': tsconfig,
    'tagbook.config.ts': "export default { preview: 'preview.ts' };",
    'preview.ts': preview,
    'paper.css': 'body { --paper: yes }',
    'src/all.ts': litElement('x-all', everyType, {
      template: '<b part="label">${this.text}</b><slot></slot><slot name="footer"></slot>',
      jsdoc: `@slot - Content
@slot footer - Below
@csspart label - The text
@cssprop {<color>} [--ink=#000000] - A colour
@cssprop [--space=4px] - A length
@cssprop {row | column} [--flow=row] - A keyword
@cssprop [--picture=none] - Anything`,
    }),
    'src/all.stories.ts': everyKnob,
    'src/built.ts': litElement('x-built', everyBuilder, {
      template: '${this.heading}<slot></slot><slot name="list"></slot><slot name="caption"></slot>',
      jsdoc: '@slot - Content\n@slot list - Items\n@slot caption - Words\n@fires echo - Some text',
      imports: 'interface Money { cents: number }',
    }),
    'src/built.stories.ts': `import { Meta, publish, subscribe } from 'tagbook';
      import { Story } from './built.stories.g.js';
      export const meta = Meta('x-built');
      export const $Every = Story({
        args: { picked: subscribe('pick', 1), onPick: publish('pick'), echoed: subscribe('echo', '') },
        events: { echo: publish('echo') },
      });`,
    'src/look.ts': litElement('x-look', '', {
      template: `<style>
          p { --state: none; padding: 3px; animation: fade 100s infinite }
          p:hover { --state: hover }
          :host(:focus-within) p { --state: focus }
          @media screen { p:active { --state: active } }
          @media (max-width: 400px) { p { --narrow: yes } }
          @keyframes fade { to { border-color: red } }
        </style><p>Text</p><input>`,
    }),
    'src/look.stories.ts': `import { Meta } from 'tagbook';
      import { Story } from './look.stories.g.js';
      export const meta = Meta('x-look');
      export const $Free = Story();
      export const $Pinned = Story({ modes: { theme: 'contrast', viewport: 320 } });
      export const $Misspelt = Story({ modes: { theme: 'drak' } });`,
  });
}
