import type { Control } from '../../model/controls.js';
import { argKind, type ArgOptions } from '../story/arg.js';

/** Turns a value into the text of a link, and back. */
export interface Codec<T> {
  encode(value: T): string;
  /** Throws an error that says what is wrong with the text. */
  decode(text: string): T;
}

export interface Knob<T> extends Codec<T>, ArgOptions {
  readonly [argKind]: 'knob';
  readonly value: T;
  readonly control: Control;
}

export function makeKnob<T>(value: T, codec: Codec<T>, control: Control, options: ArgOptions = {}): Knob<T> {
  const { label, description, hidden } = options;
  return { [argKind]: 'knob', value, ...codec, control, label, description, hidden };
}
