import { dirname, join, resolve } from 'node:path';
import { globSync } from 'tinyglobby';
import type { Project } from '../config/project.js';
import { compareText, isFile, isInside, relativePath } from '../files/paths.js';
import { readText } from '../files/read-text.js';
import { Resolver } from '../files/resolver.js';
import type { SourcedElement } from './load-elements.js';

export interface ThemeStylesheet {
  file: string;
  /** How to import it. */
  specifier: string;
  /** How many of the elements' undefined variables it defines. */
  variables: number;
}

/** Enough of a library's code to see which variables it leans on. */
const maxModules = 400;
const maxStylesheets = 200;

function namesIn(text: string, pattern: RegExp): string[] {
  return [...text.matchAll(pattern)].map(([, name]) => name ?? '');
}

/** Variables that the code reads with no fallback and never sets. */
function undefinedVariables(entries: string[], folder: string): Set<string> {
  const files = new Set(entries);
  const [used, defined] = [new Set<string>(), new Set<string>()];
  for (const file of files) {
    const code = readText(file);
    for (const name of namesIn(code, /var\(\s*(--[\w-]+)\s*\)/g)) used.add(name);
    for (const name of namesIn(code, /(?<![\w-])(--[\w-]+)['"]?\s*:/g)) defined.add(name);
    for (const specifier of namesIn(code, /(?:from|import)\s*['"](\.[^'"]+)['"]/g)) {
      const imported = resolve(dirname(file), specifier);
      if (files.size < maxModules && isInside(folder, imported) && isFile(imported)) files.add(imported);
    }
  }
  return new Set([...used].filter((name) => !defined.has(name)));
}

/** The text of a stylesheet and of those that it imports, without comments. */
function withImports(entry: string): string {
  const files = new Set([entry]);
  let all = '';
  for (const file of files) {
    const css = readText(file).replace(/\/\*.*?\*\//gs, '');
    all += css;
    for (const path of namesIn(css, /@import\s*(?:url\()?['"]?([^'");\s]+)/g))
      if (isFile(resolve(dirname(file), path))) files.add(resolve(dirname(file), path));
  }
  return all;
}

/** How many of the variables a stylesheet sets on the document, with no class or attribute to switch it on. */
function coverage(file: string, variables: Set<string>): number {
  const blocks = withImports(file).split('}');
  const onRoot = blocks.filter((block) => /(^|[\s,;{(])(:root|html|body)\)?\s*[,{]/.test(block));
  return new Set(namesIn(onRoot.join(), /(?<![\w-])(--[\w-]+)\s*:/g).filter((name) => variables.has(name)))
    .size;
}

function stylesheetsOfPreview({ preview }: Project): string[] {
  const resolver = new Resolver('code');
  const specifiers = preview ? namesIn(readText(preview), /['"]([^'"\n]+\.css)(?:\?\w+)?['"]/g) : [];
  return specifiers.flatMap((specifier) => resolver.resolve(specifier, preview ?? '') ?? []);
}

/** For each package whose elements use variables that nothing defines, its stylesheet that defines most of them. */
export function findThemeStylesheets(
  project: Project,
  elements: readonly SourcedElement[],
): ThemeStylesheet[] {
  if (project.config.autoStylesheet === false) return [];
  const published = elements.filter(({ isThirdParty }) => isThirdParty);
  const chosen = stylesheetsOfPreview(project);
  return [...new Map(published.map((each) => [each.packageFolder, each.packageName]))].flatMap(
    ([folder, name]) => {
      const paths = globSync('**/*.css', { cwd: folder, ignore: ['**/node_modules/**'] });
      if (!paths.length || chosen.some((file) => isInside(folder, file))) return [];
      const entries = published.flatMap((each) =>
        each.packageFolder === folder ? each.definitions.slice(0, 1) : [],
      );
      const variables = undefinedVariables(entries.slice(0, maxModules / 8), folder);
      if (variables.size === 0 || chosen.some((file) => coverage(file, variables) > 0)) return [];

      const appeal = (path: string): number =>
        Number(/light|default/.test(path)) * 2 -
        Number(/dark|contrast|cdn\//.test(path)) * 2 +
        Number(/theme|token/.test(path));
      const ranked = paths
        .sort((a, b) => appeal(b) - appeal(a) || a.length - b.length || compareText(a, b))
        .slice(0, maxStylesheets);
      const scored = ranked.map((path) => ({
        file: join(folder, path),
        variables: coverage(join(folder, path), variables),
      }));
      const most = Math.max(...scored.map((each) => each.variables));
      const best = scored.find((each) => each.variables >= most * 0.9);
      return best && most >= variables.size / 5
        ? [{ ...best, specifier: `${name}/${relativePath(folder, best.file)}` }]
        : [];
    },
  );
}
