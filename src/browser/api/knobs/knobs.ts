import type { Primitive } from '../../../model/elements.js';
import {
  bigintCodec,
  booleanCodec,
  choiceCodec,
  cssCodec,
  dateCodec,
  numberCodec,
  textCodec,
  timeCodec,
} from './codecs.js';
import { choiceKnob, customKnobs, type ChoiceStyle } from './custom-knobs.js';
import { dataKnob, jsonControl } from './data-knob.js';
import { jsonCodec } from './json-codec.js';
import { makeKnob, type ArgOptions, type Knob } from './knob.js';
import { shapeOfValue } from './shape-of-value.js';

interface NumberOptions extends ArgOptions {
  min?: number;
  max?: number;
  step?: number;
  slider?: boolean;
}

interface Options<T> extends ArgOptions {
  options: readonly T[];
  /** What to call each option, in the same order. */
  labels?: readonly string[];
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

  bigint: (value: bigint, options?: ArgOptions): Knob<bigint> =>
    makeKnob(value, bigintCodec, { type: 'text', code: true }, options),

  /** A fraction from 0 to 1. */
  percentage: (value: number, options?: ArgOptions): Knob<number> =>
    makeKnob(value, numberCodec({ min: 0, max: 1 }), { type: 'percentage' }, options),

  /** Milliseconds. */
  duration: (value: number, options?: ArgOptions): Knob<number> =>
    makeKnob(value, numberCodec({ min: 0 }), { type: 'duration' }, options),

  text: (value: string, options: ArgOptions & { multiline?: boolean } = {}): Knob<string> =>
    makeKnob(value, textCodec, { type: 'text', multiline: options.multiline }, options),

  select<const T extends Primitive>(
    value: NoInfer<T>,
    options: Options<T> & { style?: ChoiceStyle },
  ): Knob<T> {
    const codec = choiceCodec(options.options);
    const choices = options.options.map((option, index) => ({
      value: codec.encode(option),
      label: options.labels?.[index] ?? String(option),
    }));
    return makeKnob(value, codec, { type: 'select', choices, style: options.style }, options);
  },

  multiSelect: <const T extends Primitive>(value: readonly NoInfer<T>[], options: Options<T>): Knob<T[]> =>
    dataKnob(
      [...value],
      {
        kind: 'array',
        items: { kind: 'enum', options: [...options.options], optionLabels: options.labels?.slice() },
      },
      options,
    ),

  /** Any values, by label. It starts at the label `initial`. */
  mapping: <Values extends Record<string, unknown>>(
    initial: keyof Values & string,
    options: ArgOptions & { options: Values; style?: ChoiceStyle },
  ): Knob<Values[keyof Values]> =>
    choiceKnob<Values[keyof Values]>(
      options.options[initial],
      Object.entries(options.options) as [string, Values[keyof Values]][],
      options,
    ),

  color: (value: string, options?: ArgOptions): Knob<string> =>
    makeKnob(value, cssCodec(['color'], 'a CSS colour'), { type: 'color' }, options),

  length: (value: string, options?: ArgOptions): Knob<string> =>
    makeKnob(
      value,
      cssCodec(['margin', 'max-width'], 'a CSS length such as 1em'),
      { type: 'length' },
      options,
    ),

  /** A day, shown in UTC. */
  date: (value: Date, options?: ArgOptions): Knob<Date> =>
    makeKnob(value, dateCodec, { type: 'date', part: 'date' }, options),

  /** `HH:MM` or `HH:MM:SS`. */
  time: (value: string, options?: ArgOptions): Knob<string> =>
    makeKnob(value, timeCodec, { type: 'date', part: 'time' }, options),

  dateTime: (value: Date, options?: ArgOptions): Knob<Date> =>
    makeKnob(value, dateCodec, { type: 'date' }, options),

  list: (value: readonly string[], options?: ArgOptions): Knob<string[]> =>
    dataKnob([...value], { kind: 'array', items: { kind: 'string' } }, options),

  /** An array or object as a form, with the fields that the value has. */
  form: <T extends object>(value: T, options?: ArgOptions): Knob<T> =>
    dataKnob(value, shapeOfValue(value), options),

  json: <T>(value: T, options?: ArgOptions): Knob<T> => makeKnob(value, jsonCodec<T>(), jsonControl, options),

  /** Any knob, with a switch for `null`. Its value is remembered while it is null. */
  nullable: <T>(knob: Knob<T>, { initiallyNull = false } = {}): Knob<T | null> => ({
    ...(knob as Knob<T | null>),
    nullable: { initiallyNull },
  }),

  ...customKnobs,
};
