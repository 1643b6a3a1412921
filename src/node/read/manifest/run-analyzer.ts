import { FEATURES } from '@custom-elements-manifest/analyzer/src/features/index.js';
import { messageOf } from '../../base/diagnostics.js';
import { compareText } from '../../base/paths.js';
import { ts, type TS } from '../types/typescript.js';
import type { AnalyzerPlugin } from './analyzer-config.js';
import { applyInheritance } from './analyzer-inheritance.js';
import type { Loose } from './manifest.js';

export interface AnalyzerRun {
  sources: TS.SourceFile[];
  plugins: AnalyzerPlugin[];
  /** What earlier runs read of other modules. Each is read by itself, and only then linked to the rest. */
  known: Loose[];
  /** Modules of other packages' manifests, which classes may inherit from. */
  foreign: Loose[];
  isDev: boolean;
  onModule(doc: Loose): void;
  /** Runs once every module is read, and before any plugin links them. */
  beforeLinking(modules: Loose[]): void;
}

type Hook = (options: object) => void;

/**
 * The analyzer's plugins, in the phases and order of its own `create`. That function can keep nothing from an earlier
 * run, and at every node of the syntax tree it makes a call for each plugin, whether or not it has the phase.
 */
export function runAnalyzer(run: AnalyzerRun): Loose {
  const { sources, plugins, known, foreign, onModule } = run;
  const modules: Loose[] = [];
  const customElementsManifest = { schemaVersion: '1.0.0', readme: '', modules };
  const context = { dev: run.isDev, thirdPartyCEMs: foreign.length ? [{ modules: foreign }] : [] };
  const all: AnalyzerPlugin[] = [...FEATURES, ...plugins];
  let current: AnalyzerPlugin | undefined;
  const phase = (name: string, among = all): Hook => {
    const having = among.filter((plugin) => plugin[name]);
    return (options) => {
      for (current of having) (current[name] as Hook)(options);
    };
  };
  const [collect, analyse, linkModule] = [
    phase('collectPhase'),
    phase('analyzePhase'),
    phase('moduleLinkPhase'),
  ];
  const walk = (node: TS.Node, visit: (node: TS.Node) => void): void => {
    visit(node);
    ts.forEachChild(node, (child) => walk(child, visit));
  };

  try {
    phase('initialize')({ ts, customElementsManifest, context });
    // The analyzer itself collects only imports, which are statements of the file.
    const collectsDeeply = plugins.some((plugin) => plugin.collectPhase);
    for (const source of sources) {
      if (collectsDeeply) walk(source, (node) => collect({ ts, node, context }));
      else for (const node of [source, ...source.statements]) collect({ ts, node, context });
    }
    for (const source of sources) {
      const moduleDoc = { kind: 'javascript-module', path: source.fileName, declarations: [], exports: [] };
      walk(source, (node) => analyse({ ts, node, moduleDoc, context }));
      customElementsManifest.modules.push(moduleDoc);
      linkModule({ ts, moduleDoc, context });
      onModule(moduleDoc);
    }
    modules.push(...known);
    modules.sort((a, b) => compareText(String(a.path), String(b.path)));
    current = undefined;
    run.beforeLinking(modules);
    for (const plugin of all) {
      const link = phase('packageLinkPhase', [plugin]);
      if (plugin.name !== 'CORE - APPLY-INHERITANCE') link({ customElementsManifest, context });
      else
        applyInheritance([...customElementsManifest.modules, ...foreign], (some) =>
          link({ customElementsManifest: { modules: some }, context: { ...context, thirdPartyCEMs: [] } }),
        );
    }
  } catch (error) {
    throw new Error(`${current ? `[${current.name ?? 'unnamed plugin'}] ` : ''}${messageOf(error)}`, {
      cause: error,
    });
  }
  return customElementsManifest;
}
