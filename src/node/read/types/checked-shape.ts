import type { FieldShape, Primitive, ValueKind, ValueShape } from '../../../model/elements.js';
import { compareText } from '../../base/paths.js';
import { literalValue } from './literals.js';
import { followAlias, isStandardLibrary } from './program.js';
import { ts, type TS } from './typescript.js';
import { shapeOfUnion, type Alternative } from './union.js';

const maxDepth = 3;
const maxFields = 40;
const maxVisitedNodes = 20_000;

const kindsOfBuiltIns = new Map<string, ValueKind>([
  ['Date', 'date'],
  ['String', 'string'],
  ['Number', 'number'],
  ['Boolean', 'boolean'],
  ['Function', 'function'],
]);

/** The literals in a declaration and in those that it names, in the order of the source. */
function literalsAsWritten(checker: TS.TypeChecker, declaration: TS.Node | undefined): Primitive[] {
  const literals: Primitive[] = [];
  const visited = new Set<TS.Node>();
  const visit = (node: TS.Node | undefined): void => {
    if (
      !node ||
      visited.has(node) ||
      visited.size > maxVisitedNodes ||
      ts.isDecorator(node) ||
      ts.isBlock(node)
    )
      return;
    visited.add(node);
    const literal = ts.isEnumMember(node)
      ? checker.getConstantValue(node)
      : literalValue(node as TS.Expression);
    if (literal !== undefined && typeof literal !== 'object') {
      literals.push(literal);
      return;
    }
    if (!ts.isIdentifier(node)) return ts.forEachChild(node, visit);
    if (ts.isPropertyAssignment(node.parent) || ts.isPropertySignature(node.parent)) literals.push(node.text);
    const symbol = checker.getSymbolAtLocation(node);
    if (!symbol) return;
    for (const each of followAlias(checker, symbol).declarations ?? [])
      if (!ts.isClassLike(each) && !isStandardLibrary(each)) visit(each);
  };
  visit(declaration);
  return literals;
}

function objectShape(
  checker: TS.TypeChecker,
  type: TS.Type,
  depth: number,
  declaration?: TS.Node,
): ValueShape {
  if (checker.isArrayType(type) || checker.isTupleType(type)) {
    const item = type.getNumberIndexType();
    if (!item || depth >= maxDepth) return { kind: 'array' };
    return { kind: 'array', items: shapeOfType(checker, item, declaration, depth + 1) };
  }
  if (type.getCallSignatures().length || type.getConstructSignatures().length) return { kind: 'function' };
  const declared = type.symbol?.declarations?.[0];
  if (declared && isStandardLibrary(declared) && ts.isInterfaceDeclaration(declared))
    return { kind: kindsOfBuiltIns.get(type.symbol.name) ?? 'object' };
  const properties = type.getProperties();
  if (type.isClass() || depth >= maxDepth || properties.length > maxFields) return { kind: 'object' };
  const fields = properties.map((property): FieldShape => ({
    name: property.name,
    ...shapeOfType(checker, checker.getTypeOfSymbol(property), property.declarations?.[0], depth + 1),
  }));
  return { kind: 'object', fields };
}

function alternativeOf(
  checker: TS.TypeChecker,
  type: TS.Type,
  depth: number,
  declaration?: TS.Node,
): Alternative {
  const { flags } = type;
  const { TypeFlags } = ts;
  if (flags & TypeFlags.Null) return 'null';
  if (flags & (TypeFlags.Undefined | TypeFlags.Void)) return 'undefined';
  if (flags & TypeFlags.BooleanLiteral) return { literal: checker.typeToString(type) === 'true' };
  if (type.isStringLiteral()) return { literal: type.value };
  if (type.isNumberLiteral()) return { literal: type.value, label: type.symbol?.name };
  if (flags & TypeFlags.StringLike) return { kind: 'string' };
  if (flags & TypeFlags.NumberLike) return { kind: 'number' };
  if (flags & TypeFlags.BigIntLike) return { kind: 'bigint' };
  if (type.isIntersection()) {
    // A branded type, such as `string & { brand: 'id' }`, counts as its primitive.
    const primitive = type.types.find((part) => !(part.flags & TypeFlags.Object));
    if (primitive) return alternativeOf(checker, primitive, depth);
  }
  if (flags & (TypeFlags.Object | TypeFlags.Intersection))
    return objectShape(checker, type, depth, declaration);
  return { kind: flags & TypeFlags.NonPrimitive ? 'object' : 'unknown' };
}

export function membersOfUnion(checker: TS.TypeChecker, type: TS.Type): TS.Type[] {
  const concrete =
    type.flags & ts.TypeFlags.Instantiable ? (checker.getBaseConstraintOfType(type) ?? type) : type;
  return concrete.isUnion() ? concrete.types : [concrete];
}

function literalOf(part: Alternative): Primitive | undefined {
  return typeof part === 'object' && 'literal' in part ? part.literal : undefined;
}

/** The checker orders a union by when it first met each member. People expect the order that was written. */
function sortAsWritten(alternatives: Alternative[], written: Primitive[]): void {
  const rank = (part: Alternative): number => {
    const literal = literalOf(part);
    const index = literal === undefined ? -1 : written.indexOf(literal);
    return index < 0 ? written.length : index;
  };
  alternatives.sort((a, b) => rank(a) - rank(b) || compareText(JSON.stringify(a), JSON.stringify(b)));
}

/** What the type checker knows a type to be: aliases, enums and `Exclude<…>` all resolved. */
export function shapeOfType(
  checker: TS.TypeChecker,
  type: TS.Type,
  declaration?: TS.Node,
  depth = 0,
): ValueShape {
  const alternatives = membersOfUnion(checker, type).map((part) =>
    alternativeOf(checker, part, depth, declaration),
  );
  const hasOptions = alternatives
    .map(literalOf)
    .some((each) => typeof each === 'string' || typeof each === 'number');
  if (hasOptions) sortAsWritten(alternatives, literalsAsWritten(checker, declaration));
  return shapeOfUnion(alternatives);
}
