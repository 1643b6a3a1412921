// The navigation in a page's file: the rows that the shell will show around the page, and no more.
import { formatRoute } from '../../../model/route.js';
import { ancestorsOf, flattenTree, isFolder, startsOpen, type TreeNode } from '../../../model/tree.js';
import { escapeHtml } from '../../base/escape.js';
import { contentsFile, pageLink } from './page-links.js';

/** Enough to fill a tall window. A page's size must not grow with the catalog. */
const maxRows = 40;
/** In a window of the usual height, the shell scrolls to a row that is further down than this. */
const rowsInView = 26;

export function iconHtml(name: string): string {
  return `<i class="icon is-${name}"></i>`;
}

export function folderAnchor({ id }: TreeNode): string {
  return `folder-${id.replace(/\s/g, '-')}`;
}

export function linkTo(node: TreeNode): string {
  if (isFolder(node)) return `${contentsFile}#${encodeURIComponent(folderAnchor(node))}`;
  if (node.kind === 'page' || node.kind === 'component') return pageLink(node.id);
  return formatRoute({ view: 'story', id: node.id, params: {} });
}

export class Navigation {
  private readonly isOpenAtFirst: (node: TreeNode) => boolean;
  private readonly topRows: TreeNode[];
  /** Each row's place among its siblings. */
  private readonly places = new Map<TreeNode, number>();

  constructor(private readonly tree: TreeNode[]) {
    this.isOpenAtFirst = startsOpen(tree);
    this.topRows = flattenTree(tree, this.isOpenAtFirst).slice(0, maxRows);
    for (const siblings of [tree, ...flattenTree(tree).map(({ children }) => children)])
      siblings.forEach((node, index) => this.places.set(node, index));
  }

  html(current: TreeNode | undefined): string {
    const opened = new Set(current && ancestorsOf(current));
    if (current && current.children[0]?.kind !== 'scenario') opened.add(current);
    const isOpen = (node: TreeNode): boolean => opened.has(node) || this.isOpenAtFirst(node);
    const rows = current && this.places.has(current) ? this.rowsAround(current, isOpen) : this.topRows;
    return rows.map((node) => rowHtml(node, isOpen(node), node === current)).join('');
  }

  /** Walks out from the row, so that the work does not grow with the catalog either. */
  private rowsAround(current: TreeNode, isOpen: (node: TreeNode) => boolean): TreeNode[] {
    const sibling = (node: TreeNode, step: number): TreeNode | undefined =>
      (node.parent?.children ?? this.tree)[(this.places.get(node) ?? 0) + step];
    const lastIn = (node: TreeNode): TreeNode => {
      const last = isOpen(node) && node.children.at(-1);
      return last ? lastIn(last) : node;
    };
    const before = (node: TreeNode): TreeNode | undefined => {
      const above = sibling(node, -1);
      return above ? lastIn(above) : node.parent;
    };
    const beyond = (node: TreeNode): TreeNode | undefined =>
      sibling(node, 1) ?? (node.parent && beyond(node.parent));
    const after = (node: TreeNode): TreeNode | undefined =>
      (isOpen(node) && node.children[0]) || beyond(node);

    const rows = [current];
    for (let node = before(current); node && rows.length < rowsInView; node = before(node))
      rows.unshift(node);
    for (let node = after(current); node && rows.length < maxRows; node = after(node)) rows.push(node);
    return rows;
  }
}

function rowHtml(node: TreeNode, isOpen: boolean, isCurrent: boolean): string {
  const { kind, name, children, component } = node;
  const status = kind === 'component' ? component?.status : undefined;
  const classes = ['row', kind, isOpen && 'open', status === 'deprecated' && status]
    .filter(Boolean)
    .join(' ');
  const depth = ancestorsOf(node).filter((each) => each.kind !== 'category').length;
  const content = [
    `<span class="twisty">${children.length ? iconHtml('chevron') : ''}</span>`,
    kind === 'category' ? '' : iconHtml(kind),
    `<span class="truncate">${escapeHtml(name)}</span>`,
    status ? `<span class="badge">${escapeHtml(status)}</span>` : '',
  ];
  const current = isCurrent ? ' aria-current="page"' : '';
  return `<a class="${classes}" style="--depth:${depth}" href="${escapeHtml(linkTo(node))}"${current}>${content.join('')}</a>`;
}
