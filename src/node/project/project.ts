import { realpathSync } from 'node:fs';
import { basename, dirname, join, resolve } from 'node:path';
import { titleCase } from '../../model/ids.js';
import { UserError, type Diagnostic } from '../base/diagnostics.js';
import { nearestPackageFolder, readPackageJson } from '../base/packages.js';
import { isFile, isFolder, isInside } from '../base/paths.js';
import type { Alias } from '../base/resolver.js';
import { isTagbookSite } from '../base/site-marker.js';
import type { Config } from './config/config.js';
import { validateConfig } from './config/validate-config.js';
import { findModule } from './find-module.js';
import { importModule } from './import-module.js';
import { loadStorybook } from './storybook/load-storybook.js';
import type { StorybookSetup } from './storybook/setup.js';

/** The flags that every command that reads elements takes. */
export interface SourceFlags {
  config?: string;
  package?: string[];
  manifest?: string[];
}

/** The config and the flags, merged, with every path absolute. */
export interface Project {
  root: string;
  /** What the config's paths and globs are relative to. */
  base: string;
  config: Config;
  /** The config file and the files that it imports. */
  configFiles: string[];
  title: string;
  analysesSources: boolean;
  packages: string[];
  manifests: string[];
  /** Whether flags chose the elements, in place of the config. */
  isNarrowed: boolean;
  /** Only a part of it is read. The analyzer's plugins then do not run, as they may write files from what they see. */
  isPartial?: boolean;
  aliases: Alias[];
  /** The Vite config that the config names. */
  viteConfig?: string;
  storybook?: StorybookSetup;
  preview?: string;
  publicFolder?: string;
  out: string;
  cacheFolder: string;
  warnings: Diagnostic[];
}

export function findConfigFile(folder: string): string | undefined {
  return findModule([folder, join(folder, 'site')], 'tagbook.config');
}

function existing(path: string, exists: (path: string) => boolean, what: string, remedy: string): string {
  if (exists(path)) return realpathSync(path);
  throw new UserError({ code: 'missing-file', file: path, message: `The ${what} does not exist.`, remedy });
}

/** The package that holds the config, but never a folder above the one that the command was run in. */
function rootOf(base: string, cwd: string): string {
  const packageFolder = nearestPackageFolder(base);
  if (!isInside(cwd, base)) return packageFolder ?? base;
  return packageFolder && isInside(cwd, packageFolder) ? packageFolder : cwd;
}

type Sources = Pick<Project, 'packages' | 'manifests' | 'isNarrowed' | 'analysesSources'>;

/** Where the elements come from: the flags, else the config, else package.json's manifest, else the source files. */
function sourcesOf(
  flags: SourceFlags,
  cwd: string,
  { config, base, root }: Pick<Project, 'config' | 'base' | 'root'>,
): Sources {
  if (flags.package?.length || flags.manifest?.length) {
    const manifests = (flags.manifest ?? []).map((path) => resolve(cwd, path));
    return { packages: flags.package ?? [], manifests, isNarrowed: true, analysesSources: false };
  }
  const packages = config.packages ?? [];
  const manifests = (config.manifests ?? []).map((path) => resolve(base, path));
  if (packages.length || manifests.length || config.sources)
    return { packages, manifests, isNarrowed: false, analysesSources: !!config.sources };
  const { customElements } = readPackageJson(root);
  // In a fresh clone the manifest that package.json names may not have been generated yet.
  const declared = typeof customElements === 'string' ? [resolve(root, customElements)].filter(isFile) : [];
  return { packages, manifests: declared, isNarrowed: false, analysesSources: !declared.length };
}

/** A catalog of one installed package takes its name. */
function titleOf(root: string, config: Config, { packages, manifests }: Sources): string {
  const onlyPackage = packages.length === 1 && !manifests.length && !config.sources ? packages[0] : undefined;
  // A scope often ends in the word that the name starts with, as in `@acme-ui/ui`.
  const name = (readPackageJson(root).name ?? basename(root)).replace(/\b(\w+)\/\1\b/, '$1');
  return config.title ?? onlyPackage ?? titleCase(name);
}

function aliasesOf(config: Config, base: string): Alias[] {
  return Object.entries(config.alias ?? {}).map(([find, target]) => ({
    find: find.replace(/\/$/, ''),
    replacement: target.startsWith('.') ? resolve(base, target) : target.replace(/\/$/, ''),
  }));
}

export const spareOutputName = 'catalog-dist';

/** `dist/`, unless the build of a Storybook project has found that taken and used the spare one. */
function outputFolderOf(root: string, hasStorybook: boolean): string {
  const usual = join(root, 'dist');
  const spare = join(root, spareOutputName);
  return hasStorybook && !isTagbookSite(usual) && isTagbookSite(spare) ? spare : usual;
}

export async function loadProject(flags: SourceFlags, workingFolder = process.cwd()): Promise<Project> {
  const cwd = realpathSync(workingFolder);
  const file = flags.config
    ? existing(resolve(cwd, flags.config), isFile, 'config file', 'Correct the path after --config.')
    : findConfigFile(cwd);
  const imported = file ? await importModule(file) : undefined;
  const config = file ? validateConfig(imported?.value, file) : {};
  const base = file ? dirname(file) : cwd;
  const root = rootOf(base, cwd);
  const sources = sourcesOf(flags, cwd, { config, base, root });
  const pathAt = (
    key: 'vite' | 'preview' | 'public',
    exists: typeof isFile,
    what: string,
  ): string | undefined => {
    const path = config[key];
    return path
      ? existing(resolve(base, path), exists, what, `Correct \`${key}\` in the config.`)
      : undefined;
  };
  // Flags that choose other elements choose them in place of the project's stories too.
  const setting = sources.isNarrowed ? false : config.storybook;
  const storybook = await loadStorybook({ setting, root, base, configFile: file });
  const rollupPlugins = storybook.setup?.rollupPlugins;
  return {
    ...sources,
    storybook: storybook.setup,
    warnings: storybook.warning ? [storybook.warning] : [],
    root,
    base,
    config: rollupPlugins?.length ? { rollupPlugins, ...config } : config,
    configFiles: imported?.files ?? [],
    title: titleOf(root, config, sources),
    aliases: aliasesOf(config, base),
    viteConfig: pathAt('vite', isFile, 'Vite config'),
    preview:
      pathAt('preview', isFile, 'preview module') ?? findModule([base, join(root, 'site'), root], 'preview'),
    publicFolder: pathAt('public', isFolder, 'public folder'),
    out: config.out ? resolve(base, config.out) : outputFolderOf(root, !!storybook.setup),
    cacheFolder: join(root, '.tagbook'),
  };
}
