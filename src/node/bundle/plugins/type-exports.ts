import type { Plugin } from 'rollup';
import { isFile, isInstalled } from '../../base/paths.js';
import type { Alias } from '../../base/resolver.js';
import { SourceModules } from '../../read/manifest/sources/source-modules.js';
import { parseSource, ts, type TS } from '../../read/types/typescript.js';

export function isOwnTypeScript(id: string | undefined): boolean {
  return !!id && /\.m?tsx?$/.test(id) && !isInstalled(id) && isFile(id);
}

/** The names in `export { … }` that are not marked as types. */
function unmarkedExports({ statements }: TS.SourceFile): TS.ExportSpecifier[] {
  return statements
    .filter(ts.isExportDeclaration)
    .flatMap(({ isTypeOnly, exportClause }) =>
      !isTypeOnly && exportClause && ts.isNamedExports(exportClause) ? [...exportClause.elements] : [],
    )
    .filter(({ isTypeOnly }) => !isTypeOnly);
}

/**
 * Writes `type` before each type that a file passes on without it. `tsc` allows that, because it sees all files. A
 * compiler that sees one at a time takes the name for a value, which then cannot be linked.
 */
export function markTypeExports(aliases: readonly Alias[]): Plugin {
  const modules = new SourceModules(aliases, 'types');
  return {
    name: 'tagbook:type-exports',
    transform(code, id) {
      if (!isOwnTypeScript(id) || !/\bexport\s*\{/.test(code)) return null;
      const source = parseSource(id, code, false);
      const isDeclared = (name: string, space: 'type' | 'value'): boolean =>
        modules.exported(name, source, space)?.kind === 'node';
      const types = unmarkedExports(source).filter(
        ({ name }) => isDeclared(name.text, 'type') && !isDeclared(name.text, 'value'),
      );
      let marked = code;
      for (const node of types.reverse())
        marked = `${marked.slice(0, node.getStart())}type ${marked.slice(node.getStart())}`;
      return { code: marked, map: null };
    },
  };
}
