// The analyzer knows three ways to write a mixin, and reads no `@slot`, `@fires` or `@cssprop` on any of them.
import { classJsDocPlugin } from '@custom-elements-manifest/analyzer/src/features/analyse-phase/class-jsdoc.js';
import { mixinPlugin } from '@custom-elements-manifest/analyzer/src/features/analyse-phase/mixins.js';
import { ts, type TS } from '../types/typescript.js';
import type { AnalyzerPlugin, AnalyzerStep } from './analyzer-config.js';
import { objectsOf, type Loose } from './manifest.js';

type MixinFunction = TS.FunctionDeclaration | TS.FunctionExpression | TS.ArrowFunction;

export interface Mixin {
  name: TS.Identifier;
  maker: MixinFunction;
  made: TS.ClassLikeDeclaration;
}

const documentedLists = [
  'members',
  'attributes',
  'slots',
  'events',
  'cssProperties',
  'cssParts',
  'cssStates',
];

export function withoutCasts(node: TS.Expression): TS.Expression {
  const isWrapper =
    ts.isParenthesizedExpression(node) || ts.isAssertionExpression(node) || ts.isSatisfiesExpression(node);
  return isWrapper ? withoutCasts(node.expression) : node;
}

/** The function itself, or the one in a call such as `dedupeMixin((Base) => …)`. */
export function functionIn(expression: TS.Expression | undefined): MixinFunction | undefined {
  const node = expression && withoutCasts(expression);
  if (!node || ts.isArrowFunction(node) || ts.isFunctionExpression(node)) return node;
  return ts.isCallExpression(node) ? functionIn(node.arguments[0]) : undefined;
}

export function resultOf({ body }: MixinFunction): TS.Expression | undefined {
  const result = body && ts.isBlock(body) ? body.statements.find(ts.isReturnStatement)?.expression : body;
  return result && withoutCasts(result);
}

function classMadeBy(maker: MixinFunction): TS.ClassLikeDeclaration | undefined {
  const result = resultOf(maker);
  if (!result || ts.isClassExpression(result)) return result;
  const statements = maker.body && ts.isBlock(maker.body) ? maker.body.statements : undefined;
  return statements?.filter(ts.isClassDeclaration).find(({ name }) => name?.text === result.getText());
}

/** The mixin that a statement declares, if it declares one. */
export function mixinIn(node: TS.Node): Mixin | undefined {
  const variable = ts.isVariableStatement(node) ? node.declarationList.declarations[0] : undefined;
  const maker = ts.isFunctionDeclaration(node) ? node : functionIn(variable?.initializer);
  const name = variable?.name ?? maker?.name;
  const made = maker && classMadeBy(maker);
  return maker && made && name && ts.isIdentifier(name) ? { name, maker, made } : undefined;
}

/** The mixin as a function that returns its class, which is a form that the analyzer knows. */
function inPlainForm({ name, maker, made }: Mixin): TS.Node {
  const { factory } = ts;
  const statements = ts.isClassExpression(made)
    ? [factory.createReturnStatement(made)]
    : [made, factory.createReturnStatement(made.name)];
  const body = factory.createBlock(statements);
  return factory.createFunctionDeclaration([], undefined, name, [], maker.parameters, undefined, body);
}

/** Adds the tags of a comment to a declaration, as the analyzer does for a class. */
function addTagsOf(commented: TS.Node, doc: Loose): void {
  const { jsDoc } = commented as { jsDoc?: TS.JSDoc[] };
  const lists = documentedLists.map((list): [string, Loose[]] => [list, objectsOf(doc[list])]);
  const asClass = { kind: ts.SyntaxKind.ClassDeclaration, jsDoc };
  classJsDocPlugin().analyzePhase({
    ts,
    node: asClass,
    moduleDoc: { declarations: [Object.fromEntries(lists)] },
  });
  for (const [list, items] of lists) {
    const isRepeat = (item: Loose, index: number): boolean =>
      list !== 'members' && items.findIndex(({ name }) => name === item.name) < index;
    doc[list] = items.filter((item, index) => !isRepeat(item, index));
  }
}

/** Gives the mixin's declaration, which is added if the analyzer has missed it. */
export function readMixin(mixin: Mixin, step: AnalyzerStep, frameworks: AnalyzerPlugin[]): Loose | undefined {
  const { moduleDoc, node } = step;
  const { text } = mixin.name;
  const find = (): Loose | undefined =>
    objectsOf(moduleDoc.declarations).find(({ kind, name }) => kind === 'mixin' && name === text);
  if (!find()) {
    moduleDoc.declarations = objectsOf(moduleDoc.declarations).filter(({ name }) => name !== text);
    const plain = Object.assign(inPlainForm(mixin), { jsDoc: (node as { jsDoc?: TS.JSDoc[] }).jsDoc });
    for (const plugin of [mixinPlugin(), ...frameworks]) plugin.analyzePhase?.({ ...step, node: plain });
  }
  const doc = find();
  // The comment of a class expression may stand before its `return`.
  const returned = ts.findAncestor(mixin.made, ts.isReturnStatement);
  for (const commented of [node, returned, mixin.made]) if (doc && commented) addTagsOf(commented, doc);
  return doc;
}
