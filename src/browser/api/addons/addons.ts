import { titleCase } from '../../../model/ids.js';
import type { Knob } from '../knobs/knob.js';
import { knobs } from '../knobs/knobs.js';
import type { Addon } from './addon.js';
import { setRootAttribute } from './document-effects.js';
import { onDemand } from './on-demand.js';
import { theme } from './theme.js';
import { viewport } from './viewport.js';

/** The first option is the default. */
function choice(first: string, ...others: string[]): Knob<string> {
  const options = [first, ...others];
  return knobs.select(first, { options, labels: options.map(titleCase) });
}

function scale(options: number[]): Knob<number> {
  return knobs.select(1, { options, labels: options.map((each) => (each ? `${each * 100}%` : 'Paused')) });
}

/** The addons that a catalog has unless it lists its own, in the toolbar's order after `viewport`. */
const standardAddons = {
  /** CSS backgrounds by name, in place of the usual ones. */
  background: (colors?: Readonly<Record<string, string>>): Addon<string> => {
    const names = colors ? Object.keys(colors) : ['white', 'grey', 'black', 'checkered'];
    const knob = choice('default', ...names);
    return onDemand('background', 'Background', knob, () => import('./effects/background.js'), colors);
  },

  alignment: (): Addon<string> =>
    onDemand(
      'alignment',
      'Alignment',
      choice('center', 'start', 'stretch', 'fullscreen'),
      () => import('./effects/alignment.js'),
    ),

  zoom: (): Addon<number> =>
    onDemand('zoom', 'Zoom', scale([0.5, 0.75, 1, 1.5, 2, 4]), () => import('./effects/zoom.js')),

  textScale: (): Addon<number> =>
    onDemand(
      'textScale',
      'Text scale',
      scale([0.75, 1, 1.25, 1.5, 2]),
      () => import('./effects/text-scale.js'),
    ),

  /** `auto` follows the locale, so the canvas applies the two together. */
  direction: (): Addon<string> => ({
    id: 'direction',
    label: 'Direction',
    knob: knobs.select('auto', {
      options: ['auto', 'ltr', 'rtl'],
      labels: ['Auto', 'Left to right', 'Right to left'],
    }),
  }),

  grid: (size?: number): Addon<boolean> =>
    onDemand('grid', 'Grid', knobs.boolean(false), () => import('./effects/grid.js'), size),

  outlines: (): Addon<boolean> =>
    onDemand(
      'outlines',
      'Outlines and measuring',
      knobs.boolean(false),
      () => import('./effects/outlines.js'),
    ),

  animationSpeed: (): Addon<number> =>
    onDemand(
      'animationSpeed',
      'Animation speed',
      scale([0, 0.1, 0.25, 0.5, 1, 2]),
      () => import('./effects/animation-speed.js'),
    ),

  vision: (): Addon<string> =>
    onDemand(
      'vision',
      'Colour vision',
      choice('typical', 'protanopia', 'deuteranopia', 'tritanopia', 'achromatopsia', 'blurred'),
      () => import('./effects/vision.js'),
    ),

  forcedState: (): Addon<string> =>
    onDemand(
      'state',
      'Forced state',
      choice('none', 'hover', 'focus', 'active'),
      () => import('./effects/forced-state.js'),
    ),

  accessibility: (): Addon<boolean> =>
    onDemand(
      'accessibility',
      'Accessibility',
      knobs.boolean(false),
      () => import('./effects/accessibility.js'),
    ),
};

export const addons = {
  theme,
  viewport,
  ...standardAddons,

  /** Sets `lang` on the document. It starts at the first. */
  locale: (locales: readonly string[]): Addon<string> => ({
    id: 'locale',
    label: 'Locale',
    knob: knobs.select(locales[0] ?? 'en', { options: locales }),
    apply: (locale, context) => setRootAttribute('lang', locale, context),
  }),

  /** Those that need no settings: all but `theme` and `locale`. */
  standard: (): Addon[] => [viewport(), ...Object.values(standardAddons).map((make) => make())],
};
