import { domAlias, isDomInterface } from './dom-library.js';
import { followAlias, isStandardLibrary } from './program.js';
import { ts, type TS } from './typescript.js';

const maxVisitedNodes = 20_000;

/** As in `HTMLImageElement['loading']`. An interface that is named whole gives no knob, resolved or not. */
function isTakenApart(name: TS.Node): boolean {
  return !!ts.findAncestor(
    name,
    (node) =>
      ts.isIndexedAccessTypeNode(node) ||
      (ts.isTypeOperatorNode(node) && node.operator === ts.SyntaxKind.KeyOfKeyword) ||
      (ts.isTypeReferenceNode(node) && node.typeName.getText() === 'Pick'),
  );
}

/**
 * Whether a declaration's type depends on what the small library lacks: the DOM's types, or the newer parts of `Intl`.
 * Loading those takes longer than all else, so it is done only for the classes that it helps.
 */
export function needsDom(checker: TS.TypeChecker, declaration: TS.Node): boolean {
  const visited = new Set<TS.Node>();
  const visit = (node: TS.Node | undefined): boolean => {
    if (!node || visited.has(node) || visited.size > maxVisitedNodes) return false;
    visited.add(node);
    if (ts.isDecorator(node) || ts.isBlock(node) || ts.isFunctionTypeNode(node)) return false;
    if (!ts.isIdentifier(node)) return visit(ts.getJSDocType(node)) || !!ts.forEachChild(node, visit);
    if (node.text === 'Intl' && ts.isQualifiedName(node.parent)) return true;
    const symbol = checker.getSymbolAtLocation(node);
    const declarations = symbol ? (followAlias(checker, symbol).declarations ?? []) : [];
    if (declarations.length)
      return declarations.some((each) => !ts.isClassLike(each) && !isStandardLibrary(each) && visit(each));
    if (!ts.isTypeReferenceNode(node.parent)) return false;
    return domAlias(node.text) !== undefined || (isDomInterface(node.text) && isTakenApart(node));
  };
  // JavaScript's comment is on the statement that assigns the property.
  return visit(declaration) || visit(ts.isBinaryExpression(declaration) ? declaration.parent : undefined);
}

/** The DOM's aliases that the class's comment names, as in `@attr {ScrollBehavior} behavior`, with their text. */
export function domAliasesInComment(checker: TS.TypeChecker, declaration: TS.Node): Record<string, string> {
  const comment = declaration.getFullText().slice(0, declaration.getLeadingTriviaWidth());
  const types = [...comment.matchAll(/@(?:attr|attribute|prop|property)\s+\{(.*?)\}/g)];
  const names = types.flatMap(([, type]) => type?.match(/\b[A-Z]\w+/g) ?? []);
  const aliases = names.flatMap((name): [string, string][] => {
    const own = checker.resolveName(name, declaration, ts.SymbolFlags.Type | ts.SymbolFlags.Alias, false);
    const text = own?.declarations?.some((each) => !isStandardLibrary(each)) ? undefined : domAlias(name);
    return text ? [[name, text]] : [];
  });
  return Object.fromEntries(aliases);
}
