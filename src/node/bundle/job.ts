import type { Diagnostic } from '../base/diagnostics.js';
import type { PackageJson } from '../base/packages.js';
import type { GeneratedFiles } from '../generate/run-generators.js';
import type { Loader } from '../project/config/config.js';
import type { Project } from '../project/project.js';
import type { Constants } from '../project/toolchain/constants.js';
import type { ViteSetup } from '../project/toolchain/vite-setup.js';
import type { StoryFile } from '../read/stories/component.js';
import type { Assets } from './assets.js';
import type { Compiler } from './compile.js';
import type { Failures } from './failures.js';

/** `dev` has source maps and is not minified. `single` is for a site that will be joined into one file. */
export type BundleMode = 'site' | 'dev' | 'single';

/** What linking needs to know of a Storybook project. */
export interface StorybookLinking {
  readsManifest: boolean;
  addons: string[];
  previewFile: string | undefined;
  /** Tagbook's own manifest of the project. */
  manifest: unknown;
}

export interface LinkOptions {
  project: Project;
  mode: BundleMode;
  input: string;
  /** Read from memory, so that another command cannot change them in the middle of this one. */
  generated: GeneratedFiles;
  htmlStories: Map<string, StoryFile>;
  /** By name, the workspaces whose elements come from their sources, which other code must then import too. */
  sourceWorkspaces: ReadonlyMap<string | undefined, PackageJson>;
  compiler: Compiler;
  constants: Constants;
  vite?: ViteSetup;
  storybook?: StorybookLinking;
  /** The config's, and those that links under Vite have turned out to need. */
  loaders: Map<string, Loader>;
  /** Set once a link has missed a name in a TypeScript file. To look for types costs parsing the project again. */
  typeExports: { areMarked: boolean };
  isWorker?: boolean;
}

/** What the plugins of one run of a host share. */
export interface Job extends LinkOptions {
  assets: Assets;
  failures: Failures;
  warnings: Diagnostic[];
  /** Bundles a worker by itself, and gives the name that it is published by. */
  linkWorker(file: string): Promise<string>;
}
