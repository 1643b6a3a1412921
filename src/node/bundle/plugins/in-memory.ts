import { dirname, resolve } from 'node:path';
import type { Plugin } from 'rollup';
import { literal } from '../../base/escape.js';
import type { Job } from '../job.js';
import { splitQuery } from '../module-ids.js';
import { runtimeIdOf } from '../runtime-url.js';

/** An HTML story file is a module that imports its scripts. The query keeps Vite from taking it for a page. */
const allScripts = '?scripts.js';
const oneScript = /\?script=(\d+)\.js$/;

function htmlModule({ htmlStories }: Job, id: string): string | undefined {
  const { path, query } = splitQuery(id);
  const story = htmlStories.get(path);
  if (!story) return undefined;
  const { imports = [], scripts = [] } = story;
  const index = oneScript.exec(query)?.[1];
  if (index) return scripts[Number(index)];
  if (query !== allScripts) return undefined;
  const specifiers = [...imports, ...scripts.map((_, index) => `${path}?script=${index}.js`)];
  return specifiers.map((each) => `import ${literal(each)};`).join('\n');
}

export function sourceInMemory(job: Job, id: string): string | undefined {
  return job.generated.get(id) ?? htmlModule(job, id);
}

/** Tagbook's runtime, generated files and the scripts of HTML stories. No other plugin is asked about them. */
export function inMemory(job: Job): Plugin {
  const { generated, htmlStories, input } = job;
  return {
    name: 'tagbook:in-memory',
    resolveId(specifier, importer) {
      if (specifier === input || oneScript.test(specifier)) return { id: specifier, moduleSideEffects: true };
      const runtime = runtimeIdOf(specifier);
      if (runtime) return { id: runtime, external: true };
      if (!importer || !specifier.startsWith('.')) return null;
      const near = resolve(dirname(importer), specifier);
      if (htmlStories.has(near) && generated.has(importer))
        return { id: near + allScripts, moduleSideEffects: true };
      return [near, near.replace(/(\.js)?$/, '.ts')].find((file) => generated.has(file));
    },
    load(id) {
      const code = sourceInMemory(job, id);
      return code === undefined ? null : { code, moduleType: id.endsWith('.ts') ? 'ts' : 'js' };
    },
  };
}
