// Rollup runs the files that a chunk imports before any of the chunk's own modules, whatever order they were imported
// in, and has no option against it. So here a chunk holds only modules that always run one straight after another, and
// each chunk that is loaded on demand imports the chunks before it in their order.
import { basename, extname } from 'node:path';
import type { ManualChunkMeta, Plugin } from 'rollup';
import { hashOf } from '../../base/paths.js';
import { splitQuery } from '../module-ids.js';

interface Step {
  id: string;
  /** It imports a module that has not run yet, so it must be reached through that one. */
  isInCircle: boolean;
}

interface Neighbours {
  before: Set<string | undefined>;
  after: Set<string | undefined>;
}

/** The modules that importing `root` runs, in a browser's order. */
function orderOf(root: string, { getModuleInfo }: ManualChunkMeta): Step[] {
  const steps: Step[] = [];
  const isSettled = new Map<string, boolean>();
  const visit = (id: string): boolean => {
    const known = isSettled.get(id);
    if (known !== undefined) return known;
    isSettled.set(id, false);
    const info = getModuleInfo(id);
    const isInCircle = (info?.importedIds ?? []).map(visit).includes(false);
    isSettled.set(id, !isInCircle);
    if (id === root || (info?.isIncluded && !info.isExternal)) steps.push({ id, isInCircle });
    return !isInCircle;
  };
  visit(root);
  return steps;
}

function ordersOf(graph: ManualChunkMeta): Map<string, Step[]> {
  const isIncluded = (id: string): boolean => !!graph.getModuleInfo(id)?.isIncluded;
  const roots = [...graph.getModuleIds()].filter((id) => {
    const info = graph.getModuleInfo(id);
    return info && !info.isExternal && (info.isEntry || info.dynamicImporters.some(isIncluded));
  });
  return new Map(roots.map((root) => [root, orderOf(root, graph)]));
}

/** For each module, those that run right before it and right after it. `undefined` is the start or end of an order. */
function neighboursIn(orders: Step[][]): Map<string, Neighbours> {
  const neighbours = new Map<string, Neighbours>();
  for (const steps of orders) {
    for (const [index, { id }] of steps.entries()) {
      const own = neighbours.get(id) ?? { before: new Set(), after: new Set() };
      own.before.add(steps[index - 1]?.id);
      own.after.add(steps[index + 1]?.id);
      neighbours.set(id, own);
    }
  }
  return neighbours;
}

/** For each module, the last module of its chunk. */
function lastModules(orders: Step[][]): Map<string, string> {
  const neighbours = neighboursIn(orders);
  const alwaysRunTogether = (first: string, second: string): boolean =>
    neighbours.get(first)?.after.size === 1 && neighbours.get(second)?.before.size === 1;
  const lastOf = new Map<string, string>();
  for (const steps of orders) {
    let next: string | undefined;
    for (const { id } of steps.toReversed()) {
      const last = next && alwaysRunTogether(id, next) ? lastOf.get(next) : undefined;
      lastOf.set(id, last ?? id);
      next = id;
    }
  }
  return lastOf;
}

export function executionOrder(projectRoot: string): Plugin {
  let orders: Map<string, Step[]> | undefined;
  let lastOf = new Map<string, string>();
  let chunkOf: Map<string, string> | undefined;

  const manualChunks = (id: string, graph: ManualChunkMeta): string | undefined => {
    if (!orders) {
      orders = ordersOf(graph);
      lastOf = lastModules([...orders.values()]);
    }
    const last = lastOf.get(id);
    if (!last) return undefined;
    const { path } = splitQuery(last);
    return `${basename(path, extname(path))}~${hashOf(last.replace(projectRoot, ''))}`;
  };

  return {
    name: 'tagbook:execution-order',
    outputOptions: (options) => ({ ...options, manualChunks, hoistTransitiveImports: false }),
    renderChunk(code, chunk, _, { chunks }) {
      chunkOf ??= new Map(
        Object.values(chunks).flatMap(({ moduleIds, fileName }) => moduleIds.map((id) => [id, fileName])),
      );
      const steps = chunk.moduleIds.flatMap((id) => orders?.get(id) ?? []);
      const namesOf = (some: Step[]): string[] => some.flatMap(({ id }) => chunkOf?.get(id) ?? []);
      const skipped = new Set([chunk.fileName, ...namesOf(steps.filter((step) => step.isInCircle))]);
      const names = [...new Set(namesOf(steps))].filter((name) => !skipped.has(name));
      if (!names.length) return null;
      chunk.imports = [...new Set([...names, ...chunk.imports])];
      // They add no line, so the source map stays right.
      return { code: names.map((name) => `import "./${basename(name)}";`).join('') + code, map: null };
    },
  };
}
