// How the home page and a folder's page lay out what is in them.
import { flattenTree, isFolder, type TreeNode } from './tree.js';

/** So many cards or sections are shown at first. */
export const overviewSize = 60;
/** A folder inside the one that is shown gets this many cards, and a link to the rest. */
export const sectionSize = 16;
/** A folder with no more cards than this gets no section of its own, since it would leave most of a row empty. */
const smallFolder = 8;

export interface Overview {
  /** Such as "12 components". */
  count: string;
  loose: TreeNode[];
  sections: TreeNode[];
}

export function leavesOf(nodes: TreeNode[]): TreeNode[] {
  return flattenTree(nodes, isFolder).filter((node) => !isFolder(node));
}

function hasSection(node: TreeNode): boolean {
  return node.kind === 'category' || (isFolder(node) && leavesOf(node.children).length > smallFolder);
}

export function overviewOf(nodes: TreeNode[]): Overview {
  // A part has no card, since its parent's shows it, but it is counted. A page's examples are not.
  const components = flattenTree(nodes).filter(
    ({ kind, parent }) => kind === 'component' && parent?.kind !== 'page',
  );
  return {
    count: `${components.length} component${components.length === 1 ? '' : 's'}`,
    loose: leavesOf(nodes.filter((node) => !hasSection(node))),
    sections: nodes.filter(hasSection),
  };
}

/** Pages have small cards, and so a row of their own. */
export function cardRows(nodes: TreeNode[]): TreeNode[][] {
  const rows = [nodes.filter(({ component }) => !component), nodes.filter(({ component }) => component)];
  return rows.filter((row) => row.length);
}
