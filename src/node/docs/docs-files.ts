import { docsFileOf, searchFile, type Docs } from '../../model/catalog.js';
import type { Cache } from '../base/cache.js';
import { hashOf } from '../base/paths.js';
import type { SiteFiles } from '../base/site-file.js';
import type { Project } from '../project/project.js';
import type { Contents } from '../read/contents.js';
import type { Component, Page } from '../read/stories/component.js';
import { fingerprintOf } from '../read/stories/fingerprint.js';
import { writeBlocks } from './blocks/write-blocks.js';
import { componentMarkdown, hasTitle, llmsText, markdownFileOf, pageMarkdown } from './llms-text.js';
import type { RenderedMdx } from './mdx/render-page.js';
import { PageWriter } from './page-writer.js';
import { publicImports } from './public-import.js';
import type { DocsScope } from './scope.js';
import { searchIndex } from './search-index.js';

const linkOrFence = /\]\(|\]:|```|~~~|\b(src|href)=/;
const linkOrTag = /\]\(|\]:|</;

function componentDocs(
  component: Component,
  importCode: string | undefined,
  project: Project,
  scope: DocsScope,
  mdx: RenderedMdx | undefined,
): Docs {
  const page = new PageWriter(component.id, scope);
  if (!mdx) writeBlocks({ page, component, importCode }, project);
  const sources = component.stories.flatMap(({ id, source }) => (source ? [[id, source]] : []));
  return { ...(mdx ?? page).docs, importCode, sources: Object.fromEntries(sources) };
}

function pageDocs({ id, name, markdown, file, errors = [] }: Page, scope: DocsScope): Docs {
  const page = new PageWriter(id, scope);
  for (const error of errors) page.showError(error);
  if (!hasTitle(markdown)) page.heading(1, name);
  page.markdown(markdown, file);
  return page.docs;
}

/** Whether the page has edited blocks, links or fences of the project's own, any of which may name what is not there. */
function canBreak({ docs, stories, storyFile }: Component, { config }: Project): boolean {
  if (config.blocks || config.customBlocks || storyFile?.meta.blocks) return true;
  const texts = [docs, ...stories.map((story) => story.docs)];
  return texts.some(
    (each) =>
      (each?.file && linkOrFence.test(each.text)) || (each?.storybookFile && linkOrTag.test(each.text)),
  );
}

/**
 * The docs of every component and page, the search index and the Markdown for language models. What can hold a broken
 * link is rendered at once, so that it is an error now. The rest waits until it is asked for.
 */
export function docsFiles(
  contents: Contents,
  scope: DocsScope,
  mdxPages: Map<string, RenderedMdx>,
  cache?: Cache<string>,
): SiteFiles {
  const { project, components, pages } = contents;
  const importOf = publicImports();
  /** For a file that is made from the component alone. */
  const cached = (kind: string, component: Component, make: () => string): string => {
    if (!cache) return make();
    const key = kind + hashOf(`${fingerprintOf(component)} ${importOf(component.element)}`);
    return cache.get(key) ?? cache.set(key, make());
  };

  const files: SiteFiles = new Map();
  files.set(searchFile, () => JSON.stringify(searchIndex(contents, mdxPages)));
  files.set('llms.txt', () => llmsText(contents));
  for (const page of pages) {
    const json = JSON.stringify(mdxPages.get(page.id)?.docs ?? pageDocs(page, scope));
    files.set(docsFileOf(page.id), () => json);
    files.set(markdownFileOf(page.id), () => pageMarkdown(page));
  }
  for (const component of components) {
    const { id, element } = component;
    const mdx = mdxPages.get(id);
    const makeJson = (): string =>
      JSON.stringify(componentDocs(component, importOf(element), project, scope, mdx));
    const makeMarkdown = (): string => componentMarkdown(component, importOf(element), mdx?.markdown);
    const checkedJson = mdx || canBreak(component, project) ? makeJson() : undefined;
    files.set(docsFileOf(id), () => checkedJson ?? cached('page', component, makeJson));
    files.set(markdownFileOf(id), () => (mdx ? makeMarkdown() : cached('markdown', component, makeMarkdown)));
  }
  for (const [path, file] of scope.media) files.set(path, () => ({ copyOf: file }));
  return files;
}
