import type { Example } from '../../../model/elements.js';
import { objectOf, textOf, type Loose } from './manifest.js';

const fence = /^[ \t]*```[ \t]*(\w*)[^\n]*\n([\s\S]*?)^[ \t]*```/gm;
const caption = /^\s*<caption>(.*?)<\/caption>/s;
/** A short first line that is neither HTML nor a fence. */
const titleLine = /^([^<`\n][^\n]{0,60})\n/;
/** Template syntax is not HTML, a script would not run, and the site asks no other host for anything. */
const unusableMarkup = /\$\{|\{\{|<script|\b(src|srcset|poster)=["']?(https?:)?\/\//;

/** The HTML blocks in a text. With `mayBeBare`, a text with no fence is HTML from its first line that starts a tag. */
function htmlIn(text: string, mayBeBare: boolean): string[] {
  const blocks = [...text.matchAll(fence)];
  if (mayBeBare && !blocks.length) return [text.slice(Math.max(0, text.search(/^\s*</m)))];
  return blocks.flatMap(([, language, code]) => (code && (!language || language === 'html') ? [code] : []));
}

function examplesIn(text: string, mayBeBare: boolean): Example[] {
  const body = text.replace(caption, '');
  let title = caption.exec(text)?.[1];
  if (mayBeBare) title ??= titleLine.exec(body)?.[1];
  const name = title?.replace(/[:.]\s*$/, '').trim();
  return htmlIn(body, mayBeBare).map((html) => ({ name, html: html.trim() }));
}

function isUsable(html: string, tag: string): boolean {
  const hasTag = html
    .split('<')
    .some((part) => part.startsWith(tag) && /^[\s>/]/.test(part.slice(tag.length)));
  return html.startsWith('<') && hasTag && !unusableMarkup.test(html);
}

/** Repeated HTML appears once, in the last place that has it, under the first name that it had. */
function withoutRepeats(examples: Example[]): Example[] {
  const byHtml = new Map<string, Example>();
  for (const example of examples) {
    const first = byHtml.get(example.html) ?? example;
    byHtml.delete(example.html);
    byHtml.set(example.html, first);
  }
  return [...byHtml.values()];
}

/** The HTML in `@example` comments, in a vendor's `examples` list and in the description's code blocks. */
export function readExamples(tag: string, declaration: Loose, fromJsdoc: string[]): Example[] {
  const listed = (Array.isArray(declaration.examples) ? declaration.examples : []).flatMap((example) => {
    const { code, content, html, description } = objectOf(example);
    return textOf(example) ?? textOf(code ?? content ?? html ?? description) ?? [];
  });
  const examples = [...fromJsdoc, ...listed].flatMap((text) => examplesIn(text, true));
  const description = textOf(declaration.description);
  if (description) examples.push(...examplesIn(description, false));
  return withoutRepeats(examples.filter(({ html }) => isUsable(html, tag)));
}
