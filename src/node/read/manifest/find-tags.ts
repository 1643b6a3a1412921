import { isValidTag } from '../../../model/ids.js';
import type { Diagnostic } from '../../base/diagnostics.js';
import type { Locator } from './locate.js';
import {
  isTestPath,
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
import { unlistedTags } from './unlisted-tags.js';

function isEventClass({ raw }: Declaration): boolean {
  return /^(Custom)?Event$/.test(String(objectOf(raw.superclass).name));
}

function tidyTag(name: unknown): string | undefined {
  return textOf(name)?.replace(/^[`'"<]+|[`'">]+$/g, '');
}

export interface TagSearch {
  tags: FoundTag[];
  /** Classes that may be elements and have no tag. */
  untagged: Declaration[];
  warnings: Diagnostic[];
}

/** The tags that the manifest states, valid or not. Where a declaration and an export disagree, the export wins. */
function statedTags(modules: Module[], references: References): FoundTag[] {
  const stated: FoundTag[] = [];
  for (const module of modules) {
    for (const { kind, name, declaration } of module.exports) {
      const tag = tidyTag(name);
      if (kind !== 'custom-element-definition' || !tag) continue;
      stated.push({ tag, declaration: references.resolve(objectOf(declaration), module), definedIn: module });
    }
  }
  const exported = new Set(stated.filter(({ tag }) => isValidTag(tag)).map(({ declaration }) => declaration));
  for (const declaration of modules.flatMap((module) => module.declarations)) {
    const tag = tidyTag(declaration.raw.tagName);
    if (tag && !exported.has(declaration)) stated.push({ tag, declaration });
  }
  return stated;
}

function classesWithoutTag(declarations: Declaration[], found: FoundTag[]): Declaration[] {
  const tagged = new Set(found.map(({ declaration }) => declaration));
  return declarations.filter(
    (each) => each.raw.kind === 'class' && each.raw.superclass && !isEventClass(each) && !tagged.has(each),
  );
}

/** Tagbook writes out the manifest that it has analysed, and other tools should find the same elements in it. */
function recordInManifest(found: FoundTag[]): void {
  for (const { tag, declaration } of found) {
    if (declaration && !isValidTag(declaration.raw.tagName))
      Object.assign(declaration.raw, { tagName: tag, customElement: true });
  }
}

/** A fixture may carry the tag of the element that it tests, and then says less than that. */
function fuller(first: Declaration | undefined, second: Declaration | undefined): Declaration | undefined {
  if (!first || !second) return first ?? second;
  const isPublished = first.module.manifest.isThirdParty;
  const sizeOf = ({ raw }: Declaration): number => objectsOf(raw.members).length;
  return isPublished && !first.name && sizeOf(second) > sizeOf(first) ? second : first;
}

/** The first find of each tag, with the best declaration that any of them has. */
function onePerTag(found: FoundTag[]): FoundTag[] {
  const byTag = new Map<string, FoundTag>();
  for (const each of found) {
    const first = byTag.get(each.tag) ?? each;
    byTag.set(each.tag, { ...first, declaration: fuller(first.declaration, each.declaration) });
  }
  return [...byTag.values()];
}

/** A class that others extend is taken for a base class, and gets no warning. */
function invalidTagWarnings(
  file: string,
  invalid: FoundTag[],
  untagged: Declaration[],
  declarations: Declaration[],
): Diagnostic[] {
  const bases = new Set(declarations.map(({ raw }) => objectOf(raw.superclass).name));
  return invalid.flatMap(({ tag, declaration }) => {
    if (!declaration || !untagged.includes(declaration) || bases.has(declaration.name)) return [];
    return {
      code: 'invalid-tag',
      file,
      tag: declaration.name,
      message: `${declaration.name} is left out: "${tag}" is not a valid tag.`,
      remedy: 'If the class is an element, give it a `@tag` JSDoc comment.',
    };
  });
}

/** `computed` are the classes that are registered under a tag which the code puts together. */
export function findTags(
  manifest: Manifest,
  references: References,
  locator: Locator,
  computed: Set<Loose>,
): TagSearch {
  const modules = manifest.modules.filter(({ path }) => manifest.isAnalysed || !isTestPath(path));
  const declarations = modules.flatMap((module) => module.declarations);
  const stated = statedTags(modules, references);
  const valid = stated.filter(({ tag }) => isValidTag(tag));
  // The code behind a manifest that Tagbook did not analyse is searched only if the manifest names no tag at all.
  const searchesCode = manifest.isAnalysed || !valid.length;
  const unlisted = searchesCode
    ? unlistedTags(manifest, classesWithoutTag(declarations, valid), locator, computed)
    : [];
  const found = [...valid, ...unlisted];
  const untagged = classesWithoutTag(declarations, found);

  if (manifest.isAnalysed) {
    recordInManifest(unlisted);
    // `untaggedClasses` warns about the project's own classes, also about those that are not exported.
    return { tags: onePerTag(found), untagged, warnings: [] };
  }
  const invalid = stated.filter(({ tag }) => !isValidTag(tag));
  return {
    tags: onePerTag(found.map((each) => withRealTag(each, locator))),
    untagged,
    warnings: invalidTagWarnings(manifest.file, invalid, untagged, declarations),
  };
}
