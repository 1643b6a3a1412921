import { titleCase } from '../../../model/ids.js';
import { escapeHtml } from '../../base/escape.js';
import { sampleHtml } from './token-sample.js';
import { baseTheme, type DesignToken } from './token.js';

/** A theme that changes none of these tokens gets no column. */
function themesOf(tokens: DesignToken[]): string[] {
  const all = new Set(tokens.flatMap(({ values }) => [...values.keys()]));
  const differs = (theme: string): boolean =>
    tokens.some(({ values }) => values.get(theme)?.css !== values.get(baseTheme)?.css);
  return [...(all.has(baseTheme) ? [baseTheme] : []), ...[...all].filter(differs)];
}

function cellHtml(token: DesignToken, theme: string, title: string | undefined): string {
  const value = token.values.get(theme);
  const open = title ? `<td data-theme-name="${title}">` : '<td>';
  if (!value) return `${open}</td>`;
  const followed = value.css === value.written ? '' : `<small>${escapeHtml(value.css)}</small>`;
  const text = `<span><code>${escapeHtml(value.written)}</code>${followed}</span>`;
  return `${open}<div class="token">${sampleHtml(token, value.css)}${text}</div></td>`;
}

export function tokensTable(all: DesignToken[], prefix = ''): string {
  const tokens = all.filter(({ name }) => name.startsWith(prefix));
  if (!tokens.length) return '';
  const themes = themesOf(tokens);
  const titles =
    themes.length > 1
      ? themes.map((theme) => escapeHtml(/^[\w -]+$/.test(theme) ? titleCase(theme) : theme))
      : [];
  const rows = tokens.map((token) => {
    const note = token.description ? `<small>${escapeHtml(token.description)}</small>` : '';
    const cells = themes.map((theme, index) => cellHtml(token, theme, titles[index]));
    return `<tr><th scope="row"><code>${escapeHtml(token.name)}</code>${note}</th>${cells.join('')}</tr>`;
  });
  const head = ['Token', ...(titles.length ? titles : ['Value'])].map(
    (title) => `<th scope="col">${title}</th>`,
  );
  const body = `<thead><tr>${head.join('')}</tr></thead><tbody>${rows.join('')}</tbody>`;
  return `<table class="api${titles.length ? '' : ' wide-names'}" aria-label="Design tokens">${body}</table>`;
}
