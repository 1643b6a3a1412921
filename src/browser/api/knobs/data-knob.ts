import { chooseDataKnob } from '../../../model/choose-knob.js';
import type { Control } from '../../../model/controls.js';
import type { ValueShape } from '../../../model/elements.js';
import { jsonCodec } from './json-codec.js';
import { makeKnob, type ArgOptions, type Knob } from './knob.js';

export const jsonControl: Control = { type: 'text', multiline: true, code: true };

function controlFor(shape: ValueShape): Control {
  const name = chooseDataKnob(shape);
  if (name === 'list') return { type: 'list' };
  if (name !== 'multiSelect') return name === 'form' ? { type: 'form', shape } : jsonControl;
  const { options = [], optionLabels } = shape.items ?? shape;
  const choices = options.map((option, index) => ({
    value: JSON.stringify(option),
    label: optionLabels?.[index] ?? String(option),
  }));
  return { type: 'multi', choices };
}

/** For an array or object: a form where its shape is known, and checked JSON where it is not. */
export function dataKnob<T>(value: T, shape: ValueShape, options?: ArgOptions): Knob<T> {
  return makeKnob(value, jsonCodec<T>(shape), controlFor(shape), options);
}
