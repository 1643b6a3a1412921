import type { FieldShape, ValueKind, ValueShape } from '../../../model/elements.js';
import { keyOf, literalValue, parseSnippet } from './literals.js';
import { ts, type TS } from './typescript.js';
import { shapeOfUnion, type Alternative } from './union.js';

export interface TextShape {
  shape: ValueShape;
  /** False when the text names a type that only its declaration can explain. */
  isComplete: boolean;
}

const kindsByName = new Map<string, ValueKind>(
  Object.entries({
    boolean: ['boolean', 'Boolean', 'bool'],
    number: ['number', 'Number', 'integer', 'int', 'float'],
    bigint: ['bigint', 'BigInt'],
    string: ['string', 'String'],
    date: ['Date'],
    array: ['array', 'Array', 'ReadonlyArray'],
    object: ['object', 'Object', 'Record'],
    function: ['function', 'Function'],
  }).flatMap(([kind, names]) => names.map((name) => [name, kind as ValueKind] as const)),
);

// No real type is so large, and parsing one that is could overflow the stack.
const maxLength = 100_000;
const maxBrackets = 500;

export function parseType(text: string): TS.TypeNode | undefined {
  if (text.length > maxLength || text.split(/[[(<{]/).length > maxBrackets) return undefined;
  // Closure writes `Array.<X>`, `function(x): y` and a trailing `=` for "optional".
  const tidied = text
    .replace(/("(?:\\.|[^"\\])*"|'(?:\\.|[^'\\])*')|\.</g, (_, quoted?: string) => quoted ?? '<')
    .replace(/^\s*[!?]?function\b.*/s, 'Function')
    .replace(/=\s*$/, '|undefined');
  const statement = parseSnippet(`type T = ${tidied}`);
  return statement && ts.isTypeAliasDeclaration(statement) ? statement.type : undefined;
}

function alternativesOf(node: TS.TypeNode): Alternative[] {
  if (ts.isUnionTypeNode(node)) return node.types.flatMap(alternativesOf);
  if (ts.isParenthesizedTypeNode(node) || ts.isJSDocNonNullableType(node)) return alternativesOf(node.type);
  if (ts.isJSDocNullableType(node)) return [...alternativesOf(node.type), 'null'];
  if (ts.isTypeOperatorNode(node) && node.operator === ts.SyntaxKind.ReadonlyKeyword)
    return alternativesOf(node.type);
  if (ts.isLiteralTypeNode(node)) {
    const literal = literalValue(node.literal);
    if (literal === null) return ['null'];
    return [literal === undefined || typeof literal === 'object' ? { kind: 'unknown' } : { literal }];
  }
  if (node.kind === ts.SyntaxKind.UndefinedKeyword || node.kind === ts.SyntaxKind.VoidKeyword)
    return ['undefined'];
  return [singleShape(node)];
}

function fieldsOf(node: TS.TypeLiteralNode): FieldShape[] {
  return node.members.flatMap((member) => {
    const name = keyOf(member.name);
    if (name === undefined) return [];
    const shape: ValueShape = ts.isPropertySignature(member)
      ? shapeOfNode(member.type)
      : { kind: 'function' };
    return member.questionToken ? { name, ...shape, optional: true } : { name, ...shape };
  });
}

function singleShape(node: TS.TypeNode): ValueShape {
  if (ts.isArrayTypeNode(node)) return { kind: 'array', items: shapeOfNode(node.elementType) };
  if (ts.isTupleTypeNode(node)) return { kind: 'array', items: shapeOfNode(node.elements[0]) };
  if (ts.isTemplateLiteralTypeNode(node)) return { kind: 'string' };
  if (ts.isFunctionTypeNode(node) || ts.isConstructorTypeNode(node)) return { kind: 'function' };
  if (ts.isTypeLiteralNode(node)) return { kind: 'object', fields: fieldsOf(node) };
  if (ts.isIntersectionTypeNode(node)) {
    const primitive = node.types.map(singleShape).find(({ kind }) => kind === 'string' || kind === 'number');
    return primitive ?? { kind: 'unknown' };
  }
  const isReference = ts.isTypeReferenceNode(node);
  const kind = kindsByName.get((isReference ? node.typeName : node).getText()) ?? 'unknown';
  const item = isReference && kind === 'array' ? node.typeArguments?.[0] : undefined;
  return item ? { kind, items: shapeOfNode(item) } : { kind };
}

function shapeOfNode(node: TS.TypeNode | undefined): ValueShape {
  return node ? shapeOfUnion(alternativesOf(node)) : { kind: 'unknown' };
}

const known = new Map<string, TextShape>();

/** What a type's text says by itself, without looking anything up. */
export function shapeOfText(text: string): TextShape {
  const cached = known.get(text);
  if (cached) return cached;
  const node = parseType(text);
  const alternatives = node ? alternativesOf(node) : [];
  const shape = shapeOfUnion(alternatives);
  const hasUnknown = alternatives.some(
    (part) => typeof part === 'object' && 'kind' in part && part.kind === 'unknown',
  );
  const result = { shape, isComplete: shape.kind !== 'unknown' && !hasUnknown };
  known.set(text, result);
  return result;
}
