import { dirname, join, resolve, sep } from 'node:path';
import picomatch from 'picomatch';
import { globSync } from 'tinyglobby';
import { compareText, isFile, isInside, relativePath } from '../base/paths.js';
import { isTagbookSite } from '../base/site-marker.js';
import type { Project } from './project.js';

/** Left out where the config gives no globs of its own. */
const builtFolders = ['dist', 'build', 'out', 'coverage', 'storybook-static', 'bower_components'].map(
  (name) => `**/${name}/**`,
);

/** The project's code where the config names none, and the files that are never part of it. */
export const codeGlobs = ['**/*.{js,mjs,ts,mts,tsx,svelte,vue}'];
export const neverCode = [
  '**/*.{test,spec,suite,e2e,stories.g,config,d,min}.*',
  '**/{test,tests,__tests__}/**',
];

type FileScope = Pick<Project, 'root' | 'base'> & { config: Pick<Project['config'], 'exclude'> };

export interface FileQuery {
  /** The config's globs. */
  globs: string[] | undefined;
  /** Used in their place, from the project's root. */
  fallback: string[];
  ignore?: string[];
}

/** Captures the `../` steps at the start of a glob, and the rest. */
const globParts = /^(?:\.\/)?((?:\.\.\/)*)(.*)$/;

/** On Windows a glob that was made with `path.join` has backslashes. Elsewhere one backslash is an escape. */
function withSlashes(glob: string): string {
  return glob.replaceAll('\\\\', '/').replaceAll(sep, '/');
}

function filesMatching(glob: string, cwd: string, ignore: string[]): string[] {
  // An ignore pattern that starts with `**` does not match a path that starts with `..`, so the search starts above.
  const [, up = '', pattern = glob] = globParts.exec(withSlashes(glob)) ?? [];
  const folder = resolve(cwd, up);
  if (isFile(join(folder, pattern))) return [join(folder, pattern)];
  // A glob may name folders. One that ends in an extension does not mean a folder of snapshots called `a.stories.ts`.
  const expandDirectories = !/\*[^/]*\.[^/]+$/.test(pattern);
  return globSync(pattern, { cwd: folder, ignore, expandDirectories }).map((path) => join(folder, path));
}

/** Tests whether a path is in a site that was built into the project, whose JavaScript and Markdown are not the user's. */
function builtSiteMatcher(root: string): (path: string) => boolean {
  const byFolder = new Map<string, boolean>();
  const isInSite = (path: string): boolean => {
    const folder = dirname(path);
    const known = byFolder.get(folder);
    if (known !== undefined) return known;
    const isBelowRoot = folder !== root && isInside(root, folder);
    const result = isBelowRoot && (isInSite(folder) || isTagbookSite(folder));
    byFolder.set(folder, result);
    return result;
  };
  return isInSite;
}

export function findFiles(project: FileScope, { globs, fallback, ignore = [] }: FileQuery): string[] {
  const cwd = globs ? project.base : project.root;
  const skipped = ['**/node_modules/**', ...ignore, ...(globs ? [] : builtFolders)];
  const found = (globs ?? fallback)
    .filter((glob) => !glob.startsWith('!'))
    .flatMap((glob) => filesMatching(glob, cwd, skipped));
  const negated = (globs ?? []).filter((glob) => glob.startsWith('!')).map((glob) => glob.slice('!'.length));
  const isExcluded = matcherOf(project, [...(project.config.exclude ?? []), ...negated]);
  const isInSite = builtSiteMatcher(project.root);
  return [...new Set(found)].filter((file) => !isExcluded(file) && !isInSite(file)).sort(compareText);
}

/** Tests files against globs from the config. One that starts with `**` matches above the config's folder too. */
export function matcherOf(project: FileScope, given: string[]): (file: string) => boolean {
  if (!given.length) return () => false;
  const globs = given.map(withSlashes);
  const matches = picomatch(globs, { dot: true });
  const matchesAnywhere = picomatch(
    globs.filter((glob) => glob.startsWith('**')),
    { dot: true },
  );
  return (file) =>
    matches(relativePath(project.base, file)) || matchesAnywhere(relativePath(project.root, file));
}
