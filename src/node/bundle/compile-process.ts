// The process that `compileAhead` starts.
import { Cache } from '../files/cache.js';
import { readText } from '../files/read-text.js';
import { codeCacheName, Compiler } from './compile.js';
import type { CompileJob } from './compile-ahead.js';

process.once('message', async ({ cacheFolder, files }: CompileJob) => {
  const cache = new Cache<string>(cacheFolder, codeCacheName);
  const compiler = new Compiler(false, cache);
  // A file that does not compile is reported by the build, if it is bundled at all.
  await Promise.allSettled(files.map(async (file) => compiler.compile(readText(file), file)));
  cache.save();
  process.exit();
});
