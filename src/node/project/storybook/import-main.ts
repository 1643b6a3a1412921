import { dirname } from 'node:path';
import type { Plugin } from 'esbuild';
import { importModule } from '../import-module.js';

/** Where a package of Storybook's is said to be when it is not installed. Only the name in it is used. */
const absentFolder = '/node_modules/';

/** `defineMain` gives back its argument. Anything else that the file takes from Storybook is a type. */
const withoutStorybook: Plugin = {
  name: 'tagbook:without-storybook',
  setup(esbuild) {
    esbuild.onResolve({ filter: /^@storybook\/[\w-]+\/node$/ }, ({ path }) => ({
      path,
      namespace: 'storybook',
    }));
    esbuild.onLoad({ filter: /./, namespace: 'storybook' }, () => ({
      contents: 'export const defineMain = (main) => main;',
    }));
  },
};

/**
 * Configs look up the folders of their addons, which must not fail once those are uninstalled. They also look up their
 * own files with `import.meta.resolve`, and that works from the compiled file because it lies beside them.
 */
const lenientLookups = `
const __lenient_ = (lookUp, prefix) => (name, ...rest) => {
  try { return lookUp(name, ...rest); } catch (error) {
    if (/storybook/.test(name)) return prefix + name;
    throw error;
  }
};
import.meta.resolve = __lenient_(import.meta.resolve, 'file://${process.platform === 'win32' ? '/C:' : ''}${absentFolder}');
const __requireFrom_ = (url) => {
  const made = __require_(url);
  made.resolve = __lenient_(made.resolve, '${absentFolder}');
  return made;
};
require.resolve = __lenient_(require.resolve, '${absentFolder}');`;

/** Runs `.storybook/main`, whether or not Storybook is installed. */
export async function importMain(file: string): Promise<{ main: Record<string, unknown>; files: string[] }> {
  const { value, exports, files } = await importModule(file, {
    plugins: [withoutStorybook],
    banner: lenientLookups,
    rewrite: (code) => code.replace(/(?<![\w$.])createRequire\(/g, '__requireFrom_('),
  });
  // Storybook takes the keys as named exports too.
  return { main: { ...exports, ...Object(value) }, files };
}

/** The second argument of a function in the config. */
export function presetOptions(mainFile: string): object {
  return { configType: 'PRODUCTION', configDir: dirname(mainFile) };
}
