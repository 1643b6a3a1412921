import { kindOfValue } from '../../../model/choose-knob.js';
import type { ValueShape } from '../../../model/elements.js';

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
