import type { ScannedModule, ScannedModules } from './scan-modules.js';

export interface ChunkPlan {
  /** The modules that only one root reaches, by that root. A root comes after those that it loads on demand. */
  rounds: Map<string, ScannedModule[]>[];
  /** The rest. None of them imports a module of a root's. */
  shared: Set<string>;
  /** The shared modules that a root's modules import. */
  sharedEntries: string[];
}

function projectImports({ imports }: ScannedModule, isDynamic?: boolean): string[] {
  return imports.flatMap((each) =>
    each.target?.kind === 'project' && each.isDynamic === (isDynamic ?? each.isDynamic) ? each.target.id : [],
  );
}

/**
 * A root is the registry, a part of it or a component's module. What only one root reaches makes one file, whose
 * name and content do not depend on the other roots, so a change to a component rebuilds that component alone.
 */
export function planChunks(
  scanned: ScannedModules,
  input: string,
  isRoot: (id: string) => boolean,
): ChunkPlan {
  const moduleOf = (id: string): ScannedModule => scanned.get(id) as ScannedModule;
  const levels: string[][] = [];
  for (let level = [input]; level.length;) {
    levels.unshift(level);
    level = level.flatMap((id) => projectImports(moduleOf(id), true)).filter(isRoot);
  }
  const roots = new Set(levels.flat());

  const owners = new Map<string, string>();
  const shared = new Set<string>();
  for (const root of roots) {
    const reached = new Set([root]);
    for (const id of reached) {
      if (owners.has(id)) shared.add(id);
      else {
        owners.set(id, root);
        for (const each of projectImports(moduleOf(id), false)) reached.add(each);
        for (const each of projectImports(moduleOf(id), true))
          if (id !== root || !roots.has(each)) shared.add(each);
      }
    }
  }
  for (const id of shared) for (const each of projectImports(moduleOf(id))) shared.add(each);

  const owned = new Map<string, ScannedModule[]>();
  const sharedEntries = new Set([...roots].filter((root) => shared.has(root)));
  for (const [id, root] of owners) {
    if (shared.has(id)) continue;
    if (!owned.has(root)) owned.set(root, []);
    owned.get(root)?.push(moduleOf(id));
    for (const each of projectImports(moduleOf(id))) if (shared.has(each)) sharedEntries.add(each);
  }
  const rounds = levels.map(
    (level) => new Map(level.flatMap((root) => (owned.has(root) ? [[root, owned.get(root) ?? []]] : []))),
  );
  return { rounds, shared, sharedEntries: [...sharedEntries].sort() };
}
