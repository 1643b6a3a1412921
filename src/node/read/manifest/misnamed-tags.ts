import { readdirSync } from 'node:fs';
import { basename, dirname, join } from 'node:path';
import { isValidTag } from '../../../model/ids.js';
import { isFile } from '../../base/paths.js';
import { readText } from '../../base/read-text.js';
import type { Locator } from './locate.js';
import type { FoundTag } from './manifest.js';

/** The `tagName` constants in a class's file and in the files that are named after it. */
function tagsBeside(classFile: string): Set<string> {
  const stem = `${basename(classFile).split('.')[0]}.`;
  const texts = readdirSync(dirname(classFile))
    .filter((name) => name.startsWith(stem) && /\.[jt]s$/.test(name))
    .map((name) => join(dirname(classFile), name))
    .filter(isFile)
    .map(readText);
  const matches = texts.flatMap((text) => [...text.matchAll(/\bconst tagName\s*[:=]\s*['"]([^'"]+)['"]/g)]);
  return new Set(matches.map(([, tag]) => tag).filter(isValidTag));
}

/** Some generators make up a tag and its module from the class's name. If that module is missing, the code's tag wins. */
export function withRealTag(found: FoundTag, locator: Locator): FoundTag {
  const { declaration, definedIn } = found;
  if (!declaration || !definedIn || locator.code(definedIn.path)) return found;
  const classFile = locator.classFile(declaration);
  if (!classFile) return found;
  const [tag, ...others] = tagsBeside(classFile);
  return tag && !others.length ? { tag, declaration } : found;
}
