// The process that `compileAhead` starts.
import { constants, setPriority } from 'node:os';
import { codeGlobs, findFiles, neverCode } from '../config/find-files.js';
import { Cache, codeCacheName } from '../files/cache.js';
import { readText } from '../files/read-text.js';
import type { CompileJob } from './compile-ahead.js';

/** With fewer, the build would be left waiting for this process. */
const minFiles = 150;

const job = JSON.parse(process.argv[2] ?? '') as CompileJob;
const { sources, stories = [] } = job.config;
const files = findFiles(job, {
  globs: sources && [...sources, ...stories],
  fallback: codeGlobs,
  ignore: [...neverCode, '**/*.html'],
});

if (files.length >= minFiles) {
  setPriority(constants.priority.PRIORITY_BELOW_NORMAL);
  const { Compiler } = await import('./compile.js');
  const cache = new Cache<string>(job.cacheFolder, codeCacheName);
  const compiler = new Compiler(false, cache);
  // A file that does not compile is reported by the build, if it is bundled at all.
  await Promise.allSettled(files.map(async (file) => compiler.compile(readText(file), file)));
  cache.save();
}
