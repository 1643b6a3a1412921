// What Tagbook does about the analyzer's faults in reading a class.
import { frameworkStatics, isPlatformBase } from '../types/frameworks.js';
import { ts } from '../types/typescript.js';
import { linkBases, noteComposedBases, readCastBase } from './analyzer-bases.js';
import type { AnalyzerPlugin, AnalyzerStep } from './analyzer-config.js';
import { correctFields } from './analyzer-fields.js';
import { mixinIn, readMixin } from './analyzer-mixins.js';
import { objectOf, objectsOf, type Loose } from './manifest.js';

const litMethods = [
  'requestUpdate',
  'createRenderRoot',
  'scheduleUpdate',
  'performUpdate',
  'shouldUpdate',
  'update',
  'render',
  'firstUpdated',
  'updated',
  'willUpdate',
];

function analyse(step: AnalyzerStep, frameworks: AnalyzerPlugin[]): void {
  const { node, moduleDoc } = step;
  if (ts.isClassDeclaration(node)) {
    const doc = objectsOf(moduleDoc.declarations).at(-1);
    if (doc?.kind !== 'class') return;
    correctFields(doc, node);
    readCastBase(doc, node, step);
    return;
  }
  if (!node.parent || !ts.isSourceFile(node.parent)) return;
  const mixin = mixinIn(node);
  const doc = mixin && readMixin(mixin, step, frameworks);
  if (doc) correctFields(doc, mixin.made);
  else if (ts.isVariableStatement(node)) noteComposedBases(node, step);
}

/** Goes after the frameworks' plugins. */
export function correctionsPlugin(frameworks: AnalyzerPlugin[]): AnalyzerPlugin {
  return { name: 'TAGBOOK - CORRECTIONS', analyzePhase: (step) => analyse(step as AnalyzerStep, frameworks) };
}

/** The classes that lead to `HTMLElement` with no framework between, and their mixins. */
function withoutFramework(declarations: Loose[]): Set<Loose> {
  const byName = new Map(declarations.map((doc) => [doc.name, doc]));
  const plain = new Set<Loose>();
  for (const doc of declarations) {
    const lineage = new Set([doc]);
    // The loop also visits the ancestors that it adds.
    for (const { superclass, mixins } of lineage) {
      for (const { name, package: from } of [objectOf(superclass), ...objectsOf(mixins)]) {
        const parent = from ? undefined : byName.get(name);
        if (parent) lineage.add(parent);
      }
    }
    if ([...lineage].some(({ superclass }) => isPlatformBase(objectOf(superclass).name)))
      for (const each of lineage) plain.add(each);
  }
  return plain;
}

/** In place of the analyzer's own lists, which take these names from every class. */
function dropLitMembers(declarations: Loose[]): void {
  const plain = withoutFramework(declarations);
  for (const doc of declarations.filter(({ members }) => members)) {
    const isLits = ({ name, static: isStatic }: Loose): boolean =>
      isStatic
        ? frameworkStatics.includes(String(name))
        : litMethods.includes(String(name)) && !plain.has(doc);
    doc.members = objectsOf(doc.members).filter((member) => !isLits(member));
  }
}

/** The corrections that need every module. */
export function correctModules(modules: Loose[]): void {
  linkBases(modules);
  const declarations = modules.flatMap((module) => objectsOf(module.declarations));
  dropLitMembers(declarations.filter(({ kind }) => kind === 'class' || kind === 'mixin'));
}
