import type { Json } from '../../model/elements.js';

const maxDepth = 4;
const maxEntries = 30;
const maxText = 500;

export function messageOf(error: unknown): string {
  return error instanceof Error ? error.message : typeof error === 'string' ? error : printValue(error);
}

/** Any value as short readable text: cycles, DOM nodes and throwing getters included. */
export function printValue(value: unknown, ancestors: unknown[] = [], budget = { entries: 300 }): string {
  if (typeof value === 'string')
    return JSON.stringify(value.length > maxText ? `${value.slice(0, maxText)}…` : value);
  if (typeof value === 'function') return `function ${value.name}()`;
  if (typeof value !== 'object' || value === null) return String(value);
  if (value instanceof Element) return `<${value.localName}>`;
  if (value instanceof Event) return `${value.constructor.name} "${value.type}"`;
  if (value instanceof Date || value instanceof Error || value instanceof RegExp) return String(value);
  if (value instanceof Node || value instanceof Window) return value.constructor.name;
  if (ancestors.includes(value)) return '[circular]';
  if (ancestors.length >= maxDepth || budget.entries <= 0) return '…';

  const list = Array.isArray(value) || value instanceof Set || value instanceof Map ? [...value] : undefined;
  const keys = Object.keys(list ?? value);
  const lines = keys.slice(0, maxEntries).map((key) => {
    budget.entries--;
    let printed = '[unreadable]';
    try {
      printed = printValue(Reflect.get(list ?? value, key), [...ancestors, value], budget);
    } catch {
      // The placeholder stands.
    }
    return list ? printed : `${key}: ${printed}`;
  });
  if (keys.length > maxEntries) lines.push(`… ${keys.length - maxEntries} more`);
  const [open, close] = list ? '[]' : '{}';
  const oneLine = lines.join(', ');
  if (oneLine.length <= 60) return list || !oneLine ? `${open}${oneLine}${close}` : `{ ${oneLine} }`;
  return `${open}\n  ${lines.join(',\n').replaceAll('\n', '\n  ')}\n${close}`;
}

/** The part of a value that JSON can hold, for another page. Elements, functions and cycles are left out. */
export function dataOf(value: unknown): Json | undefined {
  const seen = new Set<unknown>();
  const keep = (_: string, item: unknown): unknown => {
    if (typeof item !== 'object' || item === null) return typeof item === 'bigint' ? String(item) : item;
    const isData = !seen.has(item) && seen.size < 1000 && !(item instanceof EventTarget);
    return isData && seen.add(item) ? item : undefined;
  };
  try {
    return JSON.parse(JSON.stringify(value, keep)) as Json;
  } catch {
    return undefined;
  }
}
