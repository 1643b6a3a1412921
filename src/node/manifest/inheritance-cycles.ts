import type { AnalyzerPlugin } from './analyzer-config.js';
import { objectOf, objectsOf, type Loose } from './manifest.js';

/** Takes its name from each reference that closes a circle of names, and gives those references with their names. */
function hideCycles(modules: Loose[]): [Loose, unknown][] {
  const referencesByName = new Map<unknown, Loose[]>();
  const links = modules
    .flatMap(({ declarations }) => objectsOf(declarations))
    .flatMap(({ name, superclass, mixins }) => {
      const references = [objectOf(superclass), ...objectsOf(mixins)].filter((each) => each.name);
      referencesByName.set(name, [...(referencesByName.get(name) ?? []), ...references]);
      return references.map((reference) => ({ owner: name, reference }));
    });
  // A reference into a package is the likeliest to have only its name in common with a class of the project.
  links.sort((a, b) => Number(!a.reference.package) - Number(!b.reference.package));
  const hidden: [Loose, unknown][] = [];
  for (const { owner, reference } of links) {
    const reached = new Set([reference.name]);
    for (const name of reached) for (const each of referencesByName.get(name) ?? []) reached.add(each.name);
    if (!reached.has(owner)) continue;
    hidden.push([reference, reference.name]);
    reference.name = null;
  }
  return hidden;
}

/**
 * The analyzer follows inheritance by name alone. A `Button` that extends a `Base` that extends a package's `Button` is
 * a circle to it, which it goes round until memory runs out. This plugin must come last.
 */
export function cycleGuardPlugin(moduleCount: number): AnalyzerPlugin {
  let modules: Loose[] = [];
  let hidden: [Loose, unknown][] = [];
  let remaining = moduleCount;
  return {
    name: 'TAGBOOK - CYCLE GUARD',
    initialize({ customElementsManifest }: { customElementsManifest: { modules: Loose[] } }) {
      modules = customElementsManifest.modules;
      if (!remaining) hidden = hideCycles(modules);
    },
    moduleLinkPhase() {
      if (--remaining === 0) hidden = hideCycles(modules);
    },
    packageLinkPhase() {
      for (const [reference, name] of hidden) reference.name = name;
    },
  };
}
