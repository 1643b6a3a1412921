// A page's words and structure, for search and for language models.
import { isRemote } from '../markdown.js';
import { droppedTags } from './allowed.js';
import {
  codeOf,
  elementsIn,
  headingLevelOf,
  isElement,
  textOf,
  type TreeElement,
  type TreeNode,
} from './tree.js';

const blockTags =
  /^(p|div|section|article|aside|header|footer|nav|main|figure|figcaption|details|summary|dl|dt|dd|center|fieldset)$/;
const marks: Record<string, string> = { strong: '**', b: '**', em: '*', i: '*', del: '~~' };

/** Stands around a block until it is known what is next to it. */
const edge = '\0';

function block(text: string): string {
  return edge + text + edge;
}

function oneLine(nodes: TreeNode[]): string {
  return toMarkdown(nodes).replace(/\s+/g, ' ');
}

function list({ tag, children }: TreeElement): string {
  const items = children.filter(isElement).map((item, index) => {
    const bullet = tag === 'ol' ? `${index + 1}. ` : '- ';
    return bullet + toMarkdown(item.children).replace(/\n(?=.)/g, `\n${' '.repeat(bullet.length)}`);
  });
  return items.join('\n');
}

function table({ children }: TreeElement): string {
  const rows = elementsIn(children)
    .filter(({ tag }) => tag === 'tr')
    .map((row) =>
      row.children.filter(isElement).map((cell) => oneLine(cell.children).replaceAll('|', '\\|')),
    );
  const [head = [], ...body] = rows;
  return [head, head.map(() => '---'), ...body].map((cells) => `| ${cells.join(' | ')} |`).join('\n');
}

function fenced(code: string, language: string): string {
  let fence = '```';
  while (code.includes(fence)) fence += '`';
  return `${fence}${language}\n${code}\n${fence}`;
}

function ofElement(node: TreeElement): string {
  const { tag, attributes, children } = node;
  if (tag === 'style' || tag === 'svg' || droppedTags.has(tag)) return '';
  const level = headingLevelOf(node);
  if (level) return block(`${'#'.repeat(level)} ${oneLine(children)}`);
  if (tag === 'pre') return block(fenced(textOf(children).trimEnd(), codeOf(node)?.language ?? ''));
  if (tag === 'ul' || tag === 'ol') return block(list(node));
  if (tag === 'table') return block(table(node));
  if (tag === 'blockquote') return block(toMarkdown(children).replace(/^/gm, '> '));
  if (tag === 'code') return `\`${textOf(children)}\``;
  if (tag === 'img') return attributes.alt ?? '';
  if (tag === 'br') return '\n';
  if (tag === 'a' && attributes.href?.startsWith('http') && isRemote(attributes.href))
    return `[${oneLine(children)}](${attributes.href})`;
  if (Object.hasOwn(marks, tag)) return `${marks[tag]}${oneLine(children)}${marks[tag]}`;
  const content = children.map(ofNode).join('');
  return blockTags.test(tag) ? block(content) : content;
}

function ofNode(node: TreeNode): string {
  if (typeof node === 'string') return node.replace(/\s+/g, ' ');
  if ('markdown' in node) return block(node.markdown);
  return isElement(node) ? ofElement(node) : '';
}

export function toMarkdown(nodes: TreeNode[]): string {
  const blocks = nodes.map(ofNode).join('').split(edge);
  return blocks
    .map((each) => each.trim())
    .filter(Boolean)
    .join('\n\n');
}
