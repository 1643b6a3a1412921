import { basename, dirname, resolve } from 'node:path';
import picomatch from 'picomatch';
import { isFolder } from '../../base/paths.js';
import type { StoriesEntry } from './setup.js';

export type WrittenEntry = string | { directory: string; files?: string; titlePrefix?: string };

const usualFiles = '**/*.@(mdx|stories.@(js|jsx|mjs|ts|tsx))';

/** An item of `stories` is a glob, a folder, a file or an object. Each is relative to the config's folder. */
export function storiesEntryOf(written: WrittenEntry, configFolder: string): StoriesEntry {
  if (typeof written !== 'string') {
    const { directory, files = usualFiles, titlePrefix = '' } = written;
    return { folder: resolve(configFolder, directory), files, titlePrefix };
  }
  const { isGlob, negated, base, glob } = picomatch.scan(written);
  // A negated glob matches no file by itself, and takes none from the other entries.
  if (negated) return { folder: configFolder, files: '', titlePrefix: '' };
  if (isGlob) return { folder: resolve(configFolder, base), files: glob, titlePrefix: '' };
  const path = resolve(configFolder, written);
  if (isFolder(path)) return { folder: path, files: usualFiles, titlePrefix: '' };
  return { folder: dirname(path), files: basename(path), titlePrefix: '' };
}
