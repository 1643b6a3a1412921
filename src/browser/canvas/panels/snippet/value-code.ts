import { isIdentifier, listCode, stringCode } from '../../../../model/snippet.js';

/** A longer value would be of no use to read, and slow to highlight. */
const maxEntries = 5000;
const maxDepth = 50;

/** A bundled function's source would mean nothing elsewhere. */
const emptyFunction = '() => { /* your code */ }';

interface Walk {
  ancestors: unknown[];
  budget: { entries: number };
}

/** Names a value that no code can be written for. Nothing in the name can end a comment. */
export function describeValue(value: unknown): string {
  if (typeof value === 'symbol') return 'a symbol';
  if (value instanceof Element) return 'an element';
  if ('_$litType$' in Object(value)) return 'a Lit template';
  const name: unknown = Object(value).constructor?.name;
  return typeof name === 'string' && isIdentifier(name) ? `an instance of ${name}` : 'an object';
}

function keyCode(key: string): string {
  // Written plainly, this key would set the prototype.
  if (key === '__proto__') return `['${key}']`;
  return isIdentifier(key) ? key : stringCode(key);
}

function entryCode(holder: object, key: string, walk: Walk): string {
  const gap = (what: string): string => `undefined /* left out: ${what} */`;
  try {
    const value: unknown = Reflect.get(holder, key);
    if (walk.ancestors.includes(value)) return gap('a circular reference');
    if (walk.ancestors.length > maxDepth) return gap('what lies deeper');
    return codeOf(value, walk) ?? gap(describeValue(value));
  } catch {
    return gap('a getter that throws');
  }
}

function entriesCode(holder: object, { ancestors, budget }: Walk): string {
  const isList = Array.isArray(holder);
  const keys = isList ? Array.from(holder.keys(), String) : Object.keys(holder);
  const inner = { ancestors: [...ancestors, holder], budget };
  const entries: string[] = [];
  for (const key of keys) {
    if (budget.entries-- <= 0) break;
    const code = entryCode(holder, key, inner);
    entries.push(isList ? code : `${keyCode(key)}: ${code}`);
  }
  const code = listCode(isList ? '[]' : '{}', entries);
  const missing = keys.length - entries.length;
  return missing ? `${code} /* left out: ${missing} more */` : code;
}

function objectCode(value: object, walk: Walk): string | undefined {
  if (value instanceof Date) return `new Date(${value.toJSON() ? stringCode(value.toJSON()) : 'NaN'})`;
  if (value instanceof URL) return `new URL(${stringCode(value.href)})`;
  if (value instanceof RegExp) return `new RegExp(${stringCode(value.source)}, '${value.flags}')`;
  if (value instanceof Map || value instanceof Set) {
    const items = entriesCode([...value], { ...walk, ancestors: [...walk.ancestors, value] });
    return `new ${value instanceof Map ? 'Map' : 'Set'}(${items})`;
  }
  const isPlain = [Object.prototype, null].includes(Object.getPrototypeOf(value)) && !('_$litType$' in value);
  return isPlain || Array.isArray(value) ? entriesCode(value, walk) : undefined;
}

function codeOf(value: unknown, walk: Walk): string | undefined {
  if (typeof value === 'string') return stringCode(value);
  if (typeof value === 'function') return emptyFunction;
  if (typeof value === 'symbol') return undefined;
  if (typeof value === 'bigint') return `${value}n`;
  if (typeof value === 'object' && value) return objectCode(value, walk);
  return Object.is(value, -0) ? '-0' : String(value);
}

/** JavaScript that makes the value, with a comment for each part that it cannot make. Nothing, if that is all of it. */
export function valueCode(value: unknown): string | undefined {
  return codeOf(value, { ancestors: [], budget: { entries: maxEntries } });
}
