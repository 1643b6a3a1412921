import { componentIdOf } from '../../model/ids.js';
import { modeParams, type Params, type Route } from '../../model/route.js';
import { isFolder, type TreeNode } from '../../model/tree.js';

/** Where a row leads. Of the current params, modes go along and knobs do not. */
export function routeOf(node: TreeNode, current: Params): Route {
  const { id, scenario, component } = node;
  const params = scenario ? { ...modeParams(current), scenario } : modeParams(current);
  if (isFolder(node)) return { view: 'folder', id, params };
  if (node.kind === 'story' || node.kind === 'scenario') return { view: 'story', id, params };
  const firstStory = component?.stories.find(({ hidden }) => !hidden) ?? component?.stories[0];
  return firstStory ? { view: 'story', id: firstStory.id, params } : { view: 'docs', id, params };
}

/** The row that stands for a route, if what it names exists. */
export function nodeOf({ view, id, params }: Route, nodes: Map<string, TreeNode>): TreeNode | undefined {
  const owner = nodes.get(`component:${componentIdOf(id)}`);
  const isStory = owner?.component?.stories.some((story) => story.id === id);
  if (view === 'folder') return nodes.get(`folder:${id}`);
  if (view === 'docs')
    return nodes.get(`page:${id}`) ?? nodes.get(`component:${id}`) ?? (isStory ? owner : undefined);
  if (view !== 'story' || !isStory) return undefined;
  return nodes.get(`scenario:${id}:${params.scenario}`) ?? nodes.get(`story:${id}`) ?? owner;
}
