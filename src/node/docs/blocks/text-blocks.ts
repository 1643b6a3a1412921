import { escapeHtml } from '../../base/escape.js';
import { plainSummary } from '../../generate/component-spec.js';
import type { Component } from '../../read/stories/component.js';
import { renderMarkdown } from '../markdown.js';
import { deprecationHtml, outerLink } from '../table-html.js';
import type { Block } from './block.js';

/** What stands under a component's title. */
export function factsHtml({ name, tag, status, designLink, element }: Component): string {
  const { extends: builtIn, since, source, demos = [], deprecated } = element?.model ?? {};
  const written = builtIn ? `${builtIn} is="${tag}"` : tag;
  const facts = [
    written && `<code class="muted">&lt;${escapeHtml(written)}&gt;</code>`,
    status && `<span class="badge">${escapeHtml(status)}</span>`,
    since && `<span class="badge">since ${escapeHtml(since)}</span>`,
    designLink && outerLink(designLink, 'Design'),
    source && outerLink(source, 'Source'),
    ...demos.map(({ url, description }) =>
      outerLink(url, description ? `Demo: ${plainSummary(description)}` : 'Demo'),
    ),
  ];
  const deprecation = deprecationHtml({ name, deprecated });
  return `<div class="facts">${facts.filter(Boolean).join('')}</div>${deprecation}`;
}

export const titleBlock: Block = ({ page, component }, { text }) => {
  page.heading(1, text ?? component.name);
  page.html(factsHtml(component));
};

export const subtitleBlock: Block = ({ page, component: { summary, docs } }, { text }) => {
  const isRepeatedBelow = !!summary && docs?.text.startsWith(summary);
  const subtitle = text ?? (isRepeatedBelow ? undefined : summary);
  if (subtitle) page.html(`<div class="lead">${renderMarkdown(subtitle)}</div>`);
};

export const documentationBlock: Block = ({ page, component }) => {
  page.markdown(component.moreDocs, undefined, 2);
  page.documentation(component.docs, 2);
};

export const textBlock: Block = ({ page }, { text, from }) => page.markdown(text, from);

export const tokensBlock: Block = ({ page }, { file = '', prefix, from }) =>
  page.html(page.tokens(file, prefix, from));
