import type { Catalog, ComponentEntry } from '../../model/catalog.js';

export interface TreeNode {
  /** Unique in the tree. */
  key: string;
  kind: 'category' | 'folder' | 'page' | 'component' | 'story';
  name: string;
  /** The id of the page, component or story. */
  id?: string;
  component?: ComponentEntry;
  parent?: TreeNode;
  children: TreeNode[];
}

const kindOrder = ['page', 'folder', 'component', 'category'];
const collator = new Intl.Collator('en', { numeric: true });

function rankOf(node: TreeNode): number {
  // Folders and components share one alphabet.
  return kindOrder.indexOf(node.kind === 'folder' ? 'component' : node.kind);
}

export function buildTree({ pages, components }: Catalog): TreeNode[] {
  const root: TreeNode = { key: '', kind: 'folder', name: '', children: [] };
  const folders = new Map([['', root]]);
  const add = (parent: TreeNode, node: Omit<TreeNode, 'children'>): TreeNode => {
    const added = { ...node, parent: parent === root ? undefined : parent, children: [] };
    parent.children.push(added);
    return added;
  };
  const folderAt = (path: string): TreeNode =>
    path
      .split('/')
      .map((part) => part.trim())
      .filter(Boolean)
      .reduce((parent, part) => {
        const [key, name] = [`${parent.key}/${part}`, part.replace(/^\[(.*)\]$/, '$1')];
        const folder =
          folders.get(key) ??
          add(parent, { key, name, kind: parent === root && name !== part ? 'category' : 'folder' });
        folders.set(key, folder);
        return folder;
      }, root);

  for (const { id, name, path } of pages) add(folderAt(path), { key: `page:${id}`, kind: 'page', id, name });
  for (const component of components) {
    const { id, name, path, stories } = component;
    const node = add(folderAt(path), { key: `component:${id}`, kind: 'component', id, name, component });
    const isOneRow = stories.length === 1 && ['Default', name].includes(stories[0]?.name ?? '');
    for (const story of isOneRow ? [] : stories)
      add(node, { ...story, key: `story:${story.id}`, kind: 'story', component });
  }
  for (const { children } of folders.values())
    children.sort((a, b) => rankOf(a) - rankOf(b) || collator.compare(a.name, b.name));
  return root.children;
}

export function flattenTree(nodes: TreeNode[], isOpen: (node: TreeNode) => boolean = () => true): TreeNode[] {
  return nodes.flatMap((node) => [node, ...(isOpen(node) ? flattenTree(node.children, isOpen) : [])]);
}

export function ancestorsOf(node: TreeNode | undefined): TreeNode[] {
  return node?.parent ? [...ancestorsOf(node.parent), node.parent] : [];
}
