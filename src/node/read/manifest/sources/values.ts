import type { TS } from '../../types/typescript.js';

/** What an expression can be seen to stand for, without running it. `undefined` is a value that is not known. */
export type Value =
  | { kind: 'text'; text: string }
  /** An argument that was not given. */
  | { kind: 'absent' }
  | { kind: 'list'; items: (Value | undefined)[] }
  | { kind: 'class'; node: TS.ClassLikeDeclaration; scope: Scope }
  | { kind: 'function'; node: TS.FunctionLikeDeclaration; scope: Scope }
  | { kind: 'object'; node: TS.ObjectLiteralExpression | TS.EnumDeclaration | TS.SourceFile; scope: Scope }
  /** The default export of a Svelte or Vue file. */
  | { kind: 'component'; file: string }
  /** An import whose code is not read, by the name that it is exported as. */
  | { kind: 'external'; name: string }
  /** A framework's decorator, once it has been given its tag. */
  | { kind: 'definer'; tag: Value | undefined };

export interface Scope {
  /** Parameters and local variables. */
  locals: Map<string, Value | undefined>;
  self?: Value;
}

export function emptyScope(): Scope {
  return { locals: new Map() };
}

export function textOfValue(value: Value | undefined): string | undefined {
  return value?.kind === 'text' ? value.text : undefined;
}

export function joined(parts: (string | undefined)[]): Value | undefined {
  return parts.includes(undefined) ? undefined : { kind: 'text', text: parts.join('') };
}
