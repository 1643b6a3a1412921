import { isPlainData } from '../../model/choose-knob.js';
import type { ArgModel } from '../../model/elements.js';
import { dateCodec, mappingCodec, textCodec } from '../api/knobs/codecs.js';
import type { ChoiceStyle } from '../api/knobs/custom-knobs.js';
import { knobForShape } from '../api/knobs/infer-knob.js';
import { makeKnob, type Codec, type Knob } from '../api/knobs/knob.js';
import { knobs } from '../api/knobs/knobs.js';
import { isPlainObject, valueAt } from './annotations.js';
import type { ArgType, ControlOptions, Values } from './types.js';

type Entry = readonly [key: string, value: unknown];

/** `options` is a list, or in older files an object of values by their labels. */
function entriesOf(options: unknown): Entry[] | undefined {
  if (isPlainObject(options)) return Object.entries(options);
  if (!Array.isArray(options)) return undefined;
  const keyOf = (value: unknown, index: number): string =>
    value === Object(value) ? `Option ${index + 1}` : String(value);
  return options.map((value, index) => [keyOf(value, index), value]);
}

function choicesOf(entries: Entry[], { labels }: ControlOptions): { value: string; label: string }[] {
  return entries.map(([key]) => ({ value: key, label: labels?.[key] ?? key }));
}

function singleChoice(entries: Entry[], control: ControlOptions, start: unknown): Knob<unknown> {
  // A story may start at a value that is not an option.
  const isListed = start === undefined || entries.some(([, value]) => Object.is(value, start));
  const all: Entry[] = isListed
    ? entries
    : [...entries, [start === Object(start) ? 'As written' : String(start), start]];
  const styles: Record<string, ChoiceStyle> = { select: 'dropdown', radio: 'radio', 'inline-radio': 'radio' };
  const style = styles[control.type ?? ''];
  return makeKnob(start, mappingCodec(all), { type: 'select', choices: choicesOf(all, control), style });
}

function multipleChoice(entries: Entry[], control: ControlOptions): Knob<unknown> {
  const one = mappingCodec(entries);
  const codec: Codec<unknown> = {
    encode: (values) => JSON.stringify((values as unknown[]).map(one.encode)),
    decode: (text) => [JSON.parse(text) as unknown].flat().map((key) => one.decode(String(key))),
  };
  const choices = choicesOf(entries, control).map(({ value, label }) => ({
    value: JSON.stringify(value),
    label,
  }));
  return makeKnob<unknown>([], codec, { type: 'multi', choices });
}

/** Storybook's date control gives milliseconds. */
const timestampCodec: Codec<unknown> = {
  encode: (value) => new Date(value as number).toISOString(),
  decode: (text) => dateCodec.decode(text).getTime(),
};

function knobOfControl({ type, min, max, step }: ControlOptions, start: unknown): Knob<unknown> | undefined {
  // A template or a node is not text, whatever its control says.
  if (start === Object(start) && !isPlainData(start) && type !== 'date') return undefined;
  if (type === 'boolean') return knobs.boolean(false);
  if (type === 'number') return knobs.number(0, { min, max, step });
  if (type === 'range')
    return knobs.number(0, { min: min ?? 0, max: max ?? 100, step: step ?? 1, slider: true });
  if (type === 'text') return knobs.text('', { multiline: String(start).includes('\n') });
  if (type === 'color') return makeKnob('', textCodec, { type: 'color' });
  if (type === 'date') return makeKnob(0, timestampCodec, { type: 'date' });
  return type === 'object' || type === 'array' ? knobs.json(start) : undefined;
}

/** `parameters.controls.matchers` gives a control to args by their names. */
function matchedControl(name: string, start: unknown, parameters: Values): string | undefined {
  const matches = (type: string): boolean => {
    const pattern = valueAt(parameters, `controls.matchers.${type}`);
    return pattern instanceof RegExp && name.search(pattern) >= 0;
  };
  if (typeof start === 'string' && matches('color')) return 'color';
  return matches('date') ? 'date' : undefined;
}

/** The knob that the arg type asks for, else the one for the manifest's type, else the one for the value. */
export function knobOfArg(
  model: ArgModel,
  argType: ArgType,
  start: unknown,
  parameters: Values,
): Knob<unknown> | undefined {
  const control = Object(argType.control) as ControlOptions;
  const declared = Object(argType.type) as { name?: string; value?: unknown };
  const entries = entriesOf(
    argType.options ?? control.options ?? (declared.name === 'enum' ? declared.value : undefined),
  );
  if (entries && /check|multi/.test(control.type ?? '')) return multipleChoice(entries, control);
  if (entries && (!control.type || /select|radio/.test(control.type)))
    return singleChoice(entries, control, start);

  const named = declared.name === 'string' ? 'text' : declared.name;
  const asked = knobOfControl(
    { ...control, type: control.type ?? matchedControl(model.name, start, parameters) },
    start,
  );
  if (asked) return asked;
  const fitsModel =
    start === undefined || start === null || model.kind === 'enum' || model.kind === typeof start;
  if (model.kind === 'enum' && !model.open)
    return singleChoice(entriesOf(model.options) ?? [], control, start);
  const inferred = knobForShape(fitsModel ? model : { kind: 'unknown' }, start, model.name);
  return inferred ?? knobOfControl({ type: named }, start);
}
