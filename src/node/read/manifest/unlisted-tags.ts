import { isValidTag } from '../../../model/ids.js';
import { readText } from '../../base/read-text.js';
import { valueOfText } from '../types/literals.js';
import type { Locator } from './locate.js';
import {
  isTestPath,
  objectsOf,
  tagMemberPattern,
  textOf,
  type Declaration,
  type FoundTag,
  type Loose,
  type Manifest,
  type Module,
} from './manifest.js';

/** A tag and a class that stand together in the code. */
interface Guess extends FoundTag {
  declaration: Declaration;
  isInTagNameMap: boolean;
}

const quotedTag = `['"\`](?<tag>[a-z][\\w.]*-[\\w.-]*)['"\`]`;
/** `define('x-y', Class)` */
const defineCall = new RegExp(
  `\\b(?:define|register)\\w*\\(\\s*${quotedTag}\\s*,\\s*(?<className>\\w+)`,
  'g',
);
/** `Class.define('x-y')` and `Class.define({ name: 'x-y' })` */
const defineMethodCall = new RegExp(
  `\\b(?<className>[A-Z]\\w*)\\.(?:define|register|compose)\\(\\s*(?:\\{\\s*name:\\s*)?${quotedTag}`,
  'g',
);
const tagNameMap = /HTMLElementTagNameMap\s*\{[^}]*/g;
/** `'x-y': Class` */
const tagNameMapEntry = new RegExp(`${quotedTag}\\s*:\\s*(?<className>\\w+)`, 'g');

function guessesIn(file: string | undefined, classes: Map<string, Declaration>, definedIn?: Module): Guess[] {
  if (!file) return [];
  const code = readText(file);
  const tagNameMaps = (code.match(tagNameMap) ?? []).join();
  const matching = (text: string, pattern: RegExp): Guess[] =>
    [...text.matchAll(pattern)].flatMap(({ groups = {} }) => {
      const { tag, className } = groups;
      const declaration = className ? classes.get(className) : undefined;
      if (!tag || !declaration) return [];
      return { tag, declaration, definedIn, isInTagNameMap: pattern === tagNameMapEntry };
    });
  return [
    ...matching(code, defineCall),
    ...matching(code, defineMethodCall),
    ...matching(tagNameMaps, tagNameMapEntry),
  ];
}

/** A helper may add a prefix to the tag that it is given, so for a class in `HTMLElementTagNameMap` only that counts. */
function trusted(guesses: Guess[], computed: Set<Loose>): Guess[] {
  const mapped = guesses.filter(({ isInTagNameMap }) => isInTagNameMap);
  return guesses.filter(({ tag, declaration }) => {
    const entries = mapped.filter((each) => each.declaration === declaration);
    return entries.length ? entries.some((each) => each.tag === tag) : !computed.has(declaration.raw);
  });
}

/** `static tagName = 'x-y'` */
function staticTagsOf(declaration: Declaration): FoundTag[] {
  return objectsOf(declaration.raw.members).flatMap((member) => {
    const isTagField = member.static && !member.inheritedFrom && tagMemberPattern.test(String(member.name));
    const text = textOf(member.default);
    if (!isTagField || !text) return [];
    const tag = valueOfText(text);
    return isValidTag(tag) ? [{ tag, declaration }] : [];
  });
}

/** Tags that the manifest does not name, but the code does. */
export function unlistedTags(
  manifest: Manifest,
  untagged: Declaration[],
  locator: Locator,
  computed: Set<Loose>,
): FoundTag[] {
  if (!untagged.length) return [];
  const classes = new Map(untagged.map((declaration) => [declaration.name, declaration]));
  const guesses = manifest.modules
    .filter(({ path }) => !isTestPath(path))
    .flatMap((module) => guessesIn(locator.code(module.path), classes, module));
  if (!manifest.isAnalysed) guesses.push(...guessesIn(locator.packageRoot, classes));
  const found = [...trusted(guesses, computed), ...untagged.flatMap(staticTagsOf)];
  if (found.length || manifest.isAnalysed || manifest.isThirdParty) return found;
  // A tag that is only a parameter's default still stands in the tag name map of the package's types.
  return locator.typeFiles.flatMap((file) => guessesIn(file, classes));
}
