import { realpathSync } from 'node:fs';
import { basename, dirname, join, resolve } from 'node:path';
import { titleCase } from '../../model/ids.js';
import { UserError } from '../base/diagnostics.js';
import { nearestPackageFolder, readPackageJson } from '../base/packages.js';
import { isFile, isFolder, isInside } from '../base/paths.js';
import type { Alias } from '../base/resolver.js';
import type { Config } from './config/config.js';
import { validateConfig } from './config/validate-config.js';
import { importModule } from './import-module.js';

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
  aliases: Alias[];
  /** The Vite config that the config names. */
  viteConfig?: string;
  preview?: string;
  publicFolder?: string;
  out: string;
  cacheFolder: string;
}

export function findModule(folders: string[], name: string): string | undefined {
  const candidates = folders.flatMap((folder) =>
    ['ts', 'mts', 'js', 'mjs', 'cjs', 'cts'].map((end) => join(folder, `${name}.${end}`)),
  );
  return candidates.find(isFile);
}

export function findConfigFile(folder: string): string | undefined {
  return findModule([folder, join(folder, 'site')], 'tagbook.config');
}

function required(path: string, exists: boolean, what: string, remedy: string): string {
  if (!exists)
    throw new UserError({ code: 'missing-file', file: path, message: `The ${what} does not exist.`, remedy });
  return realpathSync(path);
}

function rootOf(base: string, cwd: string): string {
  const packageFolder = nearestPackageFolder(base);
  if (!isInside(cwd, base)) return packageFolder ?? base;
  return packageFolder && isInside(cwd, packageFolder) ? packageFolder : cwd;
}

export async function loadProject(flags: SourceFlags, workingFolder = process.cwd()): Promise<Project> {
  const cwd = realpathSync(workingFolder);
  const named = flags.config && resolve(cwd, flags.config);
  const file = named
    ? required(named, isFile(named), 'config file', 'Correct the path after --config.')
    : findConfigFile(cwd);
  const imported = file ? await importModule(file) : undefined;
  const config = file ? validateConfig(imported?.value, file) : {};
  const base = file ? dirname(file) : cwd;
  const root = rootOf(base, cwd);
  const { name, customElements } = readPackageJson(root);

  const isNarrowed = !!(flags.package?.length || flags.manifest?.length);
  const packages = (isNarrowed ? flags.package : config.packages) ?? [];
  const manifests = isNarrowed
    ? (flags.manifest ?? []).map((path) => resolve(cwd, path))
    : (config.manifests ?? []).map((path) => resolve(base, path));
  const saysNothing = !packages.length && !manifests.length && !config.sources;
  const declared = typeof customElements === 'string' && resolve(root, customElements);
  // In a fresh clone the manifest that package.json names may not have been generated yet.
  if (saysNothing && declared && isFile(declared)) manifests.push(declared);

  const preview = config.preview && resolve(base, config.preview);
  const publicFolder = config.public && resolve(base, config.public);
  const viteConfig = config.vite ? resolve(base, config.vite) : undefined;
  const [onlyPackage] = packages.length === 1 && !manifests.length && !config.sources ? packages : [];
  return {
    root,
    base,
    config,
    configFiles: imported?.files ?? [],
    title: config.title ?? onlyPackage ?? titleCase(name ?? basename(root)),
    analysesSources: !isNarrowed && (!!config.sources || (!packages.length && !manifests.length)),
    packages,
    manifests,
    isNarrowed,
    aliases: Object.entries(config.alias ?? {}).map(([find, target]) => ({
      find: find.replace(/\/$/, ''),
      replacement: target.startsWith('.') ? resolve(base, target) : target.replace(/\/$/, ''),
    })),
    viteConfig:
      viteConfig && required(viteConfig, isFile(viteConfig), 'Vite config', 'Correct `vite` in the config.'),
    preview: preview
      ? required(preview, isFile(preview), 'preview module', 'Correct `preview` in the config.')
      : findModule([base, join(root, 'site'), root], 'preview'),
    publicFolder:
      publicFolder &&
      required(publicFolder, isFolder(publicFolder), 'public folder', 'Correct `public` in the config.'),
    out: config.out ? resolve(base, config.out) : join(root, 'dist'),
    cacheFolder: join(root, '.tagbook'),
  };
}
