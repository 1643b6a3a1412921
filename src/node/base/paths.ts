import { createHash } from 'node:crypto';
import { statSync } from 'node:fs';
import { dirname, isAbsolute, relative, sep } from 'node:path';

export const stylesheetPattern = /\.(css|pcss|postcss|scss|sass|less)$/;
/** A Svelte or Vue file, which only its framework can compile. */
export const componentFilePattern = /\.(svelte|vue)$/;

const hashLength = 16;
const shortHashLength = 8;
/** A step of a path that is empty, `.` or `..`. */
const redundantStep = /(^|[\\/])\.{0,2}([\\/]|$)/;

/** With forward slashes on every system. */
export function relativePath(from: string, to: string): string {
  // Called several times for each file of a project, and `relative` would resolve both paths at each call.
  if (from && to.startsWith(from + sep)) {
    const below = to.slice(from.length + sep.length);
    if (!redundantStep.test(below)) return below.replaceAll(sep, '/');
  }
  return relative(from, to).replaceAll(sep, '/');
}

export function isInside(folder: string, path: string): boolean {
  const steps = relativePath(folder, path);
  return steps !== '..' && !steps.startsWith('../') && !isAbsolute(steps);
}

export function isInstalled(path: string): boolean {
  return path.split(/[\\/]/).includes('node_modules');
}

/** A `relativePath` as an import gives it. One to another drive of Windows is absolute, and stays so. */
export function asSpecifier(path: string): string {
  return path.startsWith('../') || isAbsolute(path) ? path : `./${path}`;
}

/** How `importer` names `file` in an import. TypeScript files go by the name that they compile to. */
export function importPath(importer: string, file: string): string {
  const path = relativePath(dirname(importer), file).replace(/(?:\.d)?\.([cm]?)tsx?$/, '.$1js');
  return asSpecifier(path);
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
  return createHash('sha1').update(content).digest('hex').slice(0, hashLength);
}

/** The same order in every locale. */
export function compareText(a: string, b: string): number {
  if (a === b) return 0;
  return a < b ? -1 : 1;
}

/** For the name of a published file, which changes when its content does. */
export function shortHashOf(content: string | Uint8Array): string {
  return hashOf(content).slice(0, shortHashLength);
}
