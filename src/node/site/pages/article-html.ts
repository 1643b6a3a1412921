// A component's docs or a page, as HTML that needs no script. A live story's place holds its code.
import type { Docs, DocsPart, StoryPart } from '../../../model/catalog.js';
import { formatRoute } from '../../../model/route.js';
import type { TreeNode } from '../../../model/tree.js';
import { escapeHtml } from '../../base/escape.js';
import { sectionLink } from '../../docs/outline.js';

/** Highlighted code for a story, by its id. */
export type CodeOf = (storyId: string) => string | undefined;

function previewHtml({ story, name, params = {}, knobs, hasCode }: StoryPart, codeOf: CodeOf): string {
  const code = hasCode ? undefined : codeOf(story);
  const href = escapeHtml(formatRoute({ view: 'story', id: story, params }));
  const marks = `${knobs ? ' data-knobs' : ''}${hasCode ? ' data-has-code' : ''}`;
  const link = `<a href="${href}">Live example: ${escapeHtml(name)}</a>`;
  return `<div class="preview"${marks}>${code ? `<pre><code>${code}</code></pre>` : ''}${link}</div>`;
}

function partHtml(part: DocsPart, codeOf: CodeOf): string {
  if ('story' in part) return previewHtml(part, codeOf);
  const { html, stories } = part;
  if (!stories) return html;
  const filled = html
    // An author's styles have no shadow root here to keep them in.
    .replace(/^<style>([^]*?)<\/style>/, (_, css: string) => `<style>@scope{${css}}</style>`)
    .replace(/<slot name="(\d+)"><\/slot>/g, (_, index: string) => {
      const story = stories[Number(index)];
      return story ? previewHtml(story, codeOf) : '';
    });
  return `<div class="authored"><div>${filled}</div></div>`;
}

function neighbourHtml(node: TreeNode | undefined, rel: 'prev' | 'next'): string {
  if (!node) return '';
  const label = `<small>${rel === 'prev' ? 'Previous' : 'Next'}</small>${escapeHtml(node.name)}`;
  return `<a href="${escapeHtml(sectionLink(node.id, undefined))}" rel="${rel}">${label}</a>`;
}

export function articleHtml(
  id: string,
  { parts, headings }: Docs,
  [previous, next]: (TreeNode | undefined)[],
  codeOf: CodeOf,
): string {
  const entries = headings.map(
    ({ id: section, text, level }) =>
      `<a class="level-${level} truncate" href="${escapeHtml(sectionLink(id, section))}">${escapeHtml(text)}</a>`,
  );
  const contents =
    entries.length > 1 ? `<nav class="contents" aria-label="On this page">${entries.join('')}</nav>` : '';
  const links = neighbourHtml(previous, 'prev') + neighbourHtml(next, 'next');
  const neighbours = links && `<nav class="neighbours" aria-label="Neighbouring pages">${links}</nav>`;
  return `<div class="page"><article>${parts.map((part) => partHtml(part, codeOf)).join('')}${neighbours}</article>${contents}</div>`;
}
