import markdownIt from 'markdown-it';
import type { Snippet } from './snippet.js';

/** With HTML off, a fence is still found between the tags that a docs site wraps around it. */
const parser = markdownIt({ html: false });

const customTag = /<[a-z][\w.]*-/;
const htmlLanguage = /^(html?|xml|markup|$)(?![a-z])/i;
const wholeElement = /^<([a-z][\w.]*-[\w.-]*)[\s>].*<\/\1>$/s;
/** Headings that tell nothing about the example beneath them. */
const generalHeading =
  /^(\w+ )?(usage|examples?|use|demo|overview|anatomy|html|install\w*|start\w*|import\w*)$/i;
/** What stands under such a heading is there to be avoided. */
const warningHeading = /\b(don['’]?t|wrong|incorrect|bad|avoid|deprecat\w+|migrat\w+|breaking)\b|❌/i;
const maxNameLength = 40;

function nameFrom(heading: string): string | undefined {
  const name = heading.replace(/[`*_]|^[\d.\s]+|[:.]$/g, '').trim();
  const isName = name.length <= maxNameLength && !/[<[@]/.test(name) && !generalHeading.test(name);
  return isName ? name : undefined;
}

function matchesOf(html: string, pattern: RegExp): string[] {
  return html.match(pattern) ?? [];
}

/** Blocks under one heading that have the same tags, such as a block for each size, are one example. */
function withVariantsJoined(snippets: readonly Snippet[]): Snippet[] {
  const joined: Snippet[] = [];
  let lastTags = '';
  for (const snippet of snippets) {
    const last = joined.at(-1);
    const tags = matchesOf(snippet.html, /<[\w-]+/g).join();
    const isVariant = snippet.name && last?.name === snippet.name && tags === lastTags;
    if (isVariant && !matchesOf(snippet.html, /\sid="[^"]*"/g).some((id) => last.html.includes(id)))
      last.html += snippet.html;
    else joined.push({ ...snippet });
    lastTags = tags;
  }
  return joined;
}

/** The HTML in a text's code, each block named after the heading above it. */
export function snippetsInMarkdown(text: string, about: string[]): Snippet[] {
  if (!customTag.test(text)) return [];
  const snippets: Snippet[] = [];
  const tokens = parser.parse(text, {});
  let heading = '';
  let name: string | undefined;
  for (const [index, { type, tag, info, content, children }] of tokens.entries()) {
    if (type === 'heading_open') {
      heading = tokens[index + 1]?.content ?? '';
      name = tag === 'h1' ? undefined : nameFrom(heading);
    }
    if (warningHeading.test(heading)) continue;
    const isHtmlBlock = type === 'code_block' || (type === 'fence' && htmlLanguage.test(info.trim()));
    if (isHtmlBlock) snippets.push({ html: content, origin: 'docs', name, about: [...about, heading] });
    for (const child of children ?? []) {
      if (child.type === 'code_inline' && wholeElement.test(child.content))
        snippets.push({ html: child.content, origin: 'prose', about });
    }
  }
  return withVariantsJoined(snippets);
}
