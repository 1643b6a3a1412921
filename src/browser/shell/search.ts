// Loaded at the first search, or at a link to something that is gone.
import { distance } from 'fastest-levenshtein';
import fuzzysort from 'fuzzysort';
import { searchFile, type SearchIndex } from '../../model/catalog.js';
import { fetchJson } from './fetch-json.js';
import { flattenTree, isFolder, type TreeNode } from './tree.js';

export interface Match {
  node: TreeNode;
  /** The member that matched, when the name did not. */
  hint?: string;
}

const limit = 50;

export class Search {
  private readonly nodes: TreeNode[];
  private readonly byName;
  private texts: { node: TreeNode; text: string; members: string[] }[] = [];
  /** Names can be searched before this settles, and if it fails. */
  readonly hasIndex: Promise<unknown>;

  constructor(tree: TreeNode[]) {
    this.nodes = flattenTree(tree).filter((node) => !isFolder(node) && node.kind !== 'scenario');
    this.byName = fuzzysort.snapshot(this.nodes, {
      key: ({ kind, name, component }: TreeNode) =>
        kind === 'story'
          ? `${component?.name} ${name}`
          : [name, component?.tag, component?.tags?.join(' ')].filter(Boolean).join(' '),
    });
    this.hasIndex = fetchJson<SearchIndex>(searchFile).then(
      (index) => {
        this.texts = this.nodes.flatMap((node) => {
          const entry = node.kind !== 'story' && Object.hasOwn(index, node.id) ? index[node.id] : undefined;
          return entry
            ? [
                {
                  node,
                  members: entry.members,
                  text: `${entry.members.join(' ')} ${entry.text}`.toLowerCase(),
                },
              ]
            : [];
        });
      },
      () => undefined,
    );
  }

  /** Names and tags match loosely and come first. Members and descriptions must hold every word. */
  find(query: string): Match[] {
    const named = fuzzysort.go(query, this.byName, { limit, threshold: 0.4 });
    const weight = ({ score, obj }: (typeof named)[number]): number =>
      score + (obj.kind === 'story' ? 0 : 0.1);
    const matches = new Map<TreeNode, Match>(
      [...named].sort((a, b) => weight(b) - weight(a)).map(({ obj: node }) => [node, { node }]),
    );
    const words = query.toLowerCase().split(/\s+/);
    for (const { node, text, members } of query.length > 2 ? this.texts : []) {
      if (matches.size >= limit) break;
      if (matches.has(node) || !words.every((word) => text.includes(word))) continue;
      matches.set(node, {
        node,
        hint: members.find((member) => member.toLowerCase().includes(words[0] ?? '')) ?? 'in its text',
      });
    }
    return [...matches.values()];
  }
}

export function nearestTo(id: string, tree: TreeNode[]): TreeNode[] {
  const wanted = id.slice(0, 100);
  const idOf = ({ kind, id, component, children }: TreeNode): string =>
    kind === 'component' && wanted.includes('--') && children[0]?.kind !== 'story'
      ? (component?.stories[0]?.id ?? id)
      : id;
  const ranked = flattenTree(tree)
    .filter(({ kind }) => kind !== 'scenario')
    .map((node) => ({ node, steps: distance(wanted, idOf(node)) }));
  return ranked
    .filter(({ steps }) => steps <= wanted.length * 0.6)
    .sort((a, b) => a.steps - b.steps)
    .slice(0, 4)
    .map(({ node }) => node);
}
