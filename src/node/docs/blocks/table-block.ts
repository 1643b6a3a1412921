import { tableHtml } from '../table-html.js';
import { tablesOf, type TableName } from '../tables.js';
import type { Block } from './block.js';

/** The block for some parts of a component's API. */
export function tableBlock(...names: TableName[]): Block {
  return ({ page, component }) => {
    for (const table of names.map((name) => tablesOf(component)[name])) {
      if (!table.rows.length) continue;
      page.heading(2, table.title);
      page.html(tableHtml(table, component.id));
    }
  };
}
