import { dirname, join } from 'node:path';
import { catalystPlugin2 } from '@custom-elements-manifest/analyzer/src/features/framework-plugins/catalyst-major-2/catalyst.js';
import { catalystPlugin } from '@custom-elements-manifest/analyzer/src/features/framework-plugins/catalyst/catalyst.js';
import { fastPlugin } from '@custom-elements-manifest/analyzer/src/features/framework-plugins/fast/fast.js';
import { litPlugin } from '@custom-elements-manifest/analyzer/src/features/framework-plugins/lit/lit.js';
import { stencilPlugin } from '@custom-elements-manifest/analyzer/src/features/framework-plugins/stencil/stencil.js';
import { findPackage, readPackageJson, splitSpecifier } from '../../base/packages.js';
import { isFile } from '../../base/paths.js';
import { readJson } from '../../base/read-json.js';
import { importModule } from '../../project/import-module.js';
import { containPlugins } from '../../project/toolchain/contain-plugins.js';
import type { TS } from '../types/typescript.js';
import { objectOf, objectsOf, type Loose } from './manifest.js';
import { manifestFileOf } from './read-manifest.js';

export interface AnalyzerPlugin {
  name?: string;
  [phase: string]: unknown;
}

/** The parts of `custom-elements-manifest.config.js` that bear on what is found. */
export interface AnalyzerConfig {
  globs?: string[];
  exclude?: string[];
  outdir?: string;
  dependencies?: boolean;
  dev?: boolean;
  plugins?: AnalyzerPlugin[];
  overrideModuleCreation?(options: { ts: typeof TS; globs: string[] }): TS.SourceFile[];
  [framework: string]: unknown;
}

export async function loadAnalyzerConfig(root: string): Promise<{ config: AnalyzerConfig; files: string[] }> {
  const file = ['mjs', 'js', 'cjs']
    .map((end) => join(root, `custom-elements-manifest.config.${end}`))
    .find(isFile);
  const imported = file ? await containPlugins(() => importModule(file)) : undefined;
  return { config: (imported?.value ?? {}) as AnalyzerConfig, files: imported?.files ?? [] };
}

/** For `dependencies: true`: the modules in the manifests of the packages that the sources import, and of theirs. */
export function dependencyModules(texts: Map<string, string>): Loose[] {
  const folders = new Set<string>();
  const add = (specifier: string, from: string): void => {
    const folder = findPackage(splitSpecifier(specifier).name, from);
    if (folder) folders.add(folder);
  };
  for (const [file, text] of texts)
    for (const [, specifier = ''] of text.matchAll(/\b(?:from|import)\s*['"]([^'".][^'"]*)['"]/g))
      add(specifier, dirname(file));
  const modules: Loose[] = [];
  for (const folder of folders) {
    const file = manifestFileOf(folder);
    if (!file) continue;
    modules.push(...objectsOf(objectOf(readJson(file, 'Install the package again.')).modules));
    for (const name of Object.keys(readPackageJson(folder).dependencies ?? {})) add(name, folder);
  }
  return modules;
}

const frameworks = [
  // Always on: a Lit element often gets Lit through a base class, and the plugin does others no harm.
  { flag: 'litelement', importedAs: '', plugins: litPlugin },
  { flag: 'fast', importedAs: '@microsoft/fast-element', plugins: fastPlugin },
  { flag: 'stencil', importedAs: '@stencil/core', plugins: stencilPlugin },
  { flag: 'catalyst', importedAs: '@github/catalyst', plugins: catalystPlugin },
  { flag: 'catalyst-major-2', plugins: catalystPlugin2 },
];

/** The frameworks that the config switches on, and those that the sources import. */
export function frameworksInUse(config: AnalyzerConfig, texts: string[]): string[] {
  const isOn = ({ flag, importedAs }: (typeof frameworks)[number]): boolean => {
    if (flag === 'catalyst' && config['catalyst-major-2']) return false;
    return !!config[flag] || (importedAs !== undefined && texts.some((text) => text.includes(importedAs)));
  };
  return frameworks.filter(isOn).map(({ flag }) => flag);
}

/** Two frameworks may bring the same plugin. */
export function frameworkPlugins(flags: string[]): AnalyzerPlugin[] {
  const all = frameworks.filter(({ flag }) => flags.includes(flag)).flatMap(({ plugins }) => plugins());
  return [...new Map(all.map((plugin) => [plugin.name, plugin])).values()];
}
