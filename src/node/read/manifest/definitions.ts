import { basename, dirname, join } from 'node:path';
import { isFile } from '../../base/paths.js';
import type { Locator } from './locate.js';
import { textOf, tidyPath, type FoundTag } from './manifest.js';

/** Where libraries keep the registration of a class that does not register itself. */
function neighboursOf(classFile: string, tag: string): string[] {
  const stem = basename(classFile).replace(/(\.(component|class|element))?\.\w+$/, '');
  const names = ['define', 'register', `${stem}.define`, `${stem}.register`, stem, tag, `../${tag}`];
  return names
    .flatMap((name) => ['js', 'ts'].map((end) => join(dirname(classFile), `${name}.${end}`)))
    .filter(isFile);
}

/** The modules that may register a tag, likeliest first. The canvas stops at the one that does. */
export function definitionsOf(
  { tag, declaration, definedIn }: FoundTag,
  locator: Locator,
  isAnalysed: boolean,
): string[] {
  const classFile = declaration && locator.classFile(declaration);
  const stated = [definedIn?.path, textOf(declaration?.raw.definitionPath)].map((path) =>
    locator.code(tidyPath(path)),
  );
  const definer = stated.find(Boolean);
  if (definer && isAnalysed) return [definer];
  const candidates = definer
    ? [definer, classFile]
    : classFile
      ? [classFile, ...neighboursOf(classFile, tag)]
      : [];
  const files = [...new Set(candidates.filter((file) => file !== undefined))];
  return files.length ? files : [locator.byName(`${tag}.js`) ?? locator.packageRoot ?? []].flat();
}
