// The HTML that a Markdown file may hold. It is what GitHub keeps; any other tag is being named, and stays text.
import type { Token } from '../markdown.js';

const keptTags = new Set(
  `a abbr b bdo blockquote br caption center cite code dd del details dfn div dl dt em figcaption figure h1 h2 h3 h4 h5
  h6 hr i img ins kbd li mark ol p picture pre q rp rt ruby s samp small source span strike strong sub summary sup table
  tbody td tfoot th thead time tr tt u ul var video wbr`.split(/\s+/),
);
const neverClosed = /^<(br|wbr|hr)\b|^<(img|source)\s/i;
const tagOrComment = /<!--[^]*?-->|<\/?([a-z][^\s/>]*)/gi;

/** Makes text of the tags that are not kept. */
export function withKeptTagsOnly(html: string): string {
  return html.replace(tagOrComment, (whole, tag?: string) =>
    !tag || keptTags.has(tag.toLowerCase()) ? whole : `&lt;${whole.slice(1)}`,
  );
}

/** A tag in a sentence that is never closed, as in "renders an <a>", is being named too. */
export function isNamedTag(html: string, sentence: Token[]): boolean {
  const tag = /^<([a-z][^\s/>]*)/i.exec(html)?.[1]?.toLowerCase();
  if (!tag) return false;
  if (!keptTags.has(tag)) return true;
  return !neverClosed.test(html) && !sentence.some(({ content }) => content.toLowerCase() === `</${tag}>`);
}
