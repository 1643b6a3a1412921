import type { Control } from '../../model/controls.js';
import type { CssPropertyModel, ValueKind, ValueShape } from '../../model/elements.js';
import type { ControlName } from '../story/arg.js';
import { choiceCodec, jsonCodec, textCodec } from './codecs.js';
import { makeKnob, type Knob } from './knob.js';
import { knobs } from './knobs.js';

export function kindOfValue(value: unknown): ValueKind {
  if (value === null || value === undefined || typeof value === 'symbol') return 'unknown';
  if (value instanceof Date) return 'date';
  return Array.isArray(value) ? 'array' : (typeof value as ValueKind);
}

/** Whether JSON brings the value back as it was. */
export function isPlainData(value: unknown, depth = 0): boolean {
  if (value === null || typeof value === 'string' || typeof value === 'boolean') return true;
  if (typeof value === 'number') return Number.isFinite(value);
  if (typeof value !== 'object' || depth > 8) return false;
  if (!Array.isArray(value) && Object.getPrototypeOf(value) !== Object.prototype) return false;
  return Object.values(value).every((item) => item === undefined || isPlainData(item, depth + 1));
}

function describesData(shape: ValueShape | undefined): boolean {
  if (shape?.kind === 'array') return describesData(shape.items);
  if (shape?.kind === 'object')
    return !!shape.fields?.every((field) => field.optional || describesData(field));
  return ['boolean', 'number', 'string', 'enum'].includes(shape?.kind ?? '');
}

function enumKnob({ options = [], optionLabels, open }: ValueShape): Knob<unknown> {
  if (!open) return knobs.select(options[0] ?? '', { options, labels: optionLabels });
  return makeKnob('', choiceCodec(options, open), { type: 'text', suggestions: options.map(String) });
}

/** The knob that a type calls for, if any. The value decides where the type is unknown. */
export function knobForShape(shape: ValueShape, value: unknown, name: string): Knob<unknown> | undefined {
  const kind = shape.kind === 'unknown' ? kindOfValue(value) : shape.kind;
  switch (kind) {
    case 'boolean':
      return knobs.boolean(false);
    case 'number':
      return knobs.number(0);
    case 'enum':
      return enumKnob(shape);
    case 'date':
      return knobs.dateTime(new Date(0));
    case 'string':
      if (typeof value === 'object' && value !== null) return undefined;
      if (/colou?r$/i.test(name) && (!value || CSS.supports('color', String(value)))) return knobs.color('');
      return knobs.text('', { multiline: String(value).includes('\n') });
    case 'array':
    case 'object':
      return (value === undefined || value === null ? describesData(shape) : isPlainData(value))
        ? { ...knobs.json(undefined), ...jsonCodec(kind) }
        : undefined;
    default:
      return undefined;
  }
}

export function knobForCss({ name, syntax = '' }: CssPropertyModel, value: string): Knob<string> {
  const isColor = value && !value.includes('var(') && CSS.supports('color', value);
  if (syntax.includes('<color>') || isColor || /colou?r$/.test(name)) return knobs.color(value);
  if (syntax.includes('<length') || /^-?[\d.]+(px|r?em|%|v[wh]|ch)$/.test(value)) return knobs.length(value);
  return knobs.text(value);
}

export function knobForSlot(): Knob<string> {
  return makeKnob('', textCodec, { type: 'text', multiline: true, code: true });
}

export function withControl(knob: Knob<unknown>, name: ControlName | undefined): Knob<unknown> {
  return name ? { ...knob, control: restyle(knob.control, name) } : knob;
}

function restyle(control: Control, name: ControlName): Control {
  if (name === 'slider') return control.type === 'number' ? { ...control, slider: true } : control;
  if (name === 'color') return control.type === 'text' ? { type: 'color' } : control;
  if (name === 'text' || name === 'multiline') return { type: 'text', multiline: name === 'multiline' };
  return control.type === 'select' ? { ...control, style: name } : control;
}
