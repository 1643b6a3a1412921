import type { Docs, DocsPart, StoryPart } from '../../model/catalog.js';
import { parseRoute } from '../../model/route.js';
import { didYouMean, type Diagnostic } from '../base/diagnostics.js';
import { escapeHtml } from '../base/escape.js';
import { formatDiagnostic } from '../base/format-diagnostics.js';
import { placeOf } from '../base/place-of.js';
import type { Documentation } from '../read/stories/component.js';
import { isPreviewFence, previewKey } from '../read/stories/preview-fences.js';
import { addCallouts, isAdvice } from './html/callouts.js';
import { codeTabs, tabLabelOf } from './html/code-tabs.js';
import { fromMarkdown, moveHeadings } from './html/from-markdown.js';
import { fenceInfo, fromGithubMarkdown } from './html/github-markdown.js';
import { HtmlWriter } from './html/html-writer.js';
import { MarkdownUrls, type OnBroken } from './html/markdown-urls.js';
import { element, groupRuns, replaceElements, textOf, type TreeElement, type TreeNode } from './html/tree.js';
import { Urls } from './html/urls.js';
import { Outline } from './outline.js';
import type { DocsScope } from './scope.js';
import { readTokens } from './tokens/read-tokens.js';
import { tokensTable } from './tokens/tokens-table.js';

/** Gathers the parts and headings of one docs page. */
export class PageWriter {
  private readonly parts: DocsPart[] = [];
  private readonly notices = new Set<string>();
  private readonly outline: Outline;
  /** Counts what needs a name of its own in the page. */
  private serial = 0;

  constructor(
    private readonly id: string,
    private readonly scope: DocsScope,
  ) {
    this.outline = new Outline(id);
  }

  get docs(): Docs {
    const notices = [...this.notices].map((text) => ({
      html: `<pre class="fault" role="alert">${escapeHtml(text)}</pre>`,
    }));
    return { parts: [...notices, ...this.parts], headings: this.outline.headings };
  }

  readonly error: OnBroken = (file, needle, message, remedy) => {
    const error = { code: 'broken-docs', ...placeOf(file, needle), message, remedy };
    this.scope.errors.push(error);
    this.showError(error);
  };

  /** Puts it above the page. That is seen under `dev` only, since the error fails a build. */
  showError(error: Diagnostic): void {
    this.notices.add(formatDiagnostic(error, 'error'));
  }

  html(html: string): void {
    const last = this.parts.at(-1);
    if (last && 'html' in last && !last.stories) last.html += html;
    else if (html.trim()) this.parts.push({ html });
  }

  heading(level: number, text: string): void {
    this.html(this.outline.add(level, text, escapeHtml(text)));
  }

  /** `link` is a story's id, with a link's query if it has one. `file` is where it was written. */
  story(link: string, file: string, knobs = false): void {
    const part = this.storyPart(link, file, knobs);
    if (part) this.parts.push(part);
  }

  private storyPart(link: string, file: string, knobs: boolean): StoryPart | undefined {
    const { id, params } = parseRoute(`#/story/${link}`);
    const story = this.scope.stories.get(id);
    if (!story) {
      const remedy = `${didYouMean(id, this.scope.stories.keys())}A story's id is COMPONENT--NAME.`;
      this.error(file, id, `There is no story "${id}".`, remedy);
      return undefined;
    }
    const hasParams = Object.keys(params).length > 0;
    return { story: id, name: story.name, params: hasParams ? params : undefined, knobs: knobs || undefined };
  }

  /** `list` has a file's path on each line. */
  tokens(list: string, prefix: string | undefined, file: string): string {
    return tokensTable(readTokens(list, file, this.error), prefix);
  }

  /** `topLevel` is the level that its highest headings take. */
  documentation(docs: Documentation | undefined, topLevel: number): void {
    if (docs?.isHtml) this.html(docs.text);
    else if (docs?.storybookFile) this.storybookMarkdown(docs.text, docs.storybookFile, topLevel);
    else this.markdown(docs?.text, docs?.file, topLevel, docs?.isReadme);
  }

  private storybookMarkdown(text: string, file: string, topLevel: number): void {
    const writer = new HtmlWriter(new Urls(this.id, this.scope), this.scope, this.outline);
    const html = writer.write(fromMarkdown(text, file, topLevel));
    this.parts.push({ html, stories: writer.stories });
  }

  /** With a `file`, the text is the project's own: its links are checked, and it can hold images and live stories. */
  markdown(text: string | undefined, file?: string, topLevel = 1, isReadme = false): void {
    if (!text) return;
    const nodes = this.treeOf(text, file);
    if (topLevel > 1) moveHeadings(nodes, topLevel);
    const urls = new MarkdownUrls(this.id, this.scope, file && !isReadme ? this.error : undefined);
    const writer = new HtmlWriter(urls, this.scope, this.outline);
    writer.noteAnchors(nodes);
    for (const node of nodes) {
      if (typeof node === 'object' && 'part' in node) {
        if (node.part) this.parts.push(node.part);
        continue;
      }
      const html = writer.write([node]);
      const stories = writer.stories.splice(0);
      if (stories.length) this.parts.push({ html, stories });
      else this.html(html);
    }
  }

  private treeOf(text: string, file: string | undefined): TreeNode[] {
    let nodes = fromGithubMarkdown(text, file, text.includes('[^') ? String(++this.serial) : undefined);
    addCallouts(nodes);
    if (file) nodes = replaceElements(nodes, (node) => this.liveFence(node, file) ?? node);
    nodes = groupRuns(nodes, isAdvice, (run) => element('div', { class: 'advice' }, ...run));
    return groupRuns(
      nodes,
      (node) => !!tabLabelOf(node),
      (run) => codeTabs(run, `code-tabs-${++this.serial}`),
    );
  }

  private liveFence(fence: TreeElement, file: string): TreeNode | TreeNode[] | undefined {
    const info = fence.attributes[fenceInfo];
    if (!info) return undefined;
    const [language, option] = info.split(/\s+/);
    const content = textOf(fence.children).trim();
    if (language === 'story') return { part: this.storyPart(content, file, option === 'knobs') };
    if (language === 'tokens') return { html: this.tokens(content, option, file), markdown: '' };
    const id = isPreviewFence(info) && this.scope.previews.get(previewKey(file, content));
    const part = id && this.storyPart(id, file, /\sknobs\b/.test(info));
    return part
      ? [{ part: { ...part, hasCode: true } }, element('div', { class: 'preview-code' }, fence)]
      : undefined;
  }
}
