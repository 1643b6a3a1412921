import { parse, serialize, serializeOuter } from 'parse5';
import { elementsIn, isCustom, outermost, type Html } from './html-tree.js';
import type { Snippet } from './snippet.js';

/** A longer page is a gallery, and each element in it is an example by itself. */
const maxPageLength = 1500;

/** This bounds how deep a page is nested, and so the stack that walking it takes. */
const maxOpeningTags = 1500;

function isScript({ tagName }: Html.Element): boolean {
  return tagName === 'script';
}

/** The examples in a demo page: its templates, or its body. */
export function snippetsInPage(page: string, about: string[], name?: string): Snippet[] {
  if (page.split(/<[a-z]/i).length > maxOpeningTags) return [];
  const [body] = outermost(parse(page), ({ tagName }) => tagName === 'body');
  if (!body) return [];
  const hadScript = elementsIn(body).some((element) => isScript(element) && element.childNodes.length);
  const toSnippet = (html: string): Snippet => ({ html, origin: 'docs', about, name, hadScript });
  const templates = outermost(body, ({ tagName }) => tagName === 'template');
  const shown = templates.filter((template) => !template.attrs.length);
  if (shown.length) return shown.map((template) => toSnippet(serialize(template)));
  const whole = serialize(body);
  if (whole.length <= maxPageLength) return [toSnippet(whole)];
  return outermost(body, isCustom).map((element) => toSnippet(serializeOuter(element)));
}
