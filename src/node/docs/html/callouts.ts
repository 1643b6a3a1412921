// Alerts, do and don't pairs, and task lists.
import { element, elementsIn, isBlank, isElement, type TreeElement, type TreeNode } from './tree.js';

const titles: Record<string, string> = {
  note: 'Note',
  tip: 'Tip',
  important: 'Important',
  warning: 'Warning',
  caution: 'Caution',
  do: 'Do',
  dont: 'Don’t',
};

/** The element whose first child is the first text in this one. */
function openingOf(node: TreeElement): TreeElement {
  const first = node.children.find((child) => !isBlank(child));
  return isElement(first) && first.tag === 'p' ? first : node;
}

/** Takes a marker off the start of an element's text. */
function takeMarker(node: TreeElement, pattern: RegExp): string | undefined {
  const { children } = openingOf(node);
  const [text] = children;
  const match = typeof text === 'string' && pattern.exec(text);
  if (!match) return undefined;
  children[0] = text.slice(match[0].length);
  return match[1];
}

function makeAlert(quote: TreeElement): void {
  const marker = takeMarker(quote, /^\[!(note|tip|important|warning|caution|do|don['’]?t)\]\s*/i);
  const kind = marker?.toLowerCase().replace(/['’]/, '');
  if (!kind) return;
  const opening = openingOf(quote);
  const rest = quote.children.filter((child) => child !== opening || !opening.children.every(isBlank));
  quote.tag = 'div';
  quote.attributes = { class: `alert ${kind}`, role: 'note' };
  quote.children = [element('p', { class: 'alert-title' }, titles[kind] ?? ''), ...rest];
}

function makeTask(item: TreeElement): void {
  const mark = takeMarker(item, /^\[([ xX])\](?=\s)/);
  if (!mark) return;
  const state: Record<string, string> =
    mark === ' ' ? { 'aria-label': 'Not done' } : { 'aria-label': 'Done', checked: '' };
  item.attributes.class = 'task-list-item';
  openingOf(item).children.unshift(element('input', { type: 'checkbox', disabled: '', ...state }));
}

export function addCallouts(nodes: TreeNode[]): void {
  for (const node of elementsIn(nodes)) {
    if (node.tag === 'blockquote') makeAlert(node);
    if (node.tag === 'li') makeTask(node);
  }
}

export function isAdvice(node: TreeElement): boolean {
  return /^alert (do|dont)$/.test(node.attributes.class ?? '');
}
