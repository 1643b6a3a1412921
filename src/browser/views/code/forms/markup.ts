// Lays markup out in lines. What differs between frameworks is in their `Syntax`.
import type { SnippetElement, SnippetNode } from '../../../../model/snippet.js';
import { attributeOf } from './nodes.js';

export interface Tag {
  name: string;
  attributes: string[];
  /** Written in place of the element's children. */
  content?: string;
}

export interface TextPlace {
  isFirst: boolean;
  isLast: boolean;
  parents: SnippetElement[];
}

export interface Syntax {
  /** `parents` has the nearest last. */
  tag(element: SnippetElement, parents: SnippetElement[]): Tag;
  /** Text whose white space is single spaces. */
  text(text: string, place: TextPlace): string;
  /** Text whose white space must stay as it is. */
  exactText(text: string, parents: SnippetElement[]): string;
  /** How a space is written at the end of a line. Without it, the line break is one. */
  space?: string;
  /** An element with no content is written as `<name />`. */
  closesItself?: boolean;
}

const voidTags = /^(area|base|br|col|embed|hr|img|input|link|meta|source|track|wbr)$/;
const whiteSpace = /[ \t\n\r]+/g;
const width = 88;

function isWords(node: SnippetNode): boolean {
  return typeof node === 'string' && !!node.replace(whiteSpace, '');
}

function isSlotted(node: SnippetNode): boolean {
  return typeof node !== 'string' && !!attributeOf(node, 'slot');
}

/** Text in neighbouring nodes, as a template leaves it, is one run. */
function mergeText(nodes: SnippetNode[]): SnippetNode[] {
  const merged: SnippetNode[] = [];
  for (const node of nodes) {
    const last = merged.at(-1);
    if (typeof node === 'string' && typeof last === 'string') merged[merged.length - 1] = last + node;
    else merged.push(node);
  }
  return merged;
}

function trimmed(nodes: SnippetNode[]): SnippetNode[] {
  return nodes.flatMap((node, index): SnippetNode[] => {
    if (typeof node !== 'string') return [node];
    let text = node.replace(whiteSpace, ' ');
    if (index === 0) text = text.replace(/^ /, '');
    if (index === nodes.length - 1) text = text.replace(/ $/, '');
    return text ? [text] : [];
  });
}

function flows(node: SnippetNode): boolean {
  return typeof node === 'string' ? isWords(node) : !!node.isInline && !isSlotted(node);
}

/** The nodes of one line. */
interface Line {
  nodes: SnippetNode[];
  /** A space that shows comes after it. */
  hasSpace?: boolean;
}

/**
 * A line for each element, and one for all of a sentence: a line break would add a space to it in HTML, and take one
 * from it in JSX. Inline elements that touch share a line for the same reason.
 */
function linesOf(nodes: SnippetNode[], breakIsSpace: boolean): Line[] {
  const lines: Line[] = [];
  const isSentence = nodes.some(isWords);
  // Since the last node that flows: its line, and what has come after it.
  let open: { line: Line; since: SnippetNode[] } | undefined;
  for (const node of nodes) {
    const hasSpace = !!open?.since.some((each) => typeof each === 'string');
    if (!flows(node)) {
      if (typeof node !== 'string') lines.push({ nodes: [node] });
      if (typeof node === 'string' || isSlotted(node) || isSentence) open?.since.push(node);
      else open = undefined;
    } else if (open && (isSentence || (!hasSpace && (breakIsSpace || hasSpaceInside(node, open.line))))) {
      lines.length = lines.indexOf(open.line) + 1;
      open.line.nodes.push(...open.since.splice(0), node);
    } else {
      if (open) open.line.hasSpace = hasSpace;
      open = { line: { nodes: [node] }, since: [] };
      lines.push(open.line);
    }
  }
  return lines;
}

/** In `<b>One </b><i>two</i>` the space between the words lies inside an element. */
function hasSpaceInside(node: SnippetNode, before: Line): boolean {
  const edgeOf = (each: SnippetNode | undefined, index: number): string =>
    typeof each === 'object' ? edgeOf(each.children.at(index), index) : (each?.at(index) ?? '');
  return /\s/.test(edgeOf(before.nodes.at(-1), -1) + edgeOf(node, 0));
}

export class Markup {
  constructor(private readonly syntax: Syntax) {}

  lines(nodes: SnippetNode[], indent = '', parents: SnippetElement[] = []): string[] {
    const { space } = this.syntax;
    return linesOf(mergeText(nodes), !space).map(({ nodes: line, hasSpace }) => {
      const [first] = line;
      const isAlone = line.length === 1 && typeof first === 'object';
      const code = isAlone ? this.element(first, parents, indent) : this.inline(trimmed(line), parents);
      return indent + code + ((hasSpace && space) || '');
    });
  }

  /** On one line, with no white space added. */
  inline(nodes: SnippetNode[], parents: SnippetElement[] = []): string {
    const write = (node: SnippetNode, index: number, { length }: SnippetNode[]): string => {
      if (typeof node !== 'string') return this.element(node, parents);
      const collapsed = node.replace(whiteSpace, ' ');
      if (parents.at(-1)?.isExact && collapsed !== node) return this.syntax.exactText(node, parents);
      return this.syntax.text(collapsed, { isFirst: index === 0, isLast: index === length - 1, parents });
    };
    return mergeText(nodes).map(write).join('');
  }

  /** Without an `indent`, it is written on one line. */
  private element(element: SnippetElement, parents: SnippetElement[], indent?: string): string {
    const { name, attributes, content } = this.syntax.tag(element, parents);
    const oneLine = [name, ...attributes].join(' ');
    const isLong = indent !== undefined && attributes.length > 1 && indent.length + oneLine.length > width;
    const open = isLong ? `<${[name, ...attributes].join(`\n${indent}  `)}\n${indent}` : `<${oneLine}`;
    const inner = content ?? this.content(element, [...parents, element], indent, isLong);
    const isClosed = voidTags.test(name) || (!inner && this.syntax.closesItself);
    return isClosed ? `${open}${isLong ? '' : ' '}/>` : `${open}>${inner}</${name}>`;
  }

  private content(
    { tag, children, isExact }: SnippetElement,
    parents: SnippetElement[],
    indent: string | undefined,
    isLong: boolean,
  ): string {
    // A template's content is copied to places where white space may show.
    const isTight =
      tag === 'template' && !children.some((child) => typeof child === 'string' && child.includes('\n'));
    // Where a line break is no space, it adds nothing between elements.
    const mayBreak =
      this.syntax.space && tag.includes('-') && children.every((child) => typeof child !== 'string');
    if (indent === undefined || (isExact && !mayBreak) || isTight) return this.inline(children, parents);
    const isPlain = children.every((child) => typeof child === 'string');
    if (isPlain && !isLong) return this.inline(trimmed(mergeText(children)), parents);
    const lines = this.lines(children, `${indent}  `, parents);
    return lines.length ? `\n${lines.join('\n')}\n${indent}` : '';
  }
}
