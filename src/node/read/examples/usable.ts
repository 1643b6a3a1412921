import { serialize } from 'parse5';
import { elementsIn, isCustom, isElement, isText, nodesIn, parseAsMeant, type Html } from './html-tree.js';
import { namesFile, safeValue } from './safe-attribute.js';
import { sanitise } from './sanitise.js';
import type { Snippet } from './snippet.js';

/** A snippet that can be shown. Its `html` is safe. */
export interface Usable extends Snippet {
  /** The HTML as its author wrote it. */
  written: string;
  tree: Html.DocumentFragment;
  /** Those of the catalog that it uses. */
  tags: Set<string>;
  /** How many of its custom elements the catalog cannot define. */
  strangers: number;
  /** It named a video, data or the like, which the site does not have. */
  lacksFile: boolean;
}

const maxLength = 12_000;
/** Parsing and walking take long on tags that are nested thousands deep. */
const maxTags = 600;
const templateSyntax = /\$\{|\{\{|\{%|<%|=\{|\{[#@:]\w/;
const bindingName = /^([[(*:@.…?#{]|v-|ng-|bind:|on:)/;
const ellipsis = /^\s*[[(]?(\.{3}|…)[\])]?\s*$/m;
/** Script that has been taken for markup, or a comment in its syntax. */
const scriptText = /^\s*(\/\/ |`;)/m;
/** As in `id="{your id}"`. One word in braces may be an element's own format. */
const blank = /^(\.{3}|…|\{\w+ [\w ]+\})$/;
const warning = /\b(wrong|incorrect|bad|don['’]t|avoid)\b|❌/i;

function withoutIndent(html: string): string {
  const [first = '', ...rest] = html.trim().split('\n');
  const lines = rest.filter((line) => line.trim());
  const indent = Math.min(...lines.map((line) => line.search(/\S/)));
  // Blank lines and indentation are content in these.
  if (/<(pre|textarea)\b/.test(html)) return html.trim();
  return [first, ...lines.map((line) => line.slice(indent).trimEnd())].join('\n');
}

/** Whether the node stands for something that the reader is to fill in, or marks the markup as a mistake. */
function misleads(node: Html.ChildNode): boolean {
  if ('data' in node) return warning.test(node.data);
  if (isElement(node)) {
    // An empty slot belongs to an element's own template, and not to a page that uses it.
    if (node.tagName === 'slot' && !node.childNodes.length) return true;
    return node.attrs.some(
      ({ name, value }) => bindingName.test(name) || (blank.test(value) && !namesFile(name, value)),
    );
  }
  if (!isText(node) || /^(script|style|pre|code|textarea)$/.test(node.parentNode?.nodeName ?? ''))
    return false;
  return ellipsis.test(node.value) || scriptText.test(node.value);
}

function isCode({ tagName, childNodes }: Html.Element): boolean {
  return (
    tagName === 'script' && childNodes.some((node) => isText(node) && /[.\]]\w*\s*[=(]/.test(node.value))
  );
}

function losesFile(element: Html.Element): boolean {
  return element.attrs.some(
    (each) => /src|url/.test(each.name) && namesFile(each.name, each.value) && !safeValue(element, each),
  );
}

/** Nothing, for what is no plain HTML, is only a sketch, or is mostly made of tags that the catalog lacks. */
export function toUsable(snippet: Snippet, known: ReadonlySet<string>): Usable | undefined {
  const written = snippet.html.trim();
  if (!written.startsWith('<') || written.length > maxLength || written.split('<').length > maxTags)
    return undefined;
  if (!written.match(/(?<=<)[\w.-]+/g)?.some((tag) => known.has(tag))) return undefined;
  if (templateSyntax.test(written.replace(/<script[^]*?<\/script>/g, ''))) return undefined;
  const original = parseAsMeant(withoutIndent(written));
  if (nodesIn(original).some(misleads)) return undefined;

  const html = sanitise(serialize(original));
  const tree = parseAsMeant(html);
  const custom = elementsIn(tree).filter(isCustom);
  const own = custom.map(({ tagName }) => tagName).filter((tag) => known.has(tag));
  const strangers = custom.length - own.length;
  if (!own.length || strangers > own.length) return undefined;
  return {
    ...snippet,
    html,
    written,
    tree,
    tags: new Set(own),
    strangers,
    hadScript: snippet.hadScript || elementsIn(original).some(isCode),
    lacksFile: elementsIn(original).some(losesFile),
  };
}
