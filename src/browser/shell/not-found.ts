import { html, type TemplateResult } from 'lit';
import { formatRoute, type Route } from '../../model/route.js';
import { routeOf } from '../ui/links.js';
import type { TreeNode } from '../../model/tree.js';
import { nearestTo } from './search.js';

export function notFound({ id, view, params }: Route, tree: TreeNode[]): TemplateResult {
  const link = (node: TreeNode): TemplateResult => {
    const route =
      view === 'docs' && node.kind === 'component' ? { view, id: node.id, params } : routeOf(node, params);
    // A story that was only renamed has the same knobs.
    const href = formatRoute(route.view === view ? { ...route, params } : route);
    return html`<p>
      <a href=${href}>${node.kind === 'story' ? `${node.component?.name} / ` : ''}${node.name}</a>
    </p>`;
  };
  const nearest = nearestTo(id, tree);
  return html`<h1>Nothing here</h1>
    <p>
      This catalog has no “${id || view}”.
      ${nearest.length ? 'These are the nearest:' : 'It may have been renamed or removed.'}
    </p>
    ${nearest.map(link)}`;
}
