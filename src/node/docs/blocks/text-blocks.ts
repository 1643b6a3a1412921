import { escapeHtml } from '../../base/escape.js';
import { renderMarkdown } from '../markdown.js';
import { deprecationHtml } from '../tables.js';
import type { Block } from './block.js';

export const titleBlock: Block = ({ page, component }, { text }) => {
  const { name, tag, status, designLink, element } = component;
  const facts = [
    tag && `<code class="muted">&lt;${escapeHtml(tag)}&gt;</code>`,
    status && `<span class="badge">${escapeHtml(status)}</span>`,
    designLink && `<a href="${escapeHtml(designLink)}" target="_blank" rel="noreferrer">Design</a>`,
  ];
  page.heading(1, text ?? name);
  page.html(`<div class="facts">${facts.filter(Boolean).join('')}</div>`);
  page.html(deprecationHtml({ name, deprecated: element?.model.deprecated }));
};

export const subtitleBlock: Block = ({ page, component: { summary, docs } }, { text }) => {
  const isRepeatedBelow = !!summary && docs?.text.startsWith(summary);
  const subtitle = text ?? (isRepeatedBelow ? undefined : summary);
  if (subtitle) page.html(`<div class="lead">${renderMarkdown(subtitle)}</div>`);
};

export const documentationBlock: Block = ({ page, component }) => page.documentation(component.docs, 2);

export const textBlock: Block = ({ page }, { text, from }) => page.markdown(text, from);

export const tokensBlock: Block = ({ page }, { file = '', prefix, from }) => page.tokens(file, prefix, from);
