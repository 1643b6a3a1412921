import { readFileSync } from 'node:fs';
import { basename } from 'node:path';
import type { Docs } from '../../../model/catalog.js';
import type { Cache } from '../../base/cache.js';
import { isFile } from '../../base/paths.js';
import { readText } from '../../base/read-text.js';
import type { Resolver } from '../../base/resolver.js';
import { plainSummary } from '../../generate/component-spec.js';
import type { Contents } from '../../read/contents.js';
import type { Component } from '../../read/stories/component.js';
import { fromMarkdown } from '../html/from-markdown.js';
import { HtmlWriter } from '../html/html-writer.js';
import { toMarkdown } from '../html/to-markdown.js';
import {
  element,
  elementsIn,
  isBlank,
  isElement,
  textOf,
  type TreeElement,
  type TreeNode,
} from '../html/tree.js';
import { Urls } from '../html/urls.js';
import { Outline } from '../outline.js';
import type { DocsScope } from '../scope.js';
import { blocksModule, docsPageBlock } from './blocks/blocks-module.js';
import { titleBlock } from './blocks/text-blocks.js';
import { MdxPage } from './mdx-page.js';
import type { PreviewCss } from './preview-css.js';
import { renderJsx } from './render-jsx.js';
import type { Compiled } from './run/compile-mdx.js';
import { Modules } from './run/modules.js';
import type { Props } from './run/react.js';
import { withTimeLimit } from './run/sandbox.js';
import { reasonOf } from './run/unavailable.js';
import type { StoryModules } from './story-modules.js';

/** A page or a component whose docs are an MDX file. */
export interface MdxEntry {
  id: string;
  name: string;
  file: string;
  component?: Component;
}

/** What the pages of one run are rendered with. */
export interface Renderer {
  contents: Contents;
  storyModules: StoryModules;
  resolver: Resolver;
  cache: Cache<Compiled>;
  /** Read when the first page needs it. */
  previewCss: () => PreviewCss;
}

export interface RenderedMdx {
  docs: Docs;
  /** Its words, without imports and JSX. */
  markdown: string;
  description?: string;
}

const shortestDescription = 24;
const importsAndMeta = /^import\s[^'";]*['"][^'"\n]+['"];?|^ *<Meta\b[^]*?\/>/gm;

function warnOfOldFormat(file: string, page: MdxPage): void {
  const message = 'Stories cannot be defined in MDX, so this is only a page, and shows their code.';
  const remedy =
    'Split it into a story file and a page: npx storybook@8 migrate mdx-to-csf --glob "**/*.stories.mdx"';
  page.warn('stories-mdx', message, remedy, { file });
  page.scope.omissions.push({ kind: 'file', name: '*.stories.mdx' });
}

/** A page that cannot be run at all is read as Markdown. A component gets Storybook's usual page. */
function fallback({ file, component }: MdxEntry, page: MdxPage, error: unknown): TreeNode[] {
  const shown = component ? 'the usual blocks are shown' : 'it is shown as plain Markdown';
  page.warn('mdx-failed', `The page cannot be rendered, so ${shown}: ${reasonOf(error)}.`, 'Mend the file.', {
    file,
  });
  page.scope.omissions.push({ kind: 'file', name: basename(file) });
  if (component) return docsPageBlock({}, page);
  return fromMarkdown(readText(file).replace(importsAndMeta, ''), file);
}

function treeOf(entry: MdxEntry, page: MdxPage, modules: Modules): TreeNode[] {
  try {
    return withTimeLimit(() =>
      renderJsx((modules.run(entry.file).default as (props: Props) => unknown)({}), page),
    );
  } catch (error) {
    return fallback(entry, page, error);
  }
}

function isStyled({ tag, attributes }: TreeElement): boolean {
  return tag === 'style' || !!attributes.style || (!!attributes.class && tag !== 'code');
}

/** The first paragraph, unless a section starts before it. */
function descriptionOf(tree: TreeNode[]): string | undefined {
  const first = elementsIn(tree).find(
    ({ tag, children }) => /^(p|h2|h3)$/.test(tag) && textOf(children).trim(),
  );
  const text = first?.tag === 'p' ? plainSummary(toMarkdown(first.children)) : undefined;
  return text && text.length >= shortestDescription ? text : undefined;
}

/** A template's last heading has nothing under it for a component with one story. */
function dropEmptySection(tree: TreeNode[], page: MdxPage): void {
  const last = tree.findLast((node) => !isBlank(node));
  if (page.hasEmptyStories && isElement(last) && last.tag === 'h2') tree.splice(tree.lastIndexOf(last));
}

/** What it warns of, reads and publishes is noted in `scope`. */
export function renderPage(
  entry: MdxEntry,
  scope: DocsScope,
  { contents, storyModules, resolver, cache, previewCss }: Renderer,
): { rendered: RenderedMdx; page: MdxPage; hasUnresolved: boolean } {
  const { id, name, file, component } = entry;
  const page = new MdxPage(name, file, component, contents, scope, storyModules);
  const modules = new Modules({
    scope,
    resolver,
    cache,
    blocks: blocksModule(page),
    storyModule: (path) => storyModules.moduleOf(path),
    onFailedExpression: (reason, place) => page.warnOfExpression(reason, place),
  });
  if (/\.stor(y|ies)\.mdx$/.test(file)) warnOfOldFormat(file, page);

  const tree = treeOf(entry, page, modules);
  dropEmptySection(tree, page);
  if (!elementsIn(tree).some(({ tag }) => tag === 'h1')) {
    page.hasTitle = false;
    tree.unshift(...titleBlock({ children: name }, page));
  }
  for (const stylesheet of [...modules.stylesheets].filter(isFile)) {
    scope.inputs.add(stylesheet);
    tree.push({ ...element('style', {}, readFileSync(stylesheet, 'utf8')), place: { file: stylesheet } });
  }
  if (elementsIn(tree).some(isStyled)) {
    previewCss().applyTo(tree);
    for (const input of previewCss().files) scope.inputs.add(input);
  }

  const outline = new Outline(id);
  const writer = new HtmlWriter(new Urls(id, scope), scope, outline);
  const html = writer.write(tree);
  const docs = { parts: [{ html, stories: writer.stories }], headings: outline.headings };
  const rendered = { docs, markdown: `${toMarkdown(tree)}\n`, description: descriptionOf(tree) };
  return { rendered, page, hasUnresolved: modules.hasUnresolved };
}
