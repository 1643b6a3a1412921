import { spawn } from 'node:child_process';
import { availableParallelism } from 'node:os';
import { join } from 'node:path';
import type { Project } from '../config/project.js';
import { codeCacheName, hasCache } from '../files/cache.js';
import { ownFolder } from '../files/own-package.js';

export type CompileJob = Pick<Project, 'root' | 'base' | 'cacheFolder'> & {
  config: Pick<Project['config'], 'sources' | 'stories' | 'exclude'>;
};

/**
 * Reading a large project keeps one core busy for seconds. With no cache yet, another process meanwhile fills it with
 * the files that are likely to be bundled. A wrong guess or a failure costs only the time that would have been saved.
 */
export async function compileAhead(project: Project, signal: AbortSignal): Promise<void> {
  const { root, base, cacheFolder, analysesSources } = project;
  const { sources, stories, exclude, rollupPlugins } = project.config;
  const couldHelp = analysesSources && !rollupPlugins?.length && availableParallelism() > 1;
  if (!couldHelp || hasCache(cacheFolder, codeCacheName)) return;
  const job: CompileJob = { root, base, cacheFolder, config: { sources, stories, exclude } };
  try {
    // The flags keep its optimiser and collector off the core that is reading.
    const child = spawn(
      process.execPath,
      [
        '--no-opt',
        '--single-threaded-gc',
        join(ownFolder, 'lib', 'node', 'compile-process.js'),
        JSON.stringify(job),
      ],
      {
        stdio: 'ignore',
        signal,
      },
    );
    await new Promise((resolve) => child.on('exit', resolve).on('error', resolve));
  } catch {
    // Where no process can be started, the build compiles for itself.
  }
}
