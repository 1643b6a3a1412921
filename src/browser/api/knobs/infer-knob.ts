import type { CssPropertyModel, KnobChoice, ValueShape } from '../../../model/elements.js';
import type { ControlName } from '../../../model/knob-names.js';
import { choiceCodec, textCodec } from './codecs.js';
import { dataKnob, jsonControl } from './data-knob.js';
import { makeKnob, type Knob } from './knob.js';
import { knobs } from './knobs.js';
import { describesData, kindOfValue } from './shape-of-value.js';

const maxDataDepth = 8;

/** Whether JSON brings the value back as it was. */
export function isPlainData(value: unknown, depth = 0): boolean {
  if (value === null || typeof value === 'string' || typeof value === 'boolean') return true;
  if (typeof value === 'number') return Number.isFinite(value);
  if (typeof value !== 'object' || depth > maxDataDepth) return false;
  if (!Array.isArray(value) && Object.getPrototypeOf(value) !== Object.prototype) return false;
  return Object.values(value).every((item) => item === undefined || isPlainData(item, depth + 1));
}

function enumKnob({ options = [], optionLabels, open }: ValueShape): Knob<unknown> {
  if (!open) return knobs.select(options[0] ?? '', { options, labels: optionLabels });
  return makeKnob('', choiceCodec(options, open), { type: 'text', suggestions: options.map(String) });
}

/** A control that is only a guess must not refuse what the element might accept. */
function guessed(knob: Knob<string>): Knob<string> {
  return { ...knob, ...textCodec };
}

/** The knob that a type calls for, if any. The value decides where the type is unknown. */
export function knobForShape(shape: ValueShape, value: unknown, name: string): Knob<unknown> | undefined {
  const kind = shape.kind === 'unknown' ? kindOfValue(value) : shape.kind;
  switch (kind) {
    case 'boolean':
      return knobs.boolean(false);
    case 'number':
      return knobs.number(0);
    case 'bigint':
      return knobs.bigint(0n);
    case 'enum':
      return enumKnob(shape);
    case 'date':
      return knobs.dateTime(new Date(0));
    case 'string':
      if (typeof value === 'object' && value !== null) return undefined;
      if (/colou?r$/i.test(name) && (!value || CSS.supports('color', String(value))))
        return guessed(knobs.color(''));
      return knobs.text('', { multiline: String(value).includes('\n') });
    case 'array':
    case 'object': {
      const isData = value === undefined || value === null ? describesData(shape) : isPlainData(value);
      const { items, fields } = shape;
      return isData ? dataKnob(undefined, { kind, items, fields }) : undefined;
    }
    default:
      return undefined;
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
