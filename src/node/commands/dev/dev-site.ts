// What the dev server answers with.
import { devBundleFolder, devFirstRunPath, devReadingAttribute } from '../../../model/dev-protocol.js';
import { pagesFolder } from '../../../model/page-address.js';
import { packedCatalogFile } from '../../../model/packed-catalog.js';
import { prebuiltFolder } from '../../../model/registry.js';
import { prebuiltSiteFolder } from '../../base/own-package.js';
import type { SiteFile } from '../../base/site-file.js';
import { serveSite, sitePathOf, type Middleware } from '../../host/middleware.js';
import { frameDocuments, shellDocument, type DocumentOptions } from '../../site/documents.js';
import { realPages } from '../../site/pages/real-pages.js';
import { copiesOf, dataFiles, staticFiles } from '../../site/site-files.js';
import type { LiveProject } from '../shared/live-project.js';
import { prebuiltFileOf } from '../shared/prebuilt-file.js';
import type { DevBundles } from './dev-bundles.js';
import type { EarlyStory } from './early-story.js';
import type { FirstRun } from './first-run.js';

/** A file of one component's bundle. */
interface BundlePath {
  componentId: string;
  file: string;
}

function parseBundlePath(path: string | undefined): BundlePath | undefined {
  if (path === undefined) return undefined;
  const [folder, componentId, ...rest] = path.split('/');
  if (folder !== devBundleFolder || componentId === undefined) return undefined;
  return { componentId, file: rest.join('/') };
}

/** Such a file's name changes with its content. */
function isHashedCode(path: string): boolean {
  return parseBundlePath(path) !== undefined && /-\w{8}\.js$/.test(path);
}

function toRoute(path: string): string | undefined {
  const id = /^[^/]+\/([^/]+)\/(index\.html)?$/.exec(path)?.[1];
  return id && `<meta http-equiv="refresh" content="0; url=../../#/docs/${encodeURIComponent(id)}">`;
}

/** A canvas posts to its bundle's folder when a story turns out to use another component's element. */
export function acceptNeighbours(bundles: DevBundles): Middleware {
  return async (context, next) => {
    const target = parseBundlePath(sitePathOf(context.path));
    if (context.method !== 'POST' || !target) return next();
    bundles.include(target.componentId, String(context.query.id));
    context.status = 204;
  };
}

function documentOptions(contents: DocumentOptions['contents']): DocumentOptions {
  const registryUrl = `${prebuiltFolder}/${prebuiltFileOf('local-registry')}`;
  return { contents, registryUrl, extraEntries: ['local-client'] };
}

function homePage({ project }: LiveProject, { hasEnded }: FirstRun): string {
  const html = shellDocument(documentOptions({ project, components: [] }));
  return hasEnded ? html : html.replace('<html', `<html ${devReadingAttribute}`);
}

/** What it takes to show the story that has gone ahead. Anything else would lack the rest of the project. */
function earlyFile({ componentId, generated, bundle }: EarlyStory, path: string): SiteFile | undefined {
  const inBundle = parseBundlePath(path);
  if (inBundle) return inBundle.componentId === componentId ? bundle.get(inBundle.file) : undefined;
  if (path === packedCatalogFile) return dataFiles(generated).get(path)?.();
  if (path === 'canvas.html') return frameDocuments(documentOptions(generated)).get(path)?.();
  return staticFiles(generated.project).get(path)?.();
}

async function wholeFile(
  live: LiveProject,
  bundles: DevBundles,
  path: string,
): Promise<SiteFile | undefined> {
  const inBundle = parseBundlePath(path);
  if (inBundle) return (await bundles.get(inBundle.componentId)).get(inBundle.file);

  const { generated, project } = live;
  const options = documentOptions(generated ?? { project, components: [] });
  const frame = frameDocuments(options).get(path);
  if (frame) return frame();

  const dataFile = generated && dataFiles(generated).get(path);
  const file = dataFile ?? staticFiles(project).get(path);
  if (file || !generated || !path.startsWith(`${pagesFolder}/`)) return file?.();
  // A page that is gone opens by its route, where the shell offers the nearest and sees it come back.
  return realPages(generated, options).get(path.replace(/\/$/, '/index.html'))?.() ?? toRoute(path);
}

export function serveCatalog(live: LiveProject, bundles: DevBundles, firstRun: FirstRun): Middleware {
  const prebuilt = copiesOf(prebuiltSiteFolder, `${prebuiltFolder}/`);

  const find = async (path: string): Promise<SiteFile | undefined> => {
    if (prebuilt.has(path)) return prebuilt.get(path)?.();
    if (path === '' || path === 'index.html') return homePage(live, firstRun);

    const early = await firstRun.earlyStory(parseBundlePath(path)?.componentId);
    const file = early && earlyFile(early, path);
    if (file !== undefined) return file;
    await firstRun.ended;
    if (path !== devFirstRunPath) return wholeFile(live, bundles, path);
    // The page draws its story again on this answer, and would be blank while that is linked.
    if (firstRun.early) await bundles.get(firstRun.early.componentId);
    return JSON.stringify(!!firstRun.early);
  };
  return serveSite({ find, isImmutable: (path) => prebuilt.has(path) || isHashedCode(path) });
}
