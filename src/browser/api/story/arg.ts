import type { Primitive } from '../../../model/elements.js';
import type { ControlName } from '../../../model/knob-names.js';
import { argKind, type ArgOptions, type Knob } from '../knobs/knob.js';
import type { StoryContext } from './context.js';

export interface FixedArg<T> {
  readonly [argKind]: 'fixed';
  readonly value: T;
}

export interface ComputedArg<T> {
  readonly [argKind]: 'computed';
  compute(context: StoryContext): T;
}

export interface AutoArgOptions<T> extends ArgOptions {
  /** Left out, the arg starts at the element's own value. */
  value?: T;
  /** Another way to draw the knob. One that does not suit the type is ignored. */
  control?: ControlName;
  /** The id of the data builder to start with, such as `lorem`. */
  builder?: string;
  /** For the control or the builder, such as `{ min: 0 }` or `{ words: 10 }`. */
  options?: Readonly<Record<string, Primitive>>;
}

export interface AutoArg<T> extends AutoArgOptions<T> {
  readonly [argKind]: 'auto';
  /** The key under which it takes published values. */
  readonly subscribes?: string;
}

export type Arg<T> = Knob<T> | FixedArg<T> | ComputedArg<T> | AutoArg<T>;

/** A value with no knob. A link cannot change it. */
export function fixed<const T>(value: T): FixedArg<T>;
export function fixed<T>(value: T): FixedArg<T> {
  return { [argKind]: 'fixed', value };
}

/** A value worked out from the context each time the story is built. It has no knob. */
export function computed<T>(compute: (context: StoryContext) => T): ComputedArg<T> {
  return { [argKind]: 'computed', compute };
}

/** The knob that the type calls for, with another label, description or control, or hidden. */
export function arg<T>(options: AutoArgOptions<T> & { value: T }): AutoArg<T> & { value: T };
export function arg(options: AutoArgOptions<never>): AutoArg<never>;
export function arg<T>(options: AutoArgOptions<T>): AutoArg<T> {
  return { ...options, [argKind]: 'auto' };
}

export function toArg(input: unknown): Arg<unknown> {
  const isArg = typeof input === 'object' && input !== null && argKind in input;
  return isArg ? (input as Arg<unknown>) : arg({ value: input });
}
