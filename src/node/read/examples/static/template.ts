import { kebabCase } from '../../../../model/ids.js';
import { escapeHtml } from '../../../base/escape.js';
import { Closure, isPrimitive, Markup, unknown, type Value } from './values.js';

/** Marks an element whose data could only be given as a property. It is taken out again before the markup is used. */
export const lostData = 'data-tagbook-lost';

const maxLength = 50_000;
const maxListDepth = 2;
const attributeStart = /\s([.?@]?)([\w:-]+)=(["']?)$/;

/** A value among an element's children. Nothing if it cannot be told. */
export function childHtml(value: Value, depth = 0): string | undefined {
  if (value instanceof Markup) return value.html;
  if (isPrimitive(value)) return value === false ? '' : escapeHtml(String(value ?? ''));
  if (!Array.isArray(value) || depth >= maxListDepth) return undefined;
  let html = '';
  for (const item of value) {
    const part = childHtml(item, depth + 1);
    if (part === undefined || html.length > maxLength) return undefined;
    html += part;
  }
  return html;
}

/** A Lit binding as a plain attribute, or as none. */
function attributeHtml(sigil: string, name: string, value: Value): string {
  if (sigil === '@' || value instanceof Closure) return '';
  if (!isPrimitive(value)) return sigil === '.' ? ` ${lostData}` : '';
  if (sigil === '?') return value ? ` ${name}` : '';
  if (value === undefined || value === null || value === '') return '';
  if (sigil !== '.') return ` ${name}="${escapeHtml(String(value))}"`;
  if (typeof value === 'boolean') return value ? ` ${kebabCase(name)}` : '';
  return ` ${kebabCase(name)}="${escapeHtml(String(value))}"`;
}

/** Whether the end of the HTML lies in a tag, and there in a quoted value. */
function placeAtEnd(html: string): 'children' | 'tag' | 'value' {
  const tag = /<[a-z][^<]*$/i.exec(html)?.[0].replace(/"[^"]*"|'[^']*'/g, '');
  if (tag === undefined || /^[^"']*>/.test(tag)) return 'children';
  return /["']/.test(tag) ? 'value' : 'tag';
}

/** The markup of an `html` template. Listeners and unknown attributes are left out; unknown children make it unknown. */
export function fillTemplate(strings: readonly string[], values: readonly Value[]): Value {
  let html = strings[0] ?? '';
  for (const [index, value] of values.entries()) {
    const after = strings[index + 1] ?? '';
    const place = placeAtEnd(html);
    const [start, sigil = '', name = '', quote = ''] = attributeStart.exec(html) ?? [];
    if (place !== 'children' && start && after.startsWith(quote)) {
      html =
        html.slice(0, -start.length).trimEnd() +
        attributeHtml(sigil, name, value) +
        after.slice(quote.length);
    } else if (place === 'tag') {
      html += after;
    } else {
      const part = childHtml(value) ?? (place === 'value' ? '' : undefined);
      if (part === undefined) return unknown;
      html += part + after;
    }
    if (html.length > maxLength) return unknown;
  }
  return new Markup(html);
}

/** The text of a template with no tag. */
export function joinText(strings: readonly string[], values: readonly Value[]): Value {
  if (!values.every(isPrimitive)) return unknown;
  let text = '';
  for (const [index, string] of strings.entries()) {
    text += string + String(values[index] ?? '');
    if (text.length > maxLength) return unknown;
  }
  return text;
}
