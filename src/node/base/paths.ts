import { createHash } from 'node:crypto';
import { statSync } from 'node:fs';
import { dirname, isAbsolute, relative, sep } from 'node:path';

export const stylesheetPattern = /\.(css|pcss|postcss|scss|sass|less)$/;

export function relativePath(from: string, to: string): string {
  // Called several times for each file of a project, and `relative` would resolve both paths at each call.
  const below = to.startsWith(from + sep) ? to.slice(from.length + 1) : '';
  const isTidy = from && below && !/(^|[\\/])\.{0,2}([\\/]|$)/.test(below);
  return (isTidy ? below : relative(from, to)).replaceAll(sep, '/');
}

export function isInside(folder: string, path: string): boolean {
  const steps = relativePath(folder, path);
  return steps !== '..' && !steps.startsWith('../') && !isAbsolute(steps);
}

export function isInstalled(path: string): boolean {
  return path.split(/[\\/]/).includes('node_modules');
}

/** How `importer` names `file` in an import. TypeScript files go by the name that they compile to. */
export function importPath(importer: string, file: string): string {
  const path = relativePath(dirname(importer), file).replace(/(?:\.d)?\.([cm]?)tsx?$/, '.$1js');
  return path.startsWith('../') ? path : `./${path}`;
}

function statOf(path: string): ReturnType<typeof statSync> {
  try {
    return statSync(path, { throwIfNoEntry: false });
  } catch {
    // A manifest can name a path through a file, or one with a NUL in it.
    return undefined;
  }
}

export function isFile(path: string): boolean {
  return statOf(path)?.isFile() ?? false;
}

export function isFolder(path: string): boolean {
  return statOf(path)?.isDirectory() ?? false;
}

export function* ancestorsOf(folder: string): Generator<string> {
  yield folder;
  if (dirname(folder) !== folder) yield* ancestorsOf(dirname(folder));
}

export function hashOf(content: string | Uint8Array): string {
  return createHash('sha1').update(content).digest('hex').slice(0, 16);
}

/** The same order in every locale. */
export function compareText(a: string, b: string): number {
  return a < b ? -1 : Number(a > b);
}
