// Loaded at the first search, or at a link to something that is gone.
import { distance } from 'fastest-levenshtein';
import fuzzysort from 'fuzzysort';
import { rowAnchor, searchFile, type SearchIndex } from '../../model/catalog.js';
import { fetchJson } from '../ui/fetch-json.js';
import { flattenTree, isFolder, type TreeNode } from '../../model/tree.js';

export interface Match {
  node: TreeNode;
  /** The member that matched, when the name did not. */
  hint?: string;
  /** The anchor of that member's row. */
  section?: string;
}

interface Member {
  hint: string;
  section: string;
}

const limit = 50;
/** `btn` and `buton` score a little above this for Button. */
const looseScore = 0.3;
const closeScore = 0.4;
/** Added to the score of a component or page, so that it comes before a story that matches as well. */
const componentBonus = 0.1;
/** A shorter query is looked for in names only. */
const shortestTextQuery = 3;
const maxSuggestions = 4;
const longestComparedId = 100;

/** Lower ranks come first: a member of that very name, then one that holds the word, then prose. */
function bestMember(members: Member[], word: string): Omit<Match, 'node'> & { rank: number } {
  const holding = members.filter(({ hint }) => hint.toLowerCase().includes(word));
  const exact = holding.find(({ hint }) => hint.length === word.length);
  if (exact) return { ...exact, rank: 0 };
  if (holding[0]) return { ...holding[0], rank: 1 };
  return { hint: 'in its text', rank: 2 };
}

function namesOf({ kind, name, component }: TreeNode): string {
  if (kind === 'story') return `${component?.name} ${name}`;
  return [name, component?.tag, component?.tags?.join(' ')].filter(Boolean).join(' ');
}

export class Search {
  private readonly nodes: TreeNode[];
  private readonly byName;
  private readonly texts: { node: TreeNode; text: string; members: Member[] }[] = [];
  /** Names can be searched before this settles, and if it fails. */
  readonly hasIndex: Promise<unknown>;

  constructor(tree: TreeNode[]) {
    this.nodes = flattenTree(tree).filter((node) => !isFolder(node) && node.kind !== 'scenario');
    this.byName = fuzzysort.snapshot(this.nodes, { key: namesOf });
    this.hasIndex = fetchJson<SearchIndex>(searchFile).then(
      (index) => this.addTexts(index),
      () => undefined,
    );
  }

  private addTexts(index: SearchIndex): void {
    const entries = new Map(Object.entries(index));
    for (const node of this.nodes) {
      const entry = entries.get(node.id);
      if (!entry || node.kind === 'story') continue;
      const members = Object.entries(entry.members).flatMap(([kind, names]) =>
        names.map((name) => ({ hint: name, section: rowAnchor(kind, name) })),
      );
      const words = [...members.map(({ hint }) => hint), entry.text];
      this.texts.push({ node, members, text: words.join(' ').toLowerCase() });
    }
  }

  private findByName(query: string): { node: TreeNode; score: number }[] {
    const results = [...fuzzysort.go(query, this.byName, { limit, threshold: looseScore })];
    const weight = ({ node, score }: { node: TreeNode; score: number }): number =>
      node.kind === 'story' ? score : score + componentBonus;
    return results.map(({ obj, score }) => ({ node: obj, score })).sort((a, b) => weight(b) - weight(a));
  }

  private findByText(query: string): Match[] {
    if (query.length < shortestTextQuery) return [];
    const words = query.toLowerCase().split(/\s+/) as [string, ...string[]];
    return this.texts
      .filter(({ text }) => words.every((word) => text.includes(word)))
      .map(({ node, members }) => ({ node, ...bestMember(members, words[0]) }))
      .sort((a, b) => a.rank - b.rank);
  }

  /** Close names and tags come first, then members and descriptions that hold every word, then loose names. */
  find(query: string): Match[] {
    const named = this.findByName(query);
    const close = named.filter(({ score }) => score >= closeScore);
    const matches = new Map<TreeNode, Match>();
    for (const match of [...close, ...this.findByText(query), ...named])
      if (!matches.has(match.node)) matches.set(match.node, match);
    return [...matches.values()].slice(0, limit);
  }
}

/** The rows whose ids are most like one that the catalog does not have. */
export function nearestTo(id: string, tree: TreeNode[]): TreeNode[] {
  const wanted = id.slice(0, longestComparedId);
  const wantsStory = wanted.includes('--');
  const idOf = ({ kind, id, component, children }: TreeNode): string => {
    const standsForStory = kind === 'component' && children[0]?.kind !== 'story';
    return wantsStory && standsForStory ? (component?.stories[0]?.id ?? id) : id;
  };
  const ranked = flattenTree(tree)
    .filter(({ kind }) => kind !== 'scenario')
    .map((node) => ({ node, steps: distance(wanted, idOf(node)) }))
    .sort((a, b) => a.steps - b.steps);
  if (!ranked[0]) return [];
  // All ids are somewhat alike, so offer only those that are nearly as close as the closest,
  // and none that differs in more than 60% of its characters.
  const reach = Math.min(ranked[0].steps * 1.5 + 1, wanted.length * 0.6);
  return ranked
    .filter(({ steps }) => steps <= reach)
    .slice(0, maxSuggestions)
    .map(({ node }) => node);
}
