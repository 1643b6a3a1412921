import { dirname } from 'node:path';
import { isInstalled } from '../../base/paths.js';
import { readText } from '../../base/read-text.js';
import { isFrameworkFile } from './frameworks.js';
import { analysedSources, type ModuleGraph } from './module-graph.js';
import { parseSource, ts, type TS } from './typescript.js';

/** Parsed files of the standard library and of packages, which a watching command would parse at every save. */
const stableSources = new Map<string, TS.SourceFile>();

const libFolder = dirname(ts.getDefaultLibFilePath({}));

function sourceOf(file: string, graph: ModuleGraph): TS.SourceFile {
  const known = stableSources.get(file) ?? analysedSources.get(file);
  const isLib = file.startsWith(libFolder);
  if (isLib && known) return known;
  const text = isLib ? readText(file) : graph.node(file).text;
  // Comments are most of the standard library and of a framework's types, and nothing is read from them.
  const skipsJsdoc = isLib || (file.endsWith('.d.ts') && isFrameworkFile(file));
  const source = known?.text === text ? known : parseSource(file, text, !skipsJsdoc);
  // The analyzer's trees are named by relative paths.
  source.fileName = file;
  const sources = isInstalled(file) ? stableSources : analysedSources;
  sources.set(file, source);
  return source;
}

function resolvedModuleOf(file: string | undefined): TS.ResolvedModuleFull | undefined {
  if (!file) return undefined;
  const extension = file.replace(/^.*?((\.d)?\.\w+)$/s, '$1');
  return { resolvedFileName: file, extension, isExternalLibraryImport: isInstalled(file) };
}

/** A program with no more in it than the roots need. The DOM's types are most of the cost, so they are a choice. */
export function createProgram(roots: string[], graph: ModuleGraph, withDom: boolean): TS.Program {
  const options: TS.CompilerOptions = {
    target: ts.ScriptTarget.ES2022,
    module: ts.ModuleKind.ESNext,
    moduleResolution: ts.ModuleResolutionKind.Bundler,
    lib: withDom ? ['lib.es2022.d.ts', 'lib.dom.d.ts'] : ['lib.es2015.d.ts'],
    jsx: ts.JsxEmit.Preserve,
    types: [],
    strict: true,
    allowJs: true,
    noEmit: true,
    maxNodeModuleJsDepth: 0,
  };
  const host: TS.CompilerHost = {
    getSourceFile: (file) => (graph.has(file) ? sourceOf(file, graph) : undefined),
    resolveModuleNameLiterals: (literals, importer) =>
      literals.map(({ text }) => ({
        resolvedModule: resolvedModuleOf(graph.node(importer).imports.get(text)),
      })),
    resolveTypeReferenceDirectiveReferences: (references) =>
      references.map(() => ({ resolvedTypeReferenceDirective: undefined })),
    getDefaultLibFileName: () => ts.getDefaultLibFilePath(options),
    getDefaultLibLocation: () => libFolder,
    getCurrentDirectory: () => '/',
    getCanonicalFileName: (file) => file,
    useCaseSensitiveFileNames: () => true,
    getNewLine: () => '\n',
    fileExists: (file) => graph.has(file),
    readFile: () => undefined,
    writeFile: () => undefined,
  };
  return ts.createProgram(roots, options, host);
}

export function isStandardLibrary(node: TS.Node): boolean {
  const { isDeclarationFile, fileName } = node.getSourceFile();
  return isDeclarationFile && /[\\/]typescript[\\/]lib[\\/]lib\.[\w.]+\.d\.ts$/.test(fileName);
}

export function followAlias(checker: TS.TypeChecker, symbol: TS.Symbol): TS.Symbol {
  return symbol.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(symbol) : symbol;
}

/** Where an import can get a symbol from. */
export interface TypeImport {
  file: string;
  name: string;
}

export function importOf(checker: TS.TypeChecker, symbol: TS.Symbol): TypeImport | undefined {
  const source = symbol.declarations?.[0]?.getSourceFile();
  if (!source) return undefined;
  const module = checker.getSymbolAtLocation(source);
  if (!module) return undefined;
  const exported = checker.getExportsOfModule(module).find((each) => followAlias(checker, each) === symbol);
  return exported && { file: source.fileName, name: exported.name };
}
