import { join } from 'node:path';
import { isFile } from '../base/paths.js';

const usualEndings = ['ts', 'mts', 'js', 'mjs', 'cjs', 'cts'];

/** The first file called `name` in any of the folders, in TypeScript or JavaScript. */
export function findModule(folders: string[], name: string, moreEndings: string[] = []): string | undefined {
  const endings = [...usualEndings, ...moreEndings];
  return folders.flatMap((folder) => endings.map((ending) => join(folder, `${name}.${ending}`))).find(isFile);
}
