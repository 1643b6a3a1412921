// Finds the themes that an element gives to what is inside it.
import { basename, join } from 'node:path';
import type { Wrapper } from '../../../model/look.js';
import { isFile, isInside } from '../../base/paths.js';
import { readText } from '../../base/read-text.js';
import type { SourcedElement } from '../manifest/load-elements.js';
import { variablesIn } from './css-variables.js';
import type { Library } from './library.js';
import type { FoundTheme, Look } from './look.js';
import { readModules } from './modules.js';
import { attributesOf, codeBlocksOf, importsForEffect } from './readme-code.js';
import { baseNameOf, type InstalledPackage } from './related-packages.js';

interface ThemeElement extends Wrapper {
  /** The modules that define it and give it its tokens. */
  files: string[];
  /** The attribute that takes `light` and `dark`. */
  schemeAttribute?: string;
}

export const themeTag = /^[a-z][a-z\d]*-(theme|theme-provider|design-system-provider|provider)$/;
const definedTag = /(?:define|customElement)\w*\(\s*["'`]([a-z][a-z\d-]+)["'`]/g;
const maxModules = 200;

/** The first example that imports the package's modules for their effect. */
function readmeImports({ name, readme }: InstalledPackage, library: Library): string[] {
  const lists = codeBlocksOf(readme).map((code) =>
    importsForEffect(code).filter((specifier) => specifier === name || specifier.startsWith(`${name}/`)),
  );
  const specifiers = lists.find((list) => list.length > 0) ?? [name];
  return specifiers.flatMap((specifier) => library.resolve(specifier) ?? []);
}

function fromPackage(owner: InstalledPackage, library: Library): ThemeElement | undefined {
  const files = readmeImports(owner, library).filter((file) => /\.m?js$/.test(file));
  const tags = files.flatMap((file) => [...readText(file).matchAll(definedTag)].map(([, tag = '']) => tag));
  const tag = tags.find((each) => themeTag.test(each));
  if (!tag) return undefined;
  const attributes = attributesOf(tag, owner.readme);
  const schemeAttribute = Object.keys(attributes).find((name) => attributes[name] === 'light');
  return { tag, attributes, files, schemeAttribute };
}

function fromCatalog({ model, definitions }: SourcedElement, library: Library): ThemeElement {
  const scheme = model.args.find(({ options }) => options?.includes('light') && options.includes('dark'));
  const readme = library.own.map((each) => each.readme).join('\n');
  const attributes = attributesOf(model.tag, readme);
  return { tag: model.tag, attributes, files: definitions.slice(0, 1), schemeAttribute: scheme?.attribute };
}

/** `theme-dark.js` for `theme-light.js`, if there is one. */
function darkTwinOf(file: string): string {
  const twin = join(file, '..', basename(file).replace('light', 'dark'));
  return isFile(twin) ? twin : file;
}

function themeOf(
  { tag, attributes, files, schemeAttribute }: ThemeElement,
  name: 'light' | 'dark',
): FoundTheme {
  const isDark = name === 'dark';
  return {
    name,
    isDark,
    wrapper: { tag, attributes: schemeAttribute ? { ...attributes, [schemeAttribute]: name } : attributes },
    steps: files.map((file) => ({ file: isDark ? darkTwinOf(file) : file })),
  };
}

function lookOf(element: ThemeElement, reason: string): Partial<Look> {
  const names = element.schemeAttribute ? (['light', 'dark'] as const) : (['light'] as const);
  return {
    themes: names.map((name) => themeOf(element, name)),
    notes: [`Showing each story inside <${element.tag}>: ${reason}.`],
  };
}

/** For a library whose variables are undefined outside the element of a theme package. */
export function findThemePackage(library: Library): Partial<Look> | undefined {
  for (const owner of library.related.filter(({ name }) => /theme|provider/.test(baseNameOf(name)))) {
    const element = fromPackage(owner, library);
    if (!element) continue;
    const isPart = (file: string): boolean => library.related.some(({ folder }) => isInside(folder, file));
    const { defined } = variablesIn(
      readModules(element.files, library.resolver, isPart, maxModules).values(),
    );
    const count = [...library.missing].filter((name) => defined.has(name)).length;
    if (count >= library.missing.size / 2)
      return lookOf(element, `it defines ${count} CSS variables that the elements need`);
  }
  return undefined;
}

/** The library's own theme element, if it takes `light` and `dark`, or if nothing else defines the variables. */
export function findThemeElement(
  elements: SourcedElement[],
  library: Library,
  needsTheme: boolean,
): Partial<Look> | undefined {
  const element = elements
    .filter(({ model, definitions }) => themeTag.test(model.tag) && definitions.length > 0)
    .map((each) => fromCatalog(each, library))
    .find(({ schemeAttribute }) => schemeAttribute !== undefined || needsTheme);
  return element && lookOf(element, 'it gives the elements their theme');
}
