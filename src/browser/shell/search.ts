import fuzzysort from 'fuzzysort';
import type { TreeNode } from './tree.js';

/** Loaded at the first search. The best matches come first. */
export function search(query: string, nodes: TreeNode[]): TreeNode[] {
  const results = fuzzysort.go(
    query,
    nodes.filter(({ id }) => id),
    {
      keys: [
        (node) => (node.kind === 'story' ? `${node.component?.name} ${node.name}` : node.name),
        (node) => (node.kind === 'component' ? node.component?.tag : undefined),
        (node) => (node.kind === 'component' ? node.component?.tags?.join(' ') : undefined),
      ],
      limit: 50,
      threshold: 0.4,
    },
  );
  return results.map(({ obj }) => obj);
}
