import { rowAnchor } from '../../model/catalog.js';
import type { Documented, NamedType } from '../../model/elements.js';
import { escapeHtml } from '../base/escape.js';
import { renderMarkdown } from './markdown.js';
import { sectionLink } from './outline.js';
import { columnsOf, deprecation, type Row, type Table } from './tables.js';

/** Longer names, as CSS properties often have, get a wider column. */
const longestUsualName = 26;

export function deprecationHtml(member: Documented): string {
  return member.deprecated ? `<div class="deprecation">${renderMarkdown(deprecation(member))}</div>` : '';
}

export function outerLink(href: string, text: string): string {
  return `<a href="${escapeHtml(href)}" target="_blank" rel="noreferrer">${escapeHtml(text)}</a>`;
}

function descriptionHtml(row: Row): string {
  const details = (row.details ?? []).map(
    ({ name, text }) => `<dt><code>${escapeHtml(name)}</code></dt><dd>${renderMarkdown(text)}</dd>`,
  );
  const facts = [
    row.since && `Since ${escapeHtml(row.since)}`,
    row.inheritedFrom && `Inherited from ${escapeHtml(row.inheritedFrom)}`,
    row.source && outerLink(row.source, 'Source'),
  ].filter(Boolean);
  return [
    deprecationHtml(row),
    renderMarkdown(row.description),
    details.length ? `<dl>${details.join('')}</dl>` : '',
    facts.length ? `<small>${facts.join(' · ')}</small>` : '',
  ].join('');
}

function namedTypeHtml({ name, description, text, members = [] }: NamedType): string {
  const rows = members.map((member) => {
    const type = member.type ? `: <span class="type">${escapeHtml(member.type)}</span>` : '';
    const code = `<code>${escapeHtml(member.name)}${member.optional ? '?' : ''}${type}</code>`;
    return `<li>${code}${renderMarkdown(member.description)}</li>`;
  });
  const body = text ? `<code class="type">${escapeHtml(text)}</code>` : `<ul>${rows.join('')}</ul>`;
  const summary = `<summary><code>${escapeHtml(name)}</code></summary>`;
  return `<details class="named-type">${summary}${renderMarkdown(description)}${body}</details>`;
}

function cellHtml(column: string, code: string | undefined): string {
  const open = column === 'Default' ? '<code>' : '<code class="type">';
  return `<td data-column="${column}">${code ? `${open}${escapeHtml(code)}</code>` : ''}</td>`;
}

/** A column that would be empty in every row is left out. Each row's name links to the row, in the page `pageId`. */
export function tableHtml(table: Table, pageId: string): string {
  const columns = columnsOf(table);
  // A type opens beside the description, where there is room.
  const descriptions = table.rows.map(
    (row) => descriptionHtml(row) + (row.types ?? []).map(namedTypeHtml).join(''),
  );
  const isDescribed = descriptions.some(Boolean);
  const rows = table.rows.map((row, index) => {
    const anchor = rowAnchor(table.kind, row.name);
    const link = `<a href="${escapeHtml(sectionLink(pageId, anchor))}"><code>${escapeHtml(row.name)}</code></a>`;
    const name = `<th scope="row">${link}${row.note ? `<small>${escapeHtml(row.note)}</small>` : ''}</th>`;
    const description = isDescribed ? `<td>${descriptions[index]}</td>` : '';
    const cells = columns.map((column) => cellHtml(column, row.cells?.[column]));
    return `<tr id="${escapeHtml(anchor)}">${name}${description}${cells.join('')}</tr>`;
  });
  const titles = ['Name', ...(isDescribed ? ['Description'] : []), ...columns];
  const head = titles.map((title) => `<th scope="col">${title}</th>`).join('');
  const hasLongNames = table.rows.some(({ name }) => name.length > longestUsualName) && titles.length < 4;
  const classes = ['api', isDescribed && 'described', hasLongNames && 'wide-names'].filter(Boolean).join(' ');
  const body = `<thead><tr>${head}</tr></thead><tbody>${rows.join('')}</tbody>`;
  return `<table class="${classes}" aria-label="${table.title}">${body}</table>`;
}
