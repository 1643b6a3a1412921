import { splitSpecifier } from '../../../base/packages.js';
import { readText } from '../../../base/read-text.js';
import { isBare, Resolver, type Alias } from '../../../base/resolver.js';
import { isFrameworkPackage } from '../../types/frameworks.js';
import { parseSource, ts, type TS } from '../../types/typescript.js';

/** Svelte's and Vue's files, which hold a template beside their script. */
export const componentFilePattern = /\.(svelte|vue)$/;

/** A longer file is taken for a package's whole bundle, and is not read. */
const maxLength = 300_000;

/** What a name stands for: its declaration, a whole module, the component of a file, or something out of reach. */
export type Declared =
  { kind: 'node'; node: TS.Node } | { kind: 'component'; file: string } | { kind: 'external'; name: string };

function scriptsOf(text: string): string {
  const scripts = text
    .replace(/<!--.*?-->/gs, '')
    .matchAll(/<script\b(?:[^>"']|"[^"]*"|'[^']*')*>(.*?)<\/script>/gs);
  return [...scripts].map(([, code]) => code).join('\n');
}

function isFramework(specifier: string): boolean {
  if (!isBare(specifier)) return false;
  const { name } = splitSpecifier(specifier);
  return isFrameworkPackage(name) || name === 'vue';
}

function hasModifier(node: TS.Node, kind: TS.SyntaxKind): boolean {
  return ts.canHaveModifiers(node) && !!ts.getModifiers(node)?.some((modifier) => modifier.kind === kind);
}

export function isExported(node: TS.Node): boolean {
  return hasModifier(node, ts.SyntaxKind.ExportKeyword);
}

export function isStatic(node: TS.Node): boolean {
  return hasModifier(node, ts.SyntaxKind.StaticKeyword);
}

/** Follows names through the imports and exports of parsed files. It needs no type checker. */
export class SourceModules {
  private readonly resolver: Resolver;
  private readonly parsed = new Map<string, TS.SourceFile>();

  constructor(aliases: readonly Alias[], purpose: 'code' | 'types' = 'code') {
    this.resolver = new Resolver(purpose, aliases);
  }

  /** Of a component's file, only the scripts. Its `fileName` is the file's path. */
  source(file: string): TS.SourceFile {
    let source = this.parsed.get(file);
    if (!source) {
      const text = readText(file);
      source = componentFilePattern.test(file)
        ? Object.assign(parseSource(`${file}.ts`, scriptsOf(text)), { fileName: file })
        : parseSource(file, text.length > maxLength ? '' : text);
      this.parsed.set(file, source);
    }
    return source;
  }

  /** A name as the top level of a file sees it. `space` tells a type from a value of the same name. */
  find(
    name: string,
    source: TS.SourceFile,
    space: 'value' | 'type',
    seen = new Set<string>(),
  ): Declared | undefined {
    for (const statement of source.statements) {
      if (ts.isImportDeclaration(statement)) {
        const imported = importedAs(statement, name);
        if (imported) return this.imported(imported, statement.moduleSpecifier, space, seen);
      }
      const node = declarationsIn(statement, space).find((each) => each.name?.getText() === name);
      if (node) return { kind: 'node', node };
    }
    return undefined;
  }

  exported(
    name: string,
    source: TS.SourceFile,
    space: 'value' | 'type',
    seen = new Set<string>(),
  ): Declared | undefined {
    const key = `${name} ${source.fileName}`;
    if (seen.has(key)) return undefined;
    seen.add(key);
    const stars: TS.Expression[] = [];
    for (const statement of source.statements) {
      if (name === 'default' && ts.isExportAssignment(statement))
        return { kind: 'node', node: statement.expression };
      if (name === 'default' && hasModifier(statement, ts.SyntaxKind.DefaultKeyword))
        return { kind: 'node', node: statement };
      if (
        isExported(statement) &&
        declarationsIn(statement, space).some((each) => each.name?.getText() === name)
      )
        return this.find(name, source, space, seen);
      if (!ts.isExportDeclaration(statement)) continue;
      const { exportClause, moduleSpecifier } = statement;
      if (!exportClause && moduleSpecifier) stars.push(moduleSpecifier);
      const elements = exportClause && ts.isNamedExports(exportClause) ? exportClause.elements : [];
      const match = elements.find((each) => each.name.text === name);
      if (!match) continue;
      const inner = (match.propertyName ?? match.name).text;
      return moduleSpecifier
        ? this.imported(inner, moduleSpecifier, space, seen)
        : this.find(inner, source, space, seen);
    }
    for (const star of stars) {
      const found = this.imported(name, star, space, seen);
      if (found && found.kind !== 'external') return found;
    }
    return undefined;
  }

  private imported(name: string, from: TS.Expression, space: 'value' | 'type', seen: Set<string>): Declared {
    const specifier = (from as TS.StringLiteral).text.replace(/\?.*/, '');
    const file = isFramework(specifier)
      ? undefined
      : this.resolver.resolve(specifier, from.getSourceFile().fileName);
    const external: Declared = { kind: 'external', name };
    if (!file || !/\.([cm]?[jt]s|[jt]sx|svelte|vue)$/.test(file)) return external;
    if (componentFilePattern.test(file) && name === 'default') return { kind: 'component', file };
    const source = this.source(file);
    if (name === '*') return { kind: 'node', node: source };
    return this.exported(name, source, space, seen) ?? external;
  }
}

/** The name that a local name has in the module that it is imported from. */
function importedAs({ importClause }: TS.ImportDeclaration, local: string): string | undefined {
  if (importClause?.name?.text === local) return 'default';
  const bindings = importClause?.namedBindings;
  if (!bindings) return undefined;
  if (ts.isNamespaceImport(bindings)) return bindings.name.text === local ? '*' : undefined;
  const match = bindings.elements.find(({ name }) => name.text === local);
  return match && (match.propertyName ?? match.name).text;
}

function declarationsIn(statement: TS.Statement, space: 'value' | 'type'): readonly TS.NamedDeclaration[] {
  if (ts.isEnumDeclaration(statement) || ts.isClassDeclaration(statement)) return [statement];
  if (space === 'type')
    return ts.isInterfaceDeclaration(statement) || ts.isTypeAliasDeclaration(statement) ? [statement] : [];
  if (ts.isVariableStatement(statement)) return statement.declarationList.declarations;
  // One without a body is an overload.
  return ts.isFunctionDeclaration(statement) && statement.body ? [statement] : [];
}
