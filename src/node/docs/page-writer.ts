import { dirname, resolve } from 'node:path';
import type { Docs, DocsPart } from '../../model/catalog.js';
import { parseRoute } from '../../model/route.js';
import { didYouMean, type Diagnostic } from '../base/diagnostics.js';
import { escapeHtml } from '../base/escape.js';
import { formatDiagnostic } from '../base/format-diagnostics.js';
import { isFile } from '../base/paths.js';
import { placeOf } from '../base/place-of.js';
import { readText } from '../base/read-text.js';
import { addMedia } from '../base/site-file.js';
import type { Documentation } from '../read/stories/component.js';
import { fromMarkdown } from './html/from-markdown.js';
import { HtmlWriter } from './html/html-writer.js';
import { dropRelativeUrls, isRemote, markdown, renderTokens, type Token } from './markdown.js';
import { deepestHeading, Outline, sectionLink, slugOf } from './outline.js';
import { isHidden, type DocsScope } from './scope.js';
import { tokensHtml } from './tokens.js';

function levelOf(heading: Token): number {
  return Number(heading.tag.slice('h'.length));
}

function textOf(inline: Token[]): string {
  return inline
    .flatMap(({ children }) => children ?? [])
    .map(({ content }) => content)
    .join('');
}

/** The tokens of each heading, paragraph, list or fence that is not inside another. */
function topLevelBlocks(tokens: Token[]): [Token, ...Token[]][] {
  const blocks: [Token, ...Token[]][] = [];
  for (const token of tokens) {
    const opensBlock = token.level === 0 && token.nesting >= 0;
    if (opensBlock) blocks.push([token]);
    else blocks.at(-1)?.push(token);
  }
  return blocks;
}

/** Gathers the parts and headings of one docs page. */
export class PageWriter {
  private readonly parts: DocsPart[] = [];
  private readonly notices = new Set<string>();
  private readonly outline: Outline;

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

  error(file: string, needle: string, message: string, remedy: string): void {
    const error = { code: 'broken-docs', ...placeOf(file, needle), message, remedy };
    this.scope.errors.push(error);
    this.showError(error);
  }

  /** Puts it above the page. That is seen under `dev` only, since the error fails a build. */
  showError(error: Diagnostic): void {
    this.notices.add(formatDiagnostic(error, 'error'));
  }

  html(html: string): void {
    const last = this.parts.at(-1);
    if (last && 'html' in last && !last.stories) last.html += html;
    else if (html) this.parts.push({ html });
  }

  heading(level: number, text: string, html = escapeHtml(text)): void {
    this.html(this.outline.add(level, text, html));
  }

  /** `link` is a story's id, with a link's query if it has one. `file` is where it was written. */
  story(link: string, file: string, knobs = false): void {
    const { id, params } = parseRoute(`#/story/${link}`);
    const story = this.scope.stories.get(id);
    if (!story) {
      const remedy = `${didYouMean(id, this.scope.stories.keys())}A story's id is COMPONENT--NAME.`;
      return this.error(file, id, `There is no story "${id}".`, remedy);
    }
    const hasParams = Object.keys(params).length > 0;
    this.parts.push({
      story: id,
      name: story.name,
      params: hasParams ? params : undefined,
      knobs: knobs || undefined,
    });
  }

  tokens(path: string, prefix: string | undefined, file: string): void {
    const stylesheet = resolve(dirname(file), path);
    if (isFile(stylesheet)) this.html(tokensHtml(readText(stylesheet), prefix));
    else this.error(file, path, `The stylesheet "${path}" does not exist.`, 'Give its path from this file.');
  }

  /** `topLevel` is the level that its highest headings take. */
  documentation(docs: Documentation | undefined, topLevel: number): void {
    if (docs?.isHtml) this.html(docs.text);
    else if (docs?.storybookFile) this.storybookMarkdown(docs.text, docs.storybookFile, topLevel);
    else this.markdown(docs?.text, docs?.file, topLevel);
  }

  private storybookMarkdown(text: string, file: string, topLevel: number): void {
    const writer = new HtmlWriter(this.id, this.scope, this.outline);
    const html = writer.write(fromMarkdown(text, file, topLevel));
    this.parts.push({ html, stories: writer.stories });
  }

  /** With a `file`, the text is the project's own: its links are checked, and it can hold images and live stories. */
  markdown(text: string | undefined, file?: string, topLevel = 1): void {
    const tokens = markdown.parse(text ?? '', {});
    if (file) this.resolveUrls(tokens, file);
    else dropRelativeUrls(tokens);
    const highest = Math.min(...tokens.filter(({ type }) => type === 'heading_open').map(levelOf));
    const shift = topLevel > 1 ? topLevel - highest : 0;

    for (const block of topLevelBlocks(tokens)) {
      const [first] = block;
      const [language, option] = first.type === 'fence' ? first.info.trim().split(/\s+/) : [];
      if (first.type === 'heading_open') {
        const inline = block.slice(1, -1);
        this.heading(Math.min(deepestHeading, levelOf(first) + shift), textOf(inline), renderTokens(inline));
      } else if (file && language === 'story') this.story(first.content.trim(), file, option === 'knobs');
      else if (file && language === 'tokens') this.tokens(first.content.trim(), option, file);
      else this.html(renderTokens(block));
    }
  }

  private resolveUrls(tokens: Token[], file: string): void {
    for (const token of tokens.flatMap(({ children }) => children ?? [])) {
      const name = token.type === 'image' ? 'src' : 'href';
      const url = String(token.attrGet(name) ?? '');
      if (!url || isRemote(url) || /^(data:|\/)/.test(url)) continue;
      if (url.startsWith('#/')) this.checkRoute(url, file);
      else token.attrSet(name, this.urlInSite(url, file));
    }
  }

  private checkRoute(url: string, file: string): void {
    const { view, id } = parseRoute(url);
    if (view !== 'docs' && view !== 'story') return;
    const known = view === 'docs' ? this.scope.ids : this.scope.stories;
    if (known.has(id)) return;
    const remedy = `${didYouMean(id, known.keys())}Correct the link.`;
    this.error(file, url, `The link leads nowhere: there is no "${id}".`, remedy);
  }

  /** A path leads to the page that is made from that file, or else to a published copy of it. */
  private urlInSite(url: string, file: string): string {
    const [path = '', section] = markdown.normalizeLinkText(url).split('#');
    const target = resolve(dirname(file), path);
    const pageId = path ? this.scope.pageIdsByFile.get(target) : this.id;
    if (pageId) return sectionLink(pageId, section && slugOf(section));
    if (isFile(target) && !isHidden(path)) return addMedia(this.scope.media, target);
    this.error(
      file,
      path,
      `The file "${path}" does not exist, or is hidden.`,
      'Give its path from this file.',
    );
    return url;
  }
}
