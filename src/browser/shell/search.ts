// Loaded at the first search, or at a link to something that is gone.
import { distance } from 'fastest-levenshtein';
import fuzzysort from 'fuzzysort';
import { searchFile, type SearchIndex } from '../../model/catalog.js';
import { fetchJson } from '../ui/fetch-json.js';
import { flattenTree, isFolder, type TreeNode } from '../ui/tree.js';

export interface Match {
  node: TreeNode;
  /** The member that matched, when the name did not. */
  hint?: string;
}

const limit = 50;
/** `btn` and `buton` score a little above this for Button. */
const looseScore = 0.3;
const closeScore = 0.4;

/** A member of that very name is a better find than one that holds the word, and either is better than prose. */
function bestMember(members: string[], word: string): { hint: string; rank: number } {
  const holding = members.filter((member) => member.toLowerCase().includes(word));
  const exact = holding.find((member) => member.length === word.length);
  return { hint: exact ?? holding[0] ?? 'in its text', rank: exact ? 0 : holding.length ? 1 : 2 };
}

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
          const entry = node.kind !== 'story' && Object.hasOwn(index, node.id) && index[node.id];
          if (!entry) return [];
          const { members, text } = entry;
          return { node, members, text: `${members.join(' ')} ${text}`.toLowerCase() };
        });
      },
      () => undefined,
    );
  }

  /** Close names and tags come first, then members and descriptions that hold every word, then loose names. */
  find(query: string): Match[] {
    const named = [...fuzzysort.go(query, this.byName, { limit, threshold: looseScore })];
    const weight = ({ score, obj }: (typeof named)[number]): number =>
      score + (obj.kind === 'story' ? 0 : 0.1);
    named.sort((a, b) => weight(b) - weight(a));
    const words = query.toLowerCase().split(/\s+/);
    const holders = (query.length > 2 ? this.texts : [])
      .filter(({ text }) => words.every((word) => text.includes(word)))
      .map(({ node, members }) => ({ node, ...bestMember(members, words[0] ?? '') }))
      .sort((a, b) => a.rank - b.rank);
    const close = named.filter(({ score }) => score >= closeScore);
    const toMatch = ({ obj }: (typeof named)[number]): Match => ({ node: obj });
    const matches = new Map<TreeNode, Match>();
    for (const match of [...close.map(toMatch), ...holders, ...named.map(toMatch)])
      if (!matches.has(match.node)) matches.set(match.node, match);
    return [...matches.values()].slice(0, limit);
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
    .map((node) => ({ node, steps: distance(wanted, idOf(node)) }))
    .sort((a, b) => a.steps - b.steps);
  // Ids share their prefix and often their story's name, so beside a near miss the rest only look near.
  const reach = Math.min(wanted.length * 0.6, (ranked[0]?.steps ?? 0) * 1.5 + 1);
  return ranked
    .filter(({ steps }) => steps <= reach)
    .slice(0, 4)
    .map(({ node }) => node);
}
