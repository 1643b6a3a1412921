import type { ArgModel, Documented, MethodModel, NamedType } from '../../model/elements.js';

import { argsOf } from '../generate/component-spec.js';
import type { Component, DescribedArg } from '../read/stories/component.js';
import { typesNamedBy } from '../read/types/named-types.js';

export interface Row extends Documented {
  note?: string;
  /** Code, by column. */
  cells?: Record<string, string | undefined>;
  /** What a method's parameters and result are, in Markdown. */
  details?: { name: string; text: string }[];
  /** The types that its cells name. */
  types?: NamedType[];
}

export interface Table {
  /** What one of its rows is, as anchors name it. */
  kind: string;
  title: string;
  rows: Row[];
}

export type TableName =
  'args' | 'properties' | 'slots' | 'events' | 'methods' | 'cssProperties' | 'cssParts' | 'cssStates';

function codeOf(value: unknown): string {
  if (typeof value === 'string') return `'${value}'`;
  // With spaces, so that a narrow column breaks it between its parts.
  return JSON.stringify(value, null, 1)
    .replace(/(?<=\[)\n *|\n *(?=\])/g, '')
    .replace(/\n */g, ' ');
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
  const note = [arg.required && 'required', attribute, arg.reflects && 'reflects'].filter(Boolean).join(', ');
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

function methodRow(method: MethodModel): Row {
  const parts = [...method.parameters, { name: 'returns', description: method.returnsDescription }];
  const details = parts.flatMap((part) => {
    const text = [deprecation(part), part.description].filter(Boolean).join(' ');
    return text ? { name: part.name, text } : [];
  });
  return { ...method, details, cells: { Signature: signatureOf(method) } };
}

function makeTables(component: Component): Record<TableName, Table> {
  const model = component.element?.model;
  const table = (kind: string, title: string, rows: Row[] = []): Table => ({
    kind,
    title,
    rows: rows.map((row) => ({
      ...row,
      types: typesNamedBy(Object.values(row.cells ?? {}), model?.types ?? []),
    })),
  });
  const getters = (model?.skipped ?? [])
    .filter(({ reason }) => reason === 'readonly')
    .map((each) => ({ ...each, note: 'read-only', cells: { Type: each.type } }));
  const described = component.describedArgs ?? [];
  const args = argRows(argsOf(component), described);
  const hasOwnArgs = component.storyFile?.withArgs || (!model && described.length);
  const slots = model && [...model.slots, ...(model.slotNamedDefault ? [model.slotNamedDefault] : [])];
  // Described methods come first: those without are often handlers that are public by accident.
  const methods = model?.methods.toSorted((a, b) => Number(!a.description) - Number(!b.description));
  return {
    args: hasOwnArgs ? table('arg', 'Args', args) : table('property', 'Properties', [...args, ...getters]),
    // Where the args are the story file's own, the element still has its properties.
    properties: table(
      'property',
      'Properties',
      hasOwnArgs && model ? [...model.args.map(argRow), ...getters] : [],
    ),
    slots: table(
      'slot',
      'Slots',
      slots?.map((slot) => ({ ...slot, name: slot.name || '(default)' })),
    ),
    events: table(
      'event',
      'Events',
      model?.events.map((event) => ({ ...event, cells: { Type: event.type } })),
    ),
    methods: table('method', 'Methods', methods?.map(methodRow)),
    cssProperties: table(
      'css',
      'CSS properties',
      model?.cssProperties.map((each) => ({ ...each, note: each.syntax, cells: { Default: each.default } })),
    ),
    cssParts: table('part', 'CSS parts', model?.cssParts),
    cssStates: table('state', 'CSS states', model?.cssStates),
  };
}

const tablesByComponent = new WeakMap<Component, Record<TableName, Table>>();

/** A component's API, by the name of the block that shows each part of it. */
export function tablesOf(component: Component): Record<TableName, Table> {
  const tables = tablesByComponent.get(component) ?? makeTables(component);
  tablesByComponent.set(component, tables);
  return tables;
}

export function columnsOf({ rows }: Table): string[] {
  return [...new Set(rows.flatMap(({ cells = {} }) => Object.keys(cells)))].filter((column) =>
    rows.some(({ cells }) => cells?.[column]),
  );
}

export function deprecation({ deprecated }: Documented): string {
  return deprecated ? `Deprecated. ${deprecated === true ? '' : deprecated}`.trim() : '';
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
    [
      deprecation(row),
      row.description,
      ...(row.details ?? []).map(({ name, text }) => `${code(name)}: ${text}`),
      row.since && `Since ${row.since}.`,
    ]
      .filter(Boolean)
      .join(' '),
    ...columns.map((column) => code(row.cells?.[column])),
  ]);
  const head = ['Name', 'Description', ...columns];
  return [head, head.map(() => '---'), ...rows].map(line).join('\n');
}
