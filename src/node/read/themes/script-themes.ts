// Finds the themes that a function of the library applies, and the call that its README begins with.
import { basename, dirname, join } from 'node:path';
import { readText } from '../../base/read-text.js';
import type { HandSetUp } from './hand-set-up.js';
import type { Library } from './library.js';
import type { Export, FoundTheme, Look, Step } from './look.js';
import { findExports } from './modules.js';
import { codeBlocksOf, importedNames, importsForEffect } from './readme-code.js';
import { baseNameOf, likelyThemePackage } from './related-packages.js';
import { inOrder, nameOfTheme, soundsDark } from './theme-names.js';

export const themeSetter = /^(set|apply|use)Theme$/;
const themeObject = /^(?!create|make|get|set|use|is|apply)[a-z]\w*Theme$/;
const setUpFunction = /^(init|initiali[sz]e|setup|bootstrap)([A-Z]\w*)?$/;

/** The objects that the library or its token packages export, such as `lightTheme`. */
function themeObjects(library: Library): Map<string, Export> {
  const packages = library.related.filter(
    (each) => library.own.includes(each) || likelyThemePackage.test(baseNameOf(each.name)),
  );
  const isTheme = (name: string): boolean =>
    themeObject.test(name) && /light|dark|contrast|default/i.test(name);
  const entries = packages.flatMap(({ name }) => library.resolve(name) ?? []);
  return new Map(entries.flatMap((entry) => [...findExports(entry, isTheme, library.resolver)]));
}

/** For a library whose variables are undefined until a function is given an object of tokens. */
export function findObjectThemes(library: Library): Partial<Look> | undefined {
  const [setterName, setter] = library.findFunction(themeSetter) ?? [];
  if (!setter) return undefined;
  const objects = themeObjects(library);
  const names = [...objects.keys()].sort((a, b) => a.length - b.length);
  const readme = library.own.map((each) => each.readme).join('\n');
  const shown = names.find((name) => readme.includes(`${setterName}(${name}`));
  const usual = shown ?? names.find((name) => /light|default/i.test(name));
  if (!usual) return undefined;
  const themeOf = (object: string, name: string): FoundTheme => ({
    name,
    isDark: soundsDark(object) || /contrast/i.test(object),
    steps: [{ ...setter, args: [{ export: objects.get(object) as Export }] }],
  });
  const others = names.flatMap((object) => {
    const name = nameOfTheme(object, usual);
    return name ? themeOf(object, name) : [];
  });
  return {
    themes: inOrder(themeOf(usual, soundsDark(usual) ? 'dark' : 'light'), others),
    notes: [`Calling ${setterName}(${usual}): it defines the CSS variables that the elements need.`],
  };
}

/** The modules that an assets module imports for themes. The rest are translations, which are many. */
function themeLoaders(library: Library): Step[] {
  return library.own.flatMap(({ folder, files }) => {
    const path = files.find((each) => /^([^/]+\/)?assets\.js$/i.test(each));
    if (!path) return [];
    const assets = join(folder, path);
    const specifiers = importsForEffect(readText(assets)).filter((each) => /them/i.test(each));
    return specifiers
      .flatMap((each) => library.resolver.resolve(each, assets) ?? [])
      .map((file) => ({ file }));
  });
}

/** For a library that imports its default theme from `themes/NAME/`, and has a function that takes another name. */
export function findNamedThemes(library: Library): Partial<Look> | undefined {
  const themeFolders = [...library.code.keys()].map((file) => dirname(file));
  const usualFolder = themeFolders.find((folder) => basename(dirname(folder)) === 'themes');
  const loaders = usualFolder ? themeLoaders(library) : [];
  const setter = loaders.length ? library.findFunction(themeSetter)?.[1] : undefined;
  if (!usualFolder || !setter) return undefined;
  const usual = basename(usualFolder);
  const paths = library.packageOf(usualFolder)?.files ?? [];
  const names = new Set(paths.flatMap((path) => /(?:^|\/)themes\/([\w-]+)\//.exec(path)?.[1] ?? []));
  const call = (text: string): Step => ({ ...setter, args: [{ text }] });
  const others = [...names].flatMap((each) => {
    const name = nameOfTheme(each, usual);
    return name ? { name, isDark: soundsDark(name), steps: [...loaders, call(each)] } : [];
  });
  return { themes: inOrder<FoundTheme>({ name: 'light', isDark: false, steps: [call(usual)] }, others) };
}

/** A call with no arguments, such as `initialize()`, that an example in the README makes beside defining an element. */
export function findSetUpCall(library: Library, byHand: HandSetUp): Partial<Look> {
  for (const code of library.own.flatMap(({ readme }) => codeBlocksOf(readme))) {
    for (const [name, specifier] of importedNames(code)) {
      if (!setUpFunction.test(name) || !new RegExp(`^(await )?${name}\\(\\)`, 'm').test(code)) continue;
      if (byHand.mentions(name)) return {};
      const file = library.resolve(specifier);
      const step = file && findExports(file, (each) => each === name, library.resolver).get(name);
      if (step) return { steps: [step], notes: [`Calling ${name}() of ${specifier}, as its README does.`] };
    }
  }
  return {};
}
