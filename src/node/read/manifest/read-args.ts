import type { ArgModel, SkippedMember } from '../../../model/elements.js';
import type { ClassFacts, PropertyFacts } from '../types/class-facts.js';
import { isPublic } from './documented.js';
import type { Flattened } from './flatten.js';
import { textOf, typeTextOf, type Loose, type Manifest } from './manifest.js';
import { skipReason, type Origin } from './skip-reason.js';
import { toArg, type Candidate } from './to-arg.js';

interface Args {
  args: ArgModel[];
  skipped: SkippedMember[];
}

const primitiveKinds = ['boolean', 'number', 'string', 'enum'];

/** `max-items` and `maxItems` are the same name. */
function isSameName(a: unknown, b: unknown): boolean {
  const normalised = (name: unknown): string => String(name).replaceAll('-', '').toLowerCase();
  return normalised(a) === normalised(b);
}

/** Removes every attribute that matches from `unpaired`, and returns the first. */
function claimAttribute(unpaired: Set<Loose>, isMatch: (attribute: Loose) => boolean): Loose | undefined {
  const matches = [...unpaired].filter(isMatch);
  for (const match of matches) unpaired.delete(match);
  return matches[0];
}

/** Pairs that the manifest states are made first. The attributes that are left are paired by name. */
function pairFieldsWithAttributes(
  lists: Flattened,
  properties: PropertyFacts[],
  unpaired: Set<Loose>,
): Candidate[] {
  const factsByName = new Map(properties.map((property) => [property.name, property]));
  const fields = lists.members.filter(({ kind }) => kind !== 'method');
  const pairs = fields.map((field): Candidate & { field: Loose } => {
    if (field.static) return { field };
    const attribute = claimAttribute(
      unpaired,
      ({ name, fieldName }) => fieldName === field.name || name === field.attribute,
    );
    return { field, attribute, facts: factsByName.get(String(field.name)) };
  });
  for (const pair of pairs) {
    const { field } = pair;
    if (field.static || !isPublic(field)) continue;
    const namesake = claimAttribute(
      unpaired,
      ({ name, fieldName }) => !fieldName && isSameName(name, field.name),
    );
    pair.attribute ??= namesake;
  }
  return pairs;
}

/** The properties that the type checker found and the manifest does not list. */
function unlistedProperties(lists: Flattened, properties: PropertyFacts[]): PropertyFacts[] {
  const listed = new Set(lists.members.filter((member) => !member.static).map(({ name }) => name));
  return properties.filter(({ name }) => !listed.has(name));
}

/** An attribute with the name and description of a private field was made from that field, and is private too. */
function dropAttributeOfPrivate(property: PropertyFacts, unpaired: Set<Loose>): void {
  if (!property.description) return;
  claimAttribute(
    unpaired,
    ({ name, description }) =>
      isSameName(name, property.name) && textOf(description) === property.description,
  );
}

/** An unlisted property counts if it has an attribute, or if it is a primitive of a class with no listed members. */
function addWhatManifestMissed(
  lists: Flattened,
  unlisted: PropertyFacts[],
  unpaired: Set<Loose>,
): Candidate[] {
  const missed: Candidate[] = [];
  for (const facts of unlisted) {
    if (facts.isPrivate) {
      dropAttributeOfPrivate(facts, unpaired);
      continue;
    }
    const attribute = claimAttribute(unpaired, ({ name, fieldName }) =>
      isSameName(fieldName ?? name, facts.name),
    );
    const isLeftOutOnPurpose = facts.owner !== undefined && lists.described.has(facts.owner);
    if (attribute || (!isLeftOutOnPurpose && primitiveKinds.includes(facts.shape.kind)))
      missed.push({ attribute, facts });
  }
  return missed;
}

/** An attribute that names a field which is not listed stands in for that field. */
function candidateOfAttribute(attribute: Loose): Candidate {
  if (!textOf(attribute.fieldName)) return { attribute };
  return { attribute, field: { ...attribute, name: attribute.fieldName } };
}

/** The analyzer gives a field that a subclass declares again the type that it has in the base. */
function withOwnType(candidate: Candidate): Candidate {
  const { field, facts } = candidate;
  if (!field?.inheritedFrom || !facts?.type || !facts.owner) return candidate;
  if (typeTextOf(field.type)?.replace(/ \| undefined$/, '') === facts.type.replace(/ \| undefined$/, ''))
    return candidate;
  const attribute = candidate.attribute && { ...candidate.attribute, type: undefined };
  return { facts, attribute, field: { ...field, type: facts.type } };
}

function leaveOutWhatIsNotApi(candidates: Candidate[], origin: Origin): Args {
  const args = new Map<string, ArgModel>();
  const skipped: SkippedMember[] = [];
  for (const candidate of candidates) {
    const arg = toArg(candidate);
    const { name, type, description, deprecated, inheritedFrom, since, source } = arg;
    const reason = skipReason(arg, candidate, origin);
    const isListedWritable = (arg.isGetter && candidate.field && !candidate.field.readonly) || undefined;
    // The docs list read-only properties, so those keep their documentation.
    if (reason === 'readonly')
      skipped.push({
        name,
        reason,
        type,
        description,
        deprecated,
        inheritedFrom,
        since,
        source,
        isListedWritable,
      });
    else if (reason) skipped.push({ name, reason });
    else if (!args.has(name)) args.set(name, arg);
  }
  return { args: [...args.values()], skipped };
}

/** One arg for each property or attribute, and the reason for each member that is left out. */
export function readArgs(
  lists: Flattened,
  facts: ClassFacts | undefined,
  { isThirdParty, isByTagbook }: Pick<Manifest, 'isThirdParty' | 'isByTagbook'>,
): Args {
  const properties = facts?.properties ?? [];
  const unlisted = unlistedProperties(lists, properties);
  const unpaired = new Set(lists.attributes);

  const paired = pairFieldsWithAttributes(lists, properties, unpaired);
  const missed = addWhatManifestMissed(lists, unlisted, unpaired);
  const loneAttributes = [...unpaired].map(candidateOfAttribute);
  const origin = { isThirdParty, isChecked: !!facts?.className, platformBase: lists.platformBase };
  const candidates = [...paired, ...missed, ...loneAttributes].map((candidate) => ({
    ...(isByTagbook ? withOwnType(candidate) : candidate),
    domAliases: facts?.domAliases,
  }));
  const { args, skipped } = leaveOutWhatIsNotApi(candidates, origin);

  // The canvas adds an arg for any observed attribute that it does not know of, so it must know the private ones.
  for (const { name, isPrivate } of unlisted)
    if (isPrivate && !args.some((arg) => arg.name === name)) skipped.push({ name, reason: 'private' });
  return { args, skipped };
}
