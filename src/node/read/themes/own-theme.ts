// Finds the stylesheets that the project's own elements need in the document.
import { dirname, join } from 'node:path';
import { globSync } from 'tinyglobby';
import type { Diagnostic } from '../../base/diagnostics.js';
import { findPackage, readPackageJson, splitSpecifier } from '../../base/packages.js';
import { compareText, isInside, isInstalled, relativePath, stylesheetPattern } from '../../base/paths.js';
import { readText } from '../../base/read-text.js';
import { isBare, type Resolver } from '../../base/resolver.js';
import { isTagbookSite } from '../../base/site-marker.js';
import { explainUnresolved } from '../../base/unresolved.js';
import { findFiles } from '../../project/find-files.js';
import type { Project } from '../../project/project.js';
import { preprocessor } from '../../project/toolchain/preprocess.js';
import type { SourcedElement } from '../manifest/load-elements.js';
import { byAppeal, chooseStylesheet, variablesSetBy, variablesSetIn } from './choose-stylesheet.js';
import { namesIn, variablesIn } from './css-variables.js';
import type { HandSetUp } from './hand-set-up.js';
import type { ThemeStylesheet } from './look.js';
import { readModules } from './modules.js';
import { likelyThemePackage } from './related-packages.js';

export interface Themes {
  stylesheets: ThemeStylesheet[];
  warnings: Diagnostic[];
}

/** Enough of the code to see which variables it leans on. */
const maxModules = 400;
const maxEntries = 50;
const maxOwnStylesheets = 5;
/** The search ends when no more than one in this many of the variables is still undefined. */
const toleratedOneIn = 10;

const importForEffect = /^import\s*['"]([^'"?]+)['"]/gm;
const likelyEntry = /(theme|token|global|main|index|style|base)[^/]*\.(scss|less)$/;

function canCompile(file: string): boolean {
  const compilers = file.endsWith('.less') ? ['less'] : ['sass', 'sass-embedded'];
  return file.endsWith('.css') || compilers.some((name) => findPackage(name, dirname(file)));
}

/** Of several, the one with the shortest path. */
function findStorybookPreview(root: string): string | undefined {
  const paths = globSync('{,*/,*/*/}.storybook/preview.{js,mjs,jsx,ts,tsx}', {
    cwd: root,
    ignore: ['**/node_modules/**'],
  });
  const [nearest] = paths.sort((a, b) => a.length - b.length || compareText(a, b));
  return nearest ? join(root, nearest) : undefined;
}

/** The stylesheets that Storybook's preview imports. */
function fromStorybook({ root }: Project, missing: Set<string>, resolver: Resolver): Themes {
  const themes: Themes = { stylesheets: [], warnings: [] };
  const preview = findStorybookPreview(root);
  if (!preview) return themes;
  for (const written of namesIn(readText(preview), importForEffect)) {
    const file = resolver.resolve(written, preview);
    const problem = file ? undefined : explainUnresolved(written, preview);
    if (problem?.code === 'unbuilt-workspace') themes.warnings.push(problem);
    if (!file || !stylesheetPattern.test(file) || !canCompile(file)) continue;
    const variables = variablesSetBy(file, missing).size;
    // One in `.storybook` that sets none of the variables is taken to style Storybook's own pages.
    if (!variables && isInside(dirname(preview), file)) continue;
    const isPackage = isBare(written) && findPackage(splitSpecifier(written).name, root) !== undefined;
    themes.stylesheets.push({ file, specifier: isPackage ? written : pathFrom(root, file), variables });
  }
  return themes;
}

function pathFrom(root: string, file: string): string {
  const path = relativePath(root, file);
  return path.startsWith('../') ? path : `./${path}`;
}

/** Paths from the root. A dark theme counts only where there is no other. */
function candidatesAmong(root: string, files: string[]): string[] {
  const paths = files.filter(canCompile).map((file) => relativePath(root, file));
  const usual = paths.filter((path) => !/dark|contrast/.test(path));
  return usual.length ? usual : paths;
}

/** Tokens may be spread over a few files that nothing joins. */
function fromFiles(root: string, paths: string[], missing: Set<string>): ThemeStylesheet[] {
  const open = new Set(missing);
  const chosen: ThemeStylesheet[] = [];
  while (chosen.length < maxOwnStylesheets && open.size > missing.size / toleratedOneIn) {
    const best = chooseStylesheet(root, paths, open);
    if (!best) break;
    chosen.push({ file: best.file, specifier: pathFrom(root, best.file), variables: best.sets.size });
    for (const name of best.sets) open.delete(name);
  }
  return chosen;
}

/** Sass and Less often make the variables in mixins and loops, which only compiling shows. That is slow, so few are tried. */
async function fromCompiled(
  project: Project,
  paths: string[],
  missing: Set<string>,
): Promise<ThemeStylesheet[]> {
  const preprocess = preprocessor(project.root, project.aliases);
  const entries = byAppeal(paths.filter((path) => likelyEntry.test(path)));
  for (const path of entries.slice(0, maxOwnStylesheets)) {
    const file = join(project.root, path);
    const { css } = await preprocess(file).catch(() => ({ css: '' }));
    const variables = variablesSetIn(css, missing).size;
    if (variables >= missing.size / 2) return [{ file, specifier: pathFrom(project.root, file), variables }];
  }
  return [];
}

function fromDependencies(root: string, missing: Set<string>, resolver: Resolver): ThemeStylesheet[] {
  const { dependencies, devDependencies, peerDependencies } = readPackageJson(root);
  const names = Object.keys({ ...dependencies, ...devDependencies, ...peerDependencies })
    .filter((name) => likelyThemePackage.test(name))
    .sort();
  const found = names.flatMap((name) => {
    const folder = findPackage(name, root);
    if (!folder) return [];
    const paths = globSync('**/*.css', {
      expandDirectories: false,
      cwd: folder,
      ignore: ['**/node_modules/**'],
    });
    const best = chooseStylesheet(folder, paths, missing);
    if (!best) return [];
    const bare = `${name}/${relativePath(folder, best.file)}`;
    const isExported = resolver.resolve(bare, join(root, 'package.json')) === best.file;
    return {
      file: best.file,
      specifier: isExported ? bare : pathFrom(root, best.file),
      variables: best.sets.size,
    };
  });
  return found.sort((a, b) => b.variables - a.variables).slice(0, 1);
}

/** What Storybook's preview imports; else the project's stylesheets that set the variables; else a dependency's. */
async function searchForTheme(project: Project, missing: Set<string>, resolver: Resolver): Promise<Themes> {
  const { root } = project;
  const { stylesheets: imported, warnings } = fromStorybook(project, missing, resolver);
  const ignore = ['**/_*', '**/*.module.*', '**/{test,tests,__tests__}/**'];
  const sources = findFiles(project, { globs: undefined, fallback: ['**/*.{css,scss,less}'], ignore });
  const paths = candidatesAmong(root, sources);
  const built = isTagbookSite(join(root, 'dist'))
    ? []
    : globSync('dist/**/*.css', { expandDirectories: false, cwd: root, absolute: true });
  const searches = [
    () => (imported.some(({ variables }) => variables > 0) ? imported : []),
    () => fromCompiled(project, paths, missing),
    () => fromFiles(root, paths, missing),
    () => fromDependencies(root, missing, resolver),
    () => fromFiles(root, candidatesAmong(root, built), missing),
    () => imported,
  ];
  for (const search of searches) {
    const stylesheets = await search();
    if (stylesheets.length) return { stylesheets, warnings };
  }
  return { stylesheets: [], warnings };
}

export async function findOwnTheme(
  project: Project,
  elements: SourcedElement[],
  byHand: HandSetUp,
  resolver: Resolver,
): Promise<Themes> {
  const none: Themes = { stylesheets: [], warnings: [] };
  const { canvasHead = '' } = project.config;
  const hasTheme = byHand.importsStylesheet || /<link|<style/.test(canvasHead);
  const entries = elements.flatMap(({ definitions }) => definitions.slice(0, 1));
  if (hasTheme || !entries.length) return none;
  // The preview may set the variables by script, or import a module that imports the theme.
  if (project.preview) entries.unshift(project.preview);
  const code = readModules(entries.slice(0, maxEntries), resolver, (file) => !isInstalled(file), maxModules);
  const { missing } = variablesIn(code.values());
  return missing.size ? searchForTheme(project, missing, resolver) : none;
}
