import { chooseKnob, kindFor, type KnobSubject } from '../../../model/choose-knob.js';
import type { CssPropertyModel, KnobChoice } from '../../../model/elements.js';
import type { ControlName } from '../../../model/knob-names.js';
import { choiceCodec, textCodec } from './codecs.js';
import { dataKnob, jsonControl } from './data-knob.js';
import { makeKnob, type Knob } from './knob.js';
import { knobs } from './knobs.js';

/** A control that is only a guess must not refuse what the element might accept. */
function guessed(knob: Knob<string>): Knob<string> {
  return { ...knob, ...textCodec };
}

/** The knob that a type calls for, if any. The value decides where the type is unknown. */
export function knobForShape(subject: KnobSubject, value: unknown, name: string): Knob<unknown> | undefined {
  const { options = [], optionLabels, open, items, fields } = subject;
  const chosen = chooseKnob(subject, value, name, (text) => CSS.supports('color', text));
  switch (chosen) {
    case undefined:
      return undefined;
    case 'boolean':
      return knobs.boolean(false);
    case 'number':
      return knobs.number(0);
    case 'bigint':
      return knobs.bigint(0n);
    case 'dateTime':
      return knobs.dateTime(new Date(0));
    case 'select':
      return knobs.select(options[0] ?? '', { options, labels: optionLabels });
    case 'suggestions':
      return makeKnob('', choiceCodec(options, open), { type: 'text', suggestions: options.map(String) });
    case 'color':
      return guessed(knobs.color(''));
    case 'text':
    case 'multiline':
      return knobs.text('', { multiline: chosen === 'multiline' });
    default:
      return dataKnob(undefined, { kind: kindFor(subject, value), items, fields });
  }
}

export function knobForCss({ name, syntax = '' }: CssPropertyModel, value: string): Knob<string> {
  if (syntax === '<color>') return knobs.color(value);
  if (/^<length(-percentage)?>$/.test(syntax)) return knobs.length(value);
  const isKeywordList = /^[\w-]+(\s*\|\s*[\w-]+)+$/.test(syntax);
  if (isKeywordList) return knobs.select(value, { options: syntax.split(/\s*\|\s*/) });
  const isColor = value && !value.includes('var(') && CSS.supports('color', value);
  if (isColor || /colou?r$/.test(name)) return guessed(knobs.color(value));
  // The arrow keys step a number with any unit.
  const isQuantity =
    /<(length|number|integer|time|angle|percentage)/.test(syntax) || /^-?[\d.]+[a-z%]*$/.test(value);
  return isQuantity ? guessed(knobs.length(value)) : makeKnob(value, textCodec, { type: 'text', code: true });
}

/** For HTML in a slot, and declarations for a part. */
export function codeKnob(): Knob<string> {
  return makeKnob('', textCodec, jsonControl);
}

/** The knob under another control. A name that does not suit it changes nothing. */
export function withControl(knob: Knob<unknown>, choice: KnobChoice | undefined): Knob<unknown> {
  const { control } = knob;
  const name = choice?.name as ControlName | undefined;
  if (control.type === 'select' && (name === 'dropdown' || name === 'radio' || name === 'segments')) {
    return { ...knob, control: { ...control, style: name } };
  }
  if (control.type === 'number') {
    if (name === 'number' || name === 'int') return knobs[name](0, choice?.options);
    if (name === 'slider')
      return knobs.number(0, { min: 0, max: 100, step: 1, ...choice?.options, slider: true });
    if (name === 'duration' || name === 'percentage') return knobs[name](0);
  }
  if (typeof knob.value === 'string' && control.type !== 'select') {
    if (name === 'color' || name === 'length' || name === 'time') return knobs[name]('');
    if (name === 'text' || name === 'multiline')
      return { ...knob, control: { type: 'text', multiline: name === 'multiline' } };
  }
  if (control.type === 'date' && name === 'date') return knobs.date(new Date(0));
  return name === 'json' && knob.value === undefined ? { ...knob, control: jsonControl } : knob;
}
