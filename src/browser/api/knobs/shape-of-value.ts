import type { ValueKind, ValueShape } from '../../../model/elements.js';

export function kindOfValue(value: unknown): ValueKind {
  if (value === null || value === undefined || typeof value === 'symbol') return 'unknown';
  if (value instanceof Date) return 'date';
  return Array.isArray(value) ? 'array' : (typeof value as ValueKind);
}

/** The shape of a sample. Its fields are optional, since one sample cannot say which are needed. */
export function shapeOfValue(value: unknown): ValueShape {
  const kind = kindOfValue(value);
  if (Array.isArray(value)) {
    const isUniform = value.length > 0 && new Set(value.map(kindOfValue)).size === 1;
    return isUniform ? { kind, items: shapeOfValue(value[0]) } : { kind };
  }
  if (kind !== 'object') return { kind };
  return {
    kind,
    fields: Object.entries(value as object).map(([name, item]) => ({
      name,
      ...shapeOfValue(item),
      optional: true,
      nullable: true,
    })),
  };
}

/** Whether JSON can hold every value of the type, or at least every part that it must have. */
export function describesData(shape: ValueShape | undefined): boolean {
  if (!shape) return false;
  if (shape.kind === 'array') return describesData(shape.items);
  if (shape.kind === 'object')
    return !!shape.fields?.every((field) => field.optional || describesData(field));
  return ['boolean', 'number', 'string', 'enum'].includes(shape.kind);
}
