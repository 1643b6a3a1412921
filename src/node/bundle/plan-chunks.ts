import type { ModuleImport, ScannedModule, ScannedModules } from './scan-modules.js';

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
 * A file's imports all run before its own code. So a module that is imported for its effect, ahead of one that is in
 * another file, must be in another file too.
 */
function mustRunFirst(scanned: ScannedModules, shared: Set<string>): string[] {
  const leavesFile = ({ target, isDynamic }: ModuleImport): boolean => {
    const reached = new Set(isDynamic || target?.kind === 'url' ? [] : [target?.id ?? '']);
    for (const id of reached) {
      const module = scanned.get(id);
      if (!module || shared.has(id)) return true;
      for (const each of module.imports)
        if (each.target && !each.isDynamic && each.target.kind !== 'url') reached.add(each.target.id);
    }
    return false;
  };
  return [...scanned.values()].flatMap(({ id, imports }) =>
    imports.flatMap(({ target, isForEffect }, index) => {
      const isInline = isForEffect && target?.kind === 'project' && !shared.has(id) && !shared.has(target.id);
      return isInline && imports.slice(index + 1).some(leavesFile) ? target.id : [];
    }),
  );
}

/**
 * A root is the registry, a part of it, the preview or a component's module. What only one root reaches makes one
 * file, whose name and content do not depend on the other roots, so a change to a component rebuilds that one alone.
 */
export function planChunks(
  scanned: ScannedModules,
  input: string,
  isRoot: (id: string) => boolean,
): ChunkPlan {
  const moduleOf = (id: string): ScannedModule => scanned.get(id) as ScannedModule;
  const levels: string[][] = [];
  const roots = new Set([input]);
  for (let level = [input]; level.length;) {
    levels.unshift(level);
    level = level
      .flatMap((id) => projectImports(moduleOf(id), true))
      .filter((id) => isRoot(id) && !roots.has(id));
    for (const id of level) roots.add(id);
  }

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
          if (id !== root || !roots.has(each) || each === root) shared.add(each);
      }
    }
  }
  const shareWhatSharedImport = (): void => {
    for (const id of shared) for (const each of projectImports(moduleOf(id))) shared.add(each);
  };
  shareWhatSharedImport();
  for (const id of mustRunFirst(scanned, shared)) shared.add(id);
  shareWhatSharedImport();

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
