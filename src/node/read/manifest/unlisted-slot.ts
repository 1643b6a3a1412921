import type { ElementModel } from '../../../model/elements.js';
import { readText } from '../../base/read-text.js';

const comments = /\/\*[^]*?\*\/|^\s*\/\/.*|<!--[^]*?-->/gm;
/** Captures all up to the end tag, since a binding among the attributes may hold a `>`. */
const slotElement = /<slot(?=[\s>])([^]*?)<\/slot>/g;

function writesDefaultSlot(code: string): boolean {
  const slots = [...code.replace(comments, '').matchAll(slotElement)];
  return slots.some(([, rest = '']) => !/\bname\s*=/.test(rest));
}

/** Authors often document only their named slots. `file` is the source of this element's class, and of no other's. */
export function addUnlistedDefaultSlot(model: ElementModel, file: string): void {
  const listsOnlyNamed =
    model.slots.length > 0 && model.slots.every(({ name }) => name && name !== 'default');
  if (listsOnlyNamed && writesDefaultSlot(readText(file))) model.slots.unshift({ name: '' });
}
