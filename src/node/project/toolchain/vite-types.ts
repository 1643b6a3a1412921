// The parts of Vite's API that Tagbook uses. They are the same from Vite 5 to 8.
import type { Plugin } from 'rollup';
import type { Alias } from '../../base/resolver.js';

export interface VitePlugin extends Plugin {
  enforce?: 'pre' | 'post';
  config?: unknown;
  configResolved?: unknown;
}

export interface ViteConfig {
  root?: string;
  plugins?: unknown[];
  define?: Record<string, unknown>;
  resolve?: { alias?: Record<string, string> | Alias[] };
  build?: Record<string, unknown>;
  [option: string]: unknown;
}

export interface Vite {
  version: string;
  /** Set where Vite links with Rolldown, and not with Rollup. */
  rolldownVersion?: string;
  build(config: ViteConfig): Promise<unknown>;
  mergeConfig(defaults: ViteConfig, overrides: ViteConfig): ViteConfig;
  loadConfigFromFile(
    environment: object,
    file: string,
    root: string,
    logLevel: 'silent',
  ): Promise<{ config: ViteConfig; dependencies: string[] } | null>;
}
