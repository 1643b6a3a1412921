import { nullKeyOf, type ParamChanges, type Params } from './route.js';

export interface Choice {
  /** The encoded value. */
  value: string;
  label: string;
}

/** How the shell draws a knob. Plain data, because it crosses the frame's boundary. */
export type Control =
  | { type: 'boolean' }
  | { type: 'number'; integer?: boolean; slider?: boolean; min?: number; max?: number; step?: number }
  | { type: 'text'; multiline?: boolean; code?: boolean; suggestions?: string[] }
  | { type: 'select'; choices: Choice[]; style?: 'dropdown' | 'radio' | 'segments' }
  | { type: 'color' }
  | { type: 'length' }
  | { type: 'date' };

export type KnobGroup = 'arg' | 'slot' | 'css';

/** One row of the knob panel. */
export interface KnobView {
  /** Its key in a link, such as `arg.label`. */
  key: string;
  group: KnobGroup;
  label: string;
  description?: string;
  control: Control;
  /** The encoded value while the link says nothing. */
  initial: string;
  nullable?: boolean;
  initiallyNull?: boolean;
  deprecated?: boolean;
  /** Found on the live element and not in the manifest. */
  undocumented?: boolean;
}

type KnobStart = Pick<KnobView, 'key' | 'initial' | 'initiallyNull'>;

export function isNull(knob: KnobStart, params: Params): boolean {
  if (!knob.key.startsWith('arg.')) return false;
  return params[nullKeyOf(knob.key)] === 'true' || (!!knob.initiallyNull && !(knob.key in params));
}

/** The changes that give a knob this text. A value equal to the initial one is left out of the link. */
export function changesToSet(knob: KnobStart, text: string): ParamChanges {
  const unchanged = text === knob.initial && !knob.initiallyNull;
  return { [nullKeyOf(knob.key)]: null, [knob.key]: unchanged ? null : text };
}

/** The text stays in the link, so it is still there when null is switched off. */
export function changesToNull(knob: KnobStart, params: Params): ParamChanges {
  const remembersText = (params[knob.key] ?? knob.initial) !== knob.initial;
  return knob.initiallyNull && !remembersText ? changesToReset(knob) : { [nullKeyOf(knob.key)]: 'true' };
}

export function changesToReset(knob: KnobStart): ParamChanges {
  return { [nullKeyOf(knob.key)]: null, [knob.key]: null };
}

export function isChanged(knob: KnobStart, params: Params): boolean {
  return knob.key in params || nullKeyOf(knob.key) in params;
}
