// What docs are read into, whether they were written as MDX, JSX, Markdown or HTML.
import type { StoryPart } from '../../../model/catalog.js';
import type { Place } from '../../base/diagnostics.js';

/** An element as its author wrote it. It is made safe when it is written out. */
export interface TreeElement {
  tag: string;
  attributes: Record<string, string>;
  children: TreeNode[];
  place?: Place;
}

/** A piece that Tagbook has rendered itself. */
export interface Finished {
  html: string;
  markdown: string;
}

/** The place of a live story. */
export interface Preview {
  part?: StoryPart;
}

export type TreeNode = string | TreeElement | Finished | Preview;

export function element(
  tag: string,
  attributes: Record<string, string>,
  ...children: TreeNode[]
): TreeElement {
  return { tag, attributes, children };
}

export function isElement(node: TreeNode | undefined): node is TreeElement {
  return typeof node === 'object' && 'tag' in node;
}

export function isBlank(node: TreeNode): boolean {
  return typeof node === 'string' && !node.trim();
}

/** In the order of the document. */
export function elementsIn(nodes: TreeNode[]): TreeElement[] {
  return nodes.filter(isElement).flatMap((each) => [each, ...elementsIn(each.children)]);
}

export function textOf(nodes: TreeNode[]): string {
  return nodes
    .map((node) => (typeof node === 'string' ? node : isElement(node) ? textOf(node.children) : ''))
    .join('');
}

export function headingLevelOf({ tag }: TreeElement): number | undefined {
  return /^h[1-6]$/.test(tag) ? Number(tag.slice('h'.length)) : undefined;
}

export function codeBlock(code: string, language: string): TreeElement {
  return element('pre', {}, element('code', { class: `language-${language}` }, code));
}

/** The code and language of a `<pre>` that holds nothing but a `<code>` with text. */
export function codeOf({ tag, children }: TreeElement): { code: string; language: string } | undefined {
  const [only, ...others] = children.filter((child) => !isBlank(child));
  if (tag !== 'pre' || others.length || !isElement(only) || only.tag !== 'code') return undefined;
  if (only.children.some(isElement)) return undefined;
  const language = /\blanguage-([\w+-]+)/.exec(only.attributes.class ?? '')?.[1] ?? '';
  return { code: textOf(only.children).replace(/\n$/, ''), language };
}

/** Puts each run of neighbours that `belongs` into one element, at every depth. */
export function groupRuns(
  nodes: TreeNode[],
  belongs: (node: TreeElement) => boolean,
  wrap: (run: TreeElement[]) => TreeElement,
): TreeNode[] {
  const grouped: (TreeNode | TreeElement[])[] = [];
  for (const node of nodes) {
    const last = grouped.at(-1);
    if (isElement(node)) node.children = groupRuns(node.children, belongs, wrap);
    if (!isElement(node) || !belongs(node)) {
      if (!Array.isArray(last) || !isBlank(node)) grouped.push(node);
    } else if (Array.isArray(last)) last.push(node);
    else grouped.push([node]);
  }
  return grouped.map((each) => (Array.isArray(each) ? wrap(each) : each));
}

/** Replaces elements at every depth. */
export function replaceElements(
  nodes: TreeNode[],
  replace: (node: TreeElement) => TreeNode | TreeNode[],
): TreeNode[] {
  return nodes.flatMap((node) => {
    if (!isElement(node)) return node;
    node.children = replaceElements(node.children, replace);
    return replace(node);
  });
}
