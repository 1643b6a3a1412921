import type { ElementModel, Example } from '../../../model/elements.js';
import { isBare, isSparse } from './content.js';
import { Names } from './names.js';
import { bestFirst, type Candidate } from './rank.js';
import type { Snippet } from './snippet.js';
import { Subjects } from './subjects.js';
import { toUsable, type Usable } from './usable.js';

export interface Chosen {
  examples: Example[];
  usages: string[];
}

const maxExamples = 8;
const maxUsages = 3;

function add<T>(lists: Map<string, T[]>, key: string, item: T): void {
  const list = lists.get(key) ?? [];
  list.push(item);
  lists.set(key, list);
}

function shapeOf({ html }: Usable): string {
  return html.replace(/\s+/g, '');
}

/** The first of each that differs by more than white space. */
function distinct<T extends Usable>(snippets: readonly T[], seen = new Set<string>()): T[] {
  return snippets.filter((snippet) => !seen.has(shapeOf(snippet)) && seen.add(shapeOf(snippet)));
}

/** "Default" is the generated story's name. A heading in a text about something else does not name the example. */
function ownName({ name, isGuess }: Candidate): string | undefined {
  return isGuess || name?.toLowerCase() === 'default' ? undefined : name;
}

function examplesOf(model: ElementModel, candidates: Candidate[], names: Names): Example[] {
  // What the element's own docs state is kept whatever its number, because links lead to it.
  const stated = candidates.filter(({ written }) => names.fixedFor(written));
  const kept = stated.filter(
    ({ written }, index) => stated.findIndex((each) => each.written === written) === index,
  );
  const others = candidates.filter((each) => !isBare(each, model));
  const ranked = bestFirst([...kept, ...distinct(others, new Set(kept.map(shapeOf)))], model);
  let room = maxExamples - kept.length;
  return ranked.flatMap((candidate): Example | [] => {
    const { written, html, isTrusted } = candidate;
    const fixed = names.fixedFor(written);
    if (!fixed && room-- <= 0) return [];
    const example = {
      name: fixed ?? names.take(ownName(candidate)),
      html: fixed && isTrusted ? written : html,
    };
    return isSparse(candidate, model) ? { ...example, isSparse: true } : example;
  });
}

function usagesOf(snippets: Usable[]): string[] {
  const all = distinct(snippets).map(({ html }) => html);
  return all.sort((a, b) => a.length - b.length).slice(0, maxUsages);
}

/** Gives each element the snippets that are about it, best first, and some of those that only use it. By tag. */
export function chooseExamples(
  models: readonly ElementModel[],
  snippets: readonly Snippet[],
): Map<string, Chosen> {
  const known = new Set(models.map(({ tag }) => tag));
  const subjects = new Subjects(models);
  const stated = new Map<string, Snippet[]>();
  const candidates = new Map<string, Candidate[]>();
  const uses = new Map<string, Usable[]>();
  for (const snippet of snippets) {
    if (snippet.origin === 'stated') add(stated, snippet.about[0] ?? '', snippet);
    const usable = toUsable(snippet, known);
    if (!usable) continue;
    const subject = subjects.of(usable);
    if (subject) add(candidates, subject.tag, { ...usable, isGuess: subject.isGuess });
    for (const tag of usable.tags) if (tag !== subject?.tag) add(uses, tag, usable);
  }
  return new Map(
    models.map((model) => {
      const names = new Names(model.tag, stated.get(model.tag) ?? []);
      const examples = examplesOf(model, candidates.get(model.tag) ?? [], names);
      return [model.tag, { examples, usages: usagesOf(uses.get(model.tag) ?? []) }];
    }),
  );
}
