import type { ArgModel, Documented, Json, SkippedMember, ValueShape } from '../../../model/elements.js';
import { propertyNameOf } from '../../../model/ids.js';
import type { ClassFacts, KnobTag, PropertyFacts } from '../types/class-facts.js';
import { isInternalMember } from '../types/frameworks.js';
import { valueOfText } from '../types/literals.js';
import { shapeOfText } from '../types/type-text.js';
import type { Flattened } from './flatten.js';
import { objectOf, textOf, typeTextOf, type Loose, type Manifest } from './manifest.js';

export function documented(item: Loose): Documented {
  return {
    name: String(item.name),
    description: textOf(item.description) ?? textOf(item.summary),
    deprecated:
      item.deprecated === true || item.deprecated === 'true' || textOf(item.deprecated) || undefined,
    inheritedFrom: textOf(item.inheritedFrom),
  };
}

export function isPublic(member: Loose): boolean {
  return (
    member.privacy !== 'private' && member.privacy !== 'protected' && !/^[_#[]/.test(String(member.name))
  );
}

/** A default is source text, though some generators write the value itself. */
export function defaultTextOf(item: Loose | undefined): string | undefined {
  const value = item?.default;
  return typeof value === 'number' || typeof value === 'boolean' ? String(value) : textOf(value);
}

function typeTexts(item: Loose | undefined): string[] {
  const { values } = objectOf(item?.type);
  const listed = Array.isArray(values) ? values.map((each) => objectOf(each).value ?? each) : [];
  const quoted = listed.map((each) =>
    typeof each === 'string' && valueOfText(each) !== undefined ? each : JSON.stringify(each),
  );
  return [item?.type, item?.parsedType, item?.expandedType, quoted.join('|')].flatMap(
    (type) => typeTextOf(type) ?? [],
  );
}

function shapeOfValue(value: Json | undefined): ValueShape {
  if (value === undefined || value === null) return { kind: 'unknown' };
  return { kind: Array.isArray(value) ? 'array' : (typeof value as 'string') };
}

/** The checker knows the parts of a collection, and the order in which an enum was written. */
function knowsMore(checked: ValueShape, read: ValueShape): boolean {
  if (checked.kind === 'function') return read.kind === 'object';
  if (checked.kind !== read.kind) return false;
  if (read.kind === 'array') return checked.items?.kind !== 'unknown';
  const sorted = ({ options = [], open }: ValueShape): string => JSON.stringify([open, [...options].sort()]);
  return read.kind === 'object' || (read.kind === 'enum' && sorted(checked) === sorted(read));
}

/** The first source that is sure of a type wins, unless a later one narrows it to an enum or knows its parts. */
function bestShape(texts: string[], checked: ValueShape | undefined, fallback: Json | undefined): ValueShape {
  const read = texts.map(shapeOfText);
  const sure = [
    ...read.flatMap(({ shape, isComplete }) => (isComplete ? shape : [])),
    ...(checked && checked.kind !== 'unknown' ? [checked] : []),
  ];
  const [first] = sure;
  const narrower =
    first?.kind === 'string' || first?.kind === 'number'
      ? sure.find(({ options }) => options?.every((option) => typeof option === first.kind))
      : first && checked && knowsMore(checked, first) && checked;
  const partial = read.map(({ shape }) => shape).find(({ kind }) => kind !== 'unknown');
  // Options that are only some of a union must not shut out the rest.
  const guess =
    partial?.kind === 'enum' ? { ...partial, open: partial.open ?? ('string' as const) } : partial;
  const shape = narrower || first || guess || shapeOfValue(fallback);
  const all = [shape, read[0]?.shape, checked];
  return {
    ...shape,
    nullable: all.some((each) => each?.nullable) || fallback === null || undefined,
    optional: all.some((each) => each?.optional) || undefined,
  };
}

function toArg(
  field: Loose | undefined,
  attribute: Loose | undefined,
  facts: PropertyFacts | undefined,
): ArgModel {
  const [own, ofAttribute] = [field, attribute].map((item) => item && documented(item));
  const defaultText = defaultTextOf(field) ?? defaultTextOf(attribute);
  const literal = defaultText === undefined ? undefined : valueOfText(defaultText);
  const shape = bestShape([...typeTexts(field), ...typeTexts(attribute)], facts?.shape, literal);
  if (shape.kind === 'string' && /^new Date\(.*\)$/.test(defaultText ?? '')) shape.kind = 'date';
  // JSDoc writes an attribute's default bare, as in `[size=medium]`.
  const bare =
    shape.options?.find((option) => option === defaultText) ??
    (!field && shape.kind === 'string' && defaultText !== 'undefined' ? defaultText : undefined);
  const member = new Map(Object.entries(facts?.enumValues ?? {})).get(defaultText?.split('.').at(-1) ?? '');
  const value = [literal, facts?.default, member, bare].find((each) => each !== undefined);
  const type = (typeTextOf(field?.type) ?? facts?.type ?? typeTextOf(attribute?.type))
    ?.replace(/\s+/g, ' ')
    .replace(/^\| /, '');
  return {
    name: own?.name ?? facts?.name ?? propertyNameOf(ofAttribute?.name ?? ''),
    attribute: ofAttribute?.name ?? textOf(field?.attribute),
    attributeOnly: (!field && !facts) || undefined,
    ...shape,
    // `any` is what a compiler writes for a field with no type, and an attribute takes text all the same.
    type: type === 'any' && attribute ? undefined : type,
    default: value,
    defaultText: defaultText === 'undefined' ? undefined : defaultText,
    required:
      ((facts?.isRequired || field?.required === true) && value === undefined && !defaultText) || undefined,
    isGetter: facts?.isGetter,
    description: own?.description ?? ofAttribute?.description ?? facts?.description,
    deprecated: own?.deprecated ?? ofAttribute?.deprecated ?? facts?.deprecated,
    inheritedFrom: field || attribute ? (own ?? ofAttribute)?.inheritedFrom : facts?.owner,
  };
}

function reasonToSkip(
  arg: ArgModel,
  field: Loose | undefined,
  facts: PropertyFacts | undefined,
  isThirdParty: boolean,
): SkippedMember['reason'] | undefined {
  if (field?.static) return 'static';
  if (!isPublic(field ?? { name: arg.name }) || facts?.isPrivate) return 'private';
  if (isInternalMember(arg.name) || facts?.isInternal) return 'internal';
  if (isThirdParty && facts?.isGetter) return 'readonly';
  // Some generators mark every attribute-backed property read-only; the live element has the last word on those.
  const isReadonly = facts ? facts.isReadonly : field?.readonly === true;
  return isReadonly && !arg.attribute ? 'readonly' : undefined;
}

const squash = (name: unknown): string => String(name).replaceAll('-', '').toLowerCase();
const primitiveKinds = ['boolean', 'number', 'string', 'enum'];

/** One arg for each property or attribute, and the reason for each field that is none. */
export function readArgs(
  lists: Flattened,
  facts: ClassFacts | undefined,
  { isThirdParty, isByTagbook }: Pick<Manifest, 'isThirdParty' | 'isByTagbook'>,
): { args: ArgModel[]; skipped: SkippedMember[] } {
  const unlinked = new Set(lists.attributes);
  const take = (test: (attribute: Loose) => boolean): Loose | undefined => {
    const matches = [...unlinked].filter(test);
    for (const match of matches) unlinked.delete(match);
    return matches[0];
  };
  const fields = lists.members.filter(({ kind }) => kind !== 'method');
  const factsByName = new Map(facts?.properties.map((property) => [property.name, property]));
  const listed = new Set(lists.members.filter((member) => !member.static).map(({ name }) => name));

  // Links that the manifest states come before those that are guessed from a name.
  const rows = fields.map((field) => ({
    field: field as Loose | undefined,
    facts: field.static ? undefined : factsByName.get(String(field.name)),
    attribute: field.static
      ? undefined
      : take(({ name, fieldName }) => fieldName === field.name || name === field.attribute),
  }));
  for (const row of rows) {
    if (row.field?.static || !isPublic(row.field ?? {})) continue;
    const guessed = take(({ name, fieldName }) => !fieldName && squash(name) === squash(row.field?.name));
    row.attribute ??= guessed;
  }
  // Named, so that an observed attribute does not bring one back as undocumented.
  const hidden: SkippedMember[] = [];
  for (const property of facts?.properties ?? []) {
    if (listed.has(property.name)) continue;
    if (property.isPrivate) {
      // An attribute with the same name and description was made from this field.
      const { name: own, description: about } = property;
      take(
        ({ name, description }) => !!about && squash(name) === squash(own) && textOf(description) === about,
      );
      hidden.push({ name: property.name, reason: 'private' });
      continue;
    }
    const attribute = take(({ name, fieldName }) => squash(fieldName ?? name) === squash(property.name));
    // What a manifest leaves out of a class that it does describe, it leaves out on purpose.
    const isMissed =
      !lists.described.has(property.owner ?? '') && primitiveKinds.includes(property.shape.kind);
    if (attribute || isMissed) rows.push({ field: undefined, facts: property, attribute });
  }
  for (const attribute of unlinked) {
    const field = textOf(attribute.fieldName) ? { ...attribute, name: attribute.fieldName } : undefined;
    rows.push({ field, facts: undefined, attribute });
  }

  const args = new Map<string, ArgModel>();
  const skipped: SkippedMember[] = [];
  for (const row of rows) {
    const arg = toArg(row.field, row.attribute, row.facts);
    // In a published package, an undescribed object with no attribute is a controller or a node of the shadow root.
    const isPlumbing =
      isThirdParty &&
      !arg.attribute &&
      !arg.description &&
      ['object', 'function', 'unknown'].includes(arg.kind);
    // The analyzer takes any `a.b = c` in a constructor for a field of the class.
    const isImagined =
      !isThirdParty &&
      isByTagbook &&
      facts?.className &&
      !row.facts &&
      !arg.attribute &&
      !arg.description &&
      !arg.inheritedFrom;
    const reason =
      reasonToSkip(arg, row.field, row.facts, isThirdParty) ??
      (isPlumbing || isImagined ? 'internal' : undefined);
    const { name, type, description, deprecated, inheritedFrom } = arg;
    if (reason)
      skipped.push({
        name,
        reason,
        ...(reason === 'readonly' && { type, description, deprecated, inheritedFrom }),
      });
    else if (!args.has(name)) args.set(name, arg);
  }
  return { args: [...args.values()], skipped: [...skipped, ...hidden.filter(({ name }) => !args.has(name))] };
}

export function knobTagsOf(
  args: readonly ArgModel[],
  facts: ClassFacts | undefined,
): Record<string, KnobTag> {
  const names = new Set(args.map(({ name }) => name));
  return Object.fromEntries(
    facts?.properties.flatMap(({ name, knobTag }) => (knobTag && names.has(name) ? [[name, knobTag]] : [])) ??
      [],
  );
}
