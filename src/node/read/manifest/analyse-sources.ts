import { join, resolve } from 'node:path';
import { isValidTag } from '../../../model/ids.js';
import type { Cache } from '../../base/cache.js';
import { messageOf, UserError, type Diagnostic } from '../../base/diagnostics.js';
import { literal } from '../../base/escape.js';
import { hashOf, relativePath } from '../../base/paths.js';
import { counted, type GiveWay } from '../../base/progress.js';
import type { Project } from '../../project/project.js';
import { containPlugins } from '../../project/toolchain/contain-plugins.js';
import { analysedSources } from '../types/module-graph.js';
import { assertNoSyntaxError, parseSource, ts, type TS } from '../types/typescript.js';
import { loadAnalyzerConfig, type AnalyzerConfig } from './analyzer-config.js';
import { correctModules } from './analyzer-corrections.js';
import { frameworkPlugins, frameworksInUse } from './analyzer-frameworks.js';
import { dependencyModules } from './dependency-modules.js';
import { findSources } from './find-sources.js';
import type { Loose } from './manifest.js';
import { runAnalyzer } from './run-analyzer.js';
import { SourceTexts } from './source-texts.js';
import { linkTags, type SourceClass } from './sources/link-tags.js';
import { componentFilePattern } from './sources/source-modules.js';

export interface Analysis {
  json: Loose;
  /** Where the manifest belongs. */
  file: string;
  /** A hash of each source's text, by file. */
  sources: Map<string, string>;
  configFiles: string[];
  classes: SourceClass[];
  /** About the sources that could not be read. One that has a `tag` is an element's. */
  skipped: Diagnostic[];
}

/** The sources, sorted by what the analyzer has to do for each. */
interface Inputs {
  /** Modules that are analysed already. */
  cached: Loose[];
  fresh: TS.SourceFile[];
  /** The cache key of each fresh module, by its path. */
  keys: Map<unknown, string>;
  /** An empty element for each file that has a tag and does not parse. */
  standIns: TS.SourceFile[];
}

/** The tag of a file that does not parse. Its element stays in the catalog, where its page shows the error. */
function tagInText(text: string): string | undefined {
  const matches = text.matchAll(
    /(?:(?:\bdefine\w*|@\w+)\(\s*(?:\{\s*\w+:\s*)?['"]|@tag(?:name)? +)([^\s'"]+)/g,
  );
  return [...matches].map(([, tag]) => tag).find(isValidTag);
}

function standInFor(tag: string, path: string): TS.SourceFile {
  return parseSource(path, `customElements.define(${literal(tag)}, class extends HTMLElement {});`);
}

/** Parses the files that the cache does not have. */
async function inputsOf(
  root: string,
  texts: SourceTexts,
  frameworks: string[],
  cache: Cache<Loose> | undefined,
  giveWay: GiveWay | undefined,
): Promise<Inputs> {
  const inputs: Inputs = { cached: [], fresh: [], keys: new Map(), standIns: [] };
  for (const [file, text] of counted('files read', [...texts.byFile])) {
    if (componentFilePattern.test(file)) continue;
    await giveWay?.();
    const path = relativePath(root, file);
    const key = hashOf(`${path}\n${frameworks}\n${texts.hashes.get(file)}`);
    const doc = cache?.get(key);
    if (doc) {
      inputs.cached.push(doc);
      continue;
    }
    try {
      const source = parseSource(path, text);
      assertNoSyntaxError(file, source);
      inputs.fresh.push(source);
      inputs.keys.set(path, key);
    } catch (error) {
      const tag = tagInText(text);
      texts.skip(file, error, tag);
      if (tag) inputs.standIns.push(standInFor(tag, path));
    }
  }
  return inputs;
}

function hasOwnPlugins(config: AnalyzerConfig): boolean {
  return !!config.plugins?.length || !!config.overrideModuleCreation;
}

function analyzerFailed(error: unknown, file: string): UserError {
  return new UserError({
    code: 'analyzer-failed',
    file,
    message: `The manifest analyzer failed: ${messageOf(error).replace(/\s+/g, ' ').trim()}`,
    remedy: 'Check the analyzer plugin that it names, or leave out the file that it fails on with `exclude`.',
  });
}

export async function analyseSources(
  project: Project,
  cache: Cache<Loose>,
  giveWay?: GiveWay,
): Promise<Analysis> {
  const { root } = project;
  const { config: given, files: configFiles } = await loadAnalyzerConfig(root);
  const config = project.isPartial ? { ...given, plugins: [], overrideModuleCreation: undefined } : given;
  const texts = new SourceTexts(findSources(project, config));
  const frameworks = frameworksInUse(config, [...texts.byFile.values()]);
  // The project's own plugins may carry state from one module to the next, so with those nothing is cached.
  const hasPlugins = hasOwnPlugins(config);
  const moduleCache = hasPlugins ? undefined : cache;
  const { cached, fresh, keys, standIns } = await inputsOf(root, texts, frameworks, moduleCache, giveWay);

  let classes: SourceClass[] = [];
  const run = (): Loose => {
    const created = config.overrideModuleCreation?.({ ts, globs: fresh.map(({ fileName }) => fileName) });
    return runAnalyzer({
      sources: [...(created ?? fresh), ...standIns],
      plugins: [...frameworkPlugins(frameworks), ...(config.plugins ?? [])],
      known: cached,
      foreign: config.dependencies ? dependencyModules(texts.byFile) : [],
      isDev: !!config.dev,
      onModule(doc) {
        const key = keys.get(doc.path);
        if (key) moduleCache?.keep(key, doc);
      },
      beforeLinking(modules) {
        correctModules(modules);
        classes = linkTags(project, modules, texts.byFile);
      },
    });
  };
  try {
    const json = hasPlugins ? containPlugins(run) : run();
    cache.save();
    // The type checker reuses the syntax trees, unless a plugin may have changed them.
    analysedSources.clear();
    if (!hasPlugins) for (const source of fresh) analysedSources.set(join(root, source.fileName), source);
    const file = resolve(root, config.outdir ?? '.', 'custom-elements.json');
    return { json, file, sources: texts.hashes, configFiles, classes, skipped: texts.skipped };
  } catch (error) {
    throw analyzerFailed(error, configFiles.at(-1) ?? root);
  }
}
