import { FEATURES } from '@custom-elements-manifest/analyzer/src/features/index.js';
import { messageOf } from '../../base/diagnostics.js';
import { compareText } from '../../base/paths.js';
import { counted } from '../../base/progress.js';
import { ts, type TS } from '../types/typescript.js';
import type { AnalyzerPlugin, Phase } from './analyzer-config.js';
import { applyInheritance } from './analyzer-inheritance.js';
import type { Loose } from './manifest.js';

export interface AnalyzerRun {
  sources: TS.SourceFile[];
  plugins: AnalyzerPlugin[];
  /** The modules that earlier runs have analysed, as `onModule` gave them. */
  known: Loose[];
  /** Modules of other packages' manifests, which classes may inherit from. */
  foreign: Loose[];
  isDev: boolean;
  /** Runs when a module is analysed and not yet linked to others, which is the form that can be cached. */
  onModule(doc: Loose): void;
  /** Runs once every module is read, and before any plugin links them. */
  beforeLinking(modules: Loose[]): void;
}

interface Context {
  dev: boolean;
  thirdPartyCEMs: { modules: Loose[] }[];
}

const inheritancePluginName = 'CORE - APPLY-INHERITANCE';

function callPlugin(plugin: AnalyzerPlugin, phase: Phase, options: object): void {
  try {
    plugin[phase]?.(options);
  } catch (error) {
    throw new Error(`[${plugin.name ?? 'unnamed plugin'}] ${messageOf(error)}`, { cause: error });
  }
}

/** A function that runs one phase of every plugin that has it. */
function phaseOf(plugins: AnalyzerPlugin[], phase: Phase): (options: object) => void {
  const taking = plugins.filter((plugin) => plugin[phase]);
  return (options) => {
    for (const plugin of taking) callPlugin(plugin, phase, options);
  };
}

function walk(node: TS.Node, visit: (node: TS.Node) => void): void {
  visit(node);
  ts.forEachChild(node, (child) => walk(child, visit));
}

function linkPackage(
  plugins: AnalyzerPlugin[],
  manifest: { modules: Loose[] },
  foreign: Loose[],
  context: Context,
): void {
  for (const plugin of plugins) {
    if (plugin.name === inheritancePluginName) {
      applyInheritance([...manifest.modules, ...foreign], (modules) =>
        callPlugin(plugin, 'packageLinkPhase', {
          customElementsManifest: { modules },
          context: { ...context, thirdPartyCEMs: [] },
        }),
      );
    } else callPlugin(plugin, 'packageLinkPhase', { customElementsManifest: manifest, context });
  }
}

/**
 * Calls the analyzer's plugins in the phases and order of its own `create`, which cannot reuse modules from an earlier
 * run. `run-analyzer.test.ts` checks that the two give the same manifest.
 */
export function runAnalyzer(run: AnalyzerRun): Loose {
  const { sources, known, foreign } = run;
  const modules: Loose[] = [];
  const customElementsManifest = { schemaVersion: '1.0.0', readme: '', modules };
  const context: Context = { dev: run.isDev, thirdPartyCEMs: foreign.length ? [{ modules: foreign }] : [] };
  const plugins: AnalyzerPlugin[] = [...FEATURES, ...run.plugins];
  const initialize = phaseOf(plugins, 'initialize');
  const collect = phaseOf(plugins, 'collectPhase');
  const analyse = phaseOf(plugins, 'analyzePhase');
  const linkModule = phaseOf(plugins, 'moduleLinkPhase');

  initialize({ ts, customElementsManifest, context });
  // The analyzer's own plugins collect only imports, which are top-level statements.
  const collectsDeeply = run.plugins.some((plugin) => plugin.collectPhase);
  for (const source of sources) {
    if (collectsDeeply) walk(source, (node) => collect({ ts, node, context }));
    else for (const node of [source, ...source.statements]) collect({ ts, node, context });
  }
  for (const source of counted('files analysed', sources)) {
    const moduleDoc = { kind: 'javascript-module', path: source.fileName, declarations: [], exports: [] };
    walk(source, (node) => analyse({ ts, node, moduleDoc, context }));
    customElementsManifest.modules.push(moduleDoc);
    linkModule({ ts, moduleDoc, context });
    run.onModule(moduleDoc);
  }
  modules.push(...known);
  modules.sort((a, b) => compareText(String(a.path), String(b.path)));
  run.beforeLinking(modules);
  linkPackage(plugins, customElementsManifest, foreign, context);
  return customElementsManifest;
}
