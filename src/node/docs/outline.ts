import type { Heading } from '../../model/catalog.js';
import { kebabCase } from '../../model/ids.js';
import { formatRoute } from '../../model/route.js';
import { escapeHtml } from '../base/escape.js';

export const deepestHeading = 6;

export function slugOf(heading: string): string {
  // Apostrophes and dots join, as they do in the anchors that people know from GitHub.
  return kebabCase(heading.toLowerCase().replace(/['’.]/g, '')) || 'section';
}

export function sectionLink(id: string, section: string | undefined): string {
  return formatRoute({ view: 'docs', id, params: section ? { section } : {} });
}

/** The headings of one page, each with an anchor of its own. */
export class Outline {
  readonly headings: Heading[] = [];
  private readonly anchors = new Set<string>();

  constructor(private readonly pageId: string) {}

  /** Notes a heading, and gives its HTML. `attributes` is HTML too. */
  add(level: number, text: string, html: string, wanted = slugOf(text), attributes = ''): string {
    let anchor = wanted;
    for (let count = 2; this.anchors.has(anchor); count++) anchor = `${wanted}-${count}`;
    this.anchors.add(anchor);
    if (level === 2 || level === 3) this.headings.push({ id: anchor, text, level });
    const href = escapeHtml(sectionLink(this.pageId, anchor));
    const content = level === 1 || html.includes('<a ') ? html : `<a href="${href}">${html}</a>`;
    return `<h${level} id="${escapeHtml(anchor)}"${attributes}>${content}</h${level}>`;
  }
}
