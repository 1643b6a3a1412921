import type { Primitive } from '../../model/elements.js';
import type { ArgOptions } from '../story/arg.js';
import { booleanCodec, choiceCodec, dateCodec, jsonCodec, numberCodec, textCodec } from './codecs.js';
import { makeKnob, type Knob } from './knob.js';

interface NumberOptions extends ArgOptions {
  min?: number;
  max?: number;
  step?: number;
  slider?: boolean;
}

interface TextOptions extends ArgOptions {
  multiline?: boolean;
}

interface SelectOptions<T> extends ArgOptions {
  options: readonly T[];
  /** What to call each option, in the same order. */
  labels?: readonly string[];
  style?: 'dropdown' | 'radio' | 'segments';
}

function numberKnob(value: number, options: NumberOptions, integer: boolean): Knob<number> {
  const { min, max, step, slider } = options;
  const codec = numberCodec({ integer, min, max });
  return makeKnob(value, codec, { type: 'number', integer, min, max, step, slider }, options);
}

/** Each takes the value that the arg starts with, then options. */
export const knobs = {
  boolean: (value: boolean, options?: ArgOptions): Knob<boolean> =>
    makeKnob(value, booleanCodec, { type: 'boolean' }, options),

  int: (value: number, options: NumberOptions = {}): Knob<number> => numberKnob(value, options, true),

  number: (value: number, options: NumberOptions = {}): Knob<number> => numberKnob(value, options, false),

  text: (value: string, options: TextOptions = {}): Knob<string> =>
    makeKnob(value, textCodec, { type: 'text', multiline: options.multiline }, options),

  select<const T extends Primitive>(value: NoInfer<T>, options: SelectOptions<T>): Knob<T> {
    const codec = choiceCodec(options.options);
    const choices = options.options.map((option, index) => ({
      value: codec.encode(option),
      label: options.labels?.[index] ?? String(option),
    }));
    return makeKnob(value, codec, { type: 'select', choices, style: options.style }, options);
  },

  color: (value: string, options?: ArgOptions): Knob<string> =>
    makeKnob(value, textCodec, { type: 'color' }, options),

  length: (value: string, options?: ArgOptions): Knob<string> =>
    makeKnob(value, textCodec, { type: 'length' }, options),

  dateTime: (value: Date, options?: ArgOptions): Knob<Date> =>
    makeKnob(value, dateCodec, { type: 'date' }, options),

  json: <T>(value: T, options?: ArgOptions): Knob<T> =>
    makeKnob(value, jsonCodec<T>(), { type: 'text', multiline: true, code: true }, options),
};
