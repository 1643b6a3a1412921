import type { FieldShape, Primitive, ValueShape } from '../../../model/elements.js';
import { compareText } from '../../base/paths.js';
import { literalValue } from './literals.js';
import { followAlias, isStandardLibrary } from './program.js';
import { ts, type TS } from './typescript.js';
import { shapeOfUnion, type Alternative } from './union.js';

const maxDepth = 3;
const maxFields = 40;

/** The checker orders a union by when it first met each member; people expect the order that was written. */
function literalsAsWritten(checker: TS.TypeChecker, declaration: TS.Node | undefined): Primitive[] {
  const literals: Primitive[] = [];
  const visited = new Set<TS.Node>();
  const visit = (node: TS.Node | undefined): void => {
    if (!node || visited.has(node) || visited.size > 20_000 || ts.isDecorator(node) || ts.isBlock(node))
      return;
    visited.add(node);
    const literal = ts.isEnumMember(node)
      ? checker.getConstantValue(node)
      : literalValue(node as TS.Expression);
    if (literal !== undefined && typeof literal !== 'object') return void literals.push(literal);
    if (!ts.isIdentifier(node)) return ts.forEachChild(node, visit);
    if (ts.isPropertyAssignment(node.parent) || ts.isPropertySignature(node.parent)) literals.push(node.text);
    const symbol = checker.getSymbolAtLocation(node);
    const target = symbol && followAlias(checker, symbol);
    for (const each of target?.declarations ?? [])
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
    return {
      kind: 'array',
      ...(item && depth < maxDepth && { items: shapeOfType(checker, item, declaration, depth + 1) }),
    };
  }
  if (type.getCallSignatures().length || type.getConstructSignatures().length) return { kind: 'function' };
  const declared = type.symbol?.declarations?.[0];
  const isBuiltIn = declared && isStandardLibrary(declared) && ts.isInterfaceDeclaration(declared);
  if (isBuiltIn) {
    const kinds = {
      Date: 'date',
      String: 'string',
      Number: 'number',
      Boolean: 'boolean',
      Function: 'function',
    } as const;
    return { kind: kinds[type.symbol.name as keyof typeof kinds] ?? 'object' };
  }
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
  const branded = type.isIntersection() && type.types.find((part) => !(part.flags & TypeFlags.Object));
  if (branded) return alternativeOf(checker, branded, depth);
  if (flags & (TypeFlags.Object | TypeFlags.Intersection))
    return objectShape(checker, type, depth, declaration);
  return { kind: flags & TypeFlags.NonPrimitive ? 'object' : 'unknown' };
}

export function membersOfUnion(checker: TS.TypeChecker, type: TS.Type): TS.Type[] {
  const concrete =
    type.flags & ts.TypeFlags.Instantiable ? (checker.getBaseConstraintOfType(type) ?? type) : type;
  return concrete.isUnion() ? concrete.types : [concrete];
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
  const literalOf = (part: Alternative): Primitive | undefined =>
    typeof part === 'object' && 'literal' in part ? part.literal : undefined;
  if (alternatives.some((part) => !['undefined', 'boolean'].includes(typeof literalOf(part)))) {
    const written = literalsAsWritten(checker, declaration);
    const rank = (part: Alternative): number => written.indexOf(literalOf(part) ?? NaN) >>> 0;
    alternatives.sort((a, b) => rank(a) - rank(b) || compareText(JSON.stringify(a), JSON.stringify(b)));
  }
  return shapeOfUnion(alternatives);
}
