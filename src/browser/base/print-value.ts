import type { Json } from '../../model/elements.js';

const maxDepth = 4;
const maxEntries = 30;
const maxEntriesInAll = 300;
const maxText = 500;
const maxLine = 60;
const maxDataObjects = 1000;

/** How many more entries may be printed, at any depth. */
interface Budget {
  entries: number;
}

/** Any value as short readable text: cycles, DOM nodes and throwing getters included. */
export function printValue(
  value: unknown,
  ancestors: unknown[] = [],
  budget: Budget = { entries: maxEntriesInAll },
): string {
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
  const isList = Array.isArray(value) || value instanceof Set || value instanceof Map;
  return printEntries(isList ? [...value] : value, [...ancestors, value], budget);
}

function printEntry(holder: object, key: string, ancestors: unknown[], budget: Budget): string {
  budget.entries--;
  try {
    return printValue(Reflect.get(holder, key), ancestors, budget);
  } catch {
    return '[unreadable]';
  }
}

function printEntries(holder: object, ancestors: unknown[], budget: Budget): string {
  const isList = Array.isArray(holder);
  const keys = Object.keys(holder);
  const lines = keys.slice(0, maxEntries).map((key) => {
    const printed = printEntry(holder, key, ancestors, budget);
    return isList ? printed : `${key}: ${printed}`;
  });
  if (keys.length > maxEntries) lines.push(`… ${keys.length - maxEntries} more`);
  let body = lines.join(', ');
  if (body.length > maxLine) body = `\n  ${lines.join(',\n').replaceAll('\n', '\n  ')}\n`;
  else if (body && !isList) body = ` ${body} `;
  return isList ? `[${body}]` : `{${body}}`;
}

/** The part of a value that JSON can hold, for another page. Elements, functions and cycles are left out. */
export function dataOf(value: unknown): Json | undefined {
  const seen = new Set<unknown>();
  const keep = (_: string, item: unknown): unknown => {
    if (typeof item === 'bigint') return String(item);
    if (typeof item !== 'object' || item === null) return item;
    if (seen.has(item) || seen.size >= maxDataObjects || item instanceof EventTarget) return undefined;
    seen.add(item);
    return item;
  };
  try {
    return JSON.parse(JSON.stringify(value, keep)) as Json;
  } catch {
    return undefined;
  }
}
