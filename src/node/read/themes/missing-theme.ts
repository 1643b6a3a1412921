import type { Diagnostic } from '../../base/diagnostics.js';
import { findPackage, readPackageJson } from '../../base/packages.js';
import { compareText } from '../../base/paths.js';
import type { SourcedElement } from '../manifest/load-elements.js';
import type { Library } from './library.js';
import { baseNameOf, familyOf, likelyThemePackage } from './related-packages.js';

const maxExamples = 3;
const maxPackages = 3;
const buildTool = /plugin|loader|lint|postcss|addon|config|nano|clean|minif|strip|cli\b|^@types\/|^@repo\//;
const packageName = /(?<![\w./@-])(?:@[a-z][\w-]*\/)?[a-z][\w-]*/g;

/** A stylesheet is the likeliest to be the whole theme, and tokens the least. */
function rankOf(name: string): number {
  return [/css|style/, /theme/, /./].findIndex((pattern) => pattern.test(baseNameOf(name)));
}

/** Packages that the library names, in its package.json or else its README, and that sound like a theme. */
function likelyPackages(library: Library): string[] {
  const isOfFamily = (name: string): boolean => familyOf(name) === familyOf(library.name);
  const names = library.own.flatMap(({ folder, readme }) => {
    const { dependencies, peerDependencies, optionalDependencies, devDependencies } = readPackageJson(folder);
    const listed = Object.keys({
      ...dependencies,
      ...peerDependencies,
      ...optionalDependencies,
      ...devDependencies,
    });
    return [...listed, ...(readme.match(packageName) ?? []).filter(isOfFamily)].filter(
      (name) =>
        likelyThemePackage.test(baseNameOf(name)) && !buildTool.test(name) && !findPackage(name, folder),
    );
  });
  const ofFamily = names.filter(isOfFamily);
  return [...new Set(ofFamily.length ? ofFamily : names)]
    .sort((a, b) => rankOf(a) - rankOf(b) || compareText(a, b))
    .slice(0, maxPackages);
}

/** A few variables may be for the page to set, so a theme is missing only if most of those that are read are undefined. */
export function lacksTheme({ used }: Library, undefinedCount: number): boolean {
  const fewest = 3;
  const many = 50;
  return undefinedCount >= fewest && undefinedCount >= Math.min(many, used.size / 2);
}

function missingTheme(library: Library, names: string[]): Diagnostic {
  const examples = names.toSorted().slice(0, maxExamples).join(', ');
  const [likeliest, ...others] = likelyPackages(library);
  const more = others.length ? ` (or ${others.join(', ')})` : '';
  const install = likeliest
    ? `The theme is probably in ${likeliest}${more}, which ${library.name} names and which is not installed. Install it, and it will be found.`
    : "Install the library's theme package, and it will be found.";
  return {
    code: 'undefined-variables',
    message: `The elements of ${library.name} will look unstyled: nothing defines ${names.length} of the ${library.used.size} CSS variables that they read, such as ${examples}.`,
    remedy: `${install} Or import a stylesheet that defines them in preview.ts.`,
  };
}

/** A warning, if the variables that are `provided` leave the library without a theme. */
export function undefinedVariables(
  library: Library,
  elements: SourcedElement[],
  provided: Set<string>,
): Diagnostic[] {
  const open = [...library.missing].filter((name) => !provided.has(name));
  const fromTheme = [...library.used].filter((name) => provided.has(name));
  // Beside a theme, a variable that is named for one element is there to be overridden.
  const isForOne = (name: string): boolean =>
    elements.some(({ model }) => name.startsWith(`--${model.tag}-`));
  const needed = fromTheme.length ? open.filter((name) => !isForOne(name)) : open;
  return lacksTheme(library, needed.length) && needed.length > fromTheme.length
    ? [missingTheme(library, open)]
    : [];
}
