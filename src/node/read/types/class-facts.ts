import type { Json, NamedType, Primitive, ValueShape } from '../../../model/elements.js';
import { extendedTag } from './built-in-tag.js';
import { membersOfUnion, shapeOfType } from './checked-shape.js';
import { isFrameworkFile } from './frameworks.js';
import { literalValue } from './literals.js';
import { namedTypesIn } from './named-types.js';
import { domAliasesInComment, needsDom } from './needs-dom.js';
import { followAlias, importOf, isStandardLibrary, type TypeImport } from './program.js';
import { deprecationOf, jsdocOf, jsdocTag, tagText, ts, type TS } from './typescript.js';

/** The text of a `@knob` JSDoc tag, and where the tag is. */
export interface KnobTag {
  text: string;
  file: string;
  line: number;
  column: number;
}

export interface PropertyFacts {
  name: string;
  /** The class or interface that declares it. */
  owner?: string;
  shape: ValueShape;
  type?: string;
  description?: string;
  deprecated?: string | true;
  default?: Json;
  /** The values of an enum's members, by which a default such as `Corner.END` is read. */
  enumValues?: Record<string, Primitive>;
  isPrivate?: boolean;
  /** Reactive state or a query of the shadow root. */
  isInternal?: boolean;
  /** JavaScript that does not declare it, and only assigns to it. */
  assignedIn?: 'constructor' | 'method';
  /** Its type names what only the full library has. */
  needsDom?: boolean;
  isReadonly?: boolean;
  isGetter?: boolean;
  isRequired?: boolean;
  knobTag?: KnobTag;
}

/** What the type checker knows of an element's class, from its source or its `.d.ts`. */
export interface ClassFacts {
  className?: string;
  import?: TypeImport;
  isGeneric?: boolean;
  properties: PropertyFacts[];
  /** The importable types that the class's files can name, for event details. */
  scope: Record<string, TypeImport>;
  /** The text of each `@example`. */
  examples: string[];
  /** The tag that a customized built-in is registered to extend. */
  extends?: string;
  /** The text of the DOM's type aliases that its comment names. */
  domAliases?: Record<string, string>;
  /** The text of each `@since`, by member. The class's own has no name. */
  since?: [string, string][];
  namedTypes?: NamedType[];
  /** Its comment says `@internal` or `@ignore`. */
  isInternal?: boolean;
}

function findClass(checker: TS.TypeChecker, source: TS.SourceFile, name: string): TS.Symbol | undefined {
  const local = source.statements.filter(ts.isClassDeclaration).find((node) => node.name?.text === name);
  if (local?.name) return checker.getSymbolAtLocation(local.name);
  const module = checker.getSymbolAtLocation(source);
  const exports = module ? checker.getExportsOfModule(module) : [];
  const found =
    exports.find((symbol) => symbol.name === name) ?? exports.find((symbol) => symbol.name === 'default');
  // A map of tags may name an interface that is declared globally.
  if (!found) return name ? checker.resolveName(name, undefined, ts.SymbolFlags.Interface, false) : undefined;
  const target = followAlias(checker, found);
  return target.flags & (ts.SymbolFlags.Class | ts.SymbolFlags.Interface) ? target : undefined;
}

export function hasInternalDecorator(node: TS.Node): boolean {
  const decorators = ts.canHaveDecorators(node) ? (ts.getDecorators(node) ?? []) : [];
  return decorators.some((decorator) =>
    /^@(state|State|internalProperty|Element|query\w*|targets?)\b/.test(decorator.getText()),
  );
}

/** A literal, or a constant or enum member that stands for one. */
export function constantValue(
  checker: TS.TypeChecker,
  initializer: TS.Expression | undefined,
): Json | undefined {
  if (!initializer) return undefined;
  const literal = literalValue(initializer);
  if (literal !== undefined) return literal;
  if (!ts.isIdentifier(initializer) && !ts.isPropertyAccessExpression(initializer)) return undefined;
  const type = checker.getTypeAtLocation(initializer);
  return type.isStringLiteral() || type.isNumberLiteral() ? type.value : undefined;
}

function knobTagOf(declarations: readonly TS.Node[]): KnobTag | undefined {
  const tag = declarations.map((node) => jsdocTag(node, 'knob')).find(Boolean);
  if (!tag) return undefined;
  const source = tag.getSourceFile();
  const { line, character } = source.getLineAndCharacterOfPosition(tag.getStart());
  return { text: tagText(tag) ?? '', file: source.fileName, line: line + 1, column: character + 1 };
}

/** The values of the enum members that the type allows, by name. */
function enumValuesOf(checker: TS.TypeChecker, type: TS.Type): Record<string, Primitive> | undefined {
  const entries = membersOfUnion(checker, type).flatMap((member) =>
    member.symbol && (member.isStringLiteral() || member.isNumberLiteral())
      ? [[member.symbol.name, member.value]]
      : [],
  );
  return entries.length ? Object.fromEntries(entries) : undefined;
}

/** The declared type of a mixin may spell out every member of its base, those of `HTMLElement` included. */
function isCopiedFromDom(checker: TS.TypeChecker, node: TS.Node, name: string): boolean {
  if (!ts.isTypeLiteralNode(node.parent)) return false;
  const element = checker.resolveName('HTMLElement', undefined, ts.SymbolFlags.Interface, false);
  const isInDom = !!element && !!checker.getDeclaredTypeOfSymbol(element).getProperty(name);
  const isCopy = node.parent.members.some((member) => member.name?.getText() === 'innerHTML');
  return isCopy && (isInDom || /^(aria[A-Z]|on[a-z]+$|[A-Z_]+$)/.test(name));
}

function assignedIn(declarations: readonly TS.Node[]): PropertyFacts['assignedIn'] {
  if (!declarations.every((node) => ts.isBinaryExpression(node) || ts.isPropertyAccessExpression(node)))
    return undefined;
  const isInConstructor = (node: TS.Node): boolean =>
    ts.findAncestor(node, ts.isFunctionLike)?.kind === ts.SyntaxKind.Constructor;
  return declarations.some(isInConstructor) ? 'constructor' : 'method';
}

function hasUnknownPart({ kind, items, fields = [] }: ValueShape): boolean {
  return kind === 'unknown' || (!!items && hasUnknownPart(items)) || fields.some(hasUnknownPart);
}

function propertyFacts(checker: TS.TypeChecker, symbol: TS.Symbol): PropertyFacts | undefined {
  const { name } = symbol;
  if (symbol.flags & ts.SymbolFlags.Method || /^[_#$]/.test(name)) return undefined;
  const declarations = symbol.declarations?.filter((each) => !isStandardLibrary(each)) ?? [];
  // It may also be an accessor or a parameter, which have the parts that are read here or leave them undefined.
  const node = declarations[0] as TS.PropertyDeclaration | undefined;
  if (!node || isFrameworkFile(node.getSourceFile().fileName)) return undefined;
  if (isCopiedFromDom(checker, node, name)) return undefined;

  const assigned = assignedIn(declarations);
  const owner = (assigned ? ts.findAncestor(node, ts.isClassLike) : node.parent)?.name?.getText();
  const modifiers = ts.getCombinedModifierFlags(node);
  if (modifiers & ts.ModifierFlags.NonPublicAccessibilityModifier || jsdocTag(node, 'internal', 'ignore'))
    return { name, owner, description: jsdocOf(node), isPrivate: true, shape: { kind: 'unknown' } };

  const type = checker.getTypeOfSymbol(symbol);
  const shape = shapeOfType(checker, type, node);
  const isInternal = hasInternalDecorator(node);
  const mayNeedDom = !isInternal && assigned !== 'method' && hasUnknownPart(shape);
  const isGetterOnly = declarations.some(ts.isGetAccessor) && !declarations.some(ts.isSetAccessor);
  return {
    name,
    owner,
    type: node.type?.getText(),
    description: declarations.map(jsdocOf).find(Boolean),
    deprecated: deprecationOf(node),
    isPrivate: !!jsdocTag(node, 'private', 'protected') || undefined,
    isInternal: isInternal || undefined,
    assignedIn: assigned,
    needsDom:
      (mayNeedDom && !isGetterOnly && declarations.some((each) => needsDom(checker, each))) || undefined,
    isReadonly: isGetterOnly || !!(modifiers & ts.ModifierFlags.Readonly) || undefined,
    isGetter: isGetterOnly || undefined,
    isRequired: !!(node.exclamationToken ?? jsdocTag(node, 'required')) || undefined,
    knobTag: knobTagOf(declarations),
    shape,
    default: ts.isPropertyDeclaration(node) ? constantValue(checker, node.initializer) : undefined,
    enumValues: enumValuesOf(checker, type),
  };
}

function examplesOf(declaration: TS.Node): string[] {
  const tags = ts.getJSDocTags(declaration).filter(({ tagName }) => tagName.text === 'example');
  return tags.flatMap((tag) => tagText(tag) ?? []);
}

/** The files of the class and of its ancestors, nearest first, without a framework's or the browser's. */
function filesOfLineage(type: TS.Type): TS.SourceFile[] {
  const lineage = new Set([type]);
  // The loop also visits the bases that it adds.
  for (const each of lineage) for (const base of each.getBaseTypes() ?? []) lineage.add(base);
  return [...lineage]
    .flatMap((each) => each.symbol?.declarations?.[0]?.getSourceFile() ?? [])
    .filter((file) => !isFrameworkFile(file.fileName) && !isStandardLibrary(file));
}

/** What a file declares or imports that may be a type. */
function namesInScope(source: TS.SourceFile): TS.Identifier[] {
  return source.statements.flatMap((node): TS.Identifier[] => {
    if (ts.isInterfaceDeclaration(node) || ts.isTypeAliasDeclaration(node)) return [node.name];
    const bindings = ts.isImportDeclaration(node) ? node.importClause?.namedBindings : undefined;
    return bindings && ts.isNamedImports(bindings) ? bindings.elements.map(({ name }) => name) : [];
  });
}

function typesInScope(checker: TS.TypeChecker, source: TS.SourceFile): [string, TypeImport][] {
  return namesInScope(source).flatMap((name): [string, TypeImport][] => {
    const symbol = checker.getSymbolAtLocation(name);
    if (!symbol) return [];
    const target = followAlias(checker, symbol);
    const isGeneric = target.declarations?.some((node) => (node as TS.InterfaceDeclaration).typeParameters);
    if (isGeneric || !(target.flags & ts.SymbolFlags.Type)) return [];
    const found = importOf(checker, target);
    return found && !isFrameworkFile(found.file) ? [[name.text, found]] : [];
  });
}

function factsForDocs(
  checker: TS.TypeChecker,
  type: TS.Type,
  declaration: TS.Node,
): Pick<ClassFacts, 'since' | 'namedTypes'> {
  const members = type.getProperties().flatMap(({ name, declarations: [node] = [] }) => {
    const isOwn = node && !isStandardLibrary(node) && !isFrameworkFile(node.getSourceFile().fileName);
    return isOwn && !/^[_#]/.test(name) && !isCopiedFromDom(checker, node, name) ? { name, node } : [];
  });
  const since = [{ name: '', node: declaration }, ...members].flatMap(
    ({ name, node }): [string, string][] => {
      const text = tagText(jsdocTag(node, 'since'));
      return text ? [[name, text]] : [];
    },
  );
  // An event's type is named in a comment, or where the event is made.
  const forEvents = namesInScope(declaration.getSourceFile());
  return { since, namedTypes: namedTypesIn(checker, [...members.map(({ node }) => node), ...forEvents]) };
}

export function classFacts(
  checker: TS.TypeChecker,
  source: TS.SourceFile | undefined,
  className: string,
): ClassFacts {
  const symbol = source && findClass(checker, source, className);
  const declaration = symbol?.declarations?.[0] as TS.ClassDeclaration | undefined;
  if (!source || !symbol || !declaration) return { properties: [], scope: {}, examples: [] };
  const type = checker.getDeclaredTypeOfSymbol(symbol);
  // Of two types with one name, the one in the nearest file comes last and wins.
  const types = filesOfLineage(type)
    .reverse()
    .flatMap((file) => typesInScope(checker, file));
  return {
    className: declaration.name?.text,
    import: importOf(checker, symbol),
    isGeneric: declaration.typeParameters?.some((parameter) => !parameter.default),
    properties: type.getProperties().flatMap((property) => propertyFacts(checker, property) ?? []),
    scope: Object.fromEntries(types),
    examples: examplesOf(declaration),
    extends: extendedTag(declaration.getSourceFile(), declaration.name?.text ?? className),
    domAliases: domAliasesInComment(checker, declaration),
    ...factsForDocs(checker, type, declaration),
    isInternal: !!jsdocTag(declaration, 'internal', 'ignore') || undefined,
  };
}
