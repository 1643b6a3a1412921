import { titleCase } from '../../model/ids.js';
import type { Knob } from '../knobs/knob.js';
import { knobs } from '../knobs/knobs.js';
import type { Addon, AddonContext } from './addon.js';
import { addStyle, setRootAttribute } from './document-effects.js';
import { theme } from './theme.js';
import { viewport } from './viewport.js';

/** The first is the default. */
function choice(...options: string[]): Knob<string> {
  return knobs.select(options[0] ?? '', { options, labels: options.map(titleCase) });
}

function scale(options: number[]): Knob<number> {
  return knobs.select(1, { options, labels: options.map((each) => (each ? `${each * 100}%` : 'Paused')) });
}

/** An addon whose default changes nothing, so that its code need not load until another value is chosen. */
function optional<T>(
  id: string,
  label: string,
  icon: string,
  knob: Knob<T>,
  apply: (value: T, context: AddonContext) => unknown,
): Addon<T> {
  return { id, label, icon, knob, apply: (value, context) => value !== knob.value && apply(value, context) };
}

const backgrounds = {
  white: '#fff',
  grey: '#f0f0f3',
  black: '#000',
  checkered: 'repeating-conic-gradient(#8883 0 25%, #0000 0 50%) 0 0 / 16px 16px',
};

const alignments: Record<string, string> = {
  start: 'body { align-content: start } #tagbook-stage { margin: 0 }',
  stretch: 'body { align-content: start } #tagbook-stage { width: auto }',
  fullscreen: 'body { align-content: start } main { padding: 0 } #tagbook-stage { width: auto }',
};

const gridLines = ['', '90deg, '].map((angle) => `linear-gradient(${angle}#6366f133 1px, #0000 0)`).join();

const plain = {
  background: (colors: Readonly<Record<string, string>> = backgrounds): Addon<string> =>
    optional(
      'background',
      'Background',
      'M3.5 2.5h9a1 1 0 0 1 1 1v9a1 1 0 0 1-1 1h-9a1 1 0 0 1-1-1v-9a1 1 0 0 1 1-1ZM3 8.5 8.5 3M3 13 13 3M7.5 13 13 7.5',
      choice('default', ...Object.keys(colors)),
      (name, context) => addStyle(`html > body { background: ${colors[name]} }`, context),
    ),

  alignment: (): Addon<string> =>
    optional(
      'alignment',
      'Alignment',
      'M2.5 2v12M13.5 2v12M6 6h4v4H6Z',
      choice('center', ...Object.keys(alignments)),
      (name, context) => addStyle(alignments[name] ?? '', context),
    ),

  zoom: (): Addon<number> =>
    optional(
      'zoom',
      'Zoom',
      'M7 12A5 5 0 1 0 7 2a5 5 0 0 0 0 10Zm7 2-3.5-3.5M5 7h4M7 5v4',
      scale([0.5, 0.75, 1, 1.5, 2, 4]),
      (zoom, context) => addStyle(`#tagbook-stage { zoom: ${zoom} }`, context),
    ),

  textScale: (): Addon<number> =>
    optional(
      'textScale',
      'Text scale',
      'm1.5 13 3.5-9 3.5 9M2.7 10h4.6M10 13l2.2-5.5L14.5 13m-3.8-1.5h3.1',
      scale([0.75, 1, 1.25, 1.5, 2]),
      (factor, context) => addStyle(`:root:root { font-size: ${factor * 100}% }`, context),
    ),

  /** `auto` follows the locale. */
  direction: (): Addon<string> =>
    optional(
      'direction',
      'Direction',
      'M13.5 5h-11L5 2.5M2.5 11h11L11 13.5',
      knobs.select('auto', {
        options: ['auto', 'ltr', 'rtl'],
        labels: ['Auto', 'Left to right', 'Right to left'],
      }),
      () => undefined,
    ),

  grid: (size = 8): Addon<boolean> =>
    optional('grid', 'Grid', 'M2 6h12M2 10h12M6 2v12M10 2v12', knobs.boolean(false), (_, context) =>
      addStyle(
        `html::after { content: ''; position: fixed; inset: 0; z-index: 2147483647; pointer-events: none; background: ${gridLines}; background-size: ${size}px ${size}px }`,
        context,
      ),
    ),

  outlines: (): Addon<boolean> =>
    optional(
      'outlines',
      'Outlines and measuring',
      'M2.5 5V2.5H5m6 0h2.5V5m0 6v2.5H11m-6 0H2.5V11M6 8h4',
      knobs.boolean(false),
      async (_, context) => (await import('./outlines.js')).outline(context),
    ),

  animationSpeed: (): Addon<number> =>
    optional(
      'animationSpeed',
      'Animation speed',
      'M3 12.5a6 6 0 1 1 10 0M8 9.5 10.5 6',
      scale([0, 0.1, 0.25, 0.5, 1, 2]),
      async (rate, context) => (await import('./animation-speed.js')).playAt(rate, context),
    ),

  vision: (): Addon<string> =>
    optional(
      'vision',
      'Colour vision',
      'M1.5 8S4 3.5 8 3.5 14.5 8 14.5 8 12 12.5 8 12.5 1.5 8 1.5 8ZM8 10a2 2 0 1 0 0-4 2 2 0 0 0 0 4Z',
      choice('typical', 'protanopia', 'deuteranopia', 'tritanopia', 'achromatopsia', 'blurred'),
      async (name, context) => (await import('./vision.js')).simulate(name, context),
    ),

  forcedState: (): Addon<string> =>
    optional(
      'state',
      'Forced state',
      'm3 2.5 4 11 1.7-4.8L13.5 7Z',
      choice('none', 'hover', 'focus', 'active'),
      async (name, context) => (await import('./forced-state.js')).force(name, context),
    ),

  accessibility: (): Addon<boolean> =>
    optional(
      'accessibility',
      'Accessibility',
      'M8 3.7a.9.9 0 1 0 0-1.8.9.9 0 0 0 0 1.8ZM3 5.5l5 1 5-1M8 6.5v3M5.5 14 8 9.5l2.5 4.5',
      knobs.boolean(false),
      async (_, context) => (await import('./accessibility.js')).audit(context),
    ),
};

export const addons = {
  theme,
  viewport,
  ...plain,

  /** Sets `lang` on the document. It starts at the first. */
  locale: (locales: readonly string[]): Addon<string> => ({
    id: 'locale',
    label: 'Locale',
    icon: 'M8 14A6 6 0 1 0 8 2a6 6 0 0 0 0 12ZM2 8h12M8 2c-3 3-3 9 0 12 3-3 3-9 0-12Z',
    knob: knobs.select(locales[0] ?? 'en', { options: locales }),
    apply: (locale, context) => setRootAttribute('lang', locale, context),
  }),

  /** Those that need no settings: all but `theme` and `locale`. */
  standard: (): Addon[] => [viewport(), ...Object.values(plain).map((make) => make())],
};
