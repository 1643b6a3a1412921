import { html, nothing, type TemplateResult } from 'lit';
import { formatRoute, modeParams, type Route } from '../../model/route.js';
import { ancestorsOf, isFolder, type TreeNode } from '../../model/tree.js';

/** The names of the views that have no row in the tree. */
const viewNames: Record<string, string> = { '': 'Overview', board: 'Review boards' };

/** The route of a component's story or docs, from the other. */
export function otherView(route: Route, node: TreeNode | undefined): Route | undefined {
  const isDocs = route.view === 'docs';
  const id = isDocs ? node?.component?.stories[0]?.id : node?.component?.id;
  if (!id) return undefined;
  return { view: isDocs ? 'story' : 'docs', id, params: modeParams(route.params) };
}

/** Says where a person is, and switches between story and docs. */
export function heading(route: Route, node: TreeNode | undefined): TemplateResult {
  const other = otherView(route, node);
  const isStory = route.view === 'story';
  const link = (view: string, label: string): TemplateResult =>
    html`<a
      href=${formatRoute(route.view === view ? route : (other ?? route))}
      aria-current=${route.view === view ? 'page' : nothing}
      >${label}</a
    >`;
  const above = ancestorsOf(node).filter((each) => !isStory || !isFolder(each));
  const path = above.map(({ name }) => `${name} / `).join('');
  const name = node?.name ?? viewNames[route.view];
  const isTitle = isStory && node;
  const views = other
    ? html`<div class="views">${link('story', 'Story')}${link('docs', 'Docs')}</div>`
    : nothing;
  return html`${views}
    <div class="crumbs" role=${isTitle ? 'heading' : nothing} aria-level=${isTitle ? 1 : nothing}>
      <span class="muted truncate">${path}</span><span class="truncate">${name}</span>
    </div>`;
}
