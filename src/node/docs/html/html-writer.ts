import type { StoryPart } from '../../../model/catalog.js';
import type { Place } from '../../base/diagnostics.js';
import { escapeHtml } from '../../base/escape.js';
import { cleanUrl } from '../../base/local-css.js';
import { highlight } from '../highlight.js';
import { isRemote } from '../markdown.js';
import type { Outline } from '../outline.js';
import type { DocsScope } from '../scope.js';
import type { Addresses } from './addresses.js';
import { allowedTags, droppedTags, frameTags, isAllowedAttribute, voidTags } from './allowed.js';
import { safeCss, styleElement } from './css.js';
import {
  codeOf,
  elementsIn,
  headingLevelOf,
  isElement,
  textOf,
  type TreeElement,
  type TreeNode,
} from './tree.js';

function attributeHtml(name: string, value: string | undefined): string {
  return value === undefined ? '' : ` ${name}="${escapeHtml(value)}"`;
}

/** MDX makes a paragraph of text on a line of its own, even inside a heading or another paragraph. */
function withoutParagraphs(nodes: TreeNode[]): TreeNode[] {
  return nodes.flatMap((node) => (isElement(node) && node.tag === 'p' ? node.children : node));
}

/** Writes a tree as HTML that runs nothing, and loads nothing from another host. */
export class HtmlWriter {
  /** Each has a `<slot>` in the HTML, named by its index. */
  readonly stories: StoryPart[] = [];
  private readonly stylesheets: string[] = [];

  private isInLink = false;

  constructor(
    private readonly urls: Addresses,
    private readonly scope: DocsScope,
    private readonly outline: Outline,
  ) {}

  /** Links may lead to the ids in these nodes. */
  noteAnchors(nodes: TreeNode[]): void {
    for (const { tag, attributes } of elementsIn(nodes)) {
      const anchor = attributes.id ?? (tag === 'a' && attributes.name);
      if (anchor) this.urls.anchors.add(anchor);
    }
  }

  write(nodes: TreeNode[]): string {
    this.noteAnchors(nodes);
    const html = this.nodes(nodes);
    // Styles go first, because inside an `<svg>` their text would be parsed as markup.
    return styleElement(this.stylesheets.join('\n')) + html;
  }

  private nodes(nodes: TreeNode[]): string {
    return nodes.map((node) => this.node(node)).join('');
  }

  private node(node: TreeNode): string {
    if (typeof node === 'string') return escapeHtml(node);
    if ('html' in node) return node.html;
    if (isElement(node)) return this.element(node);
    return node.part ? this.story(node.part) : '';
  }

  private story(part: StoryPart): string {
    return `<slot name="${this.stories.push(part) - 1}"></slot>`;
  }

  private element(node: TreeElement): string {
    const { tag, children, place = {} } = node;
    if (tag === 'style') this.stylesheets.push(this.css(textOf(children), place));
    if (tag === 'style' || droppedTags.has(tag)) return '';
    if (frameTags.has(tag)) return this.frame(node);
    if (tag.includes('-')) this.scope.omissions.push({ kind: 'MDX component', name: `<${tag}>` });
    if (!allowedTags.has(tag)) return this.nodes(children);

    const level = headingLevelOf(node);
    if (level) return this.heading(node, level);
    const source = codeOf(node);
    if (source)
      return `<pre><code>${highlight(source.code, source.language) || escapeHtml(source.code)}</code></pre>`;
    if (tag === 'a') return this.link(node);
    if (['img', 'video', 'audio', 'source'].includes(tag)) return this.media(node);
    if (tag === 'p') return this.tag({ ...node, children: withoutParagraphs(children) });
    if (tag === 'use' && node.attributes.href?.startsWith('#'))
      return this.tag(node, attributeHtml('href', node.attributes.href));
    // A wide table scrolls by itself, by keyboard too, and does not widen the page.
    if (tag === 'table') return `<div class="scroller" tabindex="0">${this.tag(node)}</div>`;
    return this.tag(node);
  }

  /** `more` is the HTML of attributes that have been checked already. */
  private tag(node: TreeElement, more = ''): string {
    const open = `<${node.tag}${more}${this.attributes(node)}>`;
    return voidTags.has(node.tag) ? open : `${open}${this.nodes(node.children)}</${node.tag}>`;
  }

  private attributes({ attributes, place = {} }: TreeElement): string {
    const written = Object.entries(attributes).map(([name, value]) => {
      if (name === 'style') return attributeHtml(name, this.css(value, place) || undefined);
      return isAllowedAttribute(name, value) ? attributeHtml(name, value) : '';
    });
    return written.join('');
  }

  private css(css: string, place: Place): string {
    return safeCss(css, (url) => this.urls.asset(url, place));
  }

  private heading(node: TreeElement, level: number): string {
    const { id, ...attributes } = node.attributes;
    const children = withoutParagraphs(node.children);
    const text = textOf(children).replace(/\s+/g, ' ').trim();
    return this.outline.add(level, text, this.nodes(children), id, this.attributes({ ...node, attributes }));
  }

  /** A link that leads nowhere leaves its text. */
  private link(node: TreeElement): string {
    const { href, name } = node.attributes;
    const children = withoutParagraphs(node.children);
    if (href === undefined) return this.tag({ ...node, children }, attributeHtml('id', name));
    const url = this.isInLink ? undefined : this.urls.link(cleanUrl(href), node.place ?? {});
    if (!url) return this.nodes(children);
    const staysInTab = url.startsWith('#') || (url.startsWith('/') && !isRemote(url));
    const target = staysInTab ? '' : ' target="_blank" rel="noreferrer"';
    this.isInLink = true;
    const html = this.tag({ ...node, children }, attributeHtml('href', url) + target);
    this.isInLink = false;
    return html;
  }

  /** What lies on another host becomes a link to it. */
  private media(node: TreeElement): string {
    const { tag, attributes, children, place = {} } = node;
    const sources = [node, ...elementsIn(children)].map((each) => cleanUrl(each.attributes.src ?? ''));
    const label = attributes.alt || attributes.title;
    const url = sources.find(Boolean);
    if (!url) return escapeHtml(label ?? '');
    if (isRemote(url)) return tag === 'source' ? '' : this.linkTo(url, label, place);
    const src = this.urls.asset(url, place);
    if (!src) return escapeHtml(label ?? '');
    const poster = attributes.poster && this.urls.asset(cleanUrl(attributes.poster), place);
    // An image that is not described is taken to be decoration.
    const alt = tag === 'img' && attributes.alt === undefined ? ' alt=""' : '';
    return this.tag(node, attributeHtml('src', src) + attributeHtml('poster', poster) + alt);
  }

  /** A frame that shows a story becomes a live story, and any other a link. */
  private frame({ attributes, place = {} }: TreeElement): string {
    const url = cleanUrl(attributes.src ?? attributes.data ?? '');
    const story = this.scope.stories.get(this.urls.routeOf?.(url)?.id ?? '');
    if (story) return this.story({ story: story.id, name: story.name });
    return url && `<p>${this.linkTo(url, attributes.title, place)}</p>`;
  }

  private linkTo(href: string, label: string | undefined, place: Place): string {
    return this.link({ tag: 'a', attributes: { href }, children: [label || href], place });
  }
}
