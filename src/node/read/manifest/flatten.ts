import { isPlatformBase } from '../types/frameworks.js';
import { objectOf, objectsOf, textOf, type Declaration, type Loose } from './manifest.js';
import type { References } from './references.js';

const listNames = [
  'members',
  'attributes',
  'slots',
  'events',
  'cssProperties',
  'cssParts',
  'cssStates',
] as const;

type ListName = (typeof listNames)[number];

const maxAncestors = 200;
/** What generators call the slot that has no name. */
const defaultSlotName = /^\(?(default|unnamed|-)\)?$/i;

export type Flattened = Record<ListName, Loose[]> & {
  /** The classes and mixins whose members the manifests list. */
  described: Set<string>;
  /** Such as `HTMLElement`, where the manifests lead there with no framework or unknown class between. */
  platformBase?: string;
};

/** The class, then its mixins and superclasses, nearest first. A circular chain ends where it meets itself. */
function lineageOf(
  declaration: Declaration,
  references: References,
  seen = new Set<Declaration>(),
): Set<Declaration> {
  if (seen.has(declaration) || seen.size > maxAncestors) return seen;
  seen.add(declaration);
  const { mixins, superclass } = declaration.raw;
  // The schema lists mixins from the innermost. The analyzer writes them in the order of the code, outermost first.
  const nearestFirst = declaration.module.manifest.isByTagbook
    ? objectsOf(mixins)
    : objectsOf(mixins).toReversed();
  for (const reference of [...nearestFirst, objectOf(superclass)]) {
    const parent = references.resolve(reference, declaration.module, declaration);
    if (parent) lineageOf(parent, references, seen);
  }
  return seen;
}

function withoutGaps(item: Loose): Loose {
  return Object.fromEntries(Object.entries(item).filter(([, value]) => value !== undefined && value !== ''));
}

/** The default slot's name is empty. Any other entry without a name has none. */
function nameOf(item: Loose, listName: ListName): string | undefined {
  const name = textOf(item.name);
  if (listName !== 'slots') return name;
  return !name || defaultSlotName.test(name) ? '' : name;
}

/** "default" is a name of its own where the unnamed slot is described too, and in other words. */
export function slotNamedDefault(declaration: Declaration | undefined): Loose | undefined {
  const described = objectsOf(declaration?.raw.slots).filter(({ description }) => textOf(description));
  const unnamed = described.find(({ name }) => !name);
  return (
    unnamed &&
    described.find(({ name, description }) => name === 'default' && description !== unnamed.description)
  );
}

/** A subclass's entry, with its gaps filled from the one that it overrides. */
function overriding(nearer: Loose, inherited: Loose): Loose {
  // `readonly` is not inherited: a subclass that declares a field again may have made it writable.
  return {
    ...inherited,
    ...withoutGaps(nearer),
    readonly: nearer.readonly,
    inheritedFrom: nearer.inheritedFrom,
  };
}

function mergedList(lineage: Declaration[], listName: ListName): Loose[] {
  const byName = new Map<string, Loose>();
  const namedDefault = listName === 'slots' ? slotNamedDefault(lineage[0]) : undefined;
  for (const owner of lineage) {
    const ancestorName = owner === lineage[0] ? undefined : owner.name;
    for (const item of objectsOf(owner.raw[listName])) {
      const name = nameOf(item, listName);
      if (name === undefined || item === namedDefault) continue;
      const key = item.static ? `static ${name}` : name;
      const nearer = byName.get(key);
      const inheritedFrom = textOf(objectOf(item.inheritedFrom).name) ?? ancestorName;
      const entry = nearer ? overriding(nearer, item) : { ...item, inheritedFrom };
      byName.set(key, { ...entry, name });
    }
  }
  return [...byName.values()];
}

/** Each list with its inherited entries. Of entries with one name the nearest wins, and the rest fill its gaps. */
export function flatten(declaration: Declaration | undefined, references: References): Flattened {
  const lineage = declaration ? [...lineageOf(declaration, references)] : [];
  const lists = listNames.map((listName) => [listName, mergedList(lineage, listName)]);
  const described = lineage.filter(({ raw }) => objectsOf(raw.members).length).map(({ name }) => name);
  const platformBase = lineage
    .map(({ raw }) => objectOf(raw.superclass))
    .find(({ name }) => isPlatformBase(name))?.name;
  return { ...Object.fromEntries(lists), described: new Set(described), platformBase } as Flattened;
}
