import type { Plugin as RolldownPlugin } from 'rolldown';
import type { Plugin } from 'rollup';
import type { Job } from '../job.js';
import { inputOptions, outputOptions, sourcemapOption, type Host, type HostOutput } from './host.js';

/**
 * Without these, Rolldown runs a shared file ahead of the modules that were imported before it, and moves shared code
 * into the registry, whose every change would then rename every file.
 */
export const rolldownInput = { experimental: { chunkOptimization: false, attachDebugInfo: 'none' } } as const;

export function rolldownOutput({ mode, isWorker }: Job): Record<string, unknown> {
  const options = { strictExecutionOrder: true, keepNames: true };
  if (mode !== 'dev' || isWorker) return options;
  // In files of their own, packages keep their names across saves, and so stay in the browser's cache.
  const groups = [{ name: 'packages', test: /node_modules/, entriesAware: true }];
  return { ...options, codeSplitting: { groups, includeDependenciesRecursively: false } };
}

/**
 * Has each entry import its indirect imports too, so that a browser asks for all of them at once. They are added last,
 * which leaves the order of execution as it is.
 */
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

const runtimeImport = /^import (\{ \w+ as __name \} from )?"\.\/rolldown-runtime-[^"]*";/m;

/** The registry and its parts use none of Rolldown's helpers, and to wait for them would cost a visitor a round trip. */
export const withoutIdleRuntime: Plugin = {
  name: 'tagbook:without-idle-runtime',
  renderChunk(code, { imports }) {
    const isIdle = imports.length === 1 && !code.includes('__name(');
    return isIdle ? { code: code.replace(runtimeImport, ''), map: null } : null;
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
      sourcemap: sourcemapOption(job),
      minify: false,
    });
    return { output: output as unknown as HostOutput['output'], watchFiles: await build.watchFiles };
  } finally {
    await build.close();
  }
};
