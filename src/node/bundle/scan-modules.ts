import { parse, type Import } from 'es-module-lexer';
import { placeOf, UserError, type Diagnostic } from '../diagnostics.js';
import { compareText, relativePath } from '../files/paths.js';
import { readText } from '../files/read-text.js';
import { assetPattern } from './assets.js';
import { compilablePattern, type Compiled } from './compile.js';
import { fileOfModule, type ProjectModules, type Target } from './project-modules.js';

export interface ModuleImport {
  /** Unset for an `import()` whose specifier is computed. */
  target?: Target;
  isDynamic: boolean;
  /** It imports no name, as in `import './setup.js'`. */
  isForEffect?: boolean;
  /** `*` is the whole module, which an import for its effect asks for too. */
  names: string[];
  /** Where the specifier is in the code, with its quotes. */
  start: number;
  end: number;
}

export interface ScannedModule extends Compiled {
  id: string;
  imports: ModuleImport[];
  exports: string[];
  /** The targets of its `export *`. */
  exportsAllOf: Target[];
}

/** By id. */
export type ScannedModules = Map<string, ScannedModule>;

/** `clause` is an import or export statement up to its specifier. */
function importedNames(clause: string): string[] {
  const [outside = '', inBraces = ''] = clause.replace(/\/\*.*?\*\/|\/\/.*$/gm, '').split(/\{([^]*)\}/);
  const named = [...inBraces.matchAll(/(?:"([^"]*)"|([^\s,"]+))(?:\s+as\s+(?:"[^"]*"|[^\s,]+))?/g)];
  const names = [
    ...(/^import\s+[^\s*]/.test(outside) ? ['default'] : []),
    ...named.map(([, quoted, plain]) => quoted ?? plain ?? ''),
  ];
  return outside.includes('*') || !names.length ? [...names, '*'] : names;
}

async function load(modules: ProjectModules, id: string): Promise<Compiled> {
  const inMemory = modules.sourceInMemory(id);
  if (modules.isPlain(id)) return { code: inMemory ?? '', map: null };
  if (assetPattern.test(id)) return { code: await modules.sources.assets.moduleFor(id), map: null };
  if (compilablePattern.test(id)) return modules.compile(inMemory ?? readText(id), id);
  throw new UserError({
    code: 'compile-error',
    file: id,
    message: 'A file of this kind cannot be imported.',
    remedy: 'If the file is not JavaScript or TypeScript, add a plugin for it to `rollupPlugins`.',
  });
}

function lex(id: string, code: string): ReturnType<typeof parse> {
  try {
    return parse(code);
  } catch {
    const remedy = 'Mend the generator that wrote it.';
    throw new UserError({ code: 'compile-error', file: id, message: 'This is not JavaScript.', remedy });
  }
}

function scan(modules: ProjectModules, id: string, compiled: Compiled): ScannedModule {
  const { code } = compiled;
  const [found, exported] = lex(id, code);
  const exportsAllOf: Target[] = [];
  const toImport = (each: Import): ModuleImport[] => {
    if (each.type === 'import-meta') return [];
    const { specifier, start, end } = each;
    const isDynamic = each.type === 'dynamic';
    if (specifier === undefined || (isDynamic && each.glob)) return [{ isDynamic, names: [], start, end }];
    const request = { specifier, importerId: id, importerCode: () => code };
    const target = modules.resolveOwn(request) ?? modules.resolveFile(request);
    if (isDynamic) return [{ target, isDynamic, names: ['*'], start, end }];
    if (each.type === 'reexport-star') exportsAllOf.push(target);
    const clause = code.slice(each.importStart, start - 1);
    return [
      {
        target,
        isDynamic,
        isForEffect: clause.trim() === 'import',
        names: importedNames(clause),
        start: start - 1,
        end: end + 1,
      },
    ];
  };
  const exports = exported.flatMap((each) => ('name' in each ? each.name : []));
  return { ...compiled, id, imports: found.flatMap(toImport), exports, exportsAllOf };
}

function mayExport(scanned: ScannedModules, target: Target, name: string): boolean {
  const reached = new Set([target.id]);
  for (const id of reached) {
    const module = scanned.get(id);
    // What a package exports is checked when it is bundled.
    if (!module || module.exports.includes(name)) return true;
    if (name !== 'default') for (const each of module.exportsAllOf) reached.add(each.id);
  }
  return false;
}

/** Modules are linked in separate runs, and across those no bundler would notice a name that is missing. */
function checkImportedNames(scanned: ScannedModules, root: string): void {
  for (const { id, imports } of scanned.values()) {
    for (const { target, names } of imports) {
      const name = target && names.find((each) => each !== '*' && !mayExport(scanned, target, each));
      if (!name) continue;
      throw new UserError({
        code: 'compile-error',
        ...placeOf(fileOfModule(id), name),
        message: `"${name}" is not exported by "${relativePath(root, target.id)}".`,
        remedy: 'Correct the import. If it is a type, write `import type` or `export type`.',
      });
    }
  }
}

/** A warning for each `import()` of a relative path that is put together at run time, when the file is not in the site. */
export function computedImports(scanned: ScannedModules): Diagnostic[] {
  return [...scanned.values()].flatMap(({ id, code, imports }) =>
    imports.flatMap(({ target, start, end }) => {
      const [, path] = (!target && /^["`](\.\.?\/[^"`$]*)/.exec(code.slice(start, end))) || [];
      if (!path) return [];
      const message = 'The path of this import() is computed, so no file is bundled for it.';
      const remedy = "Write an import() for each file, as in `{ de: () => import('./de.js') }`.";
      return { code: 'computed-import', ...placeOf(fileOfModule(id), path), message, remedy };
    }),
  );
}

/** Compiles the project's modules that `input` reaches, and finds what each imports. */
export async function scanModules(modules: ProjectModules, input: string): Promise<ScannedModules> {
  const scanned: ScannedModules = new Map();
  for (let ids = [input]; ids.length;) {
    // Settled, so that the error is the first file's whichever fails soonest.
    const loaded = await Promise.allSettled(ids.map((id) => load(modules, id)));
    const next = new Set<string>();
    for (const [index, result] of loaded.entries()) {
      if (result.status === 'rejected') throw result.reason;
      const module = scan(modules, ids[index] ?? '', result.value);
      scanned.set(module.id, module);
      for (const { target } of module.imports) if (target?.kind === 'project') next.add(target.id);
    }
    ids = [...next].filter((id) => !scanned.has(id)).sort(compareText);
  }
  checkImportedNames(scanned, modules.sources.root);
  return scanned;
}
