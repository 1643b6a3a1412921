import type { ArgModel, Json, Primitive, ValueShape } from '../../../model/elements.js';
import { propertyNameOf } from '../../../model/ids.js';
import type { PropertyFacts } from '../types/class-facts.js';
import { valueOfText } from '../types/literals.js';
import { parseType } from '../types/type-text.js';
import { ts } from '../types/typescript.js';
import { bestShape, typeTextsOf } from './arg-shape.js';
import { defaultTextOf, documented } from './documented.js';
import { textOf, typeTextOf, type Loose } from './manifest.js';

/** What is known of one property: the manifest's field and attribute, and the checker's facts. Any may be missing. */
export interface Candidate {
  field?: Loose;
  attribute?: Loose;
  facts?: PropertyFacts;
  /** The text of the DOM's type aliases that the class's comment names. */
  domAliases?: Record<string, string>;
}

/** The value of a default such as `Corner.END`. */
function enumMemberValue(text: string, facts: PropertyFacts | undefined): Primitive | undefined {
  const member = text.slice(text.lastIndexOf('.') + 1);
  const values = facts?.enumValues ?? {};
  return Object.hasOwn(values, member) ? values[member] : undefined;
}

/** JSDoc writes an attribute's default without quotes, as in `[size=medium]`. */
function unquotedValue(text: string, shape: ValueShape, field: Loose | undefined): string | undefined {
  if (shape.options?.includes(text)) return text;
  return !field && shape.kind === 'string' && text !== 'undefined' ? text : undefined;
}

/** For a default that is not a literal. */
function indirectDefault(
  { field, facts }: Candidate,
  text: string | undefined,
  shape: ValueShape,
): Json | undefined {
  if (facts?.default !== undefined) return facts.default;
  if (text === undefined) return undefined;
  return enumMemberValue(text, facts) ?? unquotedValue(text, shape, field);
}

/** Some generators quote the text of a `@default` tag once more, so that `false` arrives as a string. */
function withoutSecondQuotes(text: string, shape: ValueShape): string {
  const inner = valueOfText(text);
  if (typeof inner !== 'string' || shape.options?.includes(inner)) return text;
  const value = valueOfText(inner);
  const takesText = shape.kind === 'string' || shape.kind === 'unknown' || !!shape.open;
  const isCode = inner === 'undefined' || typeof value === 'string' || (value === null && shape.nullable);
  return isCode || (value !== undefined && !takesText) ? inner : text;
}

/**
 * The analyzer appends `| undefined` to the type of an optional field. That may say it twice, and after a function's
 * type it reads as part of the result.
 */
function asWritten(text: string, facts: PropertyFacts | undefined): string {
  const bare = text.replace(/ \| undefined$/, '');
  if (bare === text) return text;
  if (/\|\s*undefined$|^undefined\s*\|/.test(bare)) return bare;
  const node = bare === facts?.type ? parseType(bare) : undefined;
  return node && (ts.isFunctionTypeNode(node) || ts.isConstructorTypeNode(node)) ? bare : text;
}

/** The text with each of the DOM's aliases spelt out. A word in quotes is no name. */
function spellOut(text: string, aliases: Record<string, string> = {}): string {
  return text.replace(/'[^']*'|"[^"]*"|[\w.]+/g, (word) =>
    Object.hasOwn(aliases, word) ? `(${aliases[word]})` : word,
  );
}

/** The type as the docs show it, on one line. */
function shownType({ field, attribute, facts }: Candidate): string | undefined {
  const written = typeTextOf(field?.type) ?? facts?.type ?? typeTextOf(attribute?.type);
  const type = written && asWritten(written, facts).replace(/\s+/g, ' ').replace(/^\| /, '');
  // Compilers write `any` for a field with no type. That would mislead on an attribute, which always takes text.
  return type === 'any' && attribute ? undefined : type;
}

export function toArg(candidate: Candidate): ArgModel {
  const { field, attribute, facts } = candidate;
  const fieldDocs = field && documented(field);
  const attributeDocs = attribute && documented(attribute);
  const docs = fieldDocs ?? attributeDocs;

  const typeTexts = [...typeTextsOf(field), ...typeTextsOf(attribute)].map((text) =>
    spellOut(text, candidate.domAliases),
  );
  const written = defaultTextOf(field) ?? defaultTextOf(attribute);
  const defaultText = written && withoutSecondQuotes(written, bestShape(typeTexts, facts?.shape, undefined));
  const literal = defaultText === undefined ? undefined : valueOfText(defaultText);
  const shape = bestShape(typeTexts, facts?.shape, literal);
  if (shape.kind === 'string' && defaultText && /^new Date\(.*\)$/.test(defaultText)) shape.kind = 'date';
  const value = literal === undefined ? indirectDefault(candidate, defaultText, shape) : literal;
  const hasDefault = value !== undefined || defaultText !== undefined;
  const isMarkedRequired = facts?.isRequired || field?.required === true;

  return {
    name: fieldDocs?.name ?? facts?.name ?? propertyNameOf(String(attribute?.name)),
    attribute: attributeDocs?.name ?? textOf(field?.attribute),
    reflects: field?.reflects === true || undefined,
    attributeOnly: (!field && !facts) || undefined,
    ...shape,
    type: shownType(candidate),
    default: value,
    defaultText: defaultText === 'undefined' ? undefined : defaultText,
    required: (isMarkedRequired && !hasDefault) || undefined,
    isGetter: facts?.isGetter,
    description: fieldDocs?.description ?? attributeDocs?.description ?? facts?.description,
    deprecated: fieldDocs?.deprecated ?? attributeDocs?.deprecated ?? facts?.deprecated,
    inheritedFrom: docs ? docs.inheritedFrom : facts?.owner,
    since: fieldDocs?.since ?? attributeDocs?.since,
    source: fieldDocs?.source ?? attributeDocs?.source,
  };
}
