import type { HookFilter, Plugin } from 'rollup';

/**
 * Tells the host which modules a plugin's `load` and `transform` can skip. For a package of hundreds of files, calls from
 * Rolldown into JavaScript take longer than the linking. Older hosts ignore filters, so each hook still checks for itself.
 */
export function onlyFor(filter: HookFilter, plugin: Plugin): Plugin {
  const { load, transform } = plugin;
  const filtered = { ...plugin };
  if (typeof load === 'function') filtered.load = { filter: { id: filter.id }, handler: load };
  if (typeof transform === 'function') filtered.transform = { filter, handler: transform };
  return filtered;
}
