// What an expression in a story file is known to be, without running the file.
import type { TS } from '../../types/typescript.js';

/** Stands for whatever only running the code would tell. */
export const unknown = Symbol('unknown');

/** HTML, as opposed to text that must be escaped. */
export class Markup {
  constructor(readonly html: string) {}
}

/** An object's keys are in a map, so that no name in the file reaches a real object's members. */
export type Fields = Map<string, Value>;

/** A function of the file, with the names that it sees and the keys that are assigned to it. */
export class Closure {
  readonly fields: Fields = new Map();

  constructor(
    readonly node: TS.ArrowFunction | TS.FunctionExpression | TS.FunctionDeclaration | TS.MethodDeclaration,
    readonly scope: Scope,
  ) {}
}

export type Primitive = string | number | boolean | null | undefined;
export type Value = Primitive | typeof unknown | Markup | Closure | Fields | Value[];

export function isPrimitive(value: Value): value is Primitive {
  return value === null || (typeof value !== 'object' && value !== unknown);
}

export function fieldsOf(value: Value): Fields {
  if (value instanceof Closure) return value.fields;
  return value instanceof Map ? value : new Map<string, Value>();
}

/** Names and their values. A value is worked out when it is first asked for. */
export class Scope {
  private readonly names = new Map<string, () => Value>();

  constructor(private readonly outer?: Scope) {}

  set(name: string, value: Value): void {
    this.names.set(name, () => value);
  }

  setLazily(name: string, compute: () => Value): void {
    this.names.set(name, () => {
      // A value that depends on itself is unknown.
      this.set(name, unknown);
      const value = compute();
      this.set(name, value);
      return value;
    });
  }

  get(name: string): Value {
    const read = this.names.get(name);
    if (read) return read();
    return this.outer ? this.outer.get(name) : unknown;
  }
}
