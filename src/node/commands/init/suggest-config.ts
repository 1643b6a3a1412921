import { existsSync } from 'node:fs';
import { extname, join } from 'node:path';
import picomatch from 'picomatch';
import { ignoredByGit } from '../../base/git.js';
import { readPackageJson } from '../../base/packages.js';
import { isFolder, isInside, isInstalled, relativePath } from '../../base/paths.js';
import { isTagbookSite } from '../../base/site-marker.js';
import type { Config } from '../../project/config/config.js';
import { findModule } from '../../project/find-module.js';
import type { Project } from '../../project/project.js';
import type { Contents } from '../../read/contents.js';
import { loadAnalyzerConfig } from '../../read/manifest/analyzer-config.js';
import { analyzerWritingInto } from '../../site/output-folder.js';

/** Folders whose elements are examples or templates, and no part of the library. */
const sideFolder = /\b(templates?|stories|storybook|examples?|demos?|playground|docs|fixtures|scripts)\b/;

/** The path up to its first `src/`, else its top folder. Empty for a file in the root. */
function sourceFolderOf(path: string): string {
  return /^(.*?\/)??src\//.exec(path)?.[0] ?? /^[^/]*\//.exec(path)?.[0] ?? '';
}

/** Workspaces that lie side by side share one glob, so that a new workspace is matched too. */
function globsOf(paths: string[]): string[] {
  const folders = new Set(paths.map(sourceFolderOf));
  const withStar = (folder: string): string => folder.replace(/(?<=\/)[^/]+\/src\/$/, '*/src/');
  const globs = paths.map((path) => {
    const folder = sourceFolderOf(path);
    const hasSiblings = [...folders].some(
      (other) => other !== folder && withStar(other) === withStar(folder),
    );
    const files = `*${extname(path)}`;
    if (!folder) return files;
    return `${hasSiblings ? withStar(folder) : folder}**/${files}`;
  });
  return [...new Set(globs)].sort();
}

type Analysis = NonNullable<Contents['analysis']>;

/** The files that hold the library's own elements, from the root. If it seems to have none, those of all elements. */
function libraryPaths({ project: { root }, elements }: Contents, analysis: Analysis): string[] {
  const files = elements.flatMap(({ classFile, definitions }) =>
    classFile ? [classFile, ...definitions] : definitions,
  );
  const paths = files
    .filter((file) => analysis.sources.has(file) && !isInstalled(file))
    .map((file) => relativePath(root, file));
  // What git ignores is generated, such as an element for each of a thousand icons.
  const generated = ignoredByGit(root, paths);
  const ofLibrary = paths.filter((path) => !generated.has(path) && !sideFolder.test(sourceFolderOf(path)));
  return ofLibrary.length ? ofLibrary : paths;
}

/** A glob for each file that these globs match and that could not be parsed, such as a code generator's template. */
function unparsedGlobs(globs: string[], { skipped }: Analysis, root: string): string[] {
  const matches = picomatch(globs.filter((glob) => !glob.startsWith('!')));
  return skipped
    .flatMap(({ file, tag }) => (file && !tag ? relativePath(root, file) : []))
    .filter((path) => matches(path))
    .map((path) => path.replace(/[^\w/.-]/g, '\\$&'));
}

async function sourcesFor(contents: Contents): Promise<string[] | undefined> {
  const { project, analysis } = contents;
  if (!analysis) return undefined;
  const { globs, exclude = [] } = (await loadAnalyzerConfig(project.root)).config;
  // With no `sources` the analyzer's config stays in force, unless package.json names a manifest to read in its place.
  if (globs && !readPackageJson(project.root).customElements) return undefined;
  const chosen = globs ?? globsOf(libraryPaths(contents, analysis));
  const leftOut = [...exclude, ...unparsedGlobs(chosen, analysis, project.root)];
  return [...chosen, ...leftOut.map((glob) => `!${glob.replace(/^\.\//, '')}`)];
}

/** In a fresh clone dist/ is not there yet, and most build tools write to it without being told. */
async function hasOwnUseForDist(project: Project): Promise<boolean> {
  const { root, out } = project;
  const packageJson = readPackageJson(root);
  return (
    (packageJson.scripts?.build ?? 'tagbook build') !== 'tagbook build' ||
    /\bdist\b/.test(JSON.stringify(packageJson)) ||
    ['vite.config', 'stencil.config'].some((name) => findModule([root], name)) ||
    (existsSync(out) && !isTagbookSite(out)) ||
    !!(await analyzerWritingInto(project, out))
  );
}

export async function suggestConfig(contents: Contents): Promise<Config> {
  const { project } = contents;
  const { root, title, packages, manifests } = project;
  const publicFolder = join(root, 'public');
  // Vite serves this folder from the site's root, and elements may count on that.
  const hasPublic =
    findModule([root], 'vite.config') && isFolder(publicFolder) && !isTagbookSite(publicFolder);
  return {
    title,
    sources: await sourcesFor(contents),
    packages: packages.length ? packages : undefined,
    manifests: manifests.length ? manifests.map((file) => relativePath(root, file)) : undefined,
    public: hasPublic && !isInside(publicFolder, project.out) ? 'public' : undefined,
    out: (await hasOwnUseForDist(project)) ? 'catalog-dist' : undefined,
  };
}
