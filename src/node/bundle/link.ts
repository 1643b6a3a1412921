import type { Diagnostic } from '../diagnostics.js';
import type { SiteFile } from './assets.js';
import type { PackageBundle, PackageUse } from './bundle-packages.js';
import type { ProjectModules } from './project-modules.js';

export interface LinkOptions {
  /** The registry. */
  input: string;
  /** True for the registry's parts, the preview and the components' modules. */
  isRoot(id: string): boolean;
  modules: ProjectModules;
  /** With source maps and without minifying. */
  isDev: boolean;
  bundlePackages(uses: Map<string, PackageUse>): Promise<PackageBundle>;
}

/** The project's own code, in the files that a browser loads. */
export interface Linked {
  files: Map<string, SiteFile>;
  entry: string;
  moduleIds: string[];
  /** What plugins have read besides. */
  otherInputs: string[];
  warnings: Diagnostic[];
}

export function safeChunkName(name: string): string {
  return name.replace(/[^\w./-]/g, '_').replace(/^[._]/, 'x');
}
