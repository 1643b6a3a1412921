// The docs as plain Markdown, for language models.
import { docsFileOf } from '../../model/catalog.js';
import { plainSummary } from '../generate/component-spec.js';
import type { Contents } from '../read/contents.js';
import type { Component, Documentation, Page } from '../read/stories/component.js';
import { fromMarkdown } from './html/from-markdown.js';
import { toMarkdown } from './html/to-markdown.js';
import { tableMarkdown, tablesOf } from './tables.js';

export function markdownFileOf(id: string): string {
  return docsFileOf(id).replace(/\.json$/, '.md');
}

/** A description from Storybook may be indented, and hold HTML. */
export function markdownOf(docs: Documentation | undefined): string | undefined {
  return docs?.storybookFile ? toMarkdown(fromMarkdown(docs.text, docs.storybookFile)) : docs?.text;
}

function introduction({ name, tag, summary, docs, moreDocs }: Component): (string | undefined)[] {
  const text = markdownOf(docs);
  return [
    `# ${name}${tag ? ` (\`<${tag}>\`)` : ''}`,
    text?.startsWith(summary ?? '') ? '' : summary,
    moreDocs,
    text,
  ];
}

/** `mdx` is the text of the component's MDX page, which may have some of its tables already. */
export function componentMarkdown(
  component: Component,
  importCode: string | undefined,
  mdx?: string,
): string {
  const tables = Object.values(tablesOf(component)).filter(
    (table) => table.rows.length && !mdx?.includes(tableMarkdown(table)),
  );
  const sections = [
    ...(mdx ? [mdx.trimEnd()] : introduction(component)),
    importCode && `\`\`\`js\n${importCode}\n\`\`\``,
    ...tables.map((table) => `## ${table.title}\n\n${tableMarkdown(table)}`),
  ];
  return `${sections.filter(Boolean).join('\n\n')}\n`;
}

export function hasTitle(markdown: string): boolean {
  // A comment or an image may stand above the heading.
  return /^(\s*(<!--(?:(?!-->)[^])*-->|\[?!\[.*))*\s*(# |<h1\b|.+\n=+\s*(\n|$))/.test(markdown);
}

export function pageMarkdown({ name, markdown }: Page): string {
  return hasTitle(markdown) ? markdown.trimStart() : `# ${name}\n\n${markdown.trimStart()}`;
}

export function summaryOf({ summary, docs }: Component): string | undefined {
  return plainSummary(summary ?? (docs?.isHtml ? undefined : markdownOf(docs)));
}

function isListed({ hidden }: Component | Page): boolean {
  return !hidden;
}

/** The index that language models read, in the form that llmstxt.org describes. */
export function llmsText({ project, components, pages }: Contents): string {
  const line = (id: string, name: string, text?: string): string =>
    `- [${name.replace(/[[\]]/g, '\\$&')}](${markdownFileOf(id)})${text ? `: ${text}` : ''}\n`;
  const guides = pages
    .filter(isListed)
    .map(({ id, name, description }) => line(id, name, description))
    .join('');
  const api = components
    .filter(isListed)
    .map((each) => line(each.id, each.tag ?? each.name, summaryOf(each)))
    .join('');
  return `# ${project.title}\n\n> A library of Web Components. Each link is a Markdown page.\n\n${guides && `## Guides\n\n${guides}\n`}## Components\n\n${api}`;
}
