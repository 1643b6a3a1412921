import type { Catalog, ComponentEntry, ScenarioEntry } from './catalog.js';

export interface TreeNode {
  /** Unique in the tree. */
  key: string;
  kind: 'category' | 'folder' | 'page' | 'component' | 'story' | 'scenario';
  name: string;
  /** A folder's path, or the id of the page, component or story. A scenario has its story's. */
  id: string;
  scenario?: string;
  description?: string;
  component?: ComponentEntry;
  /** It is its folder's own page. */
  isFirst?: boolean;
  /** Its place among its siblings, ahead of those that have none. */
  rank?: number;
  /** Links open it, and the navigation does not list it. */
  hidden?: boolean;
  parent?: TreeNode;
  children: TreeNode[];
}

export function isFolder({ kind }: TreeNode): boolean {
  return kind === 'folder' || kind === 'category';
}

/** In a catalog larger than this, folders start closed. */
const smallCatalog = 40;

/** Tests whether a row is unfolded before anyone has touched it. */
export function startsOpen(tree: TreeNode[]): (node: TreeNode) => boolean {
  const isSmall = flattenTree(tree, isFolder).length <= smallCatalog;
  return ({ kind }) => kind === 'category' || (kind === 'folder' && isSmall);
}

const collator = new Intl.Collator('en', { numeric: true });

/** A category is written in brackets, as in `[Forms]`. */
function withoutBrackets(name: string): string {
  return name.replace(/^\[(.*)\]$/, '$1');
}

function rankOfKind({ kind, isFirst }: TreeNode): number {
  if (kind === 'page') return isFirst ? -1 : 0;
  return kind === 'category' ? 2 : 1;
}

/**
 * What `order` names comes where it says, and then what has a rank. The rest: pages, then folders and components in one
 * alphabet, then categories.
 */
function comparer(order: string[]): (a: TreeNode, b: TreeNode) => number {
  const places = new Map(order.map((name, index) => [withoutBrackets(name), index]));
  const place = ({ name, id }: TreeNode): number =>
    places.get(name) ?? places.get(id) ?? places.get('*') ?? order.length;
  const rank = (node: TreeNode): number => node.rank ?? Number.MAX_SAFE_INTEGER;
  return (a, b) =>
    place(a) - place(b) ||
    rank(a) - rank(b) ||
    rankOfKind(a) - rankOfKind(b) ||
    collator.compare(a.name, b.name);
}

function addChild(parent: TreeNode, node: Omit<TreeNode, 'children' | 'key'>): TreeNode {
  const key = node.scenario ? `scenario:${node.id}:${node.scenario}` : `${node.kind}:${node.id}`;
  // The root, which alone has no key, is not a row.
  const child = { ...node, key, parent: parent.key ? parent : undefined, children: [] };
  parent.children.push(child);
  return child;
}

/** `shared` are the scenarios that every story has. */
function addComponent(folder: TreeNode, component: ComponentEntry, shared: ScenarioEntry[]): TreeNode {
  const { id, name, stories, rank, hidden } = component;
  const node = addChild(folder, { kind: 'component', id, name, component, rank, hidden });
  const listed = stories.filter((story) => !story.hidden);
  for (const story of stories) {
    // An only story with no name of its own shares its component's row.
    const sharesRow = listed.length === 1 && !story.hidden && ['Default', name].includes(story.name);
    const row = sharesRow
      ? node
      : addChild(node, { kind: 'story', id: story.id, name: story.name, component, hidden: story.hidden });
    for (const scenario of [...shared, ...(story.scenarios ?? [])])
      addChild(row, {
        kind: 'scenario',
        id: story.id,
        scenario: scenario.id,
        name: scenario.name,
        component,
      });
  }
  return node;
}

function moveTo(parent: TreeNode, node: TreeNode): void {
  parent.children.push(node);
  node.parent = parent.key ? parent : undefined;
}

/**
 * Moves the folder's parts under their components. A folder that this leaves with one row or none is hidden, and keeps
 * its children, so that a link to it shows what it always has.
 */
function nestParts(folder: TreeNode, above: TreeNode, components: Map<string, TreeNode>): void {
  const rest = folder.children.filter((node) => {
    const whole = components.get(node.component?.parent ?? '');
    if (!whole || whole.hidden) return true;
    moveTo(whole, node);
    return false;
  });
  const isSpare =
    folder.key &&
    folder.kind === 'folder' &&
    rest[0]?.kind !== 'page' &&
    rest.length < Math.min(2, folder.children.length);
  if (!isSpare) folder.children = rest;
  else for (const node of rest) moveTo(above, node);
  folder.hidden = !!isSpare || rest.every(({ hidden }) => hidden);
}

export function buildTree({ pages, components, order = [], scenarios = [] }: Catalog): TreeNode[] {
  const root: TreeNode = { key: '', id: '', kind: 'folder', name: '', children: [] };
  const folders = new Map([['', root]]);
  const folderAt = (path: string): TreeNode => {
    const parts = path.split('/').map((part) => part.trim());
    let parent = root;
    for (const part of parts.filter(Boolean)) {
      const name = withoutBrackets(part);
      const id = parent === root ? name : `${parent.id}/${name}`;
      const folder = folders.get(id) ?? addChild(parent, { id, name, kind: 'folder' });
      if (parent === root && name !== part) folder.kind = 'category';
      folders.set(id, folder);
      parent = folder;
    }
    return parent;
  };

  const nodes = new Map<string, TreeNode>();
  for (const page of pages) nodes.set(page.id, addChild(folderAt(page.path), { ...page, kind: 'page' }));
  for (const component of components)
    nodes.set(component.id, addComponent(folderAt(component.path), component, scenarios));
  const compare = comparer(order);
  // From the inside out, as a folder goes by what is in it.
  for (const folder of [...folders.values()].reverse()) {
    folder.children.sort(compare);
    folder.rank = folder.children.find(({ rank }) => rank !== undefined)?.rank;
    nestParts(folder, folder.parent ?? root, nodes);
  }
  return root.children;
}

/** Takes the hidden nodes out of their parents. They keep their own parent, for the heading of their page. */
export function withoutHidden(nodes: TreeNode[]): TreeNode[] {
  const listed = nodes.filter(({ hidden }) => !hidden);
  for (const node of listed) node.children = withoutHidden(node.children);
  return listed;
}

export function flattenTree(
  nodes: TreeNode[],
  isOpen: (node: TreeNode) => boolean = () => true,
  rows: TreeNode[] = [],
): TreeNode[] {
  for (const node of nodes) {
    rows.push(node);
    if (isOpen(node)) flattenTree(node.children, isOpen, rows);
  }
  return rows;
}

export function ancestorsOf(node: TreeNode | undefined): TreeNode[] {
  return node?.parent ? [...ancestorsOf(node.parent), node.parent] : [];
}
