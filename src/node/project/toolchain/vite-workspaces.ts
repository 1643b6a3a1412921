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

/** One build needs one config, where each workspace has its own. Of two that set one option, the first wins. */
export function mergeWorkspaces(
  root: string,
  byFolder: Map<string, ViteConfig>,
): { config: ViteConfig; workspaces: WorkspaceSettings[] } {
  const configs = [...byFolder.values()];
  const merged = (read: (config: ViteConfig) => unknown): object =>
    Object.assign({}, ...configs.toReversed().map(read)) as object;
  const aliases = configs.flatMap(aliasesOf);
  const isDisputed = ({ find, replacement }: Alias): boolean =>
    aliases.some((other) => String(other.find) === String(find) && other.replacement !== replacement);
  const hasWorkspaces = configs.length > 1;
  const define = asConstants({ ...merged((config) => config.define) });

  const config: ViteConfig = {
    ...merged((each) => each),
    root: (hasWorkspaces ? byFolder.get(root) : configs[0])?.root ?? root,
    plugins: pluginsOf(configs),
    define,
    css: merged((each) => each.css),
    resolve: {
      ...merged((each) => each.resolve),
      // In the form that it was written in, because a `viteFinal` may spread it.
      alias: hasWorkspaces
        ? aliases.filter((alias) => !isDisputed(alias))
        : (configs[0]?.resolve?.alias ?? {}),
    },
  };
  const workspaces = [...(hasWorkspaces ? byFolder : [])].map(([folder, own]) => {
    const constants = Object.entries(asConstants(own.define)).filter(([name, code]) => define[name] !== code);
    return { folder, aliases: aliasesOf(own).filter(isDisputed), constants: Object.fromEntries(constants) };
  });
  // The innermost first, so that the first to hold a file is its own.
  return { config, workspaces: workspaces.sort((a, b) => b.folder.length - a.folder.length) };
}
