import { escapeHtml } from '../../base/escape.js';
import { highlight } from '../../docs/highlight.js';
import type { Component } from '../../read/stories/component.js';

type Story = Component['stories'][number];

/** A generated story that is the element alone, with the values that attributes can give. */
function markupOf(
  { tag, element }: Component,
  { args = {}, slots = {}, foundSlots = {} }: NonNullable<Story['data']>,
): string {
  const attributes = Object.entries(args).flatMap(([name, value]) => {
    const attribute = element?.model.args.find((arg) => arg.name === name)?.attribute;
    if (!attribute || typeof value === 'object' || value === false) return [];
    return value === true ? ` ${attribute}` : ` ${attribute}="${escapeHtml(String(value))}"`;
  });
  const children = Object.entries({ default: foundSlots.default ?? '', ...slots }).map(([name, html]) =>
    name === 'default' ? html : `<div slot="${escapeHtml(name)}">${html}</div>`,
  );
  const content = children.filter(Boolean).join('\n');
  const inner = /[<\n]/.test(content) ? `\n  ${content.replaceAll('\n', '\n  ')}\n` : content;
  return `<${tag}${attributes.join('')}>${inner}</${tag}>`;
}

/** What a reader with no script gets of a story: its source, else its markup. */
export function storyCodeHtml(component: Component, { source, data }: Story): string | undefined {
  const code =
    source ?? data?.markup?.replace(/ data-tagbook-\w+="\w*"/g, '') ?? (data && markupOf(component, data));
  if (!code) return undefined;
  return highlight(code.replace(/(?<="data:image\/)[^"]{40,}/g, '…'), code.startsWith('<') ? 'html' : 'ts');
}
