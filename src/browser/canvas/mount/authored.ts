import { specsByTag } from '../elements/library.js';
import { liveElementOf } from '../elements/live-element.js';

interface Authored {
  attributes: [string, string][];
  /** The value of each of its spec's args, where a template or a builder may have set them as properties. */
  values?: unknown[];
}

/** Each element as the story made it, before it connected and began to add attributes and children of its own. */
export const authored = new WeakMap<Element, Authored>();

export function noteAuthored(elements: Iterable<Element>, mayHaveBindings = false): void {
  for (const element of elements) {
    if (authored.has(element)) continue;
    const tag = element.localName;
    const spec = mayHaveBindings && !element.isConnected ? specsByTag.get(tag) : undefined;
    authored.set(element, {
      attributes: [...element.attributes].map(({ name, value }) => [name, value]),
      values: spec?.args.map((arg) => liveElementOf(tag).read(element, arg)),
    });
  }
}
