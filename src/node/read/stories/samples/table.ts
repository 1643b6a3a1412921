// Tables have one shape under many names, so they are put together by a plan of their own.
import type { ElementModel } from '../../../../model/elements.js';
import type { Kit } from './kit.js';
import { nameOf } from './roles.js';
import { addToSlot, native, nodeFor, type SampleNode } from './sample-node.js';
import { tableText } from './wording.js';

export interface TableParts {
  row: ElementModel;
  cell: ElementModel;
  head?: ElementModel;
  headRow?: ElementModel;
  headCell?: ElementModel;
  body?: ElementModel;
}

export function tablePartsOf(table: ElementModel, kit: Kit): TableParts | undefined {
  const part = (...words: string[]): ElementModel | undefined =>
    kit.named(table, ...words.map((word) => `${nameOf(table)}-${word}`));
  // Some libraries name the parts as HTML does.
  const htmlPart = (tag: string): ElementModel | undefined =>
    nameOf(table) === 'table' ? kit.named(table, tag) : undefined;
  const row = part('row') ?? htmlPart('tr');
  const cell = part('cell') ?? htmlPart('td');
  if (!row || !cell) return undefined;
  const headCell = part('header-cell', 'head-cell', 'column-header') ?? part('header') ?? htmlPart('th');
  const head = [part('head'), part('header'), htmlPart('thead')].find((each) => each && each !== headCell);
  return {
    row,
    cell,
    head,
    headCell,
    headRow: part('header-row', 'head-row'),
    body: part('body') ?? htmlPart('tbody'),
  };
}

function holding(model: ElementModel, children: SampleNode[]): SampleNode {
  return { ...nodeFor(model), children };
}

/** `cellOf` makes a cell with this text. */
export function fillTable(
  table: SampleNode,
  { row, cell, head, headRow, headCell, body }: TableParts,
  cellOf: (model: ElementModel, text: string) => SampleNode,
): void {
  const headCells = tableText.head.map((text) => cellOf(headCell ?? cell, text));
  // A head with no body beside it is itself the first row.
  const isHeadRow = head && !headRow && !body;
  const firstRow = holding(isHeadRow ? head : (headRow ?? row), headCells);
  const headSlot = table.model?.slots.find(({ name }) => /head/i.test(name))?.name ?? '';
  addToSlot(table, headSlot, head && !isHeadRow ? holding(head, [firstRow]) : firstRow);
  const rows = tableText.rows.map((texts) =>
    holding(
      row,
      texts.map((text) => cellOf(cell, text)),
    ),
  );
  table.children.push(...(body ? [holding(body, rows)] : rows));
}

/** For an element that styles the browser's own table. */
export function nativeTable(): SampleNode {
  const rowOf = (tag: string, texts: string[]): SampleNode =>
    native('tr', {}, ...texts.map((text) => native(tag, {}, text)));
  return native(
    'table',
    {},
    native('thead', {}, rowOf('th', tableText.head)),
    native('tbody', {}, ...tableText.rows.map((texts) => rowOf('td', texts))),
  );
}
