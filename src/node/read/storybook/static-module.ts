import { dirname, resolve } from 'node:path';
import type { Json } from '../../../model/elements.js';
import { isFile } from '../../base/paths.js';
import { readText } from '../../base/read-text.js';
import { keyOf, literalValue, unwrap } from '../types/literals.js';
import { assertNoSyntaxError, parseSource, ts, type TS } from '../types/typescript.js';

export interface Binding {
  /** The name that it is exported by. */
  name: string;
  /** The name in this file. A re-export has none. */
  local?: string;
  node: TS.Node;
}

/** A chain of constants longer than this is a circle. */
const maxSteps = 20;

function isExported(statement: TS.Statement): boolean {
  const modifiers = ts.canHaveModifiers(statement) ? ts.getModifiers(statement) : undefined;
  const kinds = modifiers?.map(({ kind }) => kind) ?? [];
  return kinds.includes(ts.SyntaxKind.ExportKeyword) && !kinds.includes(ts.SyntaxKind.DefaultKeyword);
}

/** What can be told of a module's values without running it. */
export class StaticModule {
  readonly source: TS.SourceFile;
  /** In the order of the file. */
  readonly exports: Binding[] = [];
  /** Specifiers, by the name that each import has here. */
  readonly imports = new Map<string, string>();
  defaultExport: TS.Expression | undefined;
  private readonly constants = new Map<string, TS.Expression>();
  /** What `Name.key = value` has assigned, by name and key. */
  private readonly assigned = new Map<string, Map<string, TS.Expression>>();

  constructor(
    readonly file: string,
    text: string,
  ) {
    this.source = parseSource(file, text);
    assertNoSyntaxError(file, this.source);
    for (const statement of this.source.statements) this.read(statement);
  }

  private read(statement: TS.Statement): void {
    if (ts.isImportDeclaration(statement)) this.readImport(statement);
    else if (ts.isExportDeclaration(statement)) this.readExportList(statement);
    else if (ts.isExportAssignment(statement)) this.defaultExport = statement.expression;
    else if (ts.isExpressionStatement(statement)) this.readAssignment(statement.expression);
    else if (ts.isFunctionDeclaration(statement) && statement.name && statement.body && isExported(statement))
      this.exports.push({ name: statement.name.text, local: statement.name.text, node: statement });
    else if (ts.isVariableStatement(statement)) {
      for (const { name, initializer } of statement.declarationList.declarations) {
        if (!ts.isIdentifier(name)) continue;
        if (initializer) this.constants.set(name.text, initializer);
        if (isExported(statement)) this.exports.push({ name: name.text, local: name.text, node: statement });
      }
    }
  }

  private readImport({ importClause, moduleSpecifier }: TS.ImportDeclaration): void {
    const bindings = importClause?.namedBindings;
    const names = [importClause?.name];
    if (bindings && ts.isNamespaceImport(bindings)) names.push(bindings.name);
    if (bindings && ts.isNamedImports(bindings)) names.push(...bindings.elements.map(({ name }) => name));
    for (const name of names) if (name) this.imports.set(name.text, keyOf(moduleSpecifier) ?? '');
  }

  private readExportList({ exportClause, moduleSpecifier, isTypeOnly }: TS.ExportDeclaration): void {
    if (isTypeOnly || !exportClause || !ts.isNamedExports(exportClause)) return;
    for (const element of exportClause.elements.filter((each) => !each.isTypeOnly)) {
      const local = moduleSpecifier ? undefined : (element.propertyName ?? element.name);
      if (element.name.text === 'default') this.defaultExport = local;
      else this.exports.push({ name: element.name.text, local: local?.text, node: element });
    }
  }

  private readAssignment(node: TS.Expression): void {
    if (!ts.isBinaryExpression(node) || node.operatorToken.kind !== ts.SyntaxKind.EqualsToken) return;
    if (!ts.isPropertyAccessExpression(node.left)) return;
    const owner = keyOf(unwrap(node.left.expression));
    if (!owner) return;
    const keys = this.assigned.get(owner) ?? new Map<string, TS.Expression>();
    this.assigned.set(owner, keys.set(node.left.name.text, node.right));
  }

  /** The expression that a name of this file stands for. */
  constant(name: string | undefined): TS.Expression | undefined {
    return name === undefined ? undefined : this.follow(this.constants.get(name));
  }

  /** Looks through casts and this file's constants. */
  follow(expression: TS.Expression | undefined): TS.Expression | undefined {
    let node = expression && unwrap(expression);
    for (let step = 0; node && ts.isIdentifier(node) && step < maxSteps; step++) {
      const value = this.constants.get(node.text);
      if (!value) break;
      node = unwrap(value);
    }
    return node;
  }

  /** The keys that an object literal is written with. A method is its own value. Spreads are not entered. */
  keysOf(expression: TS.Expression | undefined): Map<string, TS.Expression> {
    const node = this.follow(expression);
    const keys = new Map<string, TS.Expression>();
    if (!node || !ts.isObjectLiteralExpression(node)) return keys;
    for (const property of node.properties) {
      const key = keyOf(property.name);
      if (key === undefined) continue;
      if (ts.isPropertyAssignment(property)) keys.set(key, property.initializer);
      else if (ts.isShorthandPropertyAssignment(property)) keys.set(key, property.name);
      else keys.set(key, property as unknown as TS.Expression);
    }
    return keys;
  }

  assignedTo(name: string | undefined): Map<string, TS.Expression> {
    return this.assigned.get(name ?? '') ?? new Map();
  }

  /** The expression under a path of keys, such as `docs.source.code`. */
  at(expression: TS.Expression | undefined, path: string): TS.Expression | undefined {
    return path.split('.').reduce((node, key) => this.keysOf(node).get(key), expression);
  }

  value(expression: TS.Expression | undefined): Json | undefined {
    const node = this.follow(expression);
    return node && literalValue(node);
  }

  text(expression: TS.Expression | undefined): string | undefined {
    const value = this.value(expression);
    return typeof value === 'string' ? value : undefined;
  }

  texts(expression: TS.Expression | undefined): string[] {
    const node = this.follow(expression);
    if (!node || !ts.isArrayLiteralExpression(node)) return [];
    return node.elements.flatMap((element) => this.text(element) ?? []);
  }

  /** The file that a name is imported from by a relative path, if it has this extension. */
  importedFile(expression: TS.Expression | undefined, extension: string): string | undefined {
    const node = this.follow(expression);
    const specifier = node && ts.isIdentifier(node) ? this.imports.get(node.text) : undefined;
    if (!specifier?.startsWith('.')) return undefined;
    const file = resolve(dirname(this.file), specifier.replace(/\?.*/, ''));
    return file.endsWith(extension) && isFile(file) ? file : undefined;
  }

  /** Markdown that is written in place, with or without a tag such as `dedent`, or imported from a file. */
  markdown(expression: TS.Expression | undefined): { text: string; file: string } | undefined {
    const file = this.importedFile(expression, '.md');
    if (file) return { text: readText(file), file };
    const node = this.follow(expression);
    const isTagged = node && ts.isTaggedTemplateExpression(node);
    const text = isTagged ? this.text(node.template)?.replace(/^[ \t]+/gm, '') : this.text(node);
    return text ? { text, file: this.file } : undefined;
  }
}
