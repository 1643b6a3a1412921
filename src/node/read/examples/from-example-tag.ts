import type { Example } from '../../../model/elements.js';

const fence = /^[ \t]*```[ \t]*(\w*)[^\n]*\n([\s\S]*?)^[ \t]*```/gm;
const caption = /^\s*<caption>(.*?)<\/caption>/s;
/** A short first line that is neither HTML nor a fence. */
const titleLine = /^([^<`\n][^\n]{0,60})\n/;

/** The HTML blocks in a text. With `mayBeBare`, a text with no fence is HTML from its first line that starts a tag. */
function htmlIn(text: string, mayBeBare: boolean): string[] {
  const blocks = [...text.matchAll(fence)];
  if (mayBeBare && !blocks.length) return [text.slice(Math.max(0, text.search(/^[ \t]*</m)))];
  return blocks.flatMap(([, language, code]) => (code && (!language || language === 'html') ? [code] : []));
}

/** The examples in the text of an `@example` tag, or with `mayBeBare` off in a description. */
export function examplesIn(text: string, mayBeBare: boolean): Example[] {
  const body = text.replace(caption, '');
  let title = caption.exec(text)?.[1];
  if (mayBeBare) title ??= titleLine.exec(body)?.[1];
  const name = title?.replace(/[:.]\s*$/, '').trim();
  return htmlIn(body, mayBeBare).map((html) => ({ name, html: html.trim() }));
}
