import { titleCase } from '../../../model/ids.js';
import type { Knob } from '../knobs/knob.js';
import { knobs } from '../knobs/knobs.js';
import type { Addon, AddonContext } from './addon.js';
import { setRootAttribute } from './document-effects.js';
import type { effects } from './effects.js';
import { theme } from './theme.js';
import { viewport } from './viewport.js';

/** The first is the default. */
function choice(...options: string[]): Knob<string> {
  return knobs.select(options[0] ?? '', { options, labels: options.map(titleCase) });
}

function scale(options: number[]): Knob<number> {
  return knobs.select(1, { options, labels: options.map((each) => (each ? `${each * 100}%` : 'Paused')) });
}

type Effect<T> = (value: T, context: AddonContext, settings: unknown) => void;

/** An addon whose default changes nothing, so that its code need not load until another value is chosen. */
function optional<T>(id: keyof typeof effects, label: string, knob: Knob<T>, settings?: unknown): Addon<T> {
  return {
    id,
    label,
    knob,
    async apply(value, context) {
      if (value === knob.value) return;
      const effect = (await import('./effects.js')).effects[id] as Effect<T>;
      effect(value, context, settings);
    },
  };
}

const plain = {
  /** CSS backgrounds by name, in place of the usual ones. */
  background: (colors?: Readonly<Record<string, string>>): Addon<string> => {
    const names = colors ? Object.keys(colors) : ['white', 'grey', 'black', 'checkered'];
    return optional('background', 'Background', choice('default', ...names), colors);
  },

  alignment: (): Addon<string> =>
    optional('alignment', 'Alignment', choice('center', 'start', 'stretch', 'fullscreen')),

  zoom: (): Addon<number> => optional('zoom', 'Zoom', scale([0.5, 0.75, 1, 1.5, 2, 4])),

  textScale: (): Addon<number> => optional('textScale', 'Text scale', scale([0.75, 1, 1.25, 1.5, 2])),

  /** `auto` follows the locale, so the canvas applies the two together. */
  direction: (): Addon<string> => ({
    id: 'direction',
    label: 'Direction',
    knob: knobs.select('auto', {
      options: ['auto', 'ltr', 'rtl'],
      labels: ['Auto', 'Left to right', 'Right to left'],
    }),
  }),

  grid: (size?: number): Addon<boolean> => optional('grid', 'Grid', knobs.boolean(false), size),

  outlines: (): Addon<boolean> => optional('outlines', 'Outlines and measuring', knobs.boolean(false)),

  animationSpeed: (): Addon<number> =>
    optional('animationSpeed', 'Animation speed', scale([0, 0.1, 0.25, 0.5, 1, 2])),

  vision: (): Addon<string> =>
    optional(
      'vision',
      'Colour vision',
      choice('typical', 'protanopia', 'deuteranopia', 'tritanopia', 'achromatopsia', 'blurred'),
    ),

  forcedState: (): Addon<string> =>
    optional('state', 'Forced state', choice('none', 'hover', 'focus', 'active')),

  accessibility: (): Addon<boolean> => optional('accessibility', 'Accessibility', knobs.boolean(false)),
};

export const addons = {
  theme,
  viewport,
  ...plain,

  /** Sets `lang` on the document. It starts at the first. */
  locale: (locales: readonly string[]): Addon<string> => ({
    id: 'locale',
    label: 'Locale',
    knob: knobs.select(locales[0] ?? 'en', { options: locales }),
    apply: (locale, context) => setRootAttribute('lang', locale, context),
  }),

  /** Those that need no settings: all but `theme` and `locale`. */
  standard: (): Addon[] => [viewport(), ...Object.values(plain).map((make) => make())],
};
