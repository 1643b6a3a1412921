import { join } from 'node:path';
import { importModule } from '../config/import-module.js';
import { isFile } from '../files/paths.js';
import type { TS } from '../types/typescript.js';

export interface AnalyzerPlugin {
  name?: string;
  [phase: string]: unknown;
}

/** The parts of `custom-elements-manifest.config.js` that bear on what is found. */
export interface AnalyzerConfig {
  globs?: string[];
  exclude?: string[];
  outdir?: string;
  plugins?: AnalyzerPlugin[];
  overrideModuleCreation?(options: { ts: typeof TS; globs: string[] }): TS.SourceFile[];
  [framework: string]: unknown;
}

export async function loadAnalyzerConfig(root: string): Promise<{ config: AnalyzerConfig; files: string[] }> {
  const file = ['mjs', 'js', 'cjs']
    .map((end) => join(root, `custom-elements-manifest.config.${end}`))
    .find(isFile);
  const imported = file ? await importModule(file) : undefined;
  return { config: (imported?.value ?? {}) as AnalyzerConfig, files: imported?.files ?? [] };
}

const frameworks = [
  // Always on: a Lit element often gets Lit through a base class, and the plugin does others no harm.
  { flag: 'litelement', importedAs: '', path: 'lit/lit.js' },
  { flag: 'fast', importedAs: '@microsoft/fast-element', path: 'fast/fast.js' },
  { flag: 'stencil', importedAs: '@stencil/core', path: 'stencil/stencil.js' },
  { flag: 'catalyst', importedAs: '@github/catalyst', path: 'catalyst/catalyst.js' },
  { flag: 'catalyst-major-2', path: 'catalyst-major-2/catalyst.js' },
];

/** The frameworks that the config switches on, and those that the sources import. */
export function frameworksInUse(config: AnalyzerConfig, texts: string[]): string[] {
  const isOn = ({ flag, importedAs }: (typeof frameworks)[number]): boolean => {
    if (flag === 'catalyst' && config['catalyst-major-2']) return false;
    return !!config[flag] || (importedAs !== undefined && texts.some((text) => text.includes(importedAs)));
  };
  return frameworks.filter(isOn).map(({ path }) => path);
}

export async function frameworkPlugins(paths: string[]): Promise<AnalyzerPlugin[]> {
  const byName = new Map<string | undefined, AnalyzerPlugin>();
  for (const path of paths) {
    const module = (await import(
      `@custom-elements-manifest/analyzer/src/features/framework-plugins/${path}`
    )) as object;
    const [make] = Object.values(module) as (() => AnalyzerPlugin | AnalyzerPlugin[])[];
    for (const plugin of [make?.() ?? []].flat()) byName.set(plugin.name, plugin);
  }
  return [...byName.values()];
}
