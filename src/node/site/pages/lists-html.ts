// The home page's cards, and the list of all pages.
import { cardRows, leavesOf, overviewOf, sectionSize } from '../../../model/overview.js';
import { isFolder, type TreeNode } from '../../../model/tree.js';
import { escapeHtml } from '../../base/escape.js';
import { folderAnchor, iconHtml, linkTo } from './navigation-html.js';
import { contentsFile } from './page-links.js';

/** Every link to a story loads the home page's file too, so it has only the cards of a first screen. */
const maxCards = 24;

function cardHtml(node: TreeNode): string {
  const { name, component, description } = node;
  const badge = component?.status ? `<span class="badge">${escapeHtml(component.status)}</span>` : '';
  return [
    '<div class="card">',
    component?.stories.some(({ hidden }) => !hidden) ? '<div class="thumbnail"></div>' : '',
    `<a href="${linkTo(node)}"><span class="truncate">${escapeHtml(name)}</span>${component ? badge : iconHtml('page')}</a>`,
    description ? `<p class="muted">${escapeHtml(description)}</p>` : '',
    '</div>',
  ].join('');
}

export function overviewHtml(title: string, tree: TreeNode[]): string {
  const { count, loose, sections } = overviewOf(tree);
  let room = maxCards;
  const cards = (nodes: TreeNode[]): string => {
    const shown = cardRows(nodes).map((row) => {
      const taken = row.slice(0, room);
      room -= taken.length;
      return taken.length ? `<div class="cards">${taken.map(cardHtml).join('')}</div>` : '';
    });
    return shown.join('');
  };
  const section = (folder: TreeNode): string => {
    if (!room) return '';
    const leaves = leavesOf(folder.children);
    const href = escapeHtml(linkTo(folder));
    const name = escapeHtml(folder.name);
    const all = leaves.length > sectionSize ? `<a href="${href}">All ${leaves.length} in ${name}</a>` : '';
    return `<h2><a href="${href}">${name}</a></h2>${cards(leaves.slice(0, sectionSize))}${all}`;
  };
  const everything = `<p class="without-script"><a href="${contentsFile}">All pages</a></p>`;
  return `<h1>${escapeHtml(title)}</h1><p class="muted">${count}</p>${cards(loose)}${sections.map(section).join('')}${everything}`;
}

function listHtml(nodes: TreeNode[]): string {
  const items = nodes.flatMap((node) => {
    if (node.kind === 'story' || node.kind === 'scenario') return [];
    const name = escapeHtml(node.name);
    const label = isFolder(node)
      ? `<b id="${escapeHtml(folderAnchor(node))}">${name}</b>`
      : `<a href="${linkTo(node)}">${name}</a>`;
    return `<li>${label}${listHtml(node.children)}</li>`;
  });
  return items.length ? `<ul>${items.join('')}</ul>` : '';
}

export function contentsHtml(tree: TreeNode[]): string {
  return `<div class="page"><article><h1>All pages</h1><div class="all-pages">${listHtml(tree)}</div></article></div>`;
}
