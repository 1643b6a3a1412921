import { isValidTag } from '../../../../model/ids.js';
import type { ClassRequest } from '../../types/type-reader.js';
import { packageText, withoutComments } from './read-script.js';

/** The body of `interface HTMLElementTagNameMap`, or of any interface or alias that is named like it. */
const tagMap = /\b(?:interface|type)\s+\w{0,60}Tag(?:Name)?s?Map\s*=?\s*\{[^}]*/g;
/** `'x-y': Class`, also as `import('./class.js').Class` or `Namespace.Class`. */
const entry = /['"]([^'"\s]{1,100})['"]\]?\s*:\s*(?:import\([^()]*\)\.|\w+\.)?(\w+)/g;

/** For each tag that a map in these files has, the name of its type there. */
export function tagMapsIn(typeFiles: string[]): Map<string, ClassRequest> {
  const entries = new Map<string, ClassRequest>();
  for (const file of typeFiles) {
    const text = packageText(file);
    if (!/Tag(Name)?s?Map\s*=?\s*\{/.test(text)) continue;
    const maps = withoutComments(text).match(tagMap) ?? [];
    for (const [, tag, className] of maps.join().matchAll(entry))
      if (isValidTag(tag) && className && !entries.has(tag)) entries.set(tag, { file, className });
  }
  return entries;
}
