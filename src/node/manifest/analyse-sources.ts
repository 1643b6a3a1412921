import { join, resolve } from 'node:path';
import { getTsconfig } from 'get-tsconfig';
import { codeGlobs, findFiles, neverCode } from '../config/find-files.js';
import type { Project } from '../config/project.js';
import { messageOf, UserError } from '../diagnostics.js';
import type { Cache } from '../files/cache.js';
import { compareText, hashOf, isInside, relativePath } from '../files/paths.js';
import { readText } from '../files/read-text.js';
import { analysedSources } from '../types/program.js';
import { assertNoSyntaxError, parseSource, ts, type TS } from '../types/typescript.js';
import {
  frameworkPlugins,
  frameworksInUse,
  loadAnalyzerConfig,
  type AnalyzerConfig,
} from './analyzer-config.js';
import type { Loose } from './manifest.js';
import { runAnalyzer } from './run-analyzer.js';

export interface Analysis {
  json: Loose;
  /** Where the manifest belongs. */
  file: string;
  sources: string[];
  configFiles: string[];
}

function findSources(project: Project, analyzer: AnalyzerConfig): string[] {
  const { config, root } = project;
  const isOwnGlobs = !!config.sources;
  const files = findFiles(isOwnGlobs ? project : { ...project, base: analyzer.globs ? root : project.base }, {
    globs: config.sources ?? analyzer.globs,
    fallback: codeGlobs,
    ignore: [...neverCode, '**/*.stories.*', ...(isOwnGlobs ? [] : (analyzer.exclude ?? []))],
  });
  const outDir = isOwnGlobs || analyzer.globs ? undefined : getTsconfig(root)?.config.compilerOptions?.outDir;
  const compiledFolder = outDir && resolve(root, outDir) !== root ? resolve(root, outDir) : undefined;
  const all = new Set(files);
  const isCompiled = (file: string): boolean =>
    /\.m?js$/.test(file) &&
    (all.has(file.replace(/js$/, 'ts')) || (!!compiledFolder && isInside(compiledFolder, file)));
  return files.filter((file) => file !== project.preview && !isCompiled(file));
}

export async function analyseSources(project: Project, cache: Cache<Loose>): Promise<Analysis> {
  const { root } = project;
  const { config, files: configFiles } = await loadAnalyzerConfig(root);
  const sources = findSources(project, config);
  const texts = new Map(sources.map((file) => [relativePath(root, file), readText(file)]));
  const frameworks = frameworksInUse(config, [...texts.values()]);
  const keys = new Map([...texts].map(([path, text]) => [path, hashOf(`${path}\n${frameworks}\n${text}`)]));
  // The project's own plugins may carry state from one module to the next.
  const mayReuse = !config.plugins?.length && !config.overrideModuleCreation;

  const cached: Loose[] = [];
  const fresh: TS.SourceFile[] = [];
  for (const [path, text] of [...texts].sort(([a], [b]) => compareText(a, b))) {
    const doc = mayReuse ? cache.get(keys.get(path) ?? '') : undefined;
    if (doc) cached.push(doc);
    else {
      const source = parseSource(path, text);
      assertNoSyntaxError(join(root, path), source);
      fresh.push(source);
    }
  }

  try {
    const json = runAnalyzer({
      sources: config.overrideModuleCreation?.({ ts, globs: [...texts.keys()] }) ?? fresh,
      plugins: [...frameworkPlugins(frameworks), ...(config.plugins ?? [])],
      known: cached,
      onModule: (doc) => mayReuse && cache.keep(keys.get(String(doc.path)) ?? '', doc),
    });
    cache.save();
    analysedSources.clear();
    for (const source of mayReuse ? fresh : []) analysedSources.set(join(root, source.fileName), source);
    return { json, file: resolve(root, config.outdir ?? '', 'custom-elements.json'), sources, configFiles };
  } catch (error) {
    throw new UserError({
      code: 'analyzer-failed',
      file: configFiles[0] ?? root,
      message: `The manifest analyzer failed: ${messageOf(error).replace(/\s+/g, ' ').trim()}`,
      remedy:
        'Check the analyzer plugin that it names, or leave out the file that it fails on with `exclude`.',
    });
  }
}
