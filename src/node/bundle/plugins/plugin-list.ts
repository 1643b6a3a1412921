import type { Plugin } from 'rollup';
import { Resolver } from '../../files/resolver.js';
import { flatPlugins } from '../../project/vite-plugins.js';
import type { VitePlugin } from '../../project/vite-types.js';
import type { Job } from '../job.js';
import { compileDecorators, compileModules, workspaceConstants } from './compile-modules.js';
import { computedPaths } from './computed-paths.js';
import { fileModules } from './file-modules.js';
import { findModules } from './find-modules.js';
import { forProjectFiles, guarded } from './guard.js';
import { importGlob } from './import-glob.js';
import { inMemory } from './in-memory.js';
import { prebuiltCopies } from './prebuilt-copies.js';
import { standIns } from './stand-ins.js';
import { wrappers } from './wrappers.js';

async function rollupPluginsOf({ project, failures, isWorker }: Job): Promise<Plugin[]> {
  const plugins = isWorker ? [] : await flatPlugins(project.config.rollupPlugins);
  // Every host reads CommonJS already, and two plugins for it would clash.
  return plugins.filter(({ name }) => name !== 'commonjs').map((plugin) => forProjectFiles(plugin, failures));
}

/** The whole order in which a module is found, loaded and compiled, whichever host runs it. */
export async function pluginList(job: Job): Promise<VitePlugin[]> {
  const { project, failures, vite } = job;
  const resolver = new Resolver('code', project.aliases);
  const guard = (plugin: Plugin): Plugin => guarded(plugin, failures);
  const first = [
    inMemory(job),
    standIns(failures),
    wrappers(project.root),
    findModules(job, resolver),
    prebuiltCopies(resolver),
    ...(await rollupPluginsOf(job)).map(guard),
    guard(computedPaths(job)),
  ];
  if (!vite)
    return [...first, ...[fileModules(job), compileModules(job), importGlob(job, resolver)].map(guard)];

  const beforeVite = (plugin: Plugin): VitePlugin => ({ ...plugin, enforce: 'pre' });
  return [
    ...first.map(beforeVite),
    ...((vite.config.plugins ?? []) as VitePlugin[]),
    beforeVite(guard(compileDecorators(job, vite))),
    guard(workspaceConstants(job, vite)),
  ];
}
