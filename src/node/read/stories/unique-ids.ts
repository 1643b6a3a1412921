import type { Diagnostic, Place } from '../../base/diagnostics.js';
import { relativePath } from '../../base/paths.js';
import type { Component, Page } from './component.js';

interface Named {
  id: string;
  /** An element with no story file has none. */
  place?: Place;
}

function duplicates(root: string, entries: Named[], remedy: string): Diagnostic[] {
  const firsts = new Map<string, Named>();
  const problems: Diagnostic[] = [];
  for (const entry of entries) {
    const first = firsts.get(entry.id);
    if (!first) {
      firsts.set(entry.id, entry);
      continue;
    }
    const otherPlace = entry.place && first.place;
    const other = otherPlace?.file
      ? `${relativePath(root, otherPlace.file)}:${otherPlace.line ?? 1}`
      : 'an element';
    const message = `The id "${entry.id}" is also that of ${other}.`;
    problems.push({ code: 'duplicate-id', ...(entry.place ?? first.place), message, remedy });
  }
  return problems;
}

export function duplicateIds(root: string, components: Component[], pages: Page[]): Diagnostic[] {
  const entries = [
    ...components.map(({ id, storyFile }) => ({ id, place: storyFile?.metaPlace })),
    ...pages.map(({ id, file }) => ({ id, place: { file } })),
  ];
  return [
    ...duplicates(
      root,
      entries,
      "Give one of them an `id` of its own: in a story file's `meta`, or in a page's front matter.",
    ),
    ...components.flatMap(({ stories }) => duplicates(root, stories, 'Rename one of the stories.')),
  ];
}

/** A filter that lets each id through once. */
function firstOfEachId(): (entry: Named) => boolean {
  const seen = new Set<string>();
  return ({ id }) => !seen.has(id) && !!seen.add(id);
}

/** Without the later of any two that `duplicateIds` reports. */
export function withUniqueIds(
  components: Component[],
  pages: Page[],
): { components: Component[]; pages: Page[] } {
  const isFirst = firstOfEachId();
  return {
    components: components
      .filter(isFirst)
      .map((each) => ({ ...each, stories: each.stories.filter(firstOfEachId()) })),
    pages: pages.filter(isFirst),
  };
}
