import type { Catalog, ComponentEntry } from '../../model/catalog.js';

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
  parent?: TreeNode;
  children: TreeNode[];
}

export function isFolder({ kind }: TreeNode): boolean {
  return kind === 'folder' || kind === 'category';
}

const collator = new Intl.Collator('en', { numeric: true });

/** What `order` names comes where it says. The rest: pages, then folders and components in one alphabet, then categories. */
function comparer(order: string[]): (a: TreeNode, b: TreeNode) => number {
  const places = new Map(order.map((name, index) => [name.replace(/^\[(.*)\]$/, '$1'), index]));
  const place = ({ name, id }: TreeNode): number =>
    places.get(name) ?? places.get(id) ?? places.get('*') ?? order.length;
  const rank = ({ kind }: TreeNode): number => (kind === 'page' ? 0 : kind === 'category' ? 2 : 1);
  return (a, b) => place(a) - place(b) || rank(a) - rank(b) || collator.compare(a.name, b.name);
}

export function buildTree({ pages, components, order = [], scenarios: global = [] }: Catalog): TreeNode[] {
  const root: TreeNode = { key: '', id: '', kind: 'folder', name: '', children: [] };
  const folders = new Map([['', root]]);
  const add = (parent: TreeNode, node: Omit<TreeNode, 'children' | 'key'>): TreeNode => {
    const key = [
      node.kind === 'category' ? 'folder' : node.kind,
      node.id,
      ...(node.scenario ? [node.scenario] : []),
    ].join(':');
    const added = { ...node, key, parent: parent === root ? undefined : parent, children: [] };
    parent.children.push(added);
    return added;
  };
  const folderAt = (path: string): TreeNode =>
    path
      .split('/')
      .map((part) => part.trim())
      .filter(Boolean)
      .reduce((parent, part) => {
        const name = part.replace(/^\[(.*)\]$/, '$1');
        const id = parent === root ? name : `${parent.id}/${name}`;
        const folder = folders.get(id) ?? add(parent, { id, name, kind: 'folder' });
        if (parent === root && name !== part) folder.kind = 'category';
        folders.set(id, folder);
        return folder;
      }, root);

  for (const { id, name, path, description } of pages)
    add(folderAt(path), { kind: 'page', id, name, description });
  for (const component of components) {
    const { id, name, path, stories } = component;
    const node = add(folderAt(path), { kind: 'component', id, name, component });
    const isOneRow = stories.length === 1 && ['Default', name].includes(stories[0]?.name ?? '');
    for (const story of stories) {
      const row = isOneRow ? node : add(node, { id: story.id, name: story.name, kind: 'story', component });
      for (const scenario of [...global, ...(story.scenarios ?? [])]) {
        add(row, { kind: 'scenario', id: story.id, scenario: scenario.id, name: scenario.name, component });
      }
    }
  }
  const compare = comparer(order);
  for (const { children } of folders.values()) children.sort(compare);
  return root.children;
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
