import type { Primitive } from '../../../model/elements.js';
import type { Codec } from './knob.js';

export function refuse(expected: string): never {
  throw new Error(`Expected ${expected}.`);
}

export const textCodec: Codec<string> = { encode: String, decode: (text) => text };

export const booleanCodec: Codec<boolean> = {
  encode: (value) => String(Boolean(value)),
  decode(text) {
    if (text !== 'true' && text !== 'false') refuse('true or false');
    return text === 'true';
  },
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
    // `Date` reads 30 February as a day in March, so the day must come back as it was written.
    const isRealDay = new Date(day).toJSON()?.startsWith(day);
    if (!value.toJSON() || !isRealDay) refuse('an ISO date');
    return value;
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

/** Any values, each under a label, which is what the link holds. */
export function mappingCodec<T>(entries: readonly (readonly [string, T])[]): Codec<T> {
  return {
    encode(value) {
      const [label] = entries.find(([, each]) => Object.is(each, value)) ?? refuse('one of the options');
      return label;
    },
    decode(text) {
      const labels = entries.map(([label]) => label);
      const [, value] = entries[labels.indexOf(text)] ?? refuse(`one of ${labels.join(', ')}`);
      return value;
    },
  };
}
