import type { ValueShape } from './elements.js';
import { builderKeyOf, nullKeyOf, type ParamChanges, type Params } from './route.js';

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
  /** The text is an ISO date, or `HH:MM` for the `time` part. */
  | { type: 'date'; part?: 'date' | 'time' }
  /** The text is milliseconds. */
  | { type: 'duration' }
  /** The text is a fraction of 1. */
  | { type: 'percentage' }
  /** For these three, the text is JSON. A choice's value is one item's JSON. */
  | { type: 'multi'; choices: Choice[] }
  | { type: 'list' }
  | { type: 'form'; shape: ValueShape }
  /** The text is a preset's name or `WIDTHxHEIGHT`. */
  | { type: 'viewport'; choices: Choice[] }
  /** The user's own element, which runs in a canvas of its own. */
  | { type: 'element' }
  | { type: 'none' };

export type KnobGroup = 'arg' | 'slot' | 'css' | 'part' | 'mode';

/** One row of the knob panel. */
export interface KnobView {
  /** Its key in a link, such as `arg.label`. */
  key: string;
  group: KnobGroup;
  /** A heading in the panel, in place of its group's. */
  category?: string;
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
  /** Deprecated, or not meant for the element's users. */
  isMinor?: boolean;
  /** The current value in words, where its text says little. */
  caption?: string;
  /** The ways to make the value, when there are several. */
  builders?: { choices: Choice[]; current: string; initial: string };
}

/** One row of the tree of a story's elements. */
export interface ElementView {
  /** What the keys of its knobs start with. Empty for the story's own. */
  prefix: string;
  /** A story whose knobs are no element's has a row without one. */
  tag?: string;
  label: string;
  depth: number;
  isChosen: boolean;
}

/** One addon in the toolbar. */
export interface AddonView extends KnobView {
  /** An SVG path on a 16 by 16 grid. */
  icon?: string;
  /** The story has set it, and the link cannot. */
  isPinned: boolean;
}

type KnobStart = Pick<KnobView, 'key' | 'initial' | 'initiallyNull'>;

export function isNull(knob: KnobStart, params: Params): boolean {
  // Only an arg has a key for null.
  if (nullKeyOf(knob.key) === knob.key) return false;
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

/** Each builder reads the knob's text in its own way, so a new one starts afresh. `null` is the default builder. */
export function changesToBuilder(knob: KnobStart, builder: string | null): ParamChanges {
  return { ...changesToReset(knob), [builderKeyOf(knob.key)]: builder };
}

/** The keys of a link that bear on a knob. */
export function keysOf({ key }: KnobStart): string[] {
  return [key, nullKeyOf(key), builderKeyOf(key)];
}

export function isChanged(knob: KnobStart, params: Params): boolean {
  return keysOf(knob).some((key) => key in params);
}
