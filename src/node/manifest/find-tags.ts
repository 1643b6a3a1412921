import { isValidTag } from '../../model/ids.js';
import type { Diagnostic } from '../diagnostics.js';
import { readText } from '../files/read-text.js';
import { valueOfText } from '../types/literals.js';
import type { Locator } from './locate.js';
import { objectOf, objectsOf, textOf, type Declaration, type Manifest, type Module } from './manifest.js';
import { withRealTag } from './misnamed-tags.js';
import type { References } from './references.js';

export interface FoundTag {
  tag: string;
  declaration?: Declaration;
  /** The module that is said to register the tag. */
  definedIn?: Module;
}

const testPath = /(^|\/)(tests?|__tests__|stories)\/|[.-](test|spec|stories|story)\.\w+$/;

function isEventClass({ raw }: Declaration): boolean {
  return /^(Custom)?Event$/.test(String(objectOf(raw.superclass).name));
}

function tidyTag(name: unknown): string | undefined {
  return textOf(name)?.replace(/^[`'"<]+|[`'">]+$/g, '');
}

/** `define('x-y', Class)`, `Class.define('x-y')`, `Class.define({ name: 'x-y' })` and the tag name map. */
function registrationsIn(code: string): { tag: string; className: string }[] {
  const tag = `['"\`](?<tag>[a-z][\\w.]*-[\\w.-]*)['"\`]`;
  const patterns = [
    `\\b(?:define|register)\\w*\\(\\s*${tag}\\s*,\\s*(?<className>\\w+)`,
    `\\b(?<className>[A-Z]\\w*)\\.(?:define|register|compose)\\(\\s*(?:\\{\\s*name:\\s*)?${tag}`,
    `HTMLElementTagNameMap\\s*\\{\\s*${tag}\\s*:\\s*(?<className>\\w+)`,
  ];
  const matches = patterns.flatMap((pattern) => [...code.matchAll(new RegExp(pattern, 'g'))]);
  return matches.map(({ groups }) => ({ tag: groups?.tag ?? '', className: groups?.className ?? '' }));
}

/** Tags that the manifest does not name, but the code does. */
function unlistedTags(manifest: Manifest, untagged: Declaration[], locator: Locator): FoundTag[] {
  if (!untagged.length) return [];
  const byName = new Map(untagged.map((declaration) => [declaration.name, declaration]));
  const files = [
    ...manifest.modules.map((module) => ({
      module,
      file: testPath.test(module.path) ? undefined : locator.code(module.path),
    })),
    { module: undefined, file: manifest.isAnalysed ? undefined : locator.packageRoot },
  ];
  const tagsIn = (file: string | undefined, definedIn?: Module): FoundTag[] =>
    registrationsIn(file ? readText(file) : '').flatMap(({ tag, className }) => {
      const declaration = byName.get(className);
      return declaration ? [{ tag, declaration, definedIn }] : [];
    });
  const inCode = files.flatMap(({ module, file }) => tagsIn(file, module));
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

export function findTags(manifest: Manifest, references: References, locator: Locator): TagSearch {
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
  const unlisted = manifest.isAnalysed || !found.length ? unlistedTags(manifest, lacksTag(), locator) : [];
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
  const lost = invalid.filter(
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
