import { compareText, importPath } from '../../base/paths.js';
import { importOf, isStandardLibrary } from './program.js';
import { ts, type TS } from './typescript.js';

const maxDepth = 12;

/**
 * Writes a story file's types so that they mean the same in the generated file beside it, which must not
 * import the story file: what another file exports is imported, and the rest is spelt out.
 */
export class TypePrinter {
  /** Enums are compared by name, so a local one is declared again. */
  readonly declarations = new Set<string>();
  /** The types that are being printed, outermost first. */
  private readonly open: TS.Type[] = [];

  constructor(
    private readonly checker: TS.TypeChecker,
    private readonly storyFile: string,
  ) {}

  print(type: TS.Type): string {
    // A local type that refers to itself cannot be spelt out.
    if (this.open.includes(type) || this.open.length > maxDepth) return 'any';
    this.open.push(type);
    const text = this.byName(type) ?? this.byStructure(type);
    this.open.pop();
    return text;
  }

  private byName(type: TS.Type): string | undefined {
    const { checker } = this;
    const symbol: TS.Symbol | undefined = type.aliasSymbol ?? type.symbol;
    const declaration = symbol?.declarations?.[0];
    if (!symbol || !declaration || checker.isTupleType(type)) return undefined;
    if (ts.isEnumMember(declaration)) {
      const owner = checker.getSymbolAtLocation(declaration.parent.name) as TS.Symbol;
      const name = this.nameOf(owner, declaration.parent);
      return declaration.parent.members.length > 1 ? `${name}.${symbol.name}` : name;
    }
    // The checker names anonymous types `__type` and `__object`.
    if (!(symbol.flags & ts.SymbolFlags.Type) || symbol.name.startsWith('__')) return undefined;
    const name = this.nameOf(symbol, declaration);
    const count = (declaration as TS.InterfaceDeclaration).typeParameters?.length;
    if (!name || !count) return name;
    const given = type.aliasTypeArguments ?? checker.getTypeArguments(type as TS.TypeReference);
    return `${name}<${this.printList(given.slice(0, count))}>`;
  }

  private printList(types: readonly TS.Type[]): string {
    return types.map((type) => this.print(type)).join(', ');
  }

  private nameOf(symbol: TS.Symbol, declaration: TS.Node): string | undefined {
    if (isStandardLibrary(declaration)) return this.checker.getFullyQualifiedName(symbol);
    const found = importOf(this.checker, symbol);
    if (found && found.file !== this.storyFile) {
      return `import(${JSON.stringify(importPath(this.storyFile, found.file))}).${found.name}`;
    }
    if (!ts.isEnumDeclaration(declaration)) return undefined;
    const members = declaration.members.map(
      (member) => `${member.name.getText()} = ${JSON.stringify(this.checker.getConstantValue(member))}`,
    );
    this.declarations.add(`declare enum ${symbol.name} { ${members.join(', ')} }`);
    return symbol.name;
  }

  private byStructure(type: TS.Type): string {
    const { checker } = this;
    if (type.flags & ts.TypeFlags.Boolean) return 'boolean';
    if (type.isUnionOrIntersection()) {
      const parts = type.types.map((part) => this.print(part)).sort(compareText);
      return `(${parts.join(type.isUnion() ? ' | ' : ' & ').replace(/\bfalse \| true\b/, 'boolean')})`;
    }
    if (type.flags & ts.TypeFlags.TypeParameter) return 'unknown';
    if (!(type.flags & ts.TypeFlags.Object))
      return checker.typeToString(type, undefined, ts.TypeFormatFlags.NoTruncation);
    if (checker.isTupleType(type))
      return `[${this.printList(checker.getTypeArguments(type as TS.TypeReference))}]`;
    return this.printObject(type);
  }

  private printObject(type: TS.Type): string {
    const { checker } = this;
    const members = [
      ...type.getCallSignatures().map((signature) => this.printSignature(signature)),
      ...checker
        .getIndexInfosOfType(type)
        .map((index) => `[key: ${this.print(index.keyType)}]: ${this.print(index.type)}`),
      ...type.getProperties().flatMap((property) => {
        // A symbol or a `#private` name cannot be written as a key.
        if (/^(__@|#)/.test(property.name)) return [];
        const mark = property.flags & ts.SymbolFlags.Optional ? '?' : '';
        return `${JSON.stringify(property.name)}${mark}: ${this.print(checker.getTypeOfSymbol(property))}`;
      }),
    ];
    return `{ ${members.join('; ')} }`;
  }

  private printSignature(signature: TS.Signature): string {
    const parameters = signature.parameters.map((parameter) => {
      const node = parameter.valueDeclaration as TS.ParameterDeclaration;
      const name = node.dotDotDotToken ? `...${parameter.name}` : parameter.name;
      const mark = !node.dotDotDotToken && this.checker.isOptionalParameter(node) ? '?' : '';
      return `${name}${mark}: ${this.print(this.checker.getTypeOfSymbol(parameter))}`;
    });
    return `(${parameters.join(', ')}): ${this.print(signature.getReturnType())}`;
  }
}
