import type { VitePlugin } from './vite-types.js';

/** Words in the names of plugins that make the library's own files, check its code or keep its dependencies out of it. */
const libraryWords = [
  'dts',
  'copy',
  'delete',
  'clean',
  'cleanup',
  'visualizer',
  'checker',
  'eslint',
  'stylelint',
  'compression',
  'pwa',
  'external',
  'externals',
  'externalize',
  'inject-css',
  'css-injected-by-js',
  'vitest',
];
const notForCatalogs = new RegExp(`(^|[^a-z])(${libraryWords.join('|')})([^a-z]|$)`, 'i');

/** A list of plugins may hold lists, promises and gaps. */
export async function flatPlugins(option: unknown): Promise<VitePlugin[]> {
  const value = await option;
  if (Array.isArray(value)) return (await Promise.all(value.map(flatPlugins))).flat();
  return value ? [value as VitePlugin] : [];
}

/** Tagbook writes the site itself, so a hook that runs once the code is made can only be writing the library's files. */
function dropWritingHooks(plugin: VitePlugin): VitePlugin {
  const makesModules = plugin.resolveId ?? plugin.load ?? plugin.transform;
  const hooks = ['writeBundle', 'closeBundle', ...(makesModules ? [] : ['buildEnd', 'generateBundle'])];
  // In place, because plugins find each other, and their own state, by identity.
  for (const hook of hooks) Reflect.deleteProperty(plugin, hook);
  return plugin;
}

/** Of a config's plugins, those that say how its code compiles. */
export async function compilingPlugins(plugins: unknown): Promise<VitePlugin[]> {
  return (await flatPlugins(plugins))
    .filter(({ name }) => !notForCatalogs.test(name ?? ''))
    .map(dropWritingHooks);
}
