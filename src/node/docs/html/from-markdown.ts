import markdownIt from 'markdown-it';
import { parseFragment, type DefaultTreeAdapterTypes } from 'parse5';
import { deepestHeading } from '../outline.js';
import { elementsIn, headingLevelOf, type TreeNode } from './tree.js';

const markdown = markdownIt({ html: true, linkify: true });
// A file's name, such as `README.md`, is not a link.
markdown.linkify.set({ fuzzyLink: false });

/** A custom element's tag that is never closed is being named, not used. */
markdown.renderer.rules.html_inline = (tokens, index) => {
  const html = tokens[index]?.content ?? '';
  const tag = /^<(\w+-[\w-]*)>$/.exec(html)?.[1];
  const isNamed = tag && !tokens.some(({ content }) => content === `</${tag}>`);
  return isNamed ? `<code>&lt;${tag}&gt;</code>` : html;
};

function toTree(node: DefaultTreeAdapterTypes.ChildNode, file: string | undefined): TreeNode[] {
  if ('value' in node) return [node.value];
  if (!('tagName' in node)) return [];
  const attributes = Object.fromEntries(node.attrs.map(({ name, value }) => [name.toLowerCase(), value]));
  const children = node.childNodes.flatMap((child) => toTree(child, file));
  return [{ tag: node.tagName.toLowerCase(), attributes, children, place: { file } }];
}

export function fromHtml(html: string, file: string | undefined): TreeNode[] {
  return parseFragment(html).childNodes.flatMap((node) => toTree(node, file));
}

/** Takes away the indentation that a text has from the code around it. Its first line may follow the quote. */
export function dedent(text: string): string {
  const [first = '', ...rest] = text.split('\n');
  const indents = rest.filter((line) => line.trim()).map((line) => line.length - line.trimStart().length);
  const indent = Math.min(...indents);
  return [first.trimStart(), ...rest.map((line) => line.slice(indent))].join('\n').trim();
}

/** Markdown as Storybook reads it, with HTML in it. `topLevel` is the level that its highest headings take. */
export function fromMarkdown(text: string, file: string | undefined, topLevel?: number): TreeNode[] {
  const nodes = fromHtml(markdown.render(file?.endsWith('.md') ? text : dedent(text)), file);
  if (topLevel) moveHeadings(nodes, topLevel);
  return nodes;
}

/** Gives the highest headings that level, and moves the others along. */
export function moveHeadings(nodes: TreeNode[], topLevel: number): void {
  const headings = elementsIn(nodes).flatMap((node) => {
    const level = headingLevelOf(node);
    return level ? { node, level } : [];
  });
  const shift = topLevel - Math.min(...headings.map(({ level }) => level));
  for (const { node, level } of headings) node.tag = `h${Math.min(deepestHeading, level + shift)}`;
}
