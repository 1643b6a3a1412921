import type { Plugin } from 'rollup';
import { messageOf, UserError } from '../../base/diagnostics.js';
import { placeOf } from '../../base/place-of.js';
import type { Resolver } from '../../base/resolver.js';
import type { Job } from '../job.js';
import { isScript, splitQuery } from '../module-ids.js';

/** Vite's own `import.meta.glob` is a plugin that only Rolldown can run, so that is given the one module by itself. */
async function expand(code: string, file: string, job: Job, resolver: Resolver): Promise<string> {
  const { rolldown } = await import('rolldown');
  const { viteImportGlobPlugin } = await import('rolldown/experimental');
  const { root } = job.project;
  const build = await rolldown({
    input: file,
    cwd: root,
    tsconfig: false,
    treeshake: false,
    makeAbsoluteExternalsRelative: false,
    logLevel: 'silent',
    plugins: [
      {
        name: 'tagbook:one-module',
        load: () => ({ code, moduleType: 'js' }),
        resolveId(specifier, importer) {
          if (!importer) return specifier;
          if (!specifier.includes('*')) return { id: specifier, external: true };
          return resolver.meaningsOf(specifier, file)[0];
        },
      },
      viteImportGlobPlugin({ root }),
    ],
  });
  const { output } = await build.generate({ minify: false }).finally(() => build.close());
  return output[0].code;
}

export function importGlob(job: Job, resolver: Resolver): Plugin {
  return {
    name: 'tagbook:import-glob',
    async transform(code, id) {
      if (!code.includes('import.meta.glob') || !isScript(id)) return null;
      const file = splitQuery(id).path;
      const expanded = await expand(code, file, job, resolver).catch((error: unknown) => {
        const cause = messageOf(error)
          .split('\n')
          .find((line) => /glob/i.test(line));
        throw new UserError({
          code: 'compile-error',
          ...placeOf(file, 'import.meta.glob'),
          message: `The glob cannot be expanded: ${cause}`,
          remedy: 'Give literal patterns that start with ./, ../ or /, and literal options.',
        });
      });
      return { code: expanded, map: { mappings: '' } };
    },
  };
}
