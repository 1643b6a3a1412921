import type { SearchIndex } from '../../model/catalog.js';
import type { Contents } from '../read/contents.js';
import { tablesOf } from './tables.js';

// Every visitor who searches downloads the index, so only the start of each text is in it.
const maxWords = 300;
const maxDocsLength = 600;

function distinctWords(text: string): string {
  return [...new Set(text.match(/[\p{L}\p{N}][\p{L}\p{N}-]+/gu))].slice(0, maxWords).join(' ');
}

export function searchIndex({ components, pages }: Contents): SearchIndex {
  const index = new Map<string, SearchIndex[string]>();
  for (const component of components) {
    const { id, summary = '', docs } = component;
    const members = Object.values(tablesOf(component)).flatMap(({ rows }) => rows.map(({ name }) => name));
    const text = distinctWords(`${summary} ${docs?.text.slice(0, maxDocsLength) ?? ''}`);
    index.set(id, { text, members: [...new Set(members)] });
  }
  for (const { id, description = '', markdown } of pages)
    index.set(id, { text: distinctWords(`${description} ${markdown}`), members: [] });
  return Object.fromEntries(index);
}
