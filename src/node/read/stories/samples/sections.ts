// The header, body and footer of an element that has elements for them.
import type { ElementModel } from '../../../../model/elements.js';
import type { Kit } from './kit.js';
import { hasRole, isVariantOf, lastWordOf, nameOf } from './roles.js';
import { argNamed, mayHaveDefaultSlot } from './sample-node.js';

/** In the order in which they stand. Of each row, an element gets the first that it has. */
const headings = [
  ['subtitle', 'label'],
  ['title', 'heading'],
];
const header = ['header', 'head'];
const body = [
  ['body', 'content', 'nav'],
  ['footer', 'actions'],
];
const media = ['media', 'image'];
const closers = ['controls', 'close-button'];
const sectionWords = new Set([...media, ...header, ...headings.flat(), ...body.flat(), 'controls', 'items']);

export function isSection(element: ElementModel): boolean {
  return sectionWords.has(lastWordOf(element));
}

/** The rows of words that the element may have sections for, and the names that those begin with. */
function planOf(element: ElementModel, kit: Kit): { rows: string[][]; stems: string[] } {
  const name = nameOf(element);
  const word = lastWordOf(element);
  const withOwner = [name, name.replace(/-\w+$/, '')];
  if (hasRole(element, 'slider')) return { rows: [['thumb', 'input']], stems: [name] };
  // A picker with no text of its own to show is a wrapper around its input.
  if (hasRole(element, 'field'))
    return { rows: argNamed(element, ['placeholder']) ? [] : [['input']], stems: [name] };
  if (header.includes(word) && name !== word) return { rows: [...headings, closers], stems: withOwner };
  if (word === 'controls') return { rows: [['close-button']], stems: withOwner };
  if (headings.flat().includes(word)) return { rows: [], stems: [] };
  // The sections of `x-accordion-panel` are `x-accordion-header` and `x-accordion-content`.
  const stems = /^(accordion|expansion)-(panel|item)$/.test(name) ? withOwner : [name];
  const hasHeader = stems.some((stem) => kit.named(element, ...header.map((each) => `${stem}-${each}`)));
  return { rows: [media, ...(hasHeader ? [header] : headings), ...body], stems };
}

/** Each with the slot that it goes to. */
export function sectionsOf(element: ElementModel, kit: Kit): [slot: string, child: ElementModel][] {
  const { rows, stems } = planOf(element, kit);
  return rows.flatMap((words): [string, ElementModel][] => {
    const child = kit.named(element, ...words.flatMap((word) => stems.map((stem) => `${stem}-${word}`)));
    if (!child || isVariantOf(child, element)) return [];
    const slot = element.slots.find(({ name }) => name === lastWordOf(child) || name === child.tag);
    return slot || mayHaveDefaultSlot(element) || hasRole(element, 'slider')
      ? [[slot?.name ?? '', child]]
      : [];
  });
}
