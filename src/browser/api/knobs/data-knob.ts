import type { Control } from '../../../model/controls.js';
import type { ValueShape } from '../../../model/elements.js';
import { jsonCodec } from './json-codec.js';
import { makeKnob, type ArgOptions, type Knob } from './knob.js';
import { describesData } from './shape-of-value.js';

export const jsonControl: Control = { type: 'text', multiline: true, code: true };

function controlFor(shape: ValueShape): Control {
  const { items } = shape;
  if (items?.kind === 'string') return { type: 'list' };
  if (items?.options && !items.open) {
    const choices = items.options.map((option, index) => ({
      value: JSON.stringify(option),
      label: items.optionLabels?.[index] ?? String(option),
    }));
    return { type: 'multi', choices };
  }
  const hasNoFields = (items ?? shape).fields?.length === 0;
  return describesData(shape) && !hasNoFields ? { type: 'form', shape } : jsonControl;
}

/** For an array or object: a form where its shape is known, and checked JSON where it is not. */
export function dataKnob<T>(value: T, shape: ValueShape, options?: ArgOptions): Knob<T> {
  return makeKnob(value, jsonCodec<T>(shape), controlFor(shape), options);
}
