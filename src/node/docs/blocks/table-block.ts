import { tableHtml, tablesOf, type TableName } from '../tables.js';
import type { Block } from './block.js';

/** The block for one part of a component's API. */
export function tableBlock(name: TableName): Block {
  return ({ page, component }) => {
    const table = tablesOf(component)[name];
    if (!table.rows.length) return;
    page.heading(2, table.title);
    page.html(tableHtml(table));
  };
}
