import { posix } from 'node:path';
import { parse } from 'es-module-lexer';
import { preloadableId, preloadFolder } from '../../model/early.js';
import { assetsFolder, prebuiltFolder } from '../../model/registry.js';
import { prebuiltEntries } from '../base/own-package.js';
import type { SiteFiles } from '../base/site-file.js';
import type { Bundle } from '../bundle/bundle.js';
import type { Generated } from '../generate/generated.js';
import { modulesLoadedFor } from '../generate/registry-generator.js';

/** Paths from the site's root. The lexer may refuse code that a browser runs, which then just is not preloaded. */
function staticImportsIn(code: string, path: string): string[] {
  try {
    const [imports] = parse(code);
    return imports.flatMap(({ type, specifier }) =>
      type !== 'dynamic' && specifier?.startsWith('.') ? posix.join(posix.dirname(path), specifier) : [],
    );
  } catch {
    return [];
  }
}

/** Tells what a script of the site imports, be it the user's or Tagbook's. */
function importReader({ files }: Bundle): (path: string) => string[] {
  const prebuilt = (file: string): string => `${prebuiltFolder}/${file}`;
  const known = new Map(
    Object.values(prebuiltEntries()).map(({ file, imports }) => [prebuilt(file), imports.map(prebuilt)]),
  );
  return (path) => {
    const code = files.get(path.replace(`${assetsFolder}/`, ''));
    const imports = known.get(path) ?? (typeof code === 'string' ? staticImportsIn(code, path) : []);
    known.set(path, imports);
    return imports;
  };
}

/** For each component, the scripts that a canvas loads to show it. `src/browser/preload/` reads them. */
export function preloadLists(generated: Generated, bundle: Bundle): SiteFiles {
  const importsOf = importReader(bundle);
  const listOf = (modules: string[]): string => {
    const names = [bundle.entry, ...modules.flatMap((id) => bundle.fileOfModule.get(id) ?? [])];
    const reached = new Set(names.map((name) => `${assetsFolder}/${name}`));
    for (const path of reached) for (const imported of importsOf(path)) reached.add(imported);
    return JSON.stringify([...reached]);
  };
  const listed = [...modulesLoadedFor(generated)].filter(([id]) => preloadableId.test(id));
  return new Map(listed.map(([id, modules]) => [`${preloadFolder}/${id}.json`, () => listOf(modules)]));
}
