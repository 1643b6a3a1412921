// Storybook's rules for a story's title and tags.
import { relativePath } from '../../base/paths.js';
import type { StoriesEntry } from '../../project/storybook/setup.js';

/** A file's path is its title, less a last part that repeats its folder or says nothing. */
function partsOfPath(path: string): string[] {
  const folders = path.split('/').filter(Boolean);
  const fileName = folders.pop() ?? path;
  const stem = fileName.replace(/(\.(story|stories))?\.[^.]+$/i, '');
  if (!folders.length) return [stem];
  if (stem.toLowerCase() === folders.at(-1)?.toLowerCase()) return [...folders.slice(0, -1), stem];
  return /^(story|stories)\.[^.]+$/i.test(fileName) || /^index$/i.test(stem) ? folders : [...folders, stem];
}

export function titleOf(
  file: string,
  written: string | undefined,
  { folder, titlePrefix }: StoriesEntry,
): string {
  if (!written) return partsOfPath(`${titlePrefix}/${relativePath(folder, file)}`).join('/');
  if (!titlePrefix) return written;
  return `${titlePrefix}/${written}`.split('/').filter(Boolean).join('/');
}

/** Later tags are laid over earlier ones, and `!name` takes one away. */
export function combineTags(...lists: readonly (readonly string[])[]): string[] {
  const tags = new Set<string>();
  for (const tag of lists.flat()) {
    if (tag.startsWith('!')) tags.delete(tag.slice(1));
    else tags.add(tag);
  }
  return [...tags];
}
