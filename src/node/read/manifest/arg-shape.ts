import type { Json, ValueShape } from '../../../model/elements.js';
import { valueOfText } from '../types/literals.js';
import { shapeOfText } from '../types/type-text.js';
import { objectOf, typeTextOf, type Loose } from './manifest.js';

/** An entry is a value, `{ value }`, or with no value the name of a type, as in `{ type: 'string' }`. */
function memberOfUnion(entry: unknown): string {
  const { value = entry, type } = objectOf(entry);
  if (value === entry && typeof type === 'string') return type;
  return typeof value === 'string' && valueOfText(value) !== undefined ? value : JSON.stringify(value);
}

/** Some generators list a type's options under `values`. Writes them as a union. */
function unionOfValues(values: unknown): string | undefined {
  return Array.isArray(values) ? values.map(memberOfUnion).join('|') : undefined;
}

/** Every spelling of a field's or an attribute's type in the manifest, the standard one first. */
export function typeTextsOf(item: Loose | undefined): string[] {
  if (!item) return [];
  const { resolved, values } = objectOf(item.type);
  const types = [item.type, item.parsedType, item.expandedType, resolved, unionOfValues(values)];
  return types.flatMap((type) => typeTextOf(type) ?? []);
}

function shapeOfValue(value: Json | undefined): ValueShape {
  if (value === undefined || value === null) return { kind: 'unknown' };
  if (Array.isArray(value)) return { kind: 'array' };
  return { kind: typeof value as 'string' | 'number' | 'boolean' | 'object' };
}

function haveSameOptions(a: ValueShape, b: ValueShape): boolean {
  const sorted = ({ options = [] }: ValueShape): string => JSON.stringify([...options].sort());
  return a.open === b.open && sorted(a) === sorted(b);
}

/** The checker knows the parts of a collection, and the order in which an enum was written. */
function knowsMore(checked: ValueShape, read: ValueShape): boolean {
  if (checked.kind === 'function') return read.kind === 'object';
  if (checked.kind !== read.kind) return false;
  if (read.kind === 'array') return checked.items?.kind !== 'unknown';
  if (read.kind === 'enum') return haveSameOptions(checked, read);
  return read.kind === 'object';
}

/** The first fully known type wins, unless a later one narrows it to an enum, or the checker knows its parts. */
function knownShape(texts: string[], checked: ValueShape | undefined): ValueShape | undefined {
  const known = texts
    .map(shapeOfText)
    .filter(({ isComplete }) => isComplete)
    .map(({ shape }) => shape);
  if (checked && checked.kind !== 'unknown') known.push(checked);
  const [first] = known;
  if (!first) return undefined;
  if (first.kind === 'string' || first.kind === 'number')
    return known.find(({ options }) => options?.every((option) => typeof option === first.kind)) ?? first;
  return checked && knowsMore(checked, first) ? checked : first;
}

/** The known part of a union. An enum stays open to any text, since the union has more options than those found. */
function partlyKnownShape(texts: string[]): ValueShape | undefined {
  const shape = texts.map((text) => shapeOfText(text).shape).find(({ kind }) => kind !== 'unknown');
  return shape?.kind === 'enum' ? { ...shape, open: shape.open ?? 'string' } : shape;
}

/** Chooses among the manifest's type texts, the type checker's answer, and the type of the default. */
export function bestShape(
  texts: string[],
  checked: ValueShape | undefined,
  defaultValue: Json | undefined,
): ValueShape {
  const shape = knownShape(texts, checked) ?? partlyKnownShape(texts) ?? shapeOfValue(defaultValue);
  const [firstText] = texts;
  const declared = firstText ? shapeOfText(firstText).shape : undefined;
  const all = [shape, declared, checked];
  return {
    ...shape,
    nullable: all.some((each) => each?.nullable) || defaultValue === null || undefined,
    optional: all.some((each) => each?.optional) || undefined,
  };
}
