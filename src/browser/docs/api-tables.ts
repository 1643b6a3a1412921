import { html, nothing, type TemplateResult } from 'lit';
import { unsafeHTML } from 'lit/directives/unsafe-html.js';
import type { ApiModel } from '../../model/catalog.js';
import type { ArgModel, Documented, MethodModel } from '../../model/elements.js';

type Cell = TemplateResult | string | undefined;

interface TableOptions<T> {
  name?(member: T): string;
  note?(member: T): string | false | undefined;
  columns?: Record<string, (member: T) => Cell>;
}

const code = (text: string | undefined, className = ''): Cell =>
  text ? html`<code class=${className}>${text}</code>` : undefined;

function table<T extends Documented>(
  title: string,
  members: T[],
  { name, note, columns = {} }: TableOptions<T> = {},
): unknown {
  if (!members.length) return nothing;
  const filled = Object.entries(columns).filter(([, cell]) => members.some(cell));
  const row = (member: T): TemplateResult =>
    html`<tr>
      <th scope="row">
        <code>${name?.(member) ?? member.name}</code>
        ${note?.(member) ? html`<small>${note(member)}</small>` : nothing}
      </th>
      <td class="prose">
        ${member.deprecated && html`<p class="deprecation">Deprecated. ${member.deprecated === true ? '' : member.deprecated}</p>`}
        ${unsafeHTML(member.description)}
        ${member.inheritedFrom && html`<small>From ${member.inheritedFrom}</small>`}
      </td>
      ${filled.map(([column, cell]) => html`<td data-column=${column}>${cell(member)}</td>`)}
    </tr>`;
  return html`<h2>${title}</h2>
    <table class="api" aria-label=${title}>
      <thead>
        <tr>
          ${['Name', 'Description', ...filled.map(([column]) => column)].map((column) => html`<th scope="col">${column}</th>`)}
        </tr>
      </thead>
      <tbody>
        ${members.map(row)}
      </tbody>
    </table>`;
}

function literal(value: unknown): string {
  return typeof value === 'string' ? `'${value}'` : JSON.stringify(value);
}

/** An alias's values say more than its name. */
function typeOf({ type, kind, options, open, nullable }: ArgModel): string | undefined {
  if (!options) return type ?? (kind === 'unknown' ? undefined : kind);
  return [...options.map(literal), open, nullable && 'null'].filter(Boolean).join(' | ');
}

function signatureOf({ name, parameters, returns }: MethodModel): string {
  const list = parameters.map(
    (each) =>
      `${each.rest ? '...' : ''}${each.name}${each.optional && !each.defaultText ? '?' : ''}${each.type ? `: ${each.type}` : ''}${each.defaultText ? ` = ${each.defaultText}` : ''}`,
  );
  return `${name}(${list.join(', ')})${returns ? `: ${returns}` : ''}`;
}

export function apiTables(api: ApiModel): unknown[] {
  const getters = api.skipped.map((member): ArgModel => ({ ...member, kind: 'unknown' }));
  const noteOf = (arg: ArgModel): string =>
    [
      arg.required && 'required',
      getters.includes(arg) && 'read-only',
      arg.attribute && `attribute ${arg.attribute === arg.name ? '' : arg.attribute}`.trim(),
    ]
      .filter(Boolean)
      .join(', ');
  return [
    table('Properties', [...api.args, ...getters], {
      note: noteOf,
      columns: {
        Type: (arg) => code(typeOf(arg), 'type'),
        Default: (arg) => code(arg.default === undefined ? arg.defaultText : literal(arg.default)),
      },
    }),
    table('Slots', api.slots, { name: ({ name }) => name || '(default)' }),
    table('Events', api.events, { columns: { Type: ({ type }) => code(type, 'type') } }),
    table('Methods', api.methods, { columns: { Signature: (method) => code(signatureOf(method), 'type') } }),
    table('CSS properties', api.cssProperties, {
      note: ({ syntax }) => syntax,
      columns: { Default: (each) => code(each.default) },
    }),
    table('CSS parts', api.cssParts),
    table('CSS states', api.cssStates),
  ];
}
