import { globSync } from 'tinyglobby';
import {
  componentFilePattern,
  isInside,
  isInstalled,
  relativePath,
  stylesheetPattern,
} from '../../base/paths.js';
import { readText } from '../../base/read-text.js';
import { Resolver } from '../../base/resolver.js';
import type { Project } from '../../project/project.js';
import type { SourcedElement } from '../manifest/load-elements.js';
import { chooseStylesheet, variablesSetBy } from './choose-stylesheet.js';
import { namesIn, variablesIn } from './css-variables.js';
import { findOwnTheme, type Themes, type ThemeStylesheet } from './own-theme.js';

/** Enough of a library's code to see which variables it leans on. */
const maxModules = 400;
const maxEntries = 50;

const importedPath = /(?:from|import)\s*['"]([^'"?]+)/g;
/** Any string, without a query such as `?inline`. */
const quotedPath = /['"]([^'"\n?]+)(?:\?\w+)?['"]/g;
const scriptOrStylesheet = /\.([cm]?[jt]sx?|css|s[ac]ss|less)$/;

function mayUseVariables(file: string): boolean {
  return scriptOrStylesheet.test(file) || componentFilePattern.test(file);
}

/** For each element, the first of the files that define it. */
function entriesOf(elements: SourcedElement[]): string[] {
  return elements.flatMap(({ definitions }) => definitions.slice(0, 1));
}

/** Variables that the code reads with no fallback and never sets. `isPart` says which imported files count. */
function undefinedVariables(
  entries: string[],
  resolver: Resolver,
  isPart: (file: string) => boolean,
): Set<string> {
  const files = new Set(entries.slice(0, maxEntries));
  const texts: string[] = [];
  for (const file of files) {
    const code = readText(file);
    texts.push(code);
    for (const specifier of namesIn(code, importedPath)) {
      if (files.size >= maxModules) break;
      const imported = resolver.resolve(specifier, file);
      if (imported && mayUseVariables(imported) && isPart(imported)) files.add(imported);
    }
  }
  return variablesIn(texts).missing;
}

function stylesheetsOfPreview({ preview }: Project, resolver: Resolver): string[] {
  if (!preview) return [];
  const specifiers = namesIn(readText(preview), quotedPath);
  const files = specifiers.flatMap((specifier) => resolver.resolve(specifier, preview) ?? []);
  return files.filter((file) => stylesheetPattern.test(file));
}

/** The package's stylesheet that defines most of the variables which its elements use and nothing defines. */
function packageTheme(elements: SourcedElement[], chosen: string[], resolver: Resolver): ThemeStylesheet[] {
  const [first] = elements;
  if (!first) return [];
  const { packageFolder: folder, packageName } = first;
  const paths = globSync('**/*.css', {
    expandDirectories: false,
    cwd: folder,
    ignore: ['**/node_modules/**'],
  });
  if (!paths.length || chosen.some((file) => isInside(folder, file))) return [];
  const missing = undefinedVariables(entriesOf(elements), resolver, (file) => isInside(folder, file));
  if (!missing.size || chosen.some((file) => variablesSetBy(file, missing).size > 0)) return [];
  const best = chooseStylesheet(folder, paths, missing);
  if (!best) return [];
  return [
    {
      file: best.file,
      specifier: `${packageName}/${relativePath(folder, best.file)}`,
      variables: best.sets.size,
    },
  ];
}

function packageThemes(elements: SourcedElement[], chosen: string[], resolver: Resolver): ThemeStylesheet[] {
  const folders = new Set(elements.map(({ packageFolder }) => packageFolder));
  return [...folders].flatMap((folder) => {
    const ofPackage = elements.filter(({ packageFolder }) => packageFolder === folder);
    return packageTheme(ofPackage, chosen, resolver);
  });
}

async function ownTheme(
  project: Project,
  elements: SourcedElement[],
  chosen: string[],
  resolver: Resolver,
): Promise<Themes> {
  const none: Themes = { stylesheets: [], warnings: [] };
  const { canvasHead = '' } = project.config;
  const hasTheme = chosen.length > 0 || /<link|<style/.test(canvasHead);
  const entries = entriesOf(elements);
  if (hasTheme || !entries.length) return none;
  // The preview may set the variables by script, or import a module that imports the theme.
  if (project.preview) entries.unshift(project.preview);
  const missing = undefinedVariables(entries, resolver, (file) => !isInstalled(file));
  return missing.size ? findOwnTheme(project, missing, resolver) : none;
}

/** The stylesheets that the elements need and the preview does not import. */
export async function findThemes(project: Project, elements: readonly SourcedElement[]): Promise<Themes> {
  if (project.config.autoStylesheet === false) return { stylesheets: [], warnings: [] };
  const resolver = new Resolver('code', project.aliases);
  const chosen = stylesheetsOfPreview(project, resolver);
  const published = elements.filter(({ isThirdParty }) => isThirdParty);
  const own = elements.filter(({ isThirdParty }) => !isThirdParty);
  const ofPackages = packageThemes(published, chosen, resolver);
  const { stylesheets, warnings } = await ownTheme(project, own, chosen, resolver);
  const more = stylesheets.filter(({ file }) => !ofPackages.some((each) => each.file === file));
  return { stylesheets: [...ofPackages, ...more], warnings };
}
