import { isInstalled } from '../../base/paths.js';
import { readText } from '../../base/read-text.js';
import type { Resolver } from '../../base/resolver.js';

const importOf = /(?:\bfrom|\bimport)\s*\(?\s*['"]([^'"\n]+)['"]/g;

export interface StoryCode {
  /** The text of each file, by its path. */
  texts: Map<string, string>;
  /** What those files import from packages. */
  packages: Set<string>;
}

/** The story files and the preview, with the project's own code that they import, such as their helpers. */
export function storyCodeOf(entries: string[], resolver: Resolver): StoryCode {
  const texts = new Map<string, string>();
  const packages = new Set<string>();
  const files = new Set(entries);
  for (const file of files) {
    let text: string;
    try {
      text = readText(file);
    } catch {
      // Bundling reports a file that cannot be read.
      continue;
    }
    texts.set(file, text);
    for (const [, specifier = ''] of text.matchAll(importOf)) {
      const imported = resolver.resolve(specifier, file);
      if (imported && !isInstalled(imported) && /\.[cm]?[jt]sx?$/.test(imported)) files.add(imported);
      else if (!specifier.startsWith('.')) packages.add(specifier);
    }
  }
  return { texts, packages };
}
