import type { Json } from '../../../model/elements.js';
import { parseSource, syntaxErrorsOf, ts, type TS } from './typescript.js';

const maxDefaultLength = 10_000;

/** Drops what only the type checker sees: parentheses, `as`, `satisfies` and `!`. */
export function unwrap(node: TS.Expression): TS.Expression {
  const isWrapper =
    ts.isParenthesizedExpression(node) ||
    ts.isAsExpression(node) ||
    ts.isSatisfiesExpression(node) ||
    ts.isNonNullExpression(node) ||
    ts.isTypeAssertionExpression(node);
  return isWrapper ? unwrap(node.expression) : node;
}

export function keyOf(name: TS.Node | undefined): string | undefined {
  if (!name) return undefined;
  return ts.isIdentifier(name) || ts.isStringLiteralLike(name) || ts.isNumericLiteral(name)
    ? name.text
    : undefined;
}

/** The value of an expression that is plain data. Nothing is ever evaluated. */
export function literalValue(expression: TS.Expression): Json | undefined {
  const node = unwrap(expression);
  if (ts.isStringLiteralLike(node)) return node.text;
  if (ts.isNumericLiteral(node)) return Number.isFinite(Number(node.text)) ? Number(node.text) : undefined;
  if (node.kind === ts.SyntaxKind.TrueKeyword) return true;
  if (node.kind === ts.SyntaxKind.FalseKeyword) return false;
  if (node.kind === ts.SyntaxKind.NullKeyword) return null;
  if (ts.isPrefixUnaryExpression(node) && node.operator === ts.SyntaxKind.MinusToken) {
    const value = literalValue(node.operand);
    if (typeof value !== 'number') return undefined;
    // JSON has no negative zero.
    return value === 0 ? 0 : -value;
  }
  if (ts.isBinaryExpression(node) && node.operatorToken.kind === ts.SyntaxKind.PlusToken) {
    const parts = [literalValue(node.left), literalValue(node.right)];
    return parts.every((part) => typeof part === 'string') ? parts.join('') : undefined;
  }
  if (ts.isArrayLiteralExpression(node)) {
    const items = node.elements.map(literalValue);
    return items.includes(undefined) ? undefined : (items as Json[]);
  }
  return ts.isObjectLiteralExpression(node) ? objectValue(node) : undefined;
}

function objectValue({ properties }: TS.ObjectLiteralExpression): Json | undefined {
  const entries: [string, Json][] = [];
  for (const property of properties) {
    if (!ts.isPropertyAssignment(property)) return undefined;
    const key = keyOf(property.name);
    const value = literalValue(property.initializer);
    if (key === undefined || value === undefined) return undefined;
    entries.push([key, value]);
  }
  return Object.fromEntries(entries);
}

/** Parses a type or a default from a manifest as the only statement of a file. */
export function parseSnippet(text: string): TS.Statement | undefined {
  try {
    const source = parseSource('snippet.ts', text);
    return source.statements.length === 1 && !syntaxErrorsOf(source).length
      ? source.statements[0]
      : undefined;
  } catch {
    // Brackets nested thousands deep overflow the parser's stack.
    return undefined;
  }
}

/** Most defaults recur, and starting the parser costs more than all else that is done for an arg. */
const valuesByText = new Map<string, Json | undefined>();

export function valueOfText(text: string): Json | undefined {
  if (text.length >= maxDefaultLength) return undefined;
  if (!valuesByText.has(text)) {
    const statement = parseSnippet(`(${text}\n)`);
    const isExpression = statement && ts.isExpressionStatement(statement);
    valuesByText.set(text, isExpression ? literalValue(statement.expression) : undefined);
  }
  const value = valuesByText.get(text);
  return typeof value === 'object' ? structuredClone(value) : value;
}
