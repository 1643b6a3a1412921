import type { Primitive, ValueShape } from '../../../model/elements.js';
import type { Codec } from './knob.js';

export function refuse(expected: string): never {
  throw new Error(`Expected ${expected}.`);
}

export const textCodec: Codec<string> = { encode: String, decode: (text) => text };

export const booleanCodec: Codec<boolean> = {
  encode: (value) => String(Boolean(value)),
  decode: (text) => text === 'true' || (text === 'false' ? false : refuse('true or false')),
};

export interface NumberLimits {
  integer?: boolean;
  min?: number;
  max?: number;
}

export function numberCodec({ integer, min, max }: NumberLimits = {}): Codec<number> {
  return {
    encode: (value) => (Object.is(value, -0) ? '-0' : String(value)),
    decode(text) {
      const value = text.trim() ? Number(text) : NaN;
      if (Number.isNaN(value)) refuse('a number');
      if (integer && !Number.isInteger(value)) refuse('a whole number');
      if (min !== undefined && value < min) refuse(`${min} or more`);
      if (max !== undefined && value > max) refuse(`${max} or less`);
      return value;
    },
  };
}

/** With `open`, other values of that type are accepted too. */
export function choiceCodec<T extends Primitive>(
  options: readonly T[],
  open?: 'string' | 'number',
): Codec<T> {
  // Where `1` is an option, the string `'1'` is quoted, and so is any string that looks like the result.
  const isAmbiguous = (text: string): boolean =>
    options.some((option) => typeof option !== 'string' && text.replace(/^"+|"+$/g, '') === String(option));
  const encode = (value: T): string =>
    typeof value === 'string' && isAmbiguous(value) ? `"${value}"` : String(value);
  return {
    encode,
    decode(text) {
      const option = options.find((candidate) => encode(candidate) === text);
      if (option !== undefined) return option;
      if (open === 'number') return numberCodec().decode(text) as T;
      if (open) return (isAmbiguous(text) ? text.replace(/^"(.*)"$/, '$1') : text) as T;
      return refuse(`one of ${options.map(encode).join(', ')}`);
    },
  };
}

export const dateCodec: Codec<Date> = {
  encode: (value) => value.toISOString(),
  decode(text) {
    const [day = ''] = /^(\d{4}|[+-]\d{6})-\d\d-\d\d/.exec(text) ?? [];
    const value = new Date(text);
    // The parser takes 30 February for a day in March.
    return value.toJSON() && new Date(day).toJSON()?.startsWith(day) ? value : refuse('an ISO date');
  },
};

export const timeCodec: Codec<string> = {
  encode: String,
  decode: (text) => (/^([01]\d|2[0-3])(:[0-5]\d){1,2}$/.test(text) ? text : refuse('a time such as 09:30')),
};

export const bigintCodec: Codec<bigint> = {
  encode: String,
  decode: (text) => (/^-?\d{1,1000}$/.test(text) ? BigInt(text) : refuse('a whole number')),
};

/** Empty text is allowed: it leaves the property unset. */
export function cssCodec(properties: string[], expected: string): Codec<string> {
  const isValid = (text: string): boolean => !text || properties.some((name) => CSS.supports(name, text));
  return { encode: String, decode: (text) => (isValid(text) ? text : refuse(expected)) };
}

/** Throws where parsed JSON does not fit what is known of its type. */
function checkShape(value: unknown, shape: ValueShape, path: string): void {
  const { kind, options, open, items, fields = [] } = shape;
  const expect = (holds: boolean, what: string): unknown =>
    holds || refuse(`${what}${path && ` at ${path}`}`);
  if ((value === null && shape.nullable) || (value === undefined && shape.optional)) return;
  if (kind === 'array') {
    expect(Array.isArray(value), 'an array');
    if (items) (value as unknown[]).forEach((item, index) => checkShape(item, items, `${path}[${index}]`));
  } else if (kind === 'object') {
    expect(typeof value === 'object' && value !== null && !Array.isArray(value), 'an object');
    for (const field of fields)
      checkShape(Reflect.get(value as object, field.name), field, `${path && `${path}.`}${field.name}`);
  } else if (kind === 'enum') {
    expect(!!options?.includes(value as Primitive) || typeof value === open, `one of ${options?.join(', ')}`);
  } else if (kind === 'boolean' || kind === 'number' || kind === 'string')
    expect(typeof value === kind, `a ${kind}`);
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

/** Any values, each under a label, which is what the link holds. */
export function mappingCodec<T>(entries: readonly (readonly [string, T])[]): Codec<T> {
  return {
    encode: (value) =>
      (entries.find(([, each]) => Object.is(each, value)) ?? refuse('one of the options'))[0],
    decode: (text) =>
      (entries.find(([label]) => label === text) ??
        refuse(`one of ${entries.map(([label]) => label).join(', ')}`))[1],
  };
}
