import type { Primitive, ValueShape } from '../../../model/elements.js';
import { refuse } from './codecs.js';
import type { Codec } from './knob.js';

/** Throws where parsed JSON does not fit what is known of its type. */
function checkShape(value: unknown, shape: ValueShape, path: string): void {
  const { kind, options, open, items, fields = [] } = shape;
  const at = path ? ` at ${path}` : '';
  if ((value === null && shape.nullable) || (value === undefined && shape.optional)) return;
  if (kind === 'array') {
    if (!Array.isArray(value)) refuse(`an array${at}`);
    if (items) value.forEach((item, index) => checkShape(item, items, `${path}[${index}]`));
  } else if (kind === 'object') {
    if (typeof value !== 'object' || value === null || Array.isArray(value)) refuse(`an object${at}`);
    for (const field of fields)
      checkShape(Reflect.get(value, field.name), field, path ? `${path}.${field.name}` : field.name);
  } else if (kind === 'enum') {
    const isAllowed = options?.includes(value as Primitive) || typeof value === open;
    if (!isAllowed) refuse(`one of ${options?.join(', ')}${at}`);
  } else if (kind === 'boolean' || kind === 'number' || kind === 'string') {
    if (typeof value !== kind) refuse(`a ${kind}${at}`);
  }
}

function parseJson(text: string): unknown {
  try {
    return JSON.parse(text, (key, item: unknown) => {
      if (typeof item === 'number' && !Number.isFinite(item)) throw new Error('a number is too large');
      // An element that merges its options would otherwise let a link reach every object's prototype.
      return key === '__proto__' ? undefined : item;
    });
  } catch (error) {
    return refuse(`JSON (${(error as Error).message})`);
  }
}

export function jsonCodec<T>(shape: ValueShape = { kind: 'unknown' }): Codec<T> {
  return {
    encode: (value) => JSON.stringify(value),
    decode(text) {
      const value = parseJson(text);
      checkShape(value, { ...shape, nullable: false }, '');
      return value as T;
    },
  };
}
