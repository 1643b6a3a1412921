import type { Cache } from '../base/cache.js';
import { messageOf, type Diagnostic } from '../base/diagnostics.js';
import { readPackageJson } from '../base/packages.js';
import { isFile, isInside, isInstalled, stylesheetPattern } from '../base/paths.js';
import type { SiteFile } from '../base/site-file.js';
import type { Generated } from '../generate/generated.js';
import { moduleFileOf, registryFileOf } from '../generate/registry-generator.js';
import type { Loader } from '../project/config/config.js';
import type { Project } from '../project/project.js';
import { constantsOf } from '../project/toolchain/constants.js';
import { containPlugins } from '../project/toolchain/contain-plugins.js';
import { loadVite, viteSkipped, workspacesOf, type ViteSearch } from '../project/toolchain/vite-setup.js';
import { urlCode } from './assets.js';
import { Compiler } from './compile.js';
import type { BundleMode, LinkOptions } from './job.js';
import { judgeFaults } from './judge-faults.js';
import { link, type Linked } from './link.js';
import { minified, withoutSourceMap } from './minify.js';
import { linkCode } from './plugins/wrappers.js';

export interface Bundle {
  /** By path in the folder that holds the bundle. */
  files: Map<string, SiteFile>;
  entry: string;
  /** The file that holds each component's module, by the component's id. Its name changes with all that it imports. */
  fileOf: Map<string, string>;
  /** The modules in each file of code. */
  chunks: Map<string, string[]>;
  /** The files that it was made from, those of installed packages apart. */
  inputs: Set<string>;
  /** Whether a change to a file may change it. */
  dependsOn(file: string): boolean;
  /** The ids of the components that could not be bundled. */
  broken: Set<string>;
  warnings: Diagnostic[];
}

/** Bundles a project's code with its packages. A watching command keeps one, until a config changes. */
export class Bundler {
  private readonly compiler: Compiler;
  private readonly loaders: Map<string, Loader>;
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
    return (await this.vite?.catch(() => undefined))?.inputs ?? [];
  }

  /** `registry` takes the place of the whole one. */
  async bundle(generated: Generated, registry?: string): Promise<Bundle> {
    const { project } = this;
    const linked = await containPlugins(() => this.link(generated, registry));
    const { broken, warnings } = judgeFaults(generated, linked.faults);
    const chunkOf = new Map([...linked.chunks].flatMap(([name, ids]) => ids.map((id) => [id, name])));
    const isSource = (file: string): boolean =>
      generated.files.has(file) || (!isInstalled(file) && isFile(file));
    const inputs = new Set([...linked.inputs].filter(isSource));
    const hasVite = !!(await this.vite)?.setup;
    return {
      files: await this.finish(linked),
      entry: linked.entry,
      fileOf: new Map(
        generated.components.map(({ id }) => [id, chunkOf.get(moduleFileOf(project, id)) ?? '']),
      ),
      chunks: linked.chunks,
      inputs,
      dependsOn: (file) =>
        inputs.has(file) ||
        linked.faults.length > 0 ||
        [...linked.folders].some((folder) => isInside(folder, file)) ||
        // Vite does not tell which files a stylesheet imports.
        (hasVite && stylesheetPattern.test(file)),
      broken,
      warnings: [...linked.warnings, ...warnings],
    };
  }

  private async link(generated: Generated, registry: string | undefined): Promise<Linked> {
    const { project, mode, compiler, loaders } = this;
    const input = registryFileOf(project);
    const workspaces = workspacesOf(generated.elements);
    const htmlFiles = generated.components.flatMap(({ storyFile }) =>
      storyFile?.format === 'html' ? storyFile : [],
    );
    const fromSource = project.analysesSources ? [...workspaces].map(readPackageJson) : [];
    const options: LinkOptions = {
      project,
      mode,
      input,
      compiler,
      loaders,
      generated: registry ? new Map([...generated.files, [input, registry]]) : generated.files,
      htmlStories: new Map(htmlFiles.map((storyFile) => [storyFile.file, storyFile])),
      sourceWorkspaces: new Map(fromSource.map((packageJson) => [packageJson.name, packageJson])),
      constants: constantsOf(project),
    };
    const { setup, warnings } = await (this.vite ??= loadVite(project, [...workspaces]));
    const withWarnings = (linked: Linked, more: Diagnostic[]): Linked => ({
      ...linked,
      warnings: [...more, ...linked.warnings],
    });
    if (!setup) return withWarnings(await link(options), warnings);

    // A project that builds without Vite must not fail because it has one.
    const withoutVite = async (cause: string): Promise<Linked | undefined> => {
      const linked = project.viteConfig ? undefined : await link(options).catch(() => undefined);
      return linked?.faults.length === 0 ? withWarnings(linked, [viteSkipped(setup.file, cause)]) : undefined;
    };
    try {
      const linked = await link({ ...options, vite: setup });
      const [fault] = judgeFaults(generated, linked.faults).warnings;
      // `rollupPlugins` may have been written to stand in for Vite's plugins, and compile what Vite compiles again.
      const mayClash = fault && project.config.rollupPlugins?.length;
      return (mayClash && (await withoutVite(fault.message))) || linked;
    } catch (error) {
      const linked = await withoutVite(messageOf(error).split('\n')[0] ?? '');
      if (!linked) throw error;
      return linked;
    }
  }

  private async finish({ files, chunks, entry }: Linked): Promise<Map<string, SiteFile>> {
    const finished = new Map(files);
    // Vite has joined the stylesheets of a single file into one, and leaves it to a page to load.
    const joined = this.mode === 'single' && [...files.keys()].find((name) => /^style-\w+\.css$/.test(name));
    if (joined && (await this.vite)?.setup)
      finished.set(entry, `${String(files.get(entry))}\n${linkCode(`${urlCode(joined)}.href`)}`);
    if (this.mode === 'dev') {
      // A map is larger than its code, and nobody steps through a package's.
      for (const [name, modules] of chunks)
        if (modules.length && modules.every(isInstalled))
          finished.set(name, withoutSourceMap(String(files.get(name))));
      return finished;
    }
    await Promise.all(
      [...chunks.keys()].map(async (name) =>
        finished.set(name, await minified(name, String(finished.get(name)))),
      ),
    );
    return finished;
  }
}
