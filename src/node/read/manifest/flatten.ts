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

export type Flattened = Record<(typeof listNames)[number], Loose[]> & {
  /** The classes and mixins whose members the manifests list. */
  described: Set<string>;
};

/** The class, then its mixins and superclasses, nearest first. A circular chain ends where it meets itself. */
function lineageOf(
  declaration: Declaration,
  references: References,
  seen = new Set<Declaration>(),
): Set<Declaration> {
  if (seen.has(declaration) || seen.size > 200) return seen;
  seen.add(declaration);
  const { mixins, superclass } = declaration.raw;
  for (const reference of [...objectsOf(mixins), objectOf(superclass)]) {
    const parent = references.resolve(reference, declaration.module, declaration);
    if (parent) lineageOf(parent, references, seen);
  }
  return seen;
}

function withoutGaps(item: Loose): Loose {
  return Object.fromEntries(Object.entries(item).filter(([, value]) => value !== undefined && value !== ''));
}

/** Each list with its inherited entries. Of entries with one name the nearest wins, and the rest fill its gaps. */
export function flatten(declaration: Declaration | undefined, references: References): Flattened {
  const lineage = declaration ? [...lineageOf(declaration, references)] : [];
  const lists = listNames.map((listName) => {
    const byName = new Map<string, Loose>();
    for (const owner of lineage) {
      for (const item of objectsOf(owner.raw[listName])) {
        const written = textOf(item.name) ?? '';
        const name = listName === 'slots' && /^\(?(default|unnamed|-)\)?$/i.test(written) ? '' : written;
        if (!name && listName !== 'slots') continue;
        const key = `${item.static ? 'static ' : ''}${name}`;
        const nearer = byName.get(key);
        const inheritedFrom =
          textOf(objectOf(item.inheritedFrom).name) ?? (owner === declaration ? undefined : owner.name);
        // A subclass that gives a field again may have made it writable.
        const merged = nearer && {
          ...item,
          ...withoutGaps(nearer),
          readonly: nearer.readonly,
          inheritedFrom: nearer.inheritedFrom,
        };
        byName.set(key, { ...(merged ?? { ...item, inheritedFrom }), name });
      }
    }
    return [listName, [...byName.values()]];
  });
  const described = lineage.filter(({ raw }) => objectsOf(raw.members).length).map(({ name }) => name);
  return { ...Object.fromEntries(lists), described: new Set(described) } as Flattened;
}
