import { join } from 'node:path';
import { docsFileOf } from '../../model/catalog.js';
import { assetsFolder, prebuiltFolder } from '../../model/registry.js';
import { publishableFiles, type SiteFile } from '../bundle/assets.js';
import type { Bundle } from '../bundle/bundle.js';
import { prebuiltSiteFolder } from '../files/own-package.js';
import { catalogFileOf } from '../generate/registry-generator.js';
import type { Generated } from '../pipeline.js';
import { componentDocs, pageDocs } from './docs-data.js';
import { documents } from './documents.js';

/** Made on demand, because the dev server is asked for few of them. */
export type SiteFiles = Map<string, () => SiteFile>;

export function copiesOf(folder: string | undefined, prefix = ''): SiteFiles {
  const paths = folder ? publishableFiles(folder) : [];
  return new Map(paths.map((path) => [prefix + path, () => ({ copyOf: join(folder ?? '', path) })]));
}

/** What the shell reads: the index, and each component's and page's docs. */
export function dataFiles({ project, files, components, pages }: Generated): SiteFiles {
  return new Map([
    ['catalog.json', () => JSON.stringify(JSON.parse(files.get(catalogFileOf(project)) ?? ''))],
    ...components.map((each) => [docsFileOf(each.id), () => JSON.stringify(componentDocs(each))] as const),
    ...pages.map((page) => [docsFileOf(page.id), () => JSON.stringify(pageDocs(page))] as const),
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
