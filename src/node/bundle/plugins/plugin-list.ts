import type { Plugin } from 'rollup';
import { isInstalled } from '../../base/paths.js';
import { Resolver } from '../../base/resolver.js';
import { flatPlugins } from '../../project/toolchain/vite-plugins.js';
import type { VitePlugin } from '../../project/toolchain/vite-types.js';
import { stemOfConstant } from '../compile.js';
import type { Job } from '../job.js';
import {
  compileDecorators,
  compileModules,
  packageConstants,
  workspaceConstants,
} from './compile-modules.js';
import { computedPaths, mayComputePaths } from './computed-paths.js';
import { fileModules } from './file-modules.js';
import { findModules } from './find-modules.js';
import { forProjectFiles, guarded } from './guard.js';
import { importGlob } from './import-glob.js';
import { inMemory } from './in-memory.js';
import { onlyFor } from './only-for.js';
import { prebuiltCopies } from './prebuilt-copies.js';
import { standIns } from './stand-ins.js';
import { storybookImports } from './storybook-imports.js';
import { markTypeExports } from './type-exports.js';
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
  const virtual = { id: /^\0/ };
  const ownFiles = isInstalled(project.root) ? {} : { id: { exclude: /node_modules.*\.[cm]?js$/ } };
  const first = [
    onlyFor(ownFiles, inMemory(job)),
    onlyFor(virtual, standIns(failures)),
    onlyFor(virtual, wrappers(project.root)),
    ...(job.storybook ? [onlyFor(virtual, storybookImports(job.storybook, resolver))] : []),
    findModules(job, resolver),
    prebuiltCopies(resolver),
    ...(job.typeExports.areMarked ? [guard(markTypeExports(project.aliases))] : []),
    ...(await rollupPluginsOf(job)).map(guard),
    guard(onlyFor({ code: mayComputePaths }, computedPaths(job))),
  ];
  if (!vite) {
    const compiling = [
      onlyFor(ownFiles, fileModules(job)),
      onlyFor(ownFiles, compileModules(job)),
      onlyFor({ code: Object.keys(job.constants).map(stemOfConstant) }, packageConstants(job)),
      onlyFor({ code: 'import.meta.glob' }, importGlob(job, resolver)),
    ];
    return [...first, ...compiling.map(guard)];
  }

  const beforeVite = (plugin: Plugin): VitePlugin => ({ ...plugin, enforce: 'pre' });
  return [
    ...first.map(beforeVite),
    ...((vite.config.plugins ?? []) as VitePlugin[]),
    beforeVite(guard(compileDecorators(job, vite))),
    guard(workspaceConstants(job, vite)),
  ];
}
