import { readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import type { PrebuiltEntries } from '../../model/registry.js';
import { ancestorsOf, hashOf, isFile } from './paths.js';

export const ownFolder: string =
  [...ancestorsOf(dirname(fileURLToPath(import.meta.url)))].find((folder) =>
    isFile(join(folder, 'package.json')),
  ) ?? '';

/** The shell and the canvas runtime, built with the package. */
export const prebuiltSiteFolder: string = join(ownFolder, 'lib', 'site');

export function ownVersion(): string {
  return (JSON.parse(readFileSync(join(ownFolder, 'package.json'), 'utf8')) as { version: string }).version;
}

export function prebuiltEntries(): PrebuiltEntries {
  return JSON.parse(readFileSync(join(ownFolder, 'lib', 'site-entries.json'), 'utf8')) as PrebuiltEntries;
}

/** Differs between any two builds of Tagbook's Node code, such as two commits installed from git. */
export function buildId(): string {
  const file = join(ownFolder, 'lib', 'node', 'build-id.txt');
  return isFile(file) ? readFileSync(file, 'utf8') : hashOf(ownVersion());
}

/** The text of `src/browser/preload/`, to be written into a page. */
export function preloadScript(): string {
  return readFileSync(join(ownFolder, 'lib', 'preload.js'), 'utf8').trim();
}

/** The text of a script of `src/browser/reports/`, to be written into a page. */
export function reportScript(name: 'review' | 'diff-stage'): string {
  return readFileSync(join(ownFolder, 'lib', 'reports', `${name}.js`), 'utf8');
}
