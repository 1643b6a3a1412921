// The docs as plain Markdown, for language models.
import { docsFileOf } from '../../model/catalog.js';
import { plainSummary } from '../generate/component-spec.js';
import type { Contents } from '../read/contents.js';
import type { Component, Page } from '../read/stories/component.js';
import { tableMarkdown, tablesOf } from './tables.js';

export function markdownFileOf(id: string): string {
  return docsFileOf(id).replace(/\.json$/, '.md');
}

export function componentMarkdown(component: Component, importCode: string | undefined): string {
  const { name, tag, summary, docs } = component;
  const tables = Object.values(tablesOf(component)).filter(({ rows }) => rows.length);
  const sections = [
    `# ${name}${tag ? ` (\`<${tag}>\`)` : ''}`,
    docs?.text.startsWith(summary ?? '') ? '' : summary,
    docs?.text,
    importCode && `\`\`\`js\n${importCode}\n\`\`\``,
    ...tables.map((table) => `## ${table.title}\n\n${tableMarkdown(table)}`),
  ];
  return `${sections.filter(Boolean).join('\n\n')}\n`;
}

export function hasTitle(markdown: string): boolean {
  return /^\s*# /.test(markdown);
}

export function pageMarkdown({ name, markdown }: Page): string {
  return hasTitle(markdown) ? markdown.trimStart() : `# ${name}\n\n${markdown.trimStart()}`;
}

function summaryOf({ summary, docs }: Component): string | undefined {
  return plainSummary(summary ?? (docs?.isHtml ? undefined : docs?.text));
}

/** The index that language models read, in the form that llmstxt.org describes. */
export function llmsText({ project, components, pages }: Contents): string {
  const line = (id: string, name: string, text?: string): string =>
    `- [${name.replace(/[[\]]/g, '\\$&')}](${markdownFileOf(id)})${text ? `: ${text}` : ''}\n`;
  const guides = pages.map(({ id, name, description }) => line(id, name, description)).join('');
  const api = components.map((each) => line(each.id, each.tag ?? each.name, summaryOf(each))).join('');
  return `# ${project.title}\n\n> A library of Web Components. Each link is a Markdown page.\n\n${guides && `## Guides\n\n${guides}\n`}## Components\n\n${api}`;
}
