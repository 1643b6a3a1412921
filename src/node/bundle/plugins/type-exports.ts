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

/** Whether a namespace or a destructuring at the top of a file has the name. `SourceModules` follows neither. */
function bindsOtherwise(node: TS.Node, name: string): boolean {
  if ((ts.isModuleDeclaration(node) || ts.isBindingElement(node)) && node.name.getText() === name)
    return true;
  const hasOwnScope = ts.isFunctionLike(node) || ts.isClassLike(node) || ts.isModuleDeclaration(node);
  return !hasOwnScope && !!ts.forEachChild(node, (child) => bindsOtherwise(child, name));
}

function isOnlyType(name: string, source: TS.SourceFile, modules: SourceModules): boolean {
  const type = modules.exported(name, source, 'type');
  if (type?.kind !== 'node' || modules.exported(name, source, 'value')?.kind === 'node') return false;
  const ownName = ts.getNameOfDeclaration(type.node as TS.Declaration)?.getText() ?? name;
  return !bindsOtherwise(type.node.getSourceFile(), ownName);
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
      const types = unmarkedExports(source).filter(({ name }) => isOnlyType(name.text, source, modules));
      let marked = code;
      for (const node of types.reverse())
        marked = `${marked.slice(0, node.getStart())}type ${marked.slice(node.getStart())}`;
      return { code: marked, map: null };
    },
  };
}
