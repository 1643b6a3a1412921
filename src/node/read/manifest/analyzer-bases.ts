// The analyzer follows a base only where the `extends` clause names a class, or calls mixins on one.
import { handleHeritage } from '@custom-elements-manifest/analyzer/src/features/analyse-phase/creators/handlers.js';
import { ts, type TS } from '../types/typescript.js';
import type { AnalyzerStep } from './analyzer-config.js';
import { functionIn, resultOf, withoutCasts } from './analyzer-mixins.js';
import { objectOf, objectsOf, sharedSuffix, type Loose } from './manifest.js';

/** As in `A(B(Base))`. */
function isChainOfMixins(node: TS.Expression): boolean {
  if (ts.isIdentifier(node)) return true;
  const [base] = ts.isCallExpression(node) && ts.isIdentifier(node.expression) ? node.arguments : [];
  return !!base && isChainOfMixins(base);
}

/** The `mixins` and `superclass` of a class that extends this expression. */
function heritageOf(written: TS.Expression, { moduleDoc, context }: AnalyzerStep): Loose | undefined {
  const expression = withoutCasts(written);
  if (!isChainOfMixins(expression)) return undefined;
  const heritageClauses = [{ token: ts.SyntaxKind.ExtendsKeyword, types: [{ expression }] }];
  return handleHeritage({}, moduleDoc, context, { heritageClauses });
}

/** For `extends (Mixin(Base) as Type)`. */
export function readCastBase(doc: Loose, node: TS.ClassLikeDeclaration, step: AnalyzerStep): void {
  const clause = node.heritageClauses?.find(({ token }) => token === ts.SyntaxKind.ExtendsKeyword);
  const base = clause?.types[0]?.expression;
  if (base && withoutCasts(base) !== base) Object.assign(doc, heritageOf(base, step));
}

/** Notes each `const Base = Mixin(Other)` and `const Both = (Base) => A(B(Base))` on its module, for `linkBases`. */
export function noteComposedBases(statement: TS.VariableStatement, step: AnalyzerStep): void {
  for (const { name, initializer } of statement.declarationList.declarations) {
    if (!initializer || !/^[A-Z]/.test(name.getText())) continue;
    const maker = functionIn(initializer);
    const chain = maker ? resultOf(maker) : initializer;
    const heritage = chain && heritageOf(chain, step);
    if (!heritage?.mixins) continue;
    const composed = { name: name.getText(), isMixin: !!maker, ...heritage };
    step.moduleDoc.composed = [...objectsOf(step.moduleDoc.composed), composed];
  }
}

/** Puts in the place of each such constant what it was made of, in every class and mixin that names it. */
export function linkBases(modules: Loose[]): void {
  const all = modules.flatMap(({ path, composed }) =>
    objectsOf(composed).map((each): Loose => ({ ...each, path })),
  );
  for (const module of modules) delete module.composed;
  if (!all.length) return;
  const declarations = modules.flatMap((module) => objectsOf(module.declarations));
  const declared = new Set(
    declarations.filter(({ kind }) => kind === 'class' || kind === 'mixin').map(({ name }) => name),
  );

  for (const doc of declarations.filter(({ superclass, mixins }) => superclass ?? mixins)) {
    const used = new Set<Loose>();
    const take = (reference: Loose): Loose | undefined => {
      if (reference.package) return undefined;
      const named = all.filter((each) => each.name === reference.name && !used.has(each));
      // A name that comes through a barrel is trusted only if nothing else has it.
      const isOnly = named.length === 1 && !declared.has(reference.name);
      const found = isOnly
        ? named[0]
        : named.find(({ path }) => sharedSuffix(String(path), String(reference.module)));
      if (found) used.add(found);
      return found;
    };
    const expand = (mixin: Loose): Loose[] => {
      const found = take(mixin);
      return found?.isMixin ? objectsOf(found.mixins).flatMap(expand) : [mixin];
    };
    const mixins = objectsOf(doc.mixins);
    for (let base = take(objectOf(doc.superclass)); base; base = take(objectOf(doc.superclass))) {
      mixins.push(...objectsOf(base.mixins));
      doc.superclass = base.superclass;
    }
    if (mixins.length) doc.mixins = mixins.flatMap(expand);
  }
}
