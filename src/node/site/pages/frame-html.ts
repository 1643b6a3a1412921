// What stands around a page's text. It has the shell's classes, and so its layout.
import type { Catalog } from '../../../model/catalog.js';
import { formatRoute } from '../../../model/route.js';
import { ancestorsOf, type TreeNode } from '../../../model/tree.js';
import { escapeHtml } from '../../base/escape.js';
import { iconHtml } from './navigation-html.js';
import { contentsFile } from './page-links.js';

export interface Frame {
  catalog: Catalog;
  /** The page's own address. */
  link: string;
  node?: TreeNode;
  /** For a page that has no row. */
  name?: string;
  rows: string;
  /** The class of the view, and its HTML. */
  view: [kind: 'docs' | 'overview', html: string];
}

function headerHtml({ node, name = '', link }: Frame): string {
  const story = node?.component?.stories[0];
  const storyLink = story && escapeHtml(formatRoute({ view: 'story', id: story.id, params: {} }));
  const views = storyLink
    ? `<div class="views"><a href="${storyLink}">Story</a><a href="${link}" aria-current="page">Docs</a></div>`
    : '';
  const path = ancestorsOf(node).map((each) => `${each.name} / `);
  const crumbs = `<span class="muted truncate">${escapeHtml(path.join(''))}</span><span class="truncate">${escapeHtml(node?.name ?? name)}</span>`;
  const menu = `<a class="button menu" href="${contentsFile}" aria-label="All pages">${iconHtml('menu')}</a>`;
  return `<header>${menu}${views}<div class="crumbs">${crumbs}</div></header>`;
}

function navHtml({ catalog: { title, logo }, rows }: Frame): string {
  const brand = `<a class="title" href="index.html">${logo ? `<img src="${logo}" alt="">` : ''}<span class="truncate">${escapeHtml(title)}</span></a>`;
  const search = `<a class="search field" href="${contentsFile}">${iconHtml('search')}<span class="without-script">All pages</span><span class="with-script">Search</span></a>`;
  const foot = `<div class="with-script"><div class="foot"><a class="button boards" href="#/board/">${iconHtml('board')}Review boards</a></div></div>`;
  return `<nav class="frame-nav" aria-label="Catalog"><div class="brand">${brand}</div><div class="side">${search}<div class="rows">${rows}</div></div>${foot}</nav>`;
}

export function frameHtml(frame: Frame): string {
  const [kind, html] = frame.view;
  const skip = `<a class="skip" href="${frame.link}#tagbook-content">Skip to content</a>`;
  const view = `<div class="${kind}" id="tagbook-content" tabindex="-1">${html}</div>`;
  return `<tagbook-page>${skip}${navHtml(frame)}<main><div class="view">${headerHtml(frame)}${view}</div></main></tagbook-page>`;
}
