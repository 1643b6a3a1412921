import { globSync } from 'tinyglobby';
import { isInside, isInstalled, relativePath, stylesheetPattern } from '../../base/paths.js';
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
    for (const specifier of namesIn(code, /(?:from|import)\s*['"]([^'"?]+)/g)) {
      const imported = files.size < maxModules && resolver.resolve(specifier, file);
      const isCode = imported && /\.([cm]?[jt]sx?|css|s[ac]ss|less|svelte|vue)$/.test(imported);
      if (isCode && isPart(imported)) files.add(imported);
    }
  }
  return variablesIn(texts).missing;
}

function stylesheetsOfPreview({ preview }: Project, resolver: Resolver): string[] {
  if (!preview) return [];
  const specifiers = namesIn(readText(preview), /['"]([^'"\n?]+)(?:\?\w+)?['"]/g);
  const files = specifiers.flatMap((specifier) => resolver.resolve(specifier, preview) ?? []);
  return files.filter((file) => stylesheetPattern.test(file));
}

/** The package's stylesheet that defines most of the variables which its elements use and nothing defines. */
function packageTheme(elements: SourcedElement[], chosen: string[], resolver: Resolver): ThemeStylesheet[] {
  const { packageFolder: folder, packageName } = elements[0] as SourcedElement;
  const paths = globSync('**/*.css', { cwd: folder, ignore: ['**/node_modules/**'] });
  if (!paths.length || chosen.some((file) => isInside(folder, file))) return [];
  const entries = elements.flatMap(({ definitions }) => definitions.slice(0, 1));
  const missing = undefinedVariables(entries, resolver, (file) => isInside(folder, file));
  if (chosen.some((file) => variablesSetBy(file, missing).size > 0)) return [];
  const best = missing.size > 0 && chooseStylesheet(folder, paths, missing);
  if (!best) return [];
  return [
    {
      file: best.file,
      specifier: `${packageName}/${relativePath(folder, best.file)}`,
      variables: best.sets.size,
    },
  ];
}

/** The stylesheets that the elements need and the preview does not import. */
export async function findThemes(project: Project, elements: readonly SourcedElement[]): Promise<Themes> {
  if (project.config.autoStylesheet === false) return { stylesheets: [], warnings: [] };
  const resolver = new Resolver('code', project.aliases);
  const chosen = stylesheetsOfPreview(project, resolver);
  const published = elements.filter(({ isThirdParty }) => isThirdParty);
  const ofPackages = [...new Set(published.map(({ packageFolder }) => packageFolder))].flatMap((folder) =>
    packageTheme(
      published.filter(({ packageFolder }) => packageFolder === folder),
      chosen,
      resolver,
    ),
  );

  const hasOwnTheme = chosen.length > 0 || /<link|<style/.test(project.config.canvasHead ?? '');
  const own = elements.flatMap(({ isThirdParty, definitions }) =>
    isThirdParty ? [] : definitions.slice(0, 1),
  );
  // The preview may set the variables by script, or import a module that imports the theme.
  const entries = hasOwnTheme || !own.length ? [] : [project.preview ?? [], own].flat();
  const missing = undefinedVariables(entries, resolver, (file) => !isInstalled(file));
  const { stylesheets = [], warnings = [] } = missing.size
    ? await findOwnTheme(project, missing, resolver)
    : {};
  const more = stylesheets.filter(({ file }) => !ofPackages.some((each) => each.file === file));
  return { stylesheets: [...ofPackages, ...more], warnings };
}
