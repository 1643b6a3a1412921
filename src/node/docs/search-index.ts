import type { SearchIndex } from '../../model/catalog.js';
import type { Contents } from '../read/contents.js';
import { markdownOf } from './llms-text.js';
import type { RenderedMdx } from './mdx/render-page.js';
import { tablesOf } from './tables.js';

// Every visitor who searches downloads the index, so only the start of each text is in it.
const maxWords = 300;
const maxDocsLength = 600;

function distinctWords(text: string): string {
  return [...new Set(text.match(/[\p{L}\p{N}][\p{L}\p{N}-]+/gu))].slice(0, maxWords).join(' ');
}

export function searchIndex(
  { components, pages }: Contents,
  mdxPages: Map<string, RenderedMdx>,
): SearchIndex {
  const index = new Map<string, SearchIndex[string]>();
  for (const component of components) {
    const { id, summary = '', docs } = component;
    const tables = Object.values(tablesOf(component)).filter(({ rows }) => rows.length);
    const members = Object.fromEntries(tables.map(({ kind, rows }) => [kind, rows.map(({ name }) => name)]));
    const body = mdxPages.get(id)?.markdown ?? markdownOf(docs)?.slice(0, maxDocsLength) ?? '';
    const text = distinctWords(`${summary} ${body}`);
    index.set(id, { text, members });
  }
  for (const { id, description = '', markdown } of pages)
    index.set(id, { text: distinctWords(`${description} ${markdown}`), members: {} });
  return Object.fromEntries(index);
}
