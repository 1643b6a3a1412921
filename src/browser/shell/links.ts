import { componentIdOf } from '../../model/ids.js';
import { modeParams, type Route } from '../../model/route.js';
import type { TreeNode } from './tree.js';

/** Where a row leads. Modes go along; knobs do not. */
export function routeOf(node: TreeNode, current: Route): Route | undefined {
  if (node.id === undefined) return undefined;
  const storyId = node.kind === 'story' ? node.id : node.component?.stories[0]?.id;
  return { view: storyId ? 'story' : 'docs', id: storyId ?? node.id, params: modeParams(current.params) };
}

/** The row that stands for a route, if what it names exists. */
export function nodeOf({ view, id }: Route, nodes: Map<string, TreeNode>): TreeNode | undefined {
  if (view === 'docs')
    return nodes.get(`page:${id}`) ?? nodes.get(`component:${id}`) ?? nodes.get(`story:${id}`)?.parent;
  const owner = nodes.get(`component:${componentIdOf(id)}`);
  const exists = view === 'story' && owner?.component?.stories.some((story) => story.id === id);
  return exists ? (nodes.get(`story:${id}`) ?? owner) : undefined;
}
