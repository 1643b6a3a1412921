import { join, resolve } from 'node:path';
import { getTsconfig } from 'get-tsconfig';
import { findFiles } from '../config/find-files.js';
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
  type AnalyzerPlugin,
} from './analyzer-config.js';
import { cycleGuardPlugin } from './inheritance-cycles.js';
import type { Loose } from './manifest.js';

export interface Analysis {
  json: Loose;
  /** Where the manifest belongs. */
  file: string;
  sources: string[];
  configFiles: string[];
}

const neverSources = [
  '**/*.{test,spec,suite,e2e,stories,stories.g,config,d,min}.*',
  '**/{test,tests,__tests__}/**',
];

function findSources(project: Project, analyzer: AnalyzerConfig): string[] {
  const { config, root } = project;
  const isOwnGlobs = !!config.sources;
  const files = findFiles(isOwnGlobs ? project : { ...project, base: analyzer.globs ? root : project.base }, {
    globs: config.sources ?? analyzer.globs,
    fallback: ['**/*.{js,mjs,ts,mts,tsx}'],
    ignore: [...neverSources, ...(isOwnGlobs ? [] : (analyzer.exclude ?? []))],
  });
  const outDir = isOwnGlobs || analyzer.globs ? undefined : getTsconfig(root)?.config.compilerOptions?.outDir;
  const compiledFolder = outDir && resolve(root, outDir) !== root ? resolve(root, outDir) : undefined;
  const all = new Set(files);
  const isCompiled = (file: string): boolean =>
    /\.m?js$/.test(file) &&
    (all.has(file.replace(/js$/, 'ts')) || (!!compiledFolder && isInside(compiledFolder, file)));
  return files.filter((file) => file !== project.preview && !isCompiled(file));
}

/** The analyzer reads each module by itself and then links them, so what it read of a module can be kept. */
function reusePlugin(cached: Loose[], freshCount: number, store: (doc: Loose) => void): AnalyzerPlugin {
  let docs: Loose[] = [];
  let remaining = freshCount;
  return {
    name: 'TAGBOOK - REUSE',
    initialize({ customElementsManifest }: { customElementsManifest: { modules: Loose[] } }) {
      docs = customElementsManifest.modules;
      docs.push(...cached);
    },
    moduleLinkPhase({ moduleDoc }: { moduleDoc: Loose }) {
      store(moduleDoc);
      if (--remaining === 0) docs.sort((a, b) => compareText(String(a.path), String(b.path)));
    },
  };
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

  // The analyzer's own types leave `create` out.
  const { create } = (await import('@custom-elements-manifest/analyzer')) as unknown as {
    create(options: object): Loose;
  };
  const plugins = [...frameworkPlugins(frameworks), ...(config.plugins ?? [])];
  if (mayReuse)
    plugins.push(
      reusePlugin(cached, fresh.length, (doc) => cache.set(keys.get(String(doc.path)) ?? '', doc)),
    );
  try {
    const modules = config.overrideModuleCreation?.({ ts, globs: [...texts.keys()] }) ?? fresh;
    const json = create({
      modules,
      plugins: [...plugins, cycleGuardPlugin(modules.length)],
      context: { dev: false },
    });
    cache.save();
    analysedSources.clear();
    for (const source of mayReuse ? fresh : []) analysedSources.set(join(root, source.fileName), source);
    return { json, file: resolve(root, config.outdir ?? '', 'custom-elements.json'), sources, configFiles };
  } catch (error) {
    throw new UserError({
      code: 'analyzer-failed',
      file: configFiles[0] ?? root,
      message: `The manifest analyzer failed: ${messageOf(error)
        .replace(/\n\s+at .*/g, '')
        .replace(/\s+/g, ' ')
        .trim()}`,
      remedy:
        'Check the analyzer plugin that it names, or leave out the file that it fails on with `exclude`.',
    });
  }
}
