// The address of a component's docs or of a page, as a file of the site.
import { formatRoute, parseRoute, type Params } from './route.js';
import { flattenTree, type TreeNode } from './tree.js';

export const pagesFolder = 'docs';

/** Whether an id can be a folder's name as it is, on case-blind file systems too. */
export function isPlainId(id: string): boolean {
  return /^[\p{Ll}\p{Lo}\p{Lm}\p{N}]([\p{Ll}\p{Lo}\p{Lm}\p{M}\p{N}_-]{0,79})$/u.test(id);
}

/** `#SECTION` as on any web page, or `#?…` where there are knobs or modes too. Nothing goes to the host. */
export function hashOfParams(params: Params): string {
  const { section, ...others } = params;
  if (!Object.keys(others).length)
    return section ? `#${encodeURIComponent(section.replace(/\p{Cs}/gu, '\ufffd'))}` : '';
  return formatRoute({ view: '', id: '', params }).replace('/', '');
}

export function paramsOfHash(hash: string): Params {
  if (hash.startsWith('#?')) return parseRoute(hash).params;
  const { id: section } = parseRoute(`#/docs/${hash.slice(1).replaceAll('?', '%3F')}`);
  return section ? { section } : {};
}

/** What has docs, in the order of the navigation. */
export function docsNodes(tree: TreeNode[]): TreeNode[] {
  return flattenTree(tree).filter(({ kind }) => kind === 'page' || kind === 'component');
}
