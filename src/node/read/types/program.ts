import { dirname } from 'node:path';
import { isInstalled } from '../../base/paths.js';
import { readText } from '../../base/read-text.js';
import { isFrameworkFile } from './frameworks.js';
import { analysedSources, type ModuleGraph } from './module-graph.js';
import { parseSource, ts, type TS } from './typescript.js';

/** Parsed files of the standard library and of packages, which a watching command would parse at every save. */
const stableSources = new Map<string, TS.SourceFile>();

const libFolder = dirname(ts.getDefaultLibFilePath({}));

export function sourceOf(file: string, graph: ModuleGraph): TS.SourceFile {
  const known = stableSources.get(file) ?? analysedSources.get(file);
  if (file.startsWith(libFolder) && known) return known;
  const text = file.startsWith(libFolder) ? readText(file) : graph.node(file).text;
  // Comments are most of these files, and nothing is read from them.
  const isMachinery = file.startsWith(libFolder) || (file.endsWith('.d.ts') && isFrameworkFile(file));
  const source =
    known?.text === text ? Object.assign(known, { fileName: file }) : parseSource(file, text, !isMachinery);
  (isInstalled(file) ? stableSources : analysedSources).set(file, source);
  return source;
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
      literals.map(({ text }) => {
        const resolvedFileName = graph.node(importer).imports.get(text);
        if (!resolvedFileName) return { resolvedModule: undefined };
        const extension = /(\.d)?\.\w+$/.exec(resolvedFileName)?.[0] ?? '';
        return {
          resolvedModule: {
            resolvedFileName,
            extension,
            isExternalLibraryImport: isInstalled(resolvedFileName),
          },
        };
      }),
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
  const module = source && checker.getSymbolAtLocation(source);
  const exported =
    module && checker.getExportsOfModule(module).find((each) => followAlias(checker, each) === symbol);
  return exported && source && { file: source.fileName, name: exported.name };
}
