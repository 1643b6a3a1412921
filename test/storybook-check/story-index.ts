import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { isFile } from '../../src/node/base/paths.js';

export interface Entry {
  id: string;
  type: 'story' | 'docs';
  title: string;
  name: string;
  tags?: string[];
}

export interface IdComparison {
  storybook: number;
  tagbook: number;
  missing: string[];
  extra: string[];
  differing: { id: string; field: string; storybook: string; tagbook: string }[];
}

export function readIndex(site: string): Entry[] {
  const file = join(site, 'index.json');
  if (isFile(file)) return Object.values(JSON.parse(readFileSync(file, 'utf8')).entries);
  console.error(`There is no ${file}, so every id counts as missing.`);
  return [];
}

export const idsOf = (entries: Entry[], type: Entry['type']): string[] =>
  entries.filter((entry) => entry.type === type).map(({ id }) => id);

/** The order of tags means nothing. */
const fieldsOf = ({ title, name, tags = [] }: Entry) => ({ title, name, tags: tags.toSorted().join(', ') });

function differences(theirs: Entry, ours: Entry): IdComparison['differing'] {
  const ourFields = fieldsOf(ours);
  return Object.entries(fieldsOf(theirs))
    .map(([field, value]) => ({ id: theirs.id, field, storybook: value, tagbook: ourFields[field] }))
    .filter(({ storybook, tagbook }) => storybook !== tagbook);
}

export function compareIds(storybook: Entry[], tagbook: Entry[], type: Entry['type']): IdComparison {
  const byId = (entries: Entry[]) =>
    new Map(entries.filter((entry) => entry.type === type).map((entry) => [entry.id, entry]));
  const theirs = byId(storybook);
  const ours = byId(tagbook);
  return {
    storybook: theirs.size,
    tagbook: ours.size,
    missing: [...theirs.keys()].filter((id) => !ours.has(id)),
    extra: [...ours.keys()].filter((id) => !theirs.has(id)),
    differing: [...theirs.values()].flatMap((entry) => {
      const other = ours.get(entry.id);
      return other ? differences(entry, other) : [];
    }),
  };
}

/** At most `count` items, evenly spaced, and the same ones at each run. */
export function spread<T>(items: T[], count = Infinity): T[] {
  if (items.length <= count) return items;
  return Array.from({ length: count }, (_, at) => items[Math.floor((at * items.length) / count)]);
}
