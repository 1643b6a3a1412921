import { objectOf, objectsOf, type Loose } from './manifest.js';

interface Link {
  owner: unknown;
  /** Its superclass, or one of its mixins. */
  reference: Loose;
}

const smallestBatch = 32;

function declaresAny({ declarations }: Loose, names: Set<unknown>): boolean {
  return objectsOf(declarations).some(({ name }) => names.has(name));
}

/** The references that name a declaration in these modules. */
function linksIn(modules: Loose[]): Link[] {
  const declarations = modules.flatMap((module) => objectsOf(module.declarations));
  const names = new Set(declarations.map(({ name }) => name));
  return declarations.flatMap(({ name, superclass, mixins }) =>
    [objectOf(superclass), ...objectsOf(mixins)]
      .filter((reference) => reference.name && names.has(reference.name))
      .map((reference) => ({ owner: name, reference })),
  );
}

/** Blanks the name of each reference that closes a cycle. Returns those references with their names, to restore. */
function hideCycles(links: Link[]): [Loose, unknown][] {
  const referencesOf = new Map<unknown, Loose[]>();
  for (const { owner, reference } of links)
    referencesOf.set(owner, [...(referencesOf.get(owner) ?? []), reference]);
  // Cut references into packages first: they most likely mean another class of the same name.
  const ordered = links.toSorted((a, b) => Number(!a.reference.package) - Number(!b.reference.package));
  const hidden: [Loose, unknown][] = [];
  for (const { owner, reference } of ordered) {
    const reached = new Set([reference.name]);
    for (const name of reached) for (const each of referencesOf.get(name) ?? []) reached.add(each.name);
    if (!reached.has(owner)) continue;
    hidden.push([reference, reference.name]);
    reference.name = null;
  }
  return hidden;
}

/**
 * Runs the analyzer's step that copies inherited members, guarding against two of its faults. It follows names alone,
 * so it never ends on a `Button` that extends a `Base` that extends a package's `Button`: such cycles are cut while it
 * runs. And its time grows with the square of the number of classes, so it gets only the modules that take part, in
 * batches that each have all the base classes.
 */
export function applyInheritance(modules: Loose[], step: (modules: Loose[]) => void): void {
  const links = linksIn(modules);
  const names = new Set(links.flatMap(({ owner, reference }) => [owner, reference.name]));
  const hidden = hideCycles(links);
  const taking = modules.filter((module) => declaresAny(module, names));
  const baseNames = new Set(links.map(({ reference }) => reference.name));
  const bases = new Set(taking.filter((module) => declaresAny(module, baseNames)));
  const leaves = taking.filter((module) => !bases.has(module));
  const size = Math.max(smallestBatch, bases.size);
  do {
    const batch = new Set(leaves.splice(0, size));
    step(taking.filter((module) => bases.has(module) || batch.has(module)));
  } while (leaves.length);
  for (const [reference, name] of hidden) reference.name = name;
}
