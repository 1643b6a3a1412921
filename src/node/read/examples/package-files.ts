import { readdirSync, realpathSync, statSync } from 'node:fs';
import { basename, join, resolve } from 'node:path';
import { findPackage, readPackageJson } from '../../base/packages.js';
import { compareText, isFile, isInside } from '../../base/paths.js';
import { readText } from '../../base/read-text.js';

const maxFileSize = 1_000_000;
const docsFile = /\.(mdx?|markdown|html|d\.ts|stor(y|ies)\.(m?js|ts))$/;
const skippedFolder = /^(\..*|node_modules|tests?|__tests__|coverage)$/;
/** These show markup as it once was, or none. */
const history = /(change-?log|changes|history|migrat|upgrad|licen[cs]e|notices|contributing).*\.mdx?$/i;

/** Examples are an extra, so a file that is locked or in a legacy code page does not stop the build. */
function ifReadable<T>(read: () => T): T | undefined {
  try {
    return read();
  } catch {
    return undefined;
  }
}

/** The text of a file that a package ships. Nothing if the path, or a link on it, leads out of the package. */
export function shippedText(folder: string, path: string): string | undefined {
  const file = resolve(folder, path);
  if (!isFile(file) || !isInside(realpathSync.native(folder), realpathSync.native(file))) return undefined;
  return statSync(file).size <= maxFileSize ? ifReadable(() => readText(file)) : undefined;
}

/** The paths of the files that may hold examples. A glob takes several times as long over thousands of icons. */
export function docsFilesIn(folder: string, under = ''): string[] {
  const entries = ifReadable(() => readdirSync(join(folder, under), { withFileTypes: true })) ?? [];
  const paths = entries.flatMap((entry) => {
    const { name } = entry;
    if (entry.isDirectory()) return skippedFolder.test(name) ? [] : docsFilesIn(folder, `${under}${name}/`);
    return docsFile.test(name) && !history.test(name) ? under + name : [];
  });
  return paths.sort(compareText);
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
