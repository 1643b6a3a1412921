import type { Cache } from '../base/cache.js';
import type { Diagnostic } from '../base/diagnostics.js';
import { readPackageJson } from '../base/packages.js';
import { isFile, isInside, isInstalled, stylesheetPattern } from '../base/paths.js';
import type { SiteFile } from '../base/site-file.js';
import type { Generated } from '../generate/generated.js';
import { moduleFileOf, registryFileOf } from '../generate/registry-generator.js';
import type { Loader } from '../project/config/config.js';
import type { Project } from '../project/project.js';
import { constantsOf } from '../project/toolchain/constants.js';
import { containPlugins } from '../project/toolchain/contain-plugins.js';
import { loadVite, workspacesOf, type ViteSearch } from '../project/toolchain/vite-setup.js';
import { Compiler } from './compile.js';
import { finishedFiles } from './finish.js';
import type { BundleMode, LinkOptions } from './job.js';
import { linkCatalog } from './link-catalog.js';
import type { Linked } from './link.js';

export interface Bundle {
  /** By path in the folder that holds the bundle. */
  files: Map<string, SiteFile>;
  entry: string;
  /**
   * The file that holds each component's module, by the component's id. Its name changes with all that it imports, and
   * is empty for a component that was left out.
   */
  fileOf: Map<string, string>;
  /** The modules in each file of code. */
  chunks: Map<string, string[]>;
  fileOfModule: Linked['fileOfModule'];
  importers: Linked['importers'];
  /** The files that it was made from, those of installed packages apart. */
  inputs: Set<string>;
  /** Whether a change to a file may change it. */
  dependsOn(file: string): boolean;
  /** The ids of the components that could not be bundled. */
  broken: Set<string>;
  warnings: Diagnostic[];
}

function filesOfComponents(
  { project, components }: Generated,
  { fileOfModule }: Linked,
): Map<string, string> {
  return new Map(components.map(({ id }) => [id, fileOfModule.get(moduleFileOf(project, id)) ?? '']));
}

/** The inputs that are generated, or are the project's own files. */
function ownInputs(generated: Generated, { inputs }: Linked): Set<string> {
  const isOwn = (file: string): boolean => generated.files.has(file) || (!isInstalled(file) && isFile(file));
  return new Set([...inputs].filter(isOwn));
}

/** Whether a change to a file that is no known input may change the bundle all the same. */
function mayDependOn(file: string, { faults, folders }: Linked, hasVite: boolean): boolean {
  // Any file may be the one that mends a fault.
  if (faults.length > 0) return true;
  // Vite does not tell which files a stylesheet imports.
  if (hasVite && stylesheetPattern.test(file)) return true;
  return [...folders].some((folder) => isInside(folder, file));
}

/** Bundles a project's code with its packages. A watching command keeps one, until a config changes. */
export class Bundler {
  private readonly compiler: Compiler;
  private readonly loaders: Map<string, Loader>;
  /** To find them takes a look into every element's folder, which is too slow for each save. */
  private readonly workspaces = new WeakMap<Generated, string[]>();
  private readonly typeExports = { areMarked: false };
  private vite: Promise<ViteSearch> | undefined;

  constructor(
    private readonly project: Project,
    private readonly mode: BundleMode,
    cache?: Cache<string>,
  ) {
    this.compiler = new Compiler(mode === 'dev', cache);
    this.loaders = new Map(Object.entries(project.config.loaders ?? {}));
  }

  /** The Vite and Storybook configs that have been read, and the files that they import. */
  async configFiles(): Promise<string[]> {
    const search = await this.vite?.catch(() => undefined);
    return search?.inputs ?? [];
  }

  /** `registry` is code to bundle in place of the generated registry, which lists every component. */
  async bundle(generated: Generated, registry?: string): Promise<Bundle> {
    const workspaces = this.workspaces.get(generated) ?? [...workspacesOf(generated.elements)];
    this.workspaces.set(generated, workspaces);
    const options = this.linkOptions(generated, workspaces, registry);
    this.vite ??= containPlugins(() => loadVite(this.project, workspaces));
    const vite = await this.vite;
    const hasVite = vite.setup !== undefined;

    const { linked, broken, warnings } = await containPlugins(() =>
      linkCatalog(generated, options, vite.setup),
    );
    const inputs = ownInputs(generated, linked);
    return {
      files: await finishedFiles(linked, this.mode, hasVite),
      entry: linked.entry,
      fileOf: filesOfComponents(generated, linked),
      chunks: linked.chunks,
      fileOfModule: linked.fileOfModule,
      importers: linked.importers,
      inputs,
      dependsOn: (file) => inputs.has(file) || mayDependOn(file, linked, hasVite),
      broken,
      warnings: [...vite.warnings, ...warnings],
    };
  }

  private linkOptions(generated: Generated, workspaces: string[], registry: string | undefined): LinkOptions {
    const { project, mode, compiler, loaders, typeExports } = this;
    const { storybook, analysis } = generated;
    const input = registryFileOf(project);
    const htmlFiles = generated.components.flatMap(({ storyFile }) =>
      storyFile?.format === 'html' ? storyFile : [],
    );
    const fromSource = project.analysesSources ? workspaces.map(readPackageJson) : [];
    return {
      project,
      mode,
      input,
      compiler,
      loaders,
      typeExports,
      generated: registry ? new Map(generated.files).set(input, registry) : generated.files,
      htmlStories: new Map(htmlFiles.map((storyFile) => [storyFile.file, storyFile])),
      sourceWorkspaces: new Map(fromSource.map((packageJson) => [packageJson.name, packageJson])),
      constants: constantsOf(project),
      storybook: storybook && {
        readsManifest: storybook.readsManifest,
        addons: storybook.setup.addons,
        previewFile: storybook.setup.previewFile,
        manifest: analysis?.json ?? { modules: [] },
      },
    };
  }
}
