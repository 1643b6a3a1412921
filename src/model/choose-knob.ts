// Which knob a type and a value call for. The canvas makes that knob, and `tagbook inspect` names it.
import type { ArgModel, ValueKind, ValueShape } from './elements.js';

export type DataKnobName = 'list' | 'multiSelect' | 'form' | 'json';

export type KnobName =
  | DataKnobName
  | 'boolean'
  | 'number'
  | 'bigint'
  | 'dateTime'
  | 'select'
  | 'suggestions'
  | 'color'
  | 'multiline'
  | 'text';

export type KnobSubject = ValueShape & Pick<ArgModel, 'type' | 'attribute'>;

const maxDataDepth = 8;

export function kindOfValue(value: unknown): ValueKind {
  if (value === null || value === undefined || typeof value === 'symbol') return 'unknown';
  if (value instanceof Date) return 'date';
  return Array.isArray(value) ? 'array' : (typeof value as ValueKind);
}

/** The value decides where the type is unknown. */
export function kindFor({ kind }: ValueShape, value: unknown): ValueKind {
  return kind === 'unknown' ? kindOfValue(value) : kind;
}

/** Whether JSON brings the value back as it was. */
export function isPlainData(value: unknown, depth = 0): boolean {
  if (value === null || typeof value === 'string' || typeof value === 'boolean') return true;
  if (typeof value === 'number') return Number.isFinite(value);
  if (typeof value !== 'object' || depth > maxDataDepth) return false;
  if (!Array.isArray(value) && Object.getPrototypeOf(value) !== Object.prototype) return false;
  return Object.values(value).every((item) => item === undefined || isPlainData(item, depth + 1));
}

/** Whether JSON can hold every value of the type, or at least every part that it must have. */
function describesData(shape: ValueShape | undefined): boolean {
  if (!shape) return false;
  if (shape.kind === 'array') return describesData(shape.items);
  if (shape.kind === 'object')
    return !!shape.fields?.every((field) => field.optional || describesData(field));
  return ['boolean', 'number', 'string', 'enum'].includes(shape.kind);
}

/** For an array or object: a form where its shape is known, and JSON where it is not. */
export function chooseDataKnob(shape: ValueShape): DataKnobName {
  const { items } = shape;
  if (items?.kind === 'string') return 'list';
  if (items?.options && !items.open) return 'multiSelect';
  const hasNoFields = (items ?? shape).fields?.length === 0;
  return describesData(shape) && !hasNoFields ? 'form' : 'json';
}

/** Nothing, if no knob can hold it. */
export function chooseKnob(
  subject: KnobSubject,
  value: unknown,
  name: string,
  isColor: (text: string) => boolean,
): KnobName | undefined {
  const { type, attribute } = subject;
  const kind = kindFor(subject, value);
  const isEmpty = value === undefined || value === null;
  switch (kind) {
    case 'enum':
      return subject.open ? 'suggestions' : 'select';
    case 'date':
      return 'dateTime';
    case 'string':
      if (typeof value === 'object' && !isEmpty) return undefined;
      if (/colou?r$/i.test(name) && (!value || isColor(String(value)))) return 'color';
      return String(value).includes('\n') ? 'multiline' : 'text';
    case 'array':
    case 'object': {
      // A bare `Array` or `Object`, as in `static properties`, is taken for data.
      const isData = isEmpty ? describesData(subject) || type?.toLowerCase() === kind : isPlainData(value);
      return isData ? chooseDataKnob(subject) : undefined;
    }
    case 'unknown':
      // An attribute takes text.
      return attribute && !type ? 'text' : undefined;
    case 'function':
      return undefined;
    default:
      return kind;
  }
}
