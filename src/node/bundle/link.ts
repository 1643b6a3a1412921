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
import { isOwnTypeScript } from './plugins/type-exports.js';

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
  /** By module, the file that an import of it leads to. */
  fileOfModule: Map<string, string>;
  /** For each module, those that import it, at once or on demand. A site's bundle has no need of it. */
  importers: Map<string, string[]>;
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

interface Graph extends Pick<Linked, 'importers'> {
  /** For each stand-in, the modules that it makes throw. */
  importersOf: Map<string, Set<string>>;
}

/** Notes what the modules are made from, and which import which. */
function readGraph({ assets, failures, mode }: Job, { importers, importersOf }: Graph): Plugin {
  return {
    name: 'tagbook:graph',
    buildEnd() {
      for (const id of this.getModuleIds()) if (!isVirtual(id)) assets.inputs.add(splitQuery(id).path);
      for (const id of mode === 'dev' ? this.getModuleIds() : []) {
        const module = this.getModuleInfo(id);
        importers.set(id, [...(module?.importers ?? []), ...(module?.dynamicImporters ?? [])]);
      }
      for (const standIn of failures.standIns.keys()) {
        const reached = new Set([standIn]);
        for (const id of reached)
          for (const each of this.getModuleInfo(id)?.importers ?? []) reached.add(each);
        importersOf.set(standIn, reached);
      }
    },
  };
}

function faultsIn(
  chunks: OutputChunk[],
  { standIns }: Failures,
  importersOf: Map<string, Set<string>>,
): Fault[] {
  // A stand-in that was shaken out, with the unused part of a package, harms nothing.
  const included = new Set(chunks.flatMap(({ moduleIds }) => moduleIds));
  return [...standIns]
    .filter(([id]) => included.has(id))
    .map(([id, { cause, diagnostic }]) => ({
      diagnostic,
      reachedBy: new Set(importersOf.get(id)).add(cause),
    }));
}

function toLinked(job: Job, { output, watchFiles }: HostOutput, { importers, importersOf }: Graph): Linked {
  const { assets, failures, input } = job;
  const nameOf = (fileName: string): string => fileName.replace(`${assetsFolder}/`, '');
  const files = new Map(assets.files);
  for (const file of output)
    files.set(nameOf(file.fileName), file.type === 'chunk' ? file.code : file.source);
  const chunks = output.filter((file): file is OutputChunk => file.type === 'chunk');
  const entry = chunks.find(({ facadeModuleId }) => facadeModuleId === input);
  const pairs = (ids: string[], { fileName }: OutputChunk): [string, string][] =>
    ids.map((id) => [id, nameOf(fileName)]);
  const holders = chunks.flatMap((chunk) => pairs(chunk.moduleIds, chunk));
  const facades = chunks.flatMap((chunk) => pairs(chunk.facadeModuleId ? [chunk.facadeModuleId] : [], chunk));
  const failedFiles = [...failures.modules.keys()].map((id) => splitQuery(id).path);
  return {
    files,
    entry: entry ? nameOf(entry.fileName) : '',
    chunks: new Map(chunks.map(({ fileName, moduleIds }) => [nameOf(fileName), moduleIds])),
    fileOfModule: new Map([...holders, ...facades]),
    importers,
    inputs: new Set([...assets.inputs, ...watchFiles, ...failedFiles]),
    folders: assets.folders,
    faults: faultsIn(chunks, failures, importersOf),
    warnings: job.warnings,
  };
}

function diagnosticOf(error: HostError): Diagnostic {
  return error.plugin ? diagnosticOfPluginError(error, error.plugin, error.id) : diagnosticOfHostError(error);
}

/** If the error is about a kind of file that Vite cannot import and Tagbook can, adds a loader for the next run. */
function addLoaderFor({ code, id, exporter }: HostError, { vite, loaders }: LinkOptions): boolean {
  const isMissingExport = code === 'MISSING_EXPORT';
  const file = isMissingExport ? exporter : id;
  if (!vite || !file) return false;
  const match = Object.entries(loadersBeyondVite).find(([ending]) => file.endsWith(ending));
  if (!match) return false;
  const [ending, loader] = match;
  // Vite does compile CSS, and only gives it no default export. Any other error is the stylesheet's own.
  if (ending === '.css' && !isMissingExport) return false;
  if (loaders.has(ending)) return false;
  loaders.set(ending, loader);
  return true;
}

/** Gets the next run past a host's errors: by a loader, by marking types, or else by stand-ins for their modules. */
function workAround(thrown: unknown, job: Job): void {
  const errors = errorsOf(thrown);
  let hasNewLoader = false;
  for (const error of errors) {
    if (addLoaderFor(error, job)) hasNewLoader = true;
  }
  if (hasNewLoader) return;
  const mayMissType = errors.some(({ code, id }) => code === 'MISSING_EXPORT' && isOwnTypeScript(id));
  if (mayMissType && !job.typeExports.areMarked) {
    job.typeExports.areMarked = true;
    return;
  }
  for (const error of errors) {
    const { id } = error;
    if (!id || id === job.input || job.failures.modules.has(id)) continue;
    job.failures.modules.set(id, diagnosticOf(error));
  }
}

function countWorkarounds({ failures, loaders, typeExports }: Job): number {
  return failures.modules.size + loaders.size + Number(typeExports.areMarked);
}

async function linkWorker(file: string, options: LinkOptions, assets: Assets): Promise<string> {
  const worker = await link({ ...options, input: file, isWorker: true });
  const [fault] = worker.faults;
  if (fault) throw new UserError(fault.diagnostic);
  for (const [name, content] of worker.files) assets.files.set(name, content);
  for (const input of worker.inputs) assets.inputs.add(input);
  return worker.entry;
}

/** One run of the host. Gives nothing if it met a module that needs a stand-in or a loader, and so must run again. */
async function runHost(options: LinkOptions, failures: Failures): Promise<Linked | undefined> {
  const assets = new Assets();
  const job: Job = {
    ...options,
    assets,
    failures,
    warnings: [],
    linkWorker: (file) => linkWorker(file, options, assets),
  };
  const failuresBefore = failures.modules.size;
  const workaroundsBefore = countWorkarounds(job);
  const hasNewFailure = (): boolean => failures.modules.size > failuresBefore;
  const mustRunAgain = (): boolean => countWorkarounds(job) > workaroundsBefore;
  try {
    const host = hostOf(options);
    const plugins = await pluginList(job);
    const graph: Graph = { importers: new Map(), importersOf: new Map() };
    const output = await host(job, [...plugins, readGraph(job, graph)]);
    return mustRunAgain() ? undefined : toLinked(job, output, graph);
  } catch (error) {
    if (failures.fatal) throw failures.fatal;
    // A module that failed in this run was linked as an empty one, so the host's errors may only follow from that.
    if (!hasNewFailure()) workAround(error, job);
    if (mustRunAgain()) return undefined;
    throw new UserError(...errorsOf(error).map(diagnosticOf));
  }
}

/** Links the input with the project's host. A run that meets modules which do not compile is made again without them. */
export async function link(options: LinkOptions): Promise<Linked> {
  const failures = new Failures(options.project.root);
  for (;;) {
    const linked = await runHost(options, failures);
    if (linked) return linked;
    for (const id of failures.modules.keys()) {
      if (addLoaderFor({ id }, options)) failures.modules.delete(id);
    }
    const inputFailure = failures.modules.get(options.input);
    if (inputFailure) throw new UserError(inputFailure);
  }
}
