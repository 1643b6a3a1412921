// Reads a project's Markdown as GitHub does.
import markdownIt from 'markdown-it';
import footnotes from 'markdown-it-footnote';
import { escapeHtml } from '../../base/escape.js';
import { fromHtml } from './from-markdown.js';
import { elementsIn, type TreeNode } from './tree.js';
import { isNamedTag, withKeptTagsOnly } from './written-html.js';

/** What follows a fence's backticks. It is on the `<pre>`. */
export const fenceInfo = 'data-info';

const ownClass = /^(footnote[\w-]*|language-\S+)$/;
const alignment = /^text-align:\w+$/;

function makeParser(html: boolean): ReturnType<typeof markdownIt> {
  const parser = markdownIt({ html, linkify: true }).use(footnotes);
  // A file's name, such as `README.md`, is not a link.
  parser.linkify.set({ fuzzyLink: false });
  const { rules } = parser.renderer;
  rules.html_block = (tokens, index) => {
    const written = tokens[index]?.content ?? '';
    const kept = withKeptTagsOnly(written);
    return kept.trimStart().startsWith('<') ? kept : `<p>${kept}</p>`;
  };
  rules.html_inline = (tokens, index) => {
    const written = tokens[index]?.content ?? '';
    return isNamedTag(written, tokens) ? escapeHtml(written) : withKeptTagsOnly(written);
  };
  rules.fence = (tokens, index) => {
    const info = tokens[index]?.info.trim() ?? '';
    const language = /^[\w+-]*/.exec(info)?.[0];
    const code = escapeHtml(tokens[index]?.content ?? '');
    return `<pre ${fenceInfo}="${escapeHtml(info)}"><code class="language-${language}">${code}</code></pre>`;
  };
  return parser;
}

const withHtml = makeParser(true);
const withoutHtml = makeParser(false);

/** The page shares the catalog's styles, so it brings none, and cannot use the catalog's classes. */
function dropStyling(nodes: TreeNode[]): void {
  for (const { attributes } of elementsIn(nodes)) {
    if (!ownClass.test(attributes.class ?? '')) delete attributes.class;
    if (!alignment.test(attributes.style ?? '')) delete attributes.style;
  }
}

/** Text with no `file` comes from a manifest, and all HTML in it is text. `docId` keeps a page's footnotes apart. */
export function fromGithubMarkdown(text: string, file: string | undefined, docId?: string): TreeNode[] {
  const nodes = fromHtml((file ? withHtml : withoutHtml).render(text, { docId }), file);
  dropStyling(nodes);
  return nodes;
}
