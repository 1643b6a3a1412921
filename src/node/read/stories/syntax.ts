// Reading the parts of a story file that must be there without running it.
import { UserError } from '../../base/diagnostics.js';
import { keyOf, literalValue, unwrap } from '../types/literals.js';
import { placeOfNode, ts, type TS } from '../types/typescript.js';

export function fail(node: TS.Node, code: string, message: string, remedy: string): never {
  throw new UserError({ code, ...placeOfNode(node), message, remedy });
}

/** The name that a called function has where it is declared, whatever this file imports it as. */
export function calleeOf(node: TS.Expression | undefined): string | undefined {
  if (!node || !ts.isCallExpression(node)) return undefined;
  const local = keyOf(
    ts.isPropertyAccessExpression(node.expression) ? node.expression.name : node.expression,
  );
  const imported = node
    .getSourceFile()
    .statements.filter(ts.isImportDeclaration)
    .flatMap(({ importClause }) => {
      const bindings = importClause?.namedBindings;
      return bindings && ts.isNamedImports(bindings) ? [...bindings.elements] : [];
    });
  return imported.find(({ name }) => name.text === local)?.propertyName?.text ?? local;
}

/** The object in `{ … }` or in `Story({ … })`. */
export function objectIn(value: TS.Expression | undefined): TS.ObjectLiteralExpression | undefined {
  const inner = value && ts.isCallExpression(value) ? value.arguments[0] : value;
  const node = inner && unwrap(inner);
  return node && ts.isObjectLiteralExpression(node) ? node : undefined;
}

export function propertyOf(
  object: TS.ObjectLiteralExpression | undefined,
  name: string,
): TS.Expression | undefined {
  const property = object?.properties.find((each) => keyOf(each.name) === name);
  if (property && ts.isShorthandPropertyAssignment(property)) return property.name;
  return property && ts.isPropertyAssignment(property) ? property.initializer : undefined;
}

export function notLiteral(node: TS.Node, what: string): never {
  const message = `${what} cannot be read without running the file.`;
  return fail(
    node,
    'meta-not-static',
    message,
    'Write the value in place, as a literal: no variable, call or spread.',
  );
}

export function textIn(node: TS.Expression, what: string): string {
  const value = literalValue(node);
  if (value === undefined) notLiteral(node, what);
  return typeof value === 'string'
    ? value
    : fail(node, 'invalid-meta', `${what} must be a string.`, 'Put it in quotes.');
}
