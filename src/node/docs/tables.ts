import type { ArgModel, Documented, MethodModel } from '../../model/elements.js';
import { escapeHtml } from '../base/escape.js';
import { argsOf } from '../generate/component-spec.js';
import type { Component, DescribedArg } from '../read/stories/component.js';
import { renderMarkdown } from './markdown.js';

export interface Row extends Documented {
  note?: string;
  /** Code, by column. */
  cells?: Record<string, string | undefined>;
}

export interface Table {
  title: string;
  rows: Row[];
}

export type TableName = 'args' | 'slots' | 'events' | 'methods' | 'cssProperties' | 'cssParts' | 'cssStates';

/** Longer names, as CSS properties often have, get a wider column. */
const longestUsualName = 26;

function codeOf(value: unknown): string {
  return typeof value === 'string' ? `'${value}'` : JSON.stringify(value);
}

/** An enum is shown as its values, and not as the name of its type. */
function typeOf({ type, kind, options, open, nullable }: ArgModel): string | undefined {
  if (!options) return type ?? (kind === 'unknown' ? undefined : kind);
  return [...options.map(codeOf), open, nullable && 'null'].filter(Boolean).join(' | ');
}

function signatureOf({ parameters, returns }: MethodModel): string {
  const list = parameters.map(({ name, rest, optional, type, defaultText }) =>
    [
      rest && '...',
      name,
      optional && !defaultText && '?',
      type && `: ${type}`,
      defaultText && ` = ${defaultText}`,
    ]
      .filter(Boolean)
      .join(''),
  );
  return `(${list.join(', ')})${returns ? `: ${returns}` : ''}`;
}

function argRow(arg: ArgModel): Row {
  const attribute =
    arg.attribute && (arg.attribute === arg.name ? 'attribute' : `attribute ${arg.attribute}`);
  const note = [arg.required && 'required', attribute].filter(Boolean).join(', ');
  return {
    ...arg,
    note,
    cells: { Type: typeOf(arg), Default: arg.default === undefined ? arg.defaultText : codeOf(arg.default) },
  };
}

/** A story file's words win over the manifest's. An arg of its own is listed if there is anything to say of it. */
function argRows(args: ArgModel[], described: DescribedArg[]): Row[] {
  const unused = new Set(described);
  const known = args.flatMap((arg): Row | [] => {
    const row = argRow(arg);
    const own = described.find(({ name }) => name === arg.name || name === arg.attribute);
    if (!own) return row;
    unused.delete(own);
    const cells = { Type: row.cells?.Type ?? own.type, Default: own.default ?? row.cells?.Default };
    return own.isHidden ? [] : { ...row, description: own.description ?? row.description, cells };
  });
  const others = [...unused].filter(({ isHidden, description, type }) => !isHidden && (description ?? type));
  return [
    ...known,
    ...others.map((each) => ({ ...each, cells: { Type: each.type, Default: each.default } })),
  ];
}

function makeTables(component: Component): Record<TableName, Table> {
  const model = component.element?.model;
  const table = <T extends Documented>(
    title: string,
    members: T[] | undefined,
    toRow: (member: T) => Row = (member) => member,
  ): Table => ({
    title,
    rows: members?.map(toRow) ?? [],
  });
  const getters = component.storyFile?.withArgs
    ? []
    : (model?.skipped.filter(({ reason }) => reason === 'readonly') ?? []);
  const described = component.describedArgs ?? [];
  const hasOwnArgs = component.storyFile?.withArgs || (!model && described.length);
  // Described methods come first: those without are often handlers that are public by accident.
  const methods = model?.methods.toSorted((a, b) => Number(!a.description) - Number(!b.description));
  return {
    args: {
      title: hasOwnArgs ? 'Args' : 'Properties',
      rows: [
        ...argRows(argsOf(component), described),
        ...getters.map((each) => ({ ...each, note: 'read-only', cells: { Type: each.type } })),
      ],
    },
    slots: table('Slots', model?.slots, (slot) => ({ ...slot, name: slot.name || '(default)' })),
    events: table('Events', model?.events, (event) => ({ ...event, cells: { Type: event.type } })),
    methods: table('Methods', methods, (method) => ({
      ...method,
      cells: { Signature: signatureOf(method) },
    })),
    cssProperties: table('CSS properties', model?.cssProperties, (each) => ({
      ...each,
      note: each.syntax,
      cells: { Default: each.default },
    })),
    cssParts: table('CSS parts', model?.cssParts),
    cssStates: table('CSS states', model?.cssStates),
  };
}

const tablesByComponent = new WeakMap<Component, Record<TableName, Table>>();

/** A component's API, by the name of the block that shows each part of it. */
export function tablesOf(component: Component): Record<TableName, Table> {
  const tables = tablesByComponent.get(component) ?? makeTables(component);
  tablesByComponent.set(component, tables);
  return tables;
}

function columnsOf({ rows }: Table): string[] {
  return [...new Set(rows.flatMap(({ cells = {} }) => Object.keys(cells)))].filter((column) =>
    rows.some(({ cells }) => cells?.[column]),
  );
}

function deprecation({ deprecated }: Documented): string {
  return deprecated ? `Deprecated. ${deprecated === true ? '' : deprecated}`.trim() : '';
}

export function deprecationHtml(member: Documented): string {
  return member.deprecated ? `<div class="deprecation">${renderMarkdown(deprecation(member))}</div>` : '';
}

function small(text: string | undefined): string {
  return text ? `<small>${escapeHtml(text)}</small>` : '';
}

function descriptionHtml(row: Row): string {
  const origin = row.inheritedFrom && `Inherited from ${row.inheritedFrom}`;
  return deprecationHtml(row) + renderMarkdown(row.description) + small(origin);
}

function cellHtml(column: string, code: string | undefined): string {
  const open = column === 'Default' ? '<code>' : '<code class="type">';
  return `<td data-column="${column}">${code ? `${open}${escapeHtml(code)}</code>` : ''}</td>`;
}

/** A column that would be empty in every row is left out. */
export function tableHtml(table: Table): string {
  const columns = columnsOf(table);
  const descriptions = table.rows.map(descriptionHtml);
  const isDescribed = descriptions.some(Boolean);
  const rows = table.rows.map((row, index) => {
    const name = `<th scope="row"><code>${escapeHtml(row.name)}</code>${small(row.note)}</th>`;
    const description = isDescribed ? `<td>${descriptions[index]}</td>` : '';
    const cells = columns.map((column) => cellHtml(column, row.cells?.[column]));
    return `<tr>${name}${description}${cells.join('')}</tr>`;
  });
  const titles = ['Name', ...(isDescribed ? ['Description'] : []), ...columns];
  const head = titles.map((title) => `<th scope="col">${title}</th>`).join('');
  const hasLongNames = table.rows.some(({ name }) => name.length > longestUsualName) && titles.length < 4;
  const classes = ['api', isDescribed && 'described', hasLongNames && 'wide-names'].filter(Boolean).join(' ');
  const body = `<thead><tr>${head}</tr></thead><tbody>${rows.join('')}</tbody>`;
  return `<table class="${classes}" aria-label="${table.title}">${body}</table>`;
}

function code(text: string | undefined): string {
  if (!text) return '';
  return text.includes('`') ? `\`\` ${text} \`\`` : `\`${text}\``;
}

export function tableMarkdown(table: Table): string {
  const columns = columnsOf(table);
  const line = (cells: string[]): string =>
    `| ${cells.map((cell) => cell.replace(/\s+/g, ' ').replaceAll('|', '\\|')).join(' | ')} |`;
  const rows = table.rows.map((row) => [
    `${code(row.name)}${row.note ? ` (${row.note})` : ''}`,
    [deprecation(row), row.description].filter(Boolean).join(' '),
    ...columns.map((column) => code(row.cells?.[column])),
  ]);
  const head = ['Name', 'Description', ...columns];
  return [head, head.map(() => '---'), ...rows].map(line).join('\n');
}
