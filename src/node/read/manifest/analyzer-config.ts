import { join } from 'node:path';
import { isFile } from '../../base/paths.js';
import { importModule } from '../../project/import-module.js';
import { containPlugins } from '../../project/toolchain/contain-plugins.js';
import type { TS } from '../types/typescript.js';
import type { Loose } from './manifest.js';

export type Phase = 'initialize' | 'collectPhase' | 'analyzePhase' | 'moduleLinkPhase' | 'packageLinkPhase';

export interface AnalyzerPlugin extends Partial<Record<Phase, (options: object) => void>> {
  name?: string;
}

/** What `analyzePhase` is given for each node. */
export interface AnalyzerStep {
  node: TS.Node;
  moduleDoc: Loose;
  context: object;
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
  if (!file) return { config: {}, files: [] };
  const { value, files } = await containPlugins(() => importModule(file));
  return { config: (value ?? {}) as AnalyzerConfig, files };
}
