import { dirname, resolve } from 'node:path';
import type { Docs, DocsPart, Heading, StoryEntry } from '../../model/catalog.js';
import { kebabCase } from '../../model/ids.js';
import { formatRoute, parseRoute } from '../../model/route.js';
import { didYouMean, type Diagnostic } from '../base/diagnostics.js';
import { escapeHtml } from '../base/escape.js';
import { isFile } from '../base/paths.js';
import { placeOf } from '../base/place-of.js';
import { readText } from '../base/read-text.js';
import { addMedia } from '../base/site-file.js';
import { dropRelativeUrls, isRemote, markdown, plainHtml, renderTokens, type Token } from './markdown.js';
import { tokensHtml } from './tokens.js';

/** What the pages of one catalog share. */
export interface DocsScope {
  /** The ids that `#/docs/…` can name. */
  ids: Set<string>;
  stories: Map<string, StoryEntry>;
  pageIdsByFile: Map<string, string>;
  /** Files to copy, by their path in the site. */
  media: Map<string, string>;
  errors: Diagnostic[];
}

function slugOf(heading: string): string {
  // Apostrophes and dots join, as they do in the anchors that people know from GitHub.
  return kebabCase(heading.toLowerCase().replace(/['’.]/g, '')) || 'section';
}

function sectionLink(id: string, section: string | undefined): string {
  return formatRoute({ view: 'docs', id, params: section ? { section } : {} });
}

/** What is in a dotfile or a dot folder was not meant to be published. */
function isHidden(path: string): boolean {
  return path.split(/[/\\]/).some((part) => part.startsWith('.') && part !== '.' && part !== '..');
}

/** Gathers the parts and headings of one docs page. */
export class PageWriter {
  private readonly parts: DocsPart[] = [];
  private readonly headings: Heading[] = [];
  private readonly slugs = new Set<string>();

  constructor(
    private readonly id: string,
    private readonly scope: DocsScope,
  ) {}

  get docs(): Docs {
    return { parts: this.parts, headings: this.headings };
  }

  error(file: string, needle: string, message: string, remedy: string): void {
    this.scope.errors.push({ code: 'broken-docs', ...placeOf(file, needle), message, remedy });
  }

  html(html: string): void {
    const last = this.parts.at(-1);
    if (last && 'html' in last) last.html += html;
    else if (html) this.parts.push({ html });
  }

  heading(level: number, text: string, html = escapeHtml(text)): void {
    const base = slugOf(text);
    let slug = base;
    for (let count = 2; this.slugs.has(slug); count++) slug = `${base}-${count}`;
    this.slugs.add(slug);
    if (level === 2 || level === 3) this.headings.push({ id: slug, text, level });
    const href = sectionLink(this.id, slug);
    const content = level === 1 || html.includes('<a ') ? html : `<a href="${escapeHtml(href)}">${html}</a>`;
    this.html(`<h${level} id="${slug}">${content}</h${level}>`);
  }

  /** `link` is a story's id, with a link's query if it has one. `file` is where it was written. */
  story(link: string, file: string, knobs = false): void {
    const { id, params } = parseRoute(`#/story/${link}`);
    const story = this.scope.stories.get(id);
    if (story)
      this.parts.push({
        story: id,
        name: story.name,
        ...(Object.keys(params).length > 0 && { params }),
        ...(knobs && { knobs }),
      });
    else
      this.error(
        file,
        id,
        `There is no story "${id}".`,
        `${didYouMean(id, this.scope.stories.keys())}A story's id is COMPONENT--NAME.`,
      );
  }

  tokens(path: string, prefix: string | undefined, file: string): void {
    const stylesheet = resolve(dirname(file), path);
    if (isFile(stylesheet)) this.html(tokensHtml(readText(stylesheet), prefix));
    else this.error(file, path, `The stylesheet "${path}" does not exist.`, 'Give its path from this file.');
  }

  /** With a `file`, the text is the project's own: its links are checked, and it can hold images and live stories. */
  markdown(text: string | undefined, file?: string, topLevel = 1): void {
    const simple = plainHtml(text);
    if (simple !== undefined) return this.html(simple);
    const tokens = markdown.parse(text ?? '', {});
    if (file)
      for (const token of tokens.flatMap(({ children }) => children ?? [])) this.resolveUrl(token, file);
    else dropRelativeUrls(tokens);
    const levelOf = (token: Token): number => Number(token.tag.slice(1));
    const shift = topLevel - Math.min(...tokens.filter(({ type }) => type === 'heading_open').map(levelOf));
    let from = 0;
    for (const [index, token] of tokens.entries()) {
      const [language, option] = token.type === 'fence' && file ? token.info.trim().split(/\s+/) : [];
      const isHeading = token.type === 'heading_open';
      if (token.level > 0 || !(isHeading || language === 'story' || language === 'tokens')) continue;
      this.html(renderTokens(tokens.slice(from, index)));
      from = index + (isHeading ? 3 : 1);
      const inline = tokens.slice(index + 1, index + 2);
      const plain = inline[0]?.children?.map(({ content }) => content).join('') ?? '';
      if (isHeading)
        this.heading(Math.min(6, levelOf(token) + (topLevel > 1 ? shift : 0)), plain, renderTokens(inline));
      else if (language === 'story') this.story(token.content.trim(), file ?? '', option === 'knobs');
      else this.tokens(token.content.trim(), option, file ?? '');
    }
    this.html(renderTokens(tokens.slice(from)));
  }

  private resolveUrl(token: Token, file: string): void {
    const name = token.type === 'image' ? 'src' : 'href';
    const url = String(token.attrGet(name) ?? '');
    const { ids, stories, pageIdsByFile, media } = this.scope;
    if (!url || isRemote(url) || /^(data:|\/)/.test(url)) return;
    if (url.startsWith('#/')) {
      const { view, id } = parseRoute(url);
      const known = view === 'docs' ? [...ids] : view === 'story' ? [...stories.keys()] : [id];
      if (!known.includes(id))
        this.error(
          file,
          url,
          `The link leads nowhere: there is no "${id}".`,
          `${didYouMean(id, known)}Correct the link.`,
        );
      return;
    }
    const [path = '', section] = markdown.normalizeLinkText(url).split('#');
    const target = resolve(dirname(file), path);
    const pageId = path ? pageIdsByFile.get(target) : this.id;
    if (pageId) token.attrSet(name, sectionLink(pageId, section && slugOf(section)));
    else if (isFile(target) && !isHidden(path)) token.attrSet(name, addMedia(media, target));
    else
      this.error(
        file,
        path,
        `The file "${path}" does not exist, or is hidden.`,
        'Give its path from this file.',
      );
  }
}
