import type { Cache } from '../../base/cache.js';
import { hashOf, isFile } from '../../base/paths.js';
import { readText } from '../../base/read-text.js';
import { Resolver, type Alias } from '../../base/resolver.js';
import { ts, type TS } from './typescript.js';

/** The project's files that this run has parsed, for the analyzer or the checker. */
export const analysedSources = new Map<string, TS.SourceFile>();

export interface ModuleNode {
  text: string;
  hash: string;
  /** Files by the specifiers that name them. */
  imports: Map<string, string>;
}

function specifiersIn(file: string, text: string): string[] {
  const parsed = analysedSources.get(file);
  const hasNestedImports = /\b(import|require)\s*\(|\bmodule\s*['"]/.test(text);
  // A syntax tree that exists already saves scanning the text, if all imports are top-level statements.
  if (parsed?.text !== text || hasNestedImports)
    return ts.preProcessFile(text).importedFiles.map(({ fileName }) => fileName);
  return parsed.statements.flatMap((node) => {
    const { moduleSpecifier } = node as Partial<TS.ImportDeclaration>;
    return moduleSpecifier && ts.isStringLiteral(moduleSpecifier) ? moduleSpecifier.text : [];
  });
}

/** The files that types come from, read once in a run. */
export class ModuleGraph {
  private readonly resolver: Resolver;
  private readonly nodes = new Map<string, ModuleNode>();

  constructor(
    private readonly specifiersByHash: Cache<string[]>,
    aliases: readonly Alias[] = [],
  ) {
    this.resolver = new Resolver('types', aliases);
  }

  node(file: string): ModuleNode {
    const known = this.nodes.get(file);
    if (known) return known;
    const text = readText(file);
    const hash = hashOf(text);
    const specifiers =
      this.specifiersByHash.get(hash) ?? this.specifiersByHash.set(hash, specifiersIn(file, text));
    const imports = new Map<string, string>();
    for (const specifier of specifiers) {
      const resolved = this.resolve(specifier, file);
      if (resolved) imports.set(specifier, resolved);
    }
    const node = { text, hash, imports };
    this.nodes.set(file, node);
    return node;
  }

  has(file: string): boolean {
    return this.nodes.has(file) || isFile(file);
  }

  private resolve(specifier: string, importer: string): string | undefined {
    // Generated files are our output; reading them back would make a run depend on the last.
    if (/^tagbook(\/|$)|\.stories\.g(\.\w+)?$/.test(specifier)) return undefined;
    const file = this.resolver.resolve(specifier, importer);
    return file && /\.([cm]?[jt]s|[jt]sx)$/.test(file) ? file : undefined;
  }

  /** Changes whenever the file does, or anything that it imports. */
  fingerprint(file: string): string {
    const reached = new Set([file]);
    let hashes = '';
    for (const current of reached) {
      const { hash, imports } = this.node(current);
      // The path counts too, since generated code imports the file by it.
      hashes += current + hash;
      for (const imported of imports.values()) reached.add(imported);
    }
    return hashOf(hashes);
  }
}
