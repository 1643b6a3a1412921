// What the dev server answers with.
import { devBundleFolder } from '../../../model/dev-protocol.js';
import { prebuiltFolder } from '../../../model/registry.js';
import { prebuiltSiteFolder } from '../../base/own-package.js';
import type { SiteFile } from '../../base/site-file.js';
import { serveSite, sitePathOf, type Middleware } from '../../host/middleware.js';
import { documents } from '../../site/documents.js';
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
    const pages = documents({ contents, registryUrl, extraEntries: ['local-client'] });
    const page = pages.get(path || 'index.html');
    if (page !== undefined) return page;

    const dataFile = generated && dataFiles(generated).get(path);
    return dataFile?.() ?? staticFiles(project).get(path)?.();
  };
  return serveSite({ find, isImmutable: (path) => prebuilt.has(path) || isHashedCode(path) });
}
