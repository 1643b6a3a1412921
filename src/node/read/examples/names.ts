// An example's name makes its story's id, which links and baselines hold.
import { kebabCase } from '../../../model/ids.js';
import type { Snippet } from './snippet.js';

const unplainMarkup = /\$\{|\{\{|<script|\b(src|srcset|poster)=["']?(https?:)?\/\//;

/** Whether the element's own docs give it as plain HTML with the tag in it, which needs no mending to be shown. */
function isPlainlyStated({ html, origin, about }: Snippet, tag: string): boolean {
  if (origin !== 'stated' || about[0] !== tag) return false;
  const hasTag = html
    .split('<')
    .some((part) => part.startsWith(tag) && /^[\s>/]/.test(part.slice(tag.length)));
  return html.startsWith('<') && hasTag && !unplainMarkup.test(html);
}

/**
 * Names one element's examples. Those that it plainly states are numbered first and in their written order, so that
 * their ids depend neither on their rank nor on what else is found.
 */
export class Names {
  private readonly taken = new Set(['default']);
  private readonly fixed = new Map<string, string>();

  constructor(tag: string, stated: readonly Snippet[]) {
    // Repeated HTML counts once, in the last place that has it, under the first name that it had.
    const byHtml = new Map<string, Snippet>();
    for (const snippet of stated.filter((each) => isPlainlyStated(each, tag))) {
      const first = byHtml.get(snippet.html) ?? snippet;
      byHtml.delete(snippet.html);
      byHtml.set(snippet.html, first);
    }
    for (const [html, { name }] of byHtml) this.fixed.set(html, this.take(name));
  }

  /** The name that is kept for a stated example, by its HTML as written. */
  fixedFor(html: string): string | undefined {
    return this.fixed.get(html);
  }

  take(wanted: string | undefined): string {
    const base = wanted && kebabCase(wanted) ? wanted : 'Example';
    let name = base;
    for (let count = 2; this.taken.has(kebabCase(name)); count++) name = `${base} ${count}`;
    this.taken.add(kebabCase(name));
    return name;
  }
}
