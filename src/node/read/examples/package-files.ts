import { realpathSync, statSync } from 'node:fs';
import { basename, join, resolve } from 'node:path';
import { globSync } from 'tinyglobby';
import { findPackage, readPackageJson } from '../../base/packages.js';
import { compareText, isFile, isInside } from '../../base/paths.js';
import { readText } from '../../base/read-text.js';

const maxFileSize = 1_000_000;
const patterns = ['**/*.{md,mdx,markdown,html}', '**/*.d.ts', '**/*.{stories,story}.{js,mjs,ts}'];
const ignore = ['**/{node_modules,test,tests,__tests__,coverage}/**'];
/** These show markup as it once was, or none. */
const history = /change-?log|changes|history|migrat|upgrad|licen[cs]e|notices|contributing/i;

/** The text of a file that a package ships. Nothing if the path, or a link on it, leads out of the package. */
export function shippedText(folder: string, path: string): string | undefined {
  const file = resolve(folder, path);
  if (!isFile(file) || !isInside(realpathSync(folder), realpathSync(file))) return undefined;
  return statSync(file).size <= maxFileSize ? readText(file) : undefined;
}

/** The paths of the files that may hold examples. */
export function docsFilesIn(folder: string): string[] {
  const paths = globSync(patterns, { cwd: folder, ignore, followSymbolicLinks: false });
  return paths.filter((path) => !history.test(path)).sort(compareText);
}

/** A package that gathers a library keeps each element's docs in a dependency that is named as the tags are. */
export function familyOf(folder: string, prefixes: readonly string[]): string[] {
  const names = Object.keys(readPackageJson(folder).dependencies ?? {});
  const members = names.filter((name) => prefixes.some((prefix) => basename(name).startsWith(prefix)));
  return [folder, ...members.flatMap((name) => findPackage(name, folder) ?? [])];
}

/** The file's name and then those of its folders, up to the package's own. */
export function namesOnPath(folder: string, path: string): string[] {
  const names = join(basename(folder), path).split(/[\\/]/).reverse();
  return names.map((name) => name.replace(/\..*/, ''));
}
