import { join, resolve } from 'node:path';
import { isValidTag } from '../../../model/ids.js';
import type { Cache } from '../../base/cache.js';
import { diagnosticsOf, messageOf, UserError, type Diagnostic } from '../../base/diagnostics.js';
import { literal } from '../../base/escape.js';
import { hashOf, relativePath } from '../../base/paths.js';
import { readText } from '../../base/read-text.js';
import type { Project } from '../../project/project.js';
import { containPlugins } from '../../project/toolchain/contain-plugins.js';
import { analysedSources } from '../types/module-graph.js';
import { assertNoSyntaxError, parseSource, ts, type TS } from '../types/typescript.js';
import {
  dependencyModules,
  frameworkPlugins,
  frameworksInUse,
  loadAnalyzerConfig,
} from './analyzer-config.js';
import { findSources } from './find-sources.js';
import type { Loose } from './manifest.js';
import { runAnalyzer } from './run-analyzer.js';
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

/** A scaffolding template is no code, and one element's typo must not cost the others. */
function skipping(error: unknown, tag?: string): Diagnostic[] {
  if (!(error instanceof UserError)) throw error;
  return diagnosticsOf(error).map((each) => ({
    ...each,
    tag,
    message: `${each.message} The file is skipped.`,
  }));
}

/** The tag of a file that does not parse. Its element stays in the catalog, where its page shows the error. */
function tagInText(text: string): string | undefined {
  const matches = text.matchAll(
    /(?:(?:\bdefine\w*|@\w+)\(\s*(?:\{\s*\w+:\s*)?['"]|@tag(?:name)? +)([^\s'"]+)/g,
  );
  return [...matches].map(([, tag]) => tag).find(isValidTag);
}

export async function analyseSources(project: Project, cache: Cache<Loose>): Promise<Analysis> {
  const { root } = project;
  const { config, files: configFiles } = await loadAnalyzerConfig(root);
  const skipped: Diagnostic[] = [];
  const texts = new Map<string, string>();
  for (const file of findSources(project, config)) {
    try {
      texts.set(file, readText(file));
    } catch (error) {
      skipped.push(...skipping(error));
    }
  }
  const sources = new Map([...texts].map(([file, text]) => [file, hashOf(text)]));
  const frameworks = frameworksInUse(config, [...texts.values()]);
  // The project's own plugins may carry state from one module to the next.
  const hasPlugins = !!config.plugins?.length || !!config.overrideModuleCreation;

  const keys = new Map<unknown, string>();
  const cached: Loose[] = [];
  const fresh: TS.SourceFile[] = [];
  const standIns: TS.SourceFile[] = [];
  for (const [file, text] of texts) {
    if (componentFilePattern.test(file)) continue;
    const path = relativePath(root, file);
    const key = hashOf(`${path}\n${frameworks}\n${sources.get(file)}`);
    const doc = hasPlugins ? undefined : cache.get(key);
    if (doc) {
      cached.push(doc);
      continue;
    }
    try {
      const source = parseSource(path, text);
      assertNoSyntaxError(file, source);
      fresh.push(source);
      if (!hasPlugins) keys.set(path, key);
    } catch (error) {
      const tag = tagInText(text);
      skipped.push(...skipping(error, tag));
      texts.delete(file);
      if (tag)
        standIns.push(
          parseSource(path, `customElements.define(${literal(tag)}, class extends HTMLElement {});`),
        );
    }
  }

  let classes: SourceClass[] = [];
  const run = (): Loose => {
    const created = config.overrideModuleCreation?.({ ts, globs: fresh.map(({ fileName }) => fileName) });
    return runAnalyzer({
      sources: [...(created ?? fresh), ...standIns],
      plugins: [...frameworkPlugins(frameworks), ...(config.plugins ?? [])],
      known: cached,
      foreign: config.dependencies ? dependencyModules(texts) : [],
      isDev: !!config.dev,
      onModule(doc) {
        const key = keys.get(doc.path);
        if (key) cache.keep(key, doc);
      },
      beforeLinking: (modules) => (classes = linkTags(project, modules, texts)),
    });
  };
  try {
    const json = hasPlugins ? containPlugins(run) : run();
    cache.save();
    analysedSources.clear();
    for (const source of hasPlugins ? [] : fresh) analysedSources.set(join(root, source.fileName), source);
    const file = resolve(root, config.outdir ?? '', 'custom-elements.json');
    return { json, file, sources, configFiles, classes, skipped };
  } catch (error) {
    throw new UserError({
      code: 'analyzer-failed',
      file: configFiles.at(-1) ?? root,
      message: `The manifest analyzer failed: ${messageOf(error).replace(/\s+/g, ' ').trim()}`,
      remedy:
        'Check the analyzer plugin that it names, or leave out the file that it fails on with `exclude`.',
    });
  }
}
