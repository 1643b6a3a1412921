import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { prebuiltFolder } from '../../model/registry.js';

/** What each kind of output always has. A copy of `catalog.json` alone does not make a folder ours. */
const marks = {
  site: ['catalog.json', 'canvas.html', 'embed.html', 'index.html', prebuiltFolder],
  testReport: ['results.json', 'junit.xml', 'index.html'],
  diffReport: ['changes.json', 'summary.md', 'index.html'],
};

export type OutputKind = keyof typeof marks;

export function isListingOf(kind: OutputKind, names: readonly string[]): boolean {
  return marks[kind].every((name) => names.includes(name));
}

export function isTagbookSite(folder: string): boolean {
  return isOutputOf('site', folder);
}

export function isOutputOf(kind: OutputKind, folder: string): boolean {
  return marks[kind].every((name) => existsSync(join(folder, name)));
}
