import { fork } from 'node:child_process';
import { availableParallelism, constants, setPriority } from 'node:os';
import { join } from 'node:path';
import { findFiles } from '../config/find-files.js';
import type { Project } from '../config/project.js';
import { hasCache } from '../files/cache.js';
import { ownFolder } from '../files/own-package.js';
import { codeCacheName, compilablePattern } from './compile.js';

export interface CompileJob {
  cacheFolder: string;
  files: string[];
}

/** Fewer are compiled in less time than a process takes to start. */
const minFiles = 150;

function likelyModules(project: Project): string[] {
  const { sources, stories = [] } = project.config;
  return findFiles(project, {
    globs: sources && [...sources, ...stories],
    fallback: ['**/*.{js,mjs,ts,mts,tsx}'],
    ignore: ['**/*.{test,spec,suite,e2e,stories.g,config,d,min}.*'],
  }).filter((file) => compilablePattern.test(file));
}

/**
 * Reading a large project keeps one core busy for seconds. With no cache yet, another process meanwhile fills it with
 * the files that are likely to be bundled. A wrong guess or a failure costs only the time that would have been saved.
 */
export async function compileAhead(project: Project, signal: AbortSignal): Promise<void> {
  const { cacheFolder, analysesSources, config } = project;
  const couldHelp = analysesSources && !config.rollupPlugins?.length && availableParallelism() > 1;
  const files = couldHelp && !hasCache(cacheFolder, codeCacheName) ? likelyModules(project) : [];
  if (files.length < minFiles) return;
  const child = fork(join(ownFolder, 'lib', 'node', 'compile-process.js'), {
    // This esbuild holds little at a time, and would spend a third of its time collecting that.
    env: { GOGC: '400', ...process.env },
    execArgv: [],
    stdio: 'ignore',
    signal,
  });
  const ended = new Promise((resolve) => child.on('exit', resolve).on('error', resolve));
  try {
    if (child.pid) setPriority(child.pid, constants.priority.PRIORITY_LOW);
  } catch {
    // It then competes with the reading, and saves less.
  }
  child.send({ cacheFolder, files } satisfies CompileJob);
  await ended;
}
