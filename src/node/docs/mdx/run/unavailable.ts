/** Why a value is not there. */
export interface Absence {
  name: string;
  reason: string;
}

const absences = new WeakMap<object, Absence>();

/**
 * Stands for a value that cannot be had at build time. It can be passed around and its properties read, so that only
 * what really uses it fails.
 */
export function unavailable(name: string, reason: string): unknown {
  const fail = (): never => {
    throw new Error(reason);
  };
  const value: object = new Proxy(function () {}, {
    get: (target, key) => {
      if (key === 'prototype') return Reflect.get(target, key) as unknown;
      return typeof key === 'symbol' ? fail : value;
    },
    apply: fail,
    construct: fail,
  });
  absences.set(value, { name, reason });
  return value;
}

export function absenceOf(value: unknown): Absence | undefined {
  return typeof value === 'function' ? absences.get(value) : undefined;
}

/** An error that a page's code throws is of another realm, and so no `instanceof Error`. */
export function reasonOf(error: unknown): string {
  const { message } = Object(error) as { message?: unknown };
  const [firstLine = ''] = (typeof message === 'string' ? message : String(error)).split('\n');
  return firstLine.replace(/\.$/, '');
}
