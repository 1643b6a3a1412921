import type { ElementModel } from '../../../model/elements.js';
import { readText } from '../../base/read-text.js';

const comments = /\/\*[^]*?\*\/|^\s*\/\/.*|<!--[^]*?-->/gm;
/** Captures all up to the end tag, since a binding among the attributes may hold a `>`. */
const slotElement = /<slot(?=[\s>])([^]*?)<\/slot>/g;

/** The default slot's name is empty. A slot whose name is computed is left out. */
function slotsWrittenIn(code: string): string[] {
  return [...code.replace(comments, '').matchAll(slotElement)].flatMap(([, rest = '']) =>
    /\bname\s*=/.test(rest) ? (/\bname\s*=\s*["']([\w-]+)["']/.exec(rest)?.[1] ?? []) : '',
  );
}

/** Whether it is named after several of another element, as `tabs` is after `x-tab`. */
function isForElements(slot: string, ownTag: string, tags: ReadonlySet<string>): boolean {
  return slot.endsWith('s') && tags.has(ownTag.replace(/-.*/, `-${slot.slice(0, -1)}`));
}

/**
 * Adds the slots that a class writes and does not document, where a generated story needs them. The canvas finds the
 * others by itself. `file` is the source of this element's class, and of no other's.
 */
export function addUnlistedSlots(model: ElementModel, file: string, tags: ReadonlySet<string>): void {
  const { slots, tag } = model;
  const written = new Set(slotsWrittenIn(readText(file)));
  for (const name of written)
    if (isForElements(name, tag, tags) && !slots.some((slot) => slot.name === name)) slots.push({ name });
  const listsOnlyNamed = slots.length > 0 && slots.every(({ name }) => name && name !== 'default');
  if (listsOnlyNamed && written.has('')) slots.unshift({ name: '' });
}
