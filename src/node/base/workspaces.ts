import { join, posix } from 'node:path';
import {
  findPackage,
  nearestPackageFolder,
  readPackageJson,
  splitSpecifier,
  type PackageJson,
} from './packages.js';
import { isFile, isInstalled } from './paths.js';

const builtFolder = /^(dist|build|lib|out|es|esm)\//;

/** The folder of the package that a specifier names, if that is linked to or is the importer's own. */
export function workspaceOf(specifier: string, importerFolder: string): string | undefined {
  const { name } = splitSpecifier(specifier);
  const own = (): string | undefined => {
    const folder = nearestPackageFolder(importerFolder);
    return folder && readPackageJson(folder).name === name ? folder : undefined;
  };
  const folder = findPackage(name, importerFolder) ?? own();
  return folder && !isInstalled(folder) ? folder : undefined;
}

/** The folder, if it is a package of the project's own. */
export function workspaceAt(folder: string): string | undefined {
  return !isInstalled(folder) && isFile(join(folder, 'package.json')) ? folder : undefined;
}

function targetsOf(value: unknown): string[] {
  if (typeof value === 'string') return [value];
  return Object.entries(value ?? {}).flatMap(([condition, each]) =>
    condition === 'types' ? [] : targetsOf(each),
  );
}

function exportedPaths(exports: unknown, subpath: string): string[] {
  const hasSubpaths = Object.keys(Object(exports) as object).some((key) => key.startsWith('.'));
  const entries = Object.entries(hasSubpaths ? (exports as object) : { '.': exports });
  const wanted = subpath ? `./${subpath}` : '.';
  return entries
    .sort(([a], [b]) => b.length - a.length)
    .flatMap(([key, value]) => {
      const [before = '', after] = key.split('*');
      if (after === undefined) return key === wanted ? targetsOf(value) : [];
      if (!wanted.startsWith(before) || !wanted.endsWith(after)) return [];
      const star = wanted.slice(before.length, wanted.length - after.length);
      return targetsOf(value).map((target) => target.replaceAll('*', star));
    });
}

/** The paths in a package that its package.json gives a subpath under any condition, whether or not they exist. */
export function publishedPaths({ exports, module, main }: PackageJson, subpath: string): string[] {
  const withoutMap = subpath ? [subpath] : [module, main];
  const paths = exports ? exportedPaths(exports, subpath) : withoutMap;
  return paths.flatMap((path) => (typeof path === 'string' ? posix.normalize(path) : []));
}

export function isBuiltPath(path: string): boolean {
  return builtFolder.test(path);
}

/** Where the sources of a package's built file may be, likeliest first. Scripts come without their extension. */
export function sourcePaths(packageJson: PackageJson, subpath: string): string[] {
  const mirrored = publishedPaths(packageJson, subpath).flatMap((path) => {
    const below = path.replace(builtFolder, '');
    // A second folder often names the format, as in `dist/esm/`.
    const paths = [below, below.replace(/^[^/]+\//, '')].map((each) => `src/${each}`);
    return [...paths, below].flatMap((each) =>
      each.endsWith('.css') ? [each, each.replace(/css$/, 'scss')] : each.replace(/\.[cm]?js$/, ''),
    );
  });
  if (subpath) return mirrored;
  const declared = packageJson.source ?? [];
  return [declared, mirrored, 'src/index', 'src/main'].flat();
}
