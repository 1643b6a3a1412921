// Tells which components have the very same code in two built sites, so that their stories need not be opened.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { packedCatalogFile } from '../../../model/packed-catalog.js';
import { assetsFolder } from '../../../model/registry.js';
import { isFile } from '../../base/paths.js';
import { publishableFiles } from '../../bundle/assets.js';
import { codeListFile, type CodeList } from '../../site/code-list.js';
import { componentsLoading, registryFilesOf, type BundledCode } from '../shared/code-graph.js';

/** The docs, the navigation, the other documents and the lists of scripts, none of which changes what a canvas shows. */
const notForCanvas =
  /^((docs|api|boards|preload)\/.*\.(html|json|md)|(index|embed|iframe|404)\.html|(api|catalog|code|index|search)\.json|sitemap\.xml|llms\.txt)$/;

interface Site {
  folder: string;
  code: BundledCode;
  /** The other files that a story may ask for by name: icon sets, the public folder and Tagbook's own code. */
  otherFiles: string[];
}

function readSite(folder: string): Site | undefined {
  const listFile = join(folder, codeListFile);
  const list = isFile(listFile) ? (JSON.parse(readFileSync(listFile, 'utf8')) as CodeList) : undefined;
  if (list?.formatVersion !== 1) return undefined;
  const paths = publishableFiles(folder).filter(
    (path) => !notForCanvas.test(path) && path !== packedCatalogFile,
  );
  const isBundled = (path: string): boolean =>
    path.startsWith(`${assetsFolder}/`) && path.split('/').length === 2;
  const names = paths.filter(isBundled).map((path) => path.slice(`${assetsFolder}/`.length));
  const textOf = (name: string): string => readFileSync(join(folder, assetsFolder, name), 'latin1');
  return { folder, code: { ...list, names, textOf }, otherFiles: paths.filter((path) => !isBundled(path)) };
}

/** A text without the names that change with any one component. */
function withoutListing(text: string, { code }: Site): string {
  const listed = new Set([...registryFilesOf(code), ...code.components.map(({ file }) => file)]);
  return text.replace(/[\w.$~@+-]+\.js/g, (name) => (listed.has(name) ? '' : name));
}

function hasSameSurroundings(old: Site, current: Site): boolean {
  const isSame = (read: (site: Site) => string): boolean => read(old) === read(current);
  const textAt = (site: Site, path: string): string => {
    const text = readFileSync(join(site.folder, path), 'latin1');
    return path === 'canvas.html' ? withoutListing(text, site) : text;
  };
  return (
    isSame((site) => withoutListing(site.code.textOf(site.code.entry), site)) &&
    isSame(({ otherFiles }) => otherFiles.join()) &&
    current.otherFiles.every((path) => isSame((site) => textAt(site, path)))
  );
}

/** It is empty where a site is of a release that did not list its code. */
export function componentsWithSameCode(oldFolder: string, newFolder: string): Set<string> {
  const old = readSite(oldFolder);
  const current = readSite(newFolder);
  if (!old || !current || !hasSameSurroundings(old, current)) return new Set();
  const oldNames = new Set(old.code.names);
  const registry = registryFilesOf(current.code);
  const isChanged = (name: string): boolean =>
    !oldNames.has(name) || old.code.textOf(name) !== current.code.textOf(name);
  const changedFiles = current.code.names.filter((name) => !registry.includes(name) && isChanged(name));
  // Where the components differ, a tag may have become known or unknown to the code that mentions it.
  const tagsOf = ({ code }: Site): string => code.components.map(({ tag }) => tag).join();
  if (tagsOf(old) !== tagsOf(current)) return new Set();
  const changed = componentsLoading(changedFiles, current.code);
  return new Set(
    current.code.components.filter(({ id, file }) => file && !changed.has(id)).map(({ id }) => id),
  );
}
