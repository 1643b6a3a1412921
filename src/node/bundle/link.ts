import type { OutputChunk, Plugin } from 'rollup';
import { assetsFolder } from '../../model/registry.js';
import { UserError, type Diagnostic } from '../base/diagnostics.js';
import type { SiteFile } from '../base/site-file.js';
import type { Loader } from '../project/config/config.js';
import { Assets } from './assets.js';
import { Failures } from './failures.js';
import { diagnosticOfHostError, diagnosticOfPluginError, errorsOf, type HostError } from './host-errors.js';
import type { Host, HostOutput } from './hosts/host.js';
import { rolldownHost } from './hosts/rolldown.js';
import { rollupHost } from './hosts/rollup.js';
import { viteHost } from './hosts/vite.js';
import type { Job, LinkOptions } from './job.js';
import { isVirtual, splitQuery } from './module-ids.js';
import { pluginList } from './plugins/plugin-list.js';

/** A module that could not be found or compiled, and the modules that throw because they are it or import it. */
export interface Fault {
  diagnostic: Diagnostic;
  reachedBy: Set<string>;
}

export interface Linked {
  /** By path in the assets folder. */
  files: Map<string, SiteFile>;
  entry: string;
  /** The modules in each file of code. */
  chunks: Map<string, string[]>;
  /** The files that it was made from, and folders in which a new file would change it. */
  inputs: Set<string>;
  folders: Set<string>;
  faults: Fault[];
  warnings: Diagnostic[];
}

/** What Tagbook gives for these files, where neither Vite nor the project's plugins do. */
const loadersBeyondVite: Record<string, Loader> = { '.css': 'stylesheet', '.html': 'text', '.md': 'text' };

function hostOf({ vite, project, isWorker }: LinkOptions): Host {
  if (vite) return viteHost(vite);
  return project.config.rollupPlugins?.length && !isWorker ? rollupHost : rolldownHost;
}

/** Notes what the modules are made from, and which of them import a stand-in. */
function readGraph({ assets, failures }: Job, importersOf: Map<string, Set<string>>): Plugin {
  return {
    name: 'tagbook:graph',
    buildEnd() {
      for (const id of this.getModuleIds()) if (!isVirtual(id)) assets.inputs.add(splitQuery(id).path);
      for (const standIn of failures.standIns.keys()) {
        const reached = new Set([standIn]);
        for (const id of reached)
          for (const each of this.getModuleInfo(id)?.importers ?? []) reached.add(each);
        importersOf.set(standIn, reached);
      }
    },
  };
}

function toLinked(
  job: Job,
  { output, watchFiles }: HostOutput,
  importersOf: Map<string, Set<string>>,
): Linked {
  const { assets, failures, input } = job;
  const nameOf = (fileName: string): string => fileName.replace(`${assetsFolder}/`, '');
  const chunks = output.filter((file): file is OutputChunk => file.type === 'chunk');
  const files = output.map(
    (file) => [nameOf(file.fileName), file.type === 'chunk' ? file.code : file.source] as const,
  );
  // A stand-in that was shaken out, with the unused part of a package, harms nothing.
  const included = new Set(chunks.flatMap(({ moduleIds }) => moduleIds));
  return {
    files: new Map([...assets.files, ...files]),
    entry: nameOf(chunks.find(({ facadeModuleId }) => facadeModuleId === input)?.fileName ?? ''),
    chunks: new Map(chunks.map(({ fileName, moduleIds }) => [nameOf(fileName), moduleIds])),
    inputs: new Set([
      ...assets.inputs,
      ...watchFiles,
      ...[...failures.modules.keys()].map((id) => splitQuery(id).path),
    ]),
    folders: assets.folders,
    faults: [...failures.standIns]
      .filter(([id]) => included.has(id))
      .map(([id, { cause, diagnostic }]) => ({
        diagnostic,
        reachedBy: new Set(importersOf.get(id)).add(cause),
      })),
    warnings: job.warnings,
  };
}

function diagnosticOf(error: HostError): Diagnostic {
  return error.plugin ? diagnosticOfPluginError(error, error.plugin, error.id) : diagnosticOfHostError(error);
}

/** Whether the error is of a kind of file that Vite cannot import and Tagbook can. It does so from the next run. */
function takeOver({ vite, loaders }: LinkOptions, { code, id = '', exporter }: HostError): boolean {
  const file = code === 'MISSING_EXPORT' ? exporter : id;
  const [ending, loader] = Object.entries(loadersBeyondVite).find(([each]) => file?.endsWith(each)) ?? [];
  const isUnknownKind = code === 'MISSING_EXPORT' || ending !== '.css';
  if (!vite || !ending || !loader || !isUnknownKind || loaders.has(ending)) return false;
  loaders.set(ending, loader);
  return true;
}

/** Marks the modules that a host's errors are about, so that the next run can do without them. */
function learnFrom(thrown: unknown, job: Job): void {
  const errors = errorsOf(thrown);
  if (errors.filter((error) => takeOver(job, error)).length) return;
  for (const error of errors) {
    const { id } = error;
    if (!id || id === job.input || job.failures.modules.has(id)) continue;
    job.failures.modules.set(id, diagnosticOf(error));
  }
}

/** Links the input with the project's host. A run that meets modules which do not compile is made again without them. */
export async function link(options: LinkOptions): Promise<Linked> {
  const failures = new Failures(options.project.root);
  const lessons = (): number => failures.modules.size + options.loaders.size;
  for (;;) {
    const assets = new Assets();
    const job: Job = {
      ...options,
      assets,
      failures,
      warnings: [],
      async linkWorker(file) {
        const worker = await link({ ...options, input: file, isWorker: true });
        const [fault] = worker.faults;
        if (fault) throw new UserError(fault.diagnostic);
        for (const [name, content] of worker.files) assets.files.set(name, content);
        for (const input of worker.inputs) assets.inputs.add(input);
        return worker.entry;
      },
    };
    const importersOf = new Map<string, Set<string>>();
    const before = lessons();
    const failedBefore = failures.modules.size;
    try {
      const output = await hostOf(options)(job, [...(await pluginList(job)), readGraph(job, importersOf)]);
      if (lessons() === before) return toLinked(job, output, importersOf);
    } catch (error) {
      if (failures.fatal) throw failures.fatal;
      // A module that has just failed was linked as an empty one, which explains nothing that followed from it.
      if (failures.modules.size === failedBefore) learnFrom(error, job);
      if (lessons() === before) throw new UserError(...errorsOf(error).map(diagnosticOf));
    }
    for (const id of failures.modules.keys()) if (takeOver(options, { id })) failures.modules.delete(id);
    const inputFailure = failures.modules.get(options.input);
    if (inputFailure) throw new UserError(inputFailure);
  }
}
