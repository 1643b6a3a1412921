import { isValidTag } from '../../../model/ids.js';
import type { Diagnostic } from '../../base/diagnostics.js';
import { readText } from '../../base/read-text.js';
import { valueOfText } from '../types/literals.js';
import type { Locator } from './locate.js';
import {
  objectOf,
  objectsOf,
  textOf,
  type Declaration,
  type FoundTag,
  type Loose,
  type Manifest,
  type Module,
} from './manifest.js';
import { withRealTag } from './misnamed-tags.js';
import type { References } from './references.js';

const testPath = /(^|\/)(tests?|__tests__|stories)\/|[.-](test|spec|stories|story)\.\w+$/;

function isEventClass({ raw }: Declaration): boolean {
  return /^(Custom)?Event$/.test(String(objectOf(raw.superclass).name));
}

function tidyTag(name: unknown): string | undefined {
  return textOf(name)?.replace(/^[`'"<]+|[`'">]+$/g, '');
}

interface Guess {
  tag: string;
  className: string;
  /** It stands in `HTMLElementTagNameMap`, where a call of a helper may name only a part of the tag. */
  isDeclared: boolean;
}

/** The tag name map, `define('x-y', Class)`, `Class.define('x-y')` and `Class.define({ name: 'x-y' })`. */
function registrationsIn(code: string): Guess[] {
  const tag = `['"\`](?<tag>[a-z][\\w.]*-[\\w.-]*)['"\`]`;
  const guesses = (text: string, pattern: string, isDeclared = false): Guess[] =>
    [...text.matchAll(new RegExp(pattern, 'g'))].map(({ groups }) => ({
      tag: groups?.tag ?? '',
      className: groups?.className ?? '',
      isDeclared,
    }));
  const maps = code.match(/HTMLElementTagNameMap\s*\{[^}]*/g) ?? [];
  return [
    ...guesses(code, `\\b(?:define|register)\\w*\\(\\s*${tag}\\s*,\\s*(?<className>\\w+)`),
    ...guesses(
      code,
      `\\b(?<className>[A-Z]\\w*)\\.(?:define|register|compose)\\(\\s*(?:\\{\\s*name:\\s*)?${tag}`,
    ),
    ...guesses(maps.join(), `${tag}\\s*:\\s*(?<className>\\w+)`, true),
  ];
}

/** Tags that the manifest does not name, but the code does. */
function unlistedTags(
  manifest: Manifest,
  untagged: Declaration[],
  locator: Locator,
  computed: Set<Loose>,
): FoundTag[] {
  if (!untagged.length) return [];
  const byName = new Map(untagged.map((declaration) => [declaration.name, declaration]));
  const files = [
    ...manifest.modules.map((module) => ({
      module,
      file: testPath.test(module.path) ? undefined : locator.code(module.path),
    })),
    { module: undefined, file: manifest.isAnalysed ? undefined : locator.packageRoot },
  ];
  const tagsIn = (file: string | undefined, definedIn?: Module): (FoundTag & Guess)[] =>
    registrationsIn(file ? readText(file) : '').flatMap((guess) => {
      const declaration = byName.get(guess.className);
      return declaration ? [{ ...guess, declaration, definedIn }] : [];
    });
  const guessed = files.flatMap(({ module, file }) => tagsIn(file, module));
  const declared = guessed.filter(({ isDeclared }) => isDeclared);
  const isTrusted = ({ tag, declaration }: FoundTag): boolean => {
    const own = declared.filter((each) => each.declaration === declaration);
    return own.length ? own.some((each) => each.tag === tag) : !computed.has(declaration?.raw ?? {});
  };
  const inCode = guessed.filter(isTrusted);
  const inStatics = untagged.flatMap((declaration) =>
    objectsOf(declaration.raw.members).flatMap((member): FoundTag[] => {
      const isTagField =
        member.static && !member.inheritedFrom && /^(is|tag|tagName)$/.test(String(member.name));
      const tag = isTagField ? valueOfText(textOf(member.default) ?? '') : undefined;
      return isValidTag(tag) ? [{ tag, declaration }] : [];
    }),
  );
  const found = [...inCode, ...inStatics];
  // A tag that is only a parameter's default still stands in the tag name map of the package's types.
  return found.length || manifest.isAnalysed ? found : locator.typeFiles.flatMap((file) => tagsIn(file));
}

export interface TagSearch {
  tags: FoundTag[];
  /** Classes that may be elements and have no tag. */
  untagged: Declaration[];
  warnings: Diagnostic[];
}

/** `computed` are the classes that are registered under a tag which the code puts together. */
export function findTags(
  manifest: Manifest,
  references: References,
  locator: Locator,
  computed: Set<Loose>,
): TagSearch {
  const modules = manifest.modules.filter(({ path }) => manifest.isAnalysed || !testPath.test(path));
  const found: FoundTag[] = [];
  const invalid: { name: string; declaration?: Declaration }[] = [];
  const consider = (name: unknown, declaration?: Declaration, definedIn?: Module): void => {
    const tag = tidyTag(name);
    if (isValidTag(tag)) found.push({ tag, declaration, definedIn });
    else if (tag) invalid.push({ name: tag, declaration });
  };

  for (const module of modules) {
    for (const definition of module.exports.filter(({ kind }) => kind === 'custom-element-definition')) {
      consider(definition.name, references.resolve(objectOf(definition.declaration), module), module);
    }
  }
  // Where a declaration and an export disagree, the export is right.
  const exported = new Set(found.map(({ declaration }) => declaration));
  const declarations = modules.flatMap((module) => module.declarations);
  for (const declaration of declarations)
    if (!exported.has(declaration)) consider(declaration.raw.tagName, declaration);

  const lacksTag = (): Declaration[] => {
    const tagged = new Set(found.map(({ declaration }) => declaration));
    return declarations.filter(
      (each) => each.raw.kind === 'class' && each.raw.superclass && !isEventClass(each) && !tagged.has(each),
    );
  };
  const unlisted =
    manifest.isAnalysed || !found.length ? unlistedTags(manifest, lacksTag(), locator, computed) : [];
  found.push(...unlisted);
  // This manifest is written out, and the tools that read it should see the same elements.
  for (const { tag, declaration } of manifest.isAnalysed ? unlisted : [])
    if (declaration && !isValidTag(declaration.raw.tagName))
      Object.assign(declaration.raw, { tagName: tag, customElement: true });

  const byTag = new Map<string, FoundTag>();
  for (const each of manifest.isAnalysed ? found : found.map((one) => withRealTag(one, locator))) {
    const first = byTag.get(each.tag);
    byTag.set(each.tag, { ...(first ?? each), declaration: first?.declaration ?? each.declaration });
  }
  const untagged = lacksTag();
  // A class that others extend is a base, whatever the manifest says.
  const bases = new Set(declarations.map(({ raw }) => objectOf(raw.superclass).name));
  // The project's own classes are all gone through later, exported or not.
  const lost = (manifest.isAnalysed ? [] : invalid).filter(
    ({ declaration }) => declaration && untagged.includes(declaration) && !bases.has(declaration.name),
  );
  const warnings = lost.map(({ name, declaration }) => ({
    code: 'invalid-tag',
    file: manifest.file,
    tag: declaration?.name,
    message: `${declaration?.name} is left out: "${name}" is not a valid tag.`,
    remedy: 'If the class is an element, give it a `@tag` JSDoc comment.',
  }));
  return { tags: [...byTag.values()], untagged, warnings };
}
