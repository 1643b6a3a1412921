import type { BlockEdit, DocBlock } from '../../../model/doc-blocks.js';
import { didYouMean } from '../../base/diagnostics.js';
import type { PageWriter } from '../page-writer.js';
import { nameOf, type PlacedBlock } from './block.js';

function place(blocks: readonly DocBlock[], from: string): PlacedBlock[] {
  return blocks.map((block) => (typeof block === 'string' ? { type: block, from } : { ...block, from }));
}

function applyEdit(blocks: PlacedBlock[], edit: BlockEdit, from: string, page: PageWriter): PlacedBlock[] {
  if ('set' in edit) return place(edit.set, from);
  const [verb = '', value] = Object.entries(edit).find(([key]) => key !== 'blocks') ?? [];
  const target = String(value);
  const names = blocks.map(nameOf);
  const index = names.indexOf(target);
  const added = 'blocks' in edit ? place(edit.blocks, from) : [];
  if (index >= 0) {
    if (verb === 'remove') return blocks.filter((block) => nameOf(block) !== target);
    if (verb === 'insertBefore') return blocks.toSpliced(index, 0, ...added);
    if (verb === 'insertAfter') return blocks.toSpliced(index + 1, 0, ...added);
    if (verb === 'replaceFirst') return blocks.toSpliced(index, 1, ...added);
  }
  const remedy = `${didYouMean(target, names)}Use insertBefore, insertAfter, replaceFirst or remove with one of: ${names.join(', ')}.`;
  page.error(from, target, `The blocks cannot be edited with ${verb}: "${target}".`, remedy);
  return blocks;
}

/** `from` is the file that holds the edits. One that cannot be applied is noted as an error of the page. */
export function applyEdits(
  blocks: PlacedBlock[],
  edits: readonly BlockEdit[],
  from: string,
  page: PageWriter,
): PlacedBlock[] {
  return edits.reduce((edited, edit) => applyEdit(edited, edit, from, page), blocks);
}
