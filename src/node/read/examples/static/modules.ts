import { posix } from 'node:path';
import { keyOf } from '../../types/literals.js';
import { parseSource, syntaxErrorsOf, ts, type TS } from '../../types/typescript.js';
import { Resolver } from './resolve.js';
import { Closure, Scope, unknown, type Value } from './values.js';

export interface StaticModule {
  scope: Scope;
  /** The name that each export has in the module, in the order of the file. */
  exports: Map<string, string>;
  resolver: Resolver;
}

const maxLostBreaks = 20;

function hasModifier(node: TS.Statement, kind: TS.SyntaxKind): boolean {
  return ts.canHaveModifiers(node) && !!ts.getModifiers(node)?.some((each) => each.kind === kind);
}

/** Source in a manifest has lost its line breaks, which ended its statements. They go back where the parser stumbles. */
function parseMended(code: string, breaksLeft: number): TS.SourceFile {
  const source = parseSource('stories.ts', code, false);
  const at = syntaxErrorsOf(source)[0]?.start;
  if (!at || !breaksLeft || code[at - 1] === '\n') return source;
  return parseMended(`${code.slice(0, at)}\n${code.slice(at)}`, breaksLeft - 1);
}

function statementsOf(code: string): readonly TS.Statement[] {
  try {
    return parseMended(code, code.includes('\n') ? 0 : maxLostBreaks).statements;
  } catch {
    // Brackets nested thousands deep overflow the parser's stack.
    return [];
  }
}

/** The story files of one package, and the files beside them that they import. */
export class StaticModules {
  private readonly byPath = new Map<string, StaticModule>();
  private readonly resolver = new Resolver();

  constructor(private readonly read: (path: string) => string | undefined) {}

  /** A story file. What was spent on other files does not count against it. */
  open(path: string): StaticModule {
    this.resolver.restart();
    return this.at(path);
  }

  private at(path: string): StaticModule {
    return this.byPath.get(path) ?? this.fromPieces(path, [this.codeAt(path)]);
  }

  /** Each piece is parsed by itself, so that one that is broken spoils no other. */
  fromPieces(path: string, pieces: readonly string[]): StaticModule {
    const module: StaticModule = { scope: new Scope(), exports: new Map(), resolver: this.resolver };
    this.byPath.set(path, module);
    const statements = pieces.flatMap(statementsOf);
    for (const statement of statements) this.declare(statement, module, path);
    for (const { expression } of statements.filter(ts.isExpressionStatement))
      this.resolver.assign(expression, module.scope);
    return module;
  }

  private codeAt(path: string): string {
    const stem = path.replace(/\.js$/, '');
    for (const candidate of [path, `${stem}.ts`, `${stem}.js`]) {
      const code = /\.m?[jt]s$/.test(candidate) ? this.read(candidate) : undefined;
      if (code !== undefined) return code;
    }
    return '';
  }

  private declare(node: TS.Statement, module: StaticModule, path: string): void {
    const { scope, exports } = module;
    const isExported = hasModifier(node, ts.SyntaxKind.ExportKeyword);
    const define = (name: string, compute: () => Value): void => {
      scope.setLazily(name, compute);
      if (isExported) exports.set(name, name);
    };
    if (ts.isImportDeclaration(node)) this.declareImports(node, scope, path);
    else if (ts.isFunctionDeclaration(node) && node.name)
      define(node.name.text, () => new Closure(node, scope));
    else if (ts.isExportAssignment(node)) {
      define('default', () => this.resolver.value(node.expression, scope));
      exports.set('default', 'default');
    } else if (ts.isVariableStatement(node)) {
      for (const { name, initializer } of node.declarationList.declarations)
        if (ts.isIdentifier(name)) define(name.text, () => this.resolver.value(initializer, scope));
    } else if (ts.isExportDeclaration(node) && node.exportClause && ts.isNamedExports(node.exportClause)) {
      for (const { name, propertyName = name } of node.exportClause.elements)
        exports.set(name.text, propertyName.text);
    }
  }

  private declareImports(node: TS.ImportDeclaration, scope: Scope, importer: string): void {
    const specifier = keyOf(node.moduleSpecifier);
    const bindings = node.importClause?.namedBindings;
    if (!specifier?.startsWith('.') || !bindings || !ts.isNamedImports(bindings)) return;
    for (const { name, propertyName = name } of bindings.elements) {
      scope.setLazily(name.text, () => {
        const imported = this.at(posix.join(posix.dirname(importer), specifier));
        const local = imported.exports.get(propertyName.text);
        return local ? imported.scope.get(local) : unknown;
      });
    }
  }
}
