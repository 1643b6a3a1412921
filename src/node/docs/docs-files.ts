import { docsFileOf, searchFile, type Docs, type SearchIndex } from '../../model/catalog.js';
import type { Cache } from '../base/cache.js';
import { UserError } from '../base/diagnostics.js';
import { hashOf } from '../base/paths.js';
import type { SiteFiles } from '../base/site-file.js';
import { plainSummary } from '../generate/component-spec.js';
import { brandingOf } from '../project/branding.js';
import type { Contents } from '../read/contents.js';
import type { Component, Page } from '../read/stories/component.js';
import { fingerprintOf } from '../read/stories/fingerprint.js';
import { writeBlocks } from './blocks.js';
import { PageWriter, type DocsScope } from './page-writer.js';
import { publicImports } from './public-import.js';
import { tableMarkdown, tablesOf } from './tables.js';

function markdownFileOf(id: string): string {
  return docsFileOf(id).replace(/\.json$/, '.md');
}

function componentMarkdown(component: Component, importCode: string | undefined): string {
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

function hasTitle(markdown: string): boolean {
  return /^\s*# /.test(markdown);
}

function pageMarkdown({ name, markdown }: Page): string {
  return hasTitle(markdown) ? markdown.trimStart() : `# ${name}\n\n${markdown.trimStart()}`;
}

function summaryOf({ summary, docs }: Component): string | undefined {
  return plainSummary(summary ?? (docs?.isHtml ? undefined : docs?.text));
}

/** The index that language models read, in the form that llmstxt.org describes. */
function llmsText({ project, components, pages }: Contents): string {
  const line = (id: string, name: string, text?: string): string =>
    `- [${name.replace(/[[\]]/g, '\\$&')}](${markdownFileOf(id)})${text ? `: ${text}` : ''}\n`;
  const guides = pages.map(({ id, name, description }) => line(id, name, description)).join('');
  const api = components.map((each) => line(each.id, each.tag ?? each.name, summaryOf(each))).join('');
  return `# ${project.title}\n\n> A library of Web Components. Each link is a Markdown page.\n\n${guides && `## Guides\n\n${guides}\n`}## Components\n\n${api}`;
}

function searchIndex({ components, pages }: Contents): SearchIndex {
  const words = (text = ''): string =>
    [...new Set(text.match(/[\p{L}\p{N}][\p{L}\p{N}-]+/gu))].slice(0, 300).join(' ');
  const entries = components.map((each) => {
    const members = Object.values(tablesOf(each)).flatMap(({ rows }) => rows.map(({ name }) => name));
    return [
      each.id,
      {
        text: words(`${each.summary ?? ''} ${each.docs?.text.slice(0, 600) ?? ''}`),
        members: [...new Set(members)],
      },
    ];
  });
  return Object.fromEntries([
    ...entries,
    ...pages.map(({ id, description = '', markdown }) => [
      id,
      { text: words(`${description} ${markdown}`), members: [] },
    ]),
  ]) as SearchIndex;
}

/**
 * The docs of every component and page, the search index and the Markdown for language models. What the project
 * wrote itself is rendered at once, so that a broken link is an error now; the rest waits until it is asked for.
 */
export function docsFiles(contents: Contents, cache?: Cache<string>): SiteFiles {
  const { project, components, pages } = contents;
  const scope: DocsScope = {
    ids: new Set([...components, ...pages].map(({ id }) => id)),
    stories: new Map(components.flatMap(({ stories }) => stories.map((story) => [story.id, story]))),
    pageIdsByFile: new Map([
      ...components.flatMap(({ docs, id }) =>
        docs?.file?.endsWith('.md') ? [[docs.file, id] as const] : [],
      ),
      ...pages.map(({ file, id }) => [file, id] as const),
    ]),
    // Here, so that a missing logo is not first met by a generator, and blamed on it.
    media: brandingOf(project).media,
    errors: [],
  };
  const importOf = publicImports();
  const componentDocs = (component: Component): Docs => {
    const [page, importCode] = [new PageWriter(component.id, scope), importOf(component.element)];
    writeBlocks(component, project, page, importCode);
    return {
      ...page.docs,
      importCode,
      sources: Object.fromEntries(
        component.stories.flatMap(({ id, source }) => (source ? [[id, source]] : [])),
      ),
    };
  };
  const pageDocs = ({ id, name, markdown, file }: Page): Docs => {
    const page = new PageWriter(id, scope);
    if (!hasTitle(markdown)) page.heading(1, name);
    page.markdown(markdown, file);
    return page.docs;
  };

  const files: SiteFiles = new Map([
    [searchFile, () => JSON.stringify(searchIndex(contents))],
    ['llms.txt', () => llmsText(contents)],
  ]);
  for (const page of pages) {
    const json = JSON.stringify(pageDocs(page));
    files.set(docsFileOf(page.id), () => json).set(markdownFileOf(page.id), () => pageMarkdown(page));
  }
  for (const component of components) {
    const texts = [component.docs, ...component.stories.map(({ docs }) => docs)];
    const canBreak =
      project.config.blocks ||
      project.config.customBlocks ||
      component.storyFile?.meta.blocks ||
      texts.some((docs) => docs?.file && /\]\(|\]:|```|~~~/.test(docs.text));
    const docs = canBreak && componentDocs(component);
    let hash: string | undefined;
    // For what is made from the component alone.
    const cached = (kind: string, make: () => string) => (): string => {
      if (!cache) return make();
      hash ??= hashOf(`${fingerprintOf(component)} ${importOf(component.element)}`);
      return cache.get(kind + hash) ?? cache.set(kind + hash, make());
    };
    files.set(
      docsFileOf(component.id),
      docs ? () => JSON.stringify(docs) : cached('page', () => JSON.stringify(componentDocs(component))),
    );
    files.set(
      markdownFileOf(component.id),
      cached('markdown', () => componentMarkdown(component, importOf(component.element))),
    );
  }
  const errors = new Map(scope.errors.map((error) => [`${error.file} ${error.message}`, error]));
  if (errors.size) throw new UserError(...errors.values());
  for (const [path, file] of scope.media) files.set(path, () => ({ copyOf: file }));
  return files;
}
