import { readFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import { diagnosticsOf, type Diagnostic } from '../../base/diagnostics.js';
import { hashOf, isFile, isInside, relativePath } from '../../base/paths.js';
import { readText } from '../../base/read-text.js';
import { isTagbookSite } from '../../base/site-marker.js';
import type { Generated } from '../../generate/generated.js';
import { applyPlan, planWrites } from '../../generate/write-generated.js';
import { watchFiles, type FileWatcher } from '../../host/watch-files.js';
import { Pipeline } from '../../pipeline.js';
import { loadProject, type Project, type SourceFlags } from '../../project/project.js';
import { envFileNames } from '../../project/toolchain/constants.js';
import { isWrittenByPlugin } from '../../project/toolchain/contain-plugins.js';
import { docsFilesOf } from '../../read/stories/documentation.js';

export interface ProjectUpdate {
  /** What was saved, and each generated file that differs as a result. */
  changed: Set<string>;
  /** The config has been read again, so nothing that was made before can be kept. */
  isReset: boolean;
}

export interface LiveHooks {
  onUpdate(update: ProjectUpdate): void;
  /** Runs before the pipeline does, and gives the files that it has dealt with itself. */
  onSave?(files: Set<string>): Promise<string[]>;
  /** Going through a large project's folders takes a second, which can wait. What is saved meanwhile is not missed. */
  beforeWatching?(): Promise<void>;
}

const settingsFile =
  /^((tagbook|custom-elements-manifest|vite|svelte|postcss|tailwind)\.config\.\w+$|\.env($|\.)|tsconfig.*\.json$|package\.json$)/;

/** Keeps a project's generated files up to date as its files change. An error never stops it. */
export class LiveProject {
  /** The last run that worked. */
  generated: Generated | undefined;
  errors: Diagnostic[] = [];
  private pipeline: Pipeline;
  private watcher: FileWatcher | undefined;
  private watching: Promise<void> | undefined;
  /** Of each file's content, when it was last seen. */
  private hashes = new Map<string, string>();
  private readonly settings = new Set<string>();
  private readonly firstInputs = new Set<string>();
  /** True while the config is broken, so that the next save of any file tries it again. */
  private needsReset = false;

  constructor(
    private readonly flags: SourceFlags,
    project: Project,
  ) {
    this.pipeline = new Pipeline(project);
  }

  get project(): Project {
    return this.pipeline.project;
  }

  /** Resolves after the first run. */
  async start({ onUpdate, onSave, beforeWatching }: LiveHooks): Promise<void> {
    const isOutput = (path: string): boolean =>
      isInside(this.project.cacheFolder, path) ||
      // Until a site is built there, the folder may be another tool's, whose output the catalog shows.
      (isInside(this.project.out, path) && isTagbookSite(this.project.out)) ||
      !!this.generated?.files.has(path) ||
      path === this.generated?.analysis?.file;
    const since = Date.now();
    await this.run();
    await this.salvage();
    this.hashes = new Map(this.generated?.analysis?.sources);
    const onChange = async (touched: Set<string>): Promise<void> => {
      const changed = new Set([...touched].filter((file) => this.hasChanged(file)));
      if ([...changed].every((file) => isOutput(file) || isWrittenByPlugin(file))) return;
      const dealtWith = (await onSave?.(changed)) ?? [];
      const update = await this.update(changed);
      for (const file of dealtWith) update.changed.delete(file);
      onUpdate(update);
    };
    this.watching = Promise.resolve(beforeWatching?.()).then(() => {
      const files = [...this.firstInputs];
      this.watcher = watchFiles(this.project.root, isOutput, onChange, { since, files });
      this.watcher.add(files);
    });
  }

  watch(files: Iterable<string>): void {
    if (this.watcher) this.watcher.add(files);
    else for (const file of files) this.firstInputs.add(file);
  }

  /** Watches more files whose change means reading every config again. */
  watchSettings(files: string[]): void {
    for (const file of files) this.settings.add(file);
    this.watch(files);
  }

  async close(): Promise<void> {
    await this.watching;
    await this.watcher?.close();
  }

  /** Editors and compilers write files again that have not changed. */
  private hasChanged(file: string): boolean {
    let hash: string;
    try {
      hash = hashOf(this.generated?.analysis?.sources.has(file) ? readText(file) : readFileSync(file));
    } catch {
      this.hashes.delete(file);
      return true;
    }
    const isSame = this.hashes.get(file) === hash;
    this.hashes.set(file, hash);
    return !isSame;
  }

  private async update(changed: Set<string>): Promise<ProjectUpdate> {
    const { configFiles, preview } = this.project;
    const isSetting = (file: string): boolean =>
      configFiles.includes(file) ||
      this.settings.has(file) ||
      settingsFile.test(basename(file)) ||
      (/^preview\.m?[jt]s$/.test(basename(file)) && (file !== preview || !isFile(file)));
    const isReset = this.needsReset || [...changed].some(isSetting);
    const before = this.generated?.files;
    try {
      this.needsReset = isReset;
      if (isReset) this.pipeline = new Pipeline(await loadProject(this.flags));
      this.needsReset = false;
      await this.run();
    } catch (error) {
      this.errors = diagnosticsOf(error);
    }
    for (const [file, content] of this.generated?.files ?? [])
      if (before?.get(file) !== content) changed.add(file);
    return { changed, isReset };
  }

  private async run(): Promise<void> {
    const { root, configFiles, manifests } = this.project;
    const envFiles = envFileNames.map((name) => join(root, name)).filter(isFile);
    this.watch([...configFiles, ...manifests, ...envFiles]);
    try {
      const generated = (this.generated = await this.pipeline.generate());
      applyPlan(this.project, planWrites(generated));
      this.errors = generated.analysis?.skipped.filter(({ tag }) => tag) ?? [];
      const storyFiles = generated.components.flatMap(({ storyFile }) =>
        storyFile ? [storyFile.file, ...docsFilesOf(storyFile)] : [],
      );
      this.watch([
        ...(generated.analysis?.sources.keys() ?? []),
        ...storyFiles,
        ...generated.pages.map(({ file }) => file),
      ]);
    } catch (error) {
      this.errors = diagnosticsOf(error);
      this.watch(this.errors.flatMap(({ file }) => (file && isFile(file) ? file : [])));
    }
  }

  /** When the first run fails, shows the project without its broken files. Nothing of that is written. */
  private async salvage(): Promise<void> {
    const { project } = this;
    const exclude = [...(project.config.exclude ?? [])];
    let { errors } = this;
    for (let round = 0; round < 5 && !this.generated && errors.some(({ file }) => file); round++) {
      exclude.push(
        ...errors.flatMap(({ file }) =>
          file ? relativePath(project.base, file).replace(/[^\w/]/g, '\\$&') : [],
        ),
      );
      try {
        this.generated = await new Pipeline({
          ...project,
          config: { ...project.config, exclude },
        }).generate();
      } catch (error) {
        errors = diagnosticsOf(error);
      }
    }
  }
}
