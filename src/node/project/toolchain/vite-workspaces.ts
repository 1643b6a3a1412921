import type { Alias } from '../../base/resolver.js';
import { asConstants, type Constants } from './constants.js';
import type { ViteConfig, VitePlugin } from './vite-types.js';

/** The settings on which a workspace's Vite config differs from another's. */
export interface WorkspaceSettings {
  folder: string;
  aliases: Alias[];
  constants: Constants;
}

export function aliasesOf({ resolve }: ViteConfig): Alias[] {
  const alias = resolve?.alias ?? [];
  return Array.isArray(alias)
    ? alias
    : Object.entries(alias).map(([find, replacement]) => ({ find, replacement }));
}

/** Each workspace lists much the same plugins, and each must run once. */
function pluginsOf(configs: ViteConfig[]): VitePlugin[] {
  const all: VitePlugin[] = [];
  for (const config of configs) {
    const known = new Set(all.map(({ name }) => name));
    all.push(...((config.plugins ?? []) as VitePlugin[]).filter(({ name }) => !known.has(name)));
  }
  return all;
}

function mergeFirstWins(objects: unknown[]): Record<string, unknown> {
  return Object.assign({}, ...objects.toReversed()) as Record<string, unknown>;
}

/** One build needs one config, where each workspace has its own. Of two that set one option, the first wins. */
export function mergeWorkspaces(
  root: string,
  byFolder: Map<string, ViteConfig>,
): { config: ViteConfig; workspaces: WorkspaceSettings[] } {
  const configs = [...byFolder.values()];
  const aliases = configs.flatMap(aliasesOf);
  const isDisputed = ({ find, replacement }: Alias): boolean =>
    aliases.some((other) => String(other.find) === String(find) && other.replacement !== replacement);
  const hasWorkspaces = configs.length > 1;
  const rootConfig = hasWorkspaces ? byFolder.get(root) : configs[0];
  // A single config's aliases stay in the form that they were written in, because a `viteFinal` may spread them.
  const alias = hasWorkspaces
    ? aliases.filter((each) => !isDisputed(each))
    : (rootConfig?.resolve?.alias ?? {});
  const define = asConstants(mergeFirstWins(configs.map((each) => each.define)));

  const config: ViteConfig = {
    ...mergeFirstWins(configs),
    root: rootConfig?.root ?? root,
    plugins: pluginsOf(configs),
    define,
    css: mergeFirstWins(configs.map((each) => each.css)),
    resolve: { ...mergeFirstWins(configs.map((each) => each.resolve)), alias },
  };
  if (!hasWorkspaces) return { config, workspaces: [] };

  const workspaces = [...byFolder].map(([folder, own]) => {
    const constants = Object.entries(asConstants(own.define)).filter(([name, code]) => define[name] !== code);
    return { folder, aliases: aliasesOf(own).filter(isDisputed), constants: Object.fromEntries(constants) };
  });
  // The innermost first, so that the first to hold a file is its own.
  return { config, workspaces: workspaces.sort((a, b) => b.folder.length - a.folder.length) };
}
