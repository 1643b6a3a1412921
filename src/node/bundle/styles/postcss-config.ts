import { dirname } from 'node:path';
import type { AcceptedPlugin, ProcessOptions } from 'postcss';
import { messageOf, UserError } from '../../base/diagnostics.js';
import { nearestPackageFolder } from '../../base/packages.js';
import { isInside } from '../../base/paths.js';
import { missingCompiler } from '../../project/toolchain/tools.js';

export interface PostcssConfig {
  plugins: AcceptedPlugin[];
  options?: ProcessOptions;
  file?: string;
}

/** Captures the name of the package that Node cannot find. It does not match a relative path. */
const missingPackage = /Cannot find (?:module|package) '((?:@[^/']+\/)?[^./'][^/']*)/;
/** The loader ends some messages with `(@file)`. */
const blamedFile = /\(@(.+)\)\s*$/;

async function load(folder: string, root: string, stylesheet: string): Promise<PostcssConfig> {
  const { default: loadConfig } = await import('postcss-load-config');
  try {
    return (await loadConfig({ env: 'production' }, folder, { stopDir: root })) as PostcssConfig;
  } catch (error) {
    const text = messageOf(error);
    if (text.startsWith('No PostCSS Config found')) return { plugins: [] };
    const missing = missingPackage.exec(text)?.[1];
    if (missing) throw new UserError(missingCompiler(missing, stylesheet));
    throw new UserError({
      code: 'config-failed',
      file: blamedFile.exec(text)?.[1] ?? stylesheet,
      message: `The PostCSS config cannot be loaded: ${text.split('\n')[0]}`,
      remedy: 'Mend the config, or install what it imports.',
    });
  }
}

/** Gives the config of the package that a stylesheet is in, or else of the project. Each is loaded once. */
export function postcssConfigs(root: string): (stylesheet: string) => Promise<PostcssConfig> {
  const byFolder = new Map<string, Promise<PostcssConfig>>();
  return (stylesheet) => {
    const folder = nearestPackageFolder(dirname(stylesheet));
    const start = folder && isInside(root, folder) ? folder : root;
    const config = byFolder.get(start) ?? load(start, root, stylesheet);
    byFolder.set(start, config);
    return config;
  };
}
