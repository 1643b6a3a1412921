import { basename, join, posix } from 'node:path';
import { boardFileOf, type Catalog } from '../../model/catalog.js';
import { packCatalog, packedCatalogFile } from '../../model/packed-catalog.js';
import { assetsFolder, prebuiltFolder } from '../../model/registry.js';
import { ownFolder, prebuiltSiteFolder } from '../base/own-package.js';
import { isFile, relativePath } from '../base/paths.js';
import type { SiteFiles } from '../base/site-file.js';
import { isTagbookSite } from '../base/site-marker.js';
import { hostingFiles, publishableFiles } from '../bundle/assets.js';
import type { Bundle } from '../bundle/bundle.js';
import type { Generated } from '../generate/generated.js';
import { catalogFileOf } from '../generate/registry-generator.js';
import { brandingOf } from '../project/branding.js';
import type { Project } from '../project/project.js';
import { apiFile, apiOf } from './api.js';
import { codeListFile, codeListOf } from './code-list.js';
import { frameDocuments } from './documents.js';
import { realPages } from './pages/real-pages.js';
import { preloadLists } from './preload-lists.js';

export function copiesOf(folder: string | undefined, prefix = ''): SiteFiles {
  if (!folder) return new Map();
  return new Map(
    [...publishableFiles(folder), ...(prefix ? [] : hostingFiles(folder))].map((path) => [
      prefix + path,
      () => ({ copyOf: join(folder, path) }),
    ]),
  );
}

/** The files that are published as they are: Storybook's `staticDirs`, and the config's `public` over them. */
export function staticFiles({ storybook, publicFolder, out }: Project): SiteFiles {
  const files: SiteFiles = new Map();
  for (const { from, to } of [
    ...(storybook?.statics ?? []),
    ...(publicFolder ? [{ from: publicFolder, to: '' }] : []),
  ]) {
    if (isFile(from)) files.set(to || basename(from), () => ({ copyOf: from }));
    else for (const [path, make] of copiesOf(from, to && `${to}/`)) files.set(path, make);
    // Or each site would hold a copy of the last. Until one is built there, the folder is the library's own.
    if (!isTagbookSite(out)) continue;
    const lastSite = `${posix.join(to, relativePath(from, out))}/`;
    for (const path of files.keys()) if (path.startsWith(lastSite)) files.delete(path);
  }
  return files;
}

function storybookIndex({ storybook }: Generated): SiteFiles {
  if (!storybook) return new Map();
  const entries = Object.fromEntries(storybook.index.map((entry) => [entry.id, entry]));
  return new Map([['index.json', () => JSON.stringify({ v: 5, entries })]]);
}

/** Entries named `local-…` are for Tagbook's commands, and files named `storybook…` for catalogs with its stories. */
function prebuiltFiles({ storybook }: Generated): SiteFiles {
  const unneeded = storybook ? ['local-'] : ['local-', 'storybook'];
  const all = [...copiesOf(prebuiltSiteFolder, `${prebuiltFolder}/`)];
  return new Map(all.filter(([path]) => !unneeded.some((start) => basename(path).startsWith(start))));
}

/** What the shell reads: the index, the docs and their images. */
export function dataFiles(generated: Generated): SiteFiles {
  const { project, files, docs, boards, elements } = generated;
  const catalog = (): Catalog => JSON.parse(files.get(catalogFileOf(project)) ?? '') as Catalog;
  return new Map([
    ['catalog.json', () => JSON.stringify(catalog())],
    [packedCatalogFile, () => JSON.stringify(packCatalog(catalog()))],
    ...[...brandingOf(project).media].map(([path, file]) => [path, () => ({ copyOf: file })] as const),
    ...docs,
    ...storybookIndex(generated),
    ...boards.map((board) => [boardFileOf(board.id), () => JSON.stringify(board)] as const),
    [apiFile, () => JSON.stringify(apiOf(elements))],
    ['embed.js', () => ({ copyOf: join(ownFolder, 'lib', 'embed.js') })],
  ]);
}

export function siteFiles(generated: Generated, bundle: Bundle): SiteFiles {
  const { files, entry } = bundle;
  const options = { contents: generated, registryUrl: `${assetsFolder}/${entry}`, hasPreloadLists: true };
  const pages = realPages(generated, options);
  return new Map([
    // A project's own 404 page or sitemap takes the place of these.
    ...pages,
    ...staticFiles(generated.project),
    ...prebuiltFiles(generated),
    ...[...files].map(([path, file]) => [`${assetsFolder}/${path}`, () => file] as const),
    ...preloadLists(generated, bundle),
    ...dataFiles(generated),
    [codeListFile, () => JSON.stringify(codeListOf(generated, bundle))],
    ...frameDocuments(options),
    ...[...pages].filter(([path]) => path === 'index.html'),
  ]);
}
