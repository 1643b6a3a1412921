import { readdirSync } from 'node:fs';
import { prebuiltFolder } from '../../model/registry.js';

/** Every site has all of these. A copy of `catalog.json` alone does not make a folder ours. */
const marks = ['catalog.json', 'canvas.html', 'embed.html', 'index.html', prebuiltFolder];

export function isSiteListing(names: readonly string[]): boolean {
  return marks.every((name) => names.includes(name));
}

export function isTagbookSite(folder: string): boolean {
  try {
    return isSiteListing(readdirSync(folder));
  } catch {
    return false;
  }
}
