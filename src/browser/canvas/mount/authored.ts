import { tagOf } from '../../base/tag-of.js';
import { specsByTag } from '../elements/library.js';
import { liveElementOf } from '../elements/live-element.js';

interface Authored {
  attributes: [string, string][];
  children: Node[];
  /** Lit's record of the template that made it, where that filled a slot. */
  template?: unknown;
  /** The value of each of its spec's args, where a builder may have assigned them. */
  values?: unknown[];
}

/** Each element as the story made it, before it connected and began to add attributes and children of its own. */
export const authored = new WeakMap<Element, Authored>();

export function noteAuthored(elements: Iterable<Element>, mayHaveValues = false, template?: unknown): void {
  for (const element of elements) {
    if (authored.has(element)) continue;
    const tag = tagOf(element);
    const spec = mayHaveValues && !element.isConnected ? specsByTag.get(tag) : undefined;
    authored.set(element, {
      attributes: [...element.attributes].map(({ name, value }) => [name, value]),
      children: [...element.childNodes],
      template,
      values: spec?.args.map((arg) => liveElementOf(tag).read(element, arg)),
    });
  }
}
