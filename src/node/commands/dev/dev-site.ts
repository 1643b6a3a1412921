// What the dev server answers with.
import { devBundleFolder } from '../../../model/dev-protocol.js';
import { pagesFolder } from '../../../model/page-address.js';
import { prebuiltFolder } from '../../../model/registry.js';
import { prebuiltSiteFolder } from '../../base/own-package.js';
import type { SiteFile } from '../../base/site-file.js';
import { serveSite, sitePathOf, type Middleware } from '../../host/middleware.js';
import { frameDocuments, shellDocument } from '../../site/documents.js';
import { realPages } from '../../site/pages/real-pages.js';
import { copiesOf, dataFiles, staticFiles } from '../../site/site-files.js';
import type { LiveProject } from '../shared/live-project.js';
import { prebuiltFileOf } from '../shared/prebuilt-file.js';
import type { DevBundles } from './dev-bundles.js';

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

export function serveCatalog(live: LiveProject, bundles: DevBundles): Middleware {
  const prebuilt = copiesOf(prebuiltSiteFolder, `${prebuiltFolder}/`);
  const registryUrl = `${prebuiltFolder}/${prebuiltFileOf('local-registry')}`;

  const find = async (path: string): Promise<SiteFile | undefined> => {
    const inBundle = parseBundlePath(path);
    if (inBundle) return (await bundles.get(inBundle.componentId)).get(inBundle.file);
    if (prebuilt.has(path)) return prebuilt.get(path)?.();

    const { generated, project } = live;
    const contents = generated ?? { project, components: [] };
    const options = { contents, registryUrl, extraEntries: ['local-client'] };
    if (path === '' || path === 'index.html') return shellDocument(options);
    const frame = frameDocuments(options).get(path);
    if (frame) return frame();

    const dataFile = generated && dataFiles(generated).get(path);
    const file = dataFile ?? staticFiles(project).get(path);
    if (file || !generated || !path.startsWith(`${pagesFolder}/`)) return file?.();
    // A page that is gone opens by its route, where the shell offers the nearest and sees it come back.
    return realPages(generated, options).get(path.replace(/\/$/, '/index.html'))?.() ?? toRoute(path);
  };
  return serveSite({ find, isImmutable: (path) => prebuilt.has(path) || isHashedCode(path) });
}
