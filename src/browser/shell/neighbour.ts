import { isFolder, type TreeNode } from '../../model/tree.js';

/** A story, a page, or a component that is one row. */
function isStop(node: TreeNode): boolean {
  return !isFolder(node) && node.kind !== 'scenario' && node.children[0]?.kind !== 'story';
}

/** The story or page after a row, or before it. `rows` is the whole tree, in order. */
export function neighbourOf(
  node: TreeNode | undefined,
  rows: TreeNode[],
  isNext: boolean,
): TreeNode | undefined {
  const start = node?.kind === 'scenario' ? node.parent : node;
  const at = start ? rows.indexOf(start) : -1;
  return isNext ? rows.slice(at + 1).find(isStop) : rows.slice(0, Math.max(0, at)).findLast(isStop);
}
