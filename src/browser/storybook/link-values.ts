// Reads the `args` and `globals` of a Storybook link, such as `label:Hi;size.width:2;tags[0]:a;open:!true`.
import type { ParamChanges, Params } from '../../model/route.js';
import type { Input } from '../canvas/inputs/input.js';
import type { Values } from './types.js';

const specialValues = new Map<string, unknown>([
  ['!undefined', undefined],
  ['!null', null],
  ['!true', true],
  ['!false', false],
]);
/** Storybook takes no other text from a link. */
const safeText = /^[\w -]*$/;
const maxIndex = 1000;

function valueOf(text: string): unknown {
  if (specialValues.has(text)) return specialValues.get(text);
  if (/^-?\d+(\.\d+)?$/.test(text)) return Number(text);
  const [, kind, inner = ''] = /^!(date|hex|rgba?|hsla?)\(([\w .,%:+-]+)\)$/.exec(text) ?? [];
  if (kind === 'date') return new Date(inner.replace(' ', '+'));
  if (kind === 'hex') return `#${inner}`;
  if (kind) return `${kind}(${inner.split(',').join(', ')})`;
  if (safeText.test(text)) return text;
  throw new Error('Not a value that Storybook would take.');
}

/** A copy of `value` with `leaf` under the path. A number in the path is a place in a list. */
function withValueAt(value: unknown, [key, ...rest]: (string | number)[], leaf: unknown): unknown {
  if (key === undefined) return leaf;
  if (typeof key === 'string') {
    const object = Object(value) as Values;
    return {
      ...object,
      [key]: withValueAt(Object.hasOwn(object, key) ? object[key] : undefined, rest, leaf),
    };
  }
  const list: unknown[] = Array.isArray(value) ? [...value] : [];
  const index = key < 0 ? list.length : key;
  list[index] = withValueAt(list[index], rest, leaf);
  return list;
}

/** `a.b[0]` gives `['a', 'b', 0]`, and `a[]` gives `['a', -1]`. */
function pathOf(key: string): (string | number)[] | undefined {
  if (!/^[\w -]+(\.[\w -]+|\[\d*\])*$/.test(key)) return undefined;
  const parts = key.match(/\[\d*\]|[\w -]+/g) ?? [];
  const path = parts.map((part) => (part.startsWith('[') ? Number(part.slice(1, -1) || -1) : part));
  return path.some((part) => part === '__proto__' || (typeof part === 'number' && part > maxIndex))
    ? undefined
    : path;
}

/** The values that the text names. It may name a part of one, which is then laid over what `starts` has. */
export function parseLinkValues(text: string, starts: Values = {}): Values {
  const values = new Map<string, unknown>();
  for (const pair of text.split(';')) {
    const [, key = '', written = ''] = /^([^:]*):(.*)$/s.exec(pair) ?? [];
    const [first, ...rest] = pathOf(key) ?? [];
    if (first === undefined) continue;
    const name = String(first);
    const start = Object.hasOwn(starts, name) ? starts[name] : undefined;
    try {
      values.set(name, withValueAt(values.has(name) ? values.get(name) : start, rest, valueOf(written)));
    } catch {
      // Storybook too leaves out what it cannot take, and shows the rest.
    }
  }
  return Object.fromEntries(values);
}

/** Everything goes through the knobs' own texts, so it is checked as any link's value is. */
export function translateLink(
  { args, globals: globalsText }: Params,
  inputs: Input[],
  globals: { changesFor(values: Values): ParamChanges },
): ParamChanges {
  if (args === undefined && globalsText === undefined) return {};
  const changes: Record<string, string | null> = { args: null, globals: null };
  const argInputs = inputs.filter(({ source }) => source.group === 'arg' || source.group === 'css');
  const starts = Object.fromEntries(argInputs.map(({ name, start }) => [name, start]));
  for (const [name, value] of Object.entries(parseLinkValues(args ?? '', starts))) {
    const input = argInputs.find((each) => each.name === name || each.source.model?.attribute === name);
    const text = input?.encode(value) ?? input?.encode(String(value));
    // A value with no knob goes into the link as it is, where it is reported like any other.
    if (value !== undefined) changes[input?.key ?? `arg.${name}`] = text ?? String(value);
  }
  return { ...changes, ...globals.changesFor(parseLinkValues(globalsText ?? '')) };
}
