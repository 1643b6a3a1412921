import { readFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import { diagnosticsOf, type Diagnostic } from '../../base/diagnostics.js';
import { hashOf, isFile, isInside } from '../../base/paths.js';
import type { GiveWay } from '../../base/progress.js';
import { readText } from '../../base/read-text.js';
import { isTagbookSite } from '../../base/site-marker.js';
import type { Generated } from '../../generate/generated.js';
import { applyPlan, planWrites } from '../../generate/write-generated.js';
import { watchFiles, type FileWatcher } from '../../host/watch-files.js';
import { Pipeline } from '../../pipeline.js';
import { envFileNames } from '../../project/env-variables.js';
import { loadProject, type Project, type SourceFlags } from '../../project/project.js';
import { isWrittenByPlugin } from '../../project/toolchain/contain-plugins.js';
import { docsFilesOf } from '../../read/stories/documentation.js';
import { salvage } from './salvage.js';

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
  /** Delays the start of watching, which takes a second in a large project. What is saved meanwhile is not missed. */
  beforeWatching?(): Promise<void>;
}

const settingsFile =
  /^((tagbook|custom-elements-manifest|vite|svelte|postcss|tailwind)\.config\.\w+$|\.env($|\.)|tsconfig.*\.json$|package\.json$)/;

const previewFile = /^(preview\.m?[jt]sx?|preview-(head|body)\.html)$/;

const skippedStoryCodes = ['story-skipped', 'storybook-skipped'];

/** The sources, story files and pages that a run has read. */
function filesReadBy({ analysis, components, pages, storybook }: Generated): string[] {
  const storyFiles = components.flatMap(({ storyFile }) =>
    storyFile ? [storyFile.file, ...docsFilesOf(storyFile)] : [],
  );
  return [
    ...(analysis?.sources.keys() ?? []),
    ...storyFiles,
    ...components.flatMap(({ docs }) => (docs?.isReadme && docs.file) || []),
    ...(storybook?.files ?? []),
    ...pages.map(({ file }) => file),
  ];
}

/** Keeps a project's generated files up to date as its files change. An error never stops it. */
export class LiveProject {
  /** The last run that worked. */
  generated: Generated | undefined;
  errors: Diagnostic[] = [];
  /** What the present run has gone on in spite of. */
  private survived: Diagnostic[] = [];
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
    this.pipeline = this.pipelineOf(project);
  }

  get project(): Project {
    return this.pipeline.project;
  }

  /** Resolves after the first run. */
  async start(hooks: LiveHooks, giveWay?: GiveWay): Promise<void> {
    const since = Date.now();
    await this.run(giveWay);
    this.generated ??= await salvage(this.project, this.errors);
    this.hashes = new Map(this.generated?.analysis?.sources);
    this.watching = this.startWatching(hooks, since);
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

  private pipelineOf(project: Project): Pipeline {
    return new Pipeline(project, (errors) => this.survived.push(...errors));
  }

  private async startWatching(hooks: LiveHooks, since: number): Promise<void> {
    await hooks.beforeWatching?.();
    const files = [...this.firstInputs];
    this.watcher = watchFiles(
      this.project.root,
      (path) => this.isOutput(path),
      (touched) => this.onChange(touched, hooks),
      { since, files },
    );
    this.watcher.add(files);
  }

  private async onChange(touched: Set<string>, hooks: LiveHooks): Promise<void> {
    const changed = new Set([...touched].filter((file) => this.hasChanged(file)));
    if ([...changed].every((file) => this.isOutput(file) || isWrittenByPlugin(file))) return;
    const dealtWith = (await hooks.onSave?.(changed)) ?? [];
    const update = await this.update(changed);
    for (const file of dealtWith) update.changed.delete(file);
    hooks.onUpdate(update);
  }

  /** Whether Tagbook itself writes there. */
  private isOutput(path: string): boolean {
    const { cacheFolder, out } = this.project;
    if (isInside(cacheFolder, path)) return true;
    // Until a site is built there, the folder may be another tool's, whose output the catalog shows.
    if (isInside(out, path) && isTagbookSite(out)) return true;
    if (!this.generated) return false;
    return this.generated.files.has(path) || path === this.generated.analysis?.file;
  }

  /** Whether a change to this file means reading every config again. */
  private isSetting(file: string): boolean {
    const { configFiles, preview, storybook } = this.project;
    if (storybook?.inputs.includes(file)) return true;
    if (file === storybook?.previewFile && isFile(file)) return false;
    if (configFiles.includes(file) || this.settings.has(file) || settingsFile.test(basename(file)))
      return true;
    // A preview that is edited is only code. One that is added or removed changes the project.
    return previewFile.test(basename(file)) && (file !== preview || !isFile(file));
  }

  /** Goes by content, because editors and compilers write files again that have not changed. */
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
    const isReset = this.needsReset || [...changed].some((file) => this.isSetting(file));
    const before = this.generated?.files;
    try {
      this.needsReset = isReset;
      if (isReset) this.pipeline = this.pipelineOf(await loadProject(this.flags));
      this.needsReset = false;
      await this.run();
    } catch (error) {
      this.errors = diagnosticsOf(error);
    }
    for (const [file, content] of this.generated?.files ?? [])
      if (before?.get(file) !== content) changed.add(file);
    return { changed, isReset };
  }

  private async run(giveWay?: GiveWay): Promise<void> {
    const { root, configFiles, manifests, storybook } = this.project;
    const envFiles = envFileNames.map((name) => join(root, name)).filter(isFile);
    this.watch([...configFiles, ...manifests, ...envFiles, ...(storybook?.inputs.filter(isFile) ?? [])]);
    this.survived = [];
    try {
      const generated = await this.pipeline.generate({ giveWay });
      this.generated = generated;
      applyPlan(this.project, planWrites(generated));
      // A story file that was saved with a fault would otherwise just vanish from the catalog.
      const justBroken = generated.warnings.filter(
        ({ code, file = '' }) => skippedStoryCodes.includes(code) && this.hashes.has(file),
      );
      const brokenElements = generated.analysis?.skipped.filter(({ tag }) => tag) ?? [];
      this.errors = [...brokenElements, ...justBroken, ...this.survived];
      this.watch(filesReadBy(generated));
    } catch (error) {
      this.errors = [...this.survived, ...diagnosticsOf(error)];
    }
    this.watch(this.errors.flatMap(({ file }) => (file && isFile(file) ? file : [])));
  }
}
