import { componentIdOf } from '../../model/ids.js';
import { modeParams, type Params, type Route } from '../../model/route.js';
import { isFolder, type TreeNode } from './tree.js';

/** Where a row leads. Of the current params, modes go along and knobs do not. */
export function routeOf(node: TreeNode, current: Params): Route {
  const params = { ...modeParams(current), ...(node.scenario && { scenario: node.scenario }) };
  const storyId = node.kind === 'component' ? node.component?.stories[0]?.id : node.component && node.id;
  return { view: storyId ? 'story' : isFolder(node) ? 'folder' : 'docs', id: storyId ?? node.id, params };
}

/** The row that stands for a route, if what it names exists. */
export function nodeOf({ view, id, params }: Route, nodes: Map<string, TreeNode>): TreeNode | undefined {
  const owner = nodes.get(`component:${componentIdOf(id)}`);
  const isStory = owner?.component?.stories.some((story) => story.id === id);
  if (view === 'folder') return nodes.get(`folder:${id}`);
  if (view === 'docs')
    return nodes.get(`page:${id}`) ?? nodes.get(`component:${id}`) ?? (isStory ? owner : undefined);
  return view === 'story' && isStory
    ? (nodes.get(`scenario:${id}:${params.scenario}`) ?? nodes.get(`story:${id}`) ?? owner)
    : undefined;
}
