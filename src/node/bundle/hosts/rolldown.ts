import type { Plugin as RolldownPlugin } from 'rolldown';
import type { Plugin } from 'rollup';
import type { Job } from '../job.js';
import { inputOptions, outputOptions, type Host, type HostOutput } from './host.js';

/**
 * Without these, Rolldown runs a shared file ahead of the modules that were imported before it, and moves shared code
 * into the registry, whose every change would then rename every file.
 */
export const rolldownInput = { experimental: { chunkOptimization: false, attachDebugInfo: 'none' } } as const;

export function rolldownOutput({ mode, isWorker }: Job): Record<string, unknown> {
  // In files of their own, packages keep their names across saves, and so stay in the browser's cache.
  const groups = [{ name: 'packages', test: /node_modules/, entriesAware: true }];
  const splitting = mode === 'dev' &&
    !isWorker && { codeSplitting: { groups, includeDependenciesRecursively: false } };
  return { strictExecutionOrder: true, keepNames: true, ...splitting };
}

/** Has each file import all that it is going to load, so that a browser asks for it at once. They are last, and run nothing. */
export const importEarly: Plugin = {
  name: 'tagbook:import-early',
  renderChunk(code, chunk, _, { chunks }) {
    const reached = new Set(chunk.isEntry || chunk.isDynamicEntry ? chunk.imports : []);
    for (const name of reached) for (const each of chunks[name]?.imports ?? []) reached.add(each);
    const indirect = [...reached].filter(
      (name) => chunks[name] && name !== chunk.fileName && !chunk.imports.includes(name),
    );
    const imports = indirect.map((name) => `\nimport "./${name.slice(name.indexOf('/') + 1)}";`);
    return imports.length ? { code: code + imports.join(''), map: null } : null;
  },
};

/** The registry and its parts use none of Rolldown's helpers, and to wait for them would cost a visitor a round trip. */
export const withoutIdleRuntime: Plugin = {
  name: 'tagbook:without-idle-runtime',
  renderChunk(code, { imports }) {
    const isIdle = imports.length === 1 && !code.includes('__name(');
    const unused = /^import (\{ \w+ as __name \} from )?"\.\/rolldown-runtime-[^"]*";/m;
    return isIdle ? { code: code.replace(unused, ''), map: null } : null;
  },
};

export const rolldownHost: Host = async (job, plugins) => {
  const { rolldown } = await import('rolldown');
  const build = await rolldown({
    ...inputOptions(job),
    experimental: { ...rolldownInput.experimental, onDemandWrapping: true },
    cwd: job.project.root,
    tsconfig: false,
    plugins: [...plugins, importEarly, withoutIdleRuntime] as RolldownPlugin[],
  });
  try {
    const { output } = await build.generate({
      ...outputOptions(job),
      ...rolldownOutput(job),
      sourcemap: job.mode === 'dev' && 'inline',
      minify: false,
    });
    return { output: output as unknown as HostOutput['output'], watchFiles: await build.watchFiles };
  } finally {
    await build.close();
  }
};
