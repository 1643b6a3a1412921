import type { ValueKind } from './elements.js';

interface KnobName {
  /** The kinds of arg that it suits; all, when left out. */
  kinds?: readonly ValueKind[];
  /** Its options, which are all numbers. */
  options?: readonly string[];
}

const limits = ['min', 'max', 'step'];

/** Ways to draw an arg's knob, for `arg({ control })` and `@knob`. */
export const controlNames = {
  dropdown: { kinds: ['enum'] },
  radio: { kinds: ['enum'] },
  segments: { kinds: ['enum'] },
  number: { kinds: ['number'], options: limits },
  int: { kinds: ['number'], options: limits },
  slider: { kinds: ['number'], options: limits },
  duration: { kinds: ['number'] },
  percentage: { kinds: ['number'] },
  text: { kinds: ['string'] },
  multiline: { kinds: ['string'] },
  color: { kinds: ['string'] },
  length: { kinds: ['string'] },
  time: { kinds: ['string'] },
  date: { kinds: ['date'] },
  json: { kinds: ['array', 'object'] },
} satisfies Record<string, KnobName>;

export type ControlName = keyof typeof controlNames;

/** All that `@knob` can name without help from preview.ts. */
export const knobNames: Record<string, KnobName> = /* @__PURE__ */ Object.assign(
  {
    lorem: { kinds: ['string'], options: ['words'] },
    stub: { kinds: ['function'] },
    null: {},
    readonly: {},
  } as const,
  controlNames,
);
