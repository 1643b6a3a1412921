import { join } from 'node:path';
import { boardFileOf, type Catalog } from '../../model/catalog.js';
import { packCatalog, packedCatalogFile } from '../../model/packed-catalog.js';
import { assetsFolder, prebuiltFolder } from '../../model/registry.js';
import { ownFolder, prebuiltSiteFolder } from '../base/own-package.js';
import type { SiteFiles } from '../base/site-file.js';
import { publishableFiles } from '../bundle/assets.js';
import type { Bundle } from '../bundle/bundle.js';
import type { Generated } from '../generate/generated.js';
import { catalogFileOf } from '../generate/registry-generator.js';
import { brandingOf } from '../project/branding.js';
import { apiFile, apiOf } from './api.js';
import { documents } from './documents.js';

export function copiesOf(folder: string | undefined, prefix = ''): SiteFiles {
  if (!folder) return new Map();
  return new Map(
    publishableFiles(folder).map((path) => [prefix + path, () => ({ copyOf: join(folder, path) })]),
  );
}

/** What the shell reads: the index, the docs and their images. */
export function dataFiles({ project, files, docs, boards, elements }: Generated): SiteFiles {
  const catalog = (): Catalog => JSON.parse(files.get(catalogFileOf(project)) ?? '') as Catalog;
  return new Map([
    ['catalog.json', () => JSON.stringify(catalog())],
    [packedCatalogFile, () => JSON.stringify(packCatalog(catalog()))],
    ...[...brandingOf(project).media].map(([path, file]) => [path, () => ({ copyOf: file })] as const),
    ...docs,
    ...boards.map((board) => [boardFileOf(board.id), () => JSON.stringify(board)] as const),
    [apiFile, () => JSON.stringify(apiOf(elements))],
    ['embed.js', () => ({ copyOf: join(ownFolder, 'lib', 'embed.js') })],
  ]);
}

export function siteFiles(generated: Generated, { files, entry }: Bundle): SiteFiles {
  const prebuilt = [...copiesOf(prebuiltSiteFolder, `${prebuiltFolder}/`)];
  const pages = documents({ contents: generated, registryUrl: `${assetsFolder}/${entry}` });
  return new Map([
    ...copiesOf(generated.project.publicFolder),
    ...prebuilt.filter(([path]) => !path.startsWith(`${prebuiltFolder}/local-`)),
    ...[...files].map(([path, file]) => [`${assetsFolder}/${path}`, () => file] as const),
    ...dataFiles(generated),
    ...[...pages].map(([path, html]) => [path, () => html] as const),
  ]);
}
