import type { Primitive } from '../../model/elements.js';
import type { Codec } from './knob.js';

function refuse(expected: string): never {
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
  // Where `1` and `'1'` are both options, the string is quoted.
  const encode = (value: T): string =>
    typeof value === 'string' && options.some((other) => other !== value && String(other) === value)
      ? JSON.stringify(value)
      : String(value);
  return {
    encode,
    decode(text) {
      const option = options.find((candidate) => encode(candidate) === text);
      if (option !== undefined) return option;
      if (open) return (open === 'number' ? numberCodec().decode(text) : text) as T;
      return refuse(`one of ${options.map(encode).join(', ')}`);
    },
  };
}

export const dateCodec: Codec<Date> = {
  encode: (value) => value.toISOString(),
  decode(text) {
    const value = new Date(text);
    return /^[+-]?\d{4,6}-/.test(text) && !Number.isNaN(value.getTime()) ? value : refuse('an ISO date');
  },
};

export function jsonCodec<T>(kind?: 'array' | 'object'): Codec<T> {
  return {
    encode: (value) => JSON.stringify(value),
    decode(text) {
      const value: unknown = JSON.parse(text);
      if (kind === 'array' && !Array.isArray(value)) refuse('a JSON array');
      if (kind === 'object' && (value as object | null)?.constructor !== Object) refuse('a JSON object');
      return value as T;
    },
  };
}
