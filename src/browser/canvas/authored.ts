import { specsByTag } from './library.js';
import { liveElementOf } from './live-element.js';
import { printValue } from './print-value.js';

interface Authored {
  attributes: [string, string][];
  /** Args that a template or a builder set as properties. */
  boundArgs: string[];
}

/** Each element as the story made it, before it connected and began to add attributes and children of its own. */
export const authored = new WeakMap<Element, Authored>();

function boundArgsOf(element: Element): string[] {
  const spec = specsByTag.get(element.localName);
  if (!spec || element.isConnected) return [];
  const live = liveElementOf(element.localName);
  const differs = (own: unknown, usual: unknown): boolean =>
    typeof own === 'object' && typeof usual === 'object'
      ? printValue(own) !== printValue(usual)
      : typeof own !== 'function' && !Object.is(own, usual);
  const args = spec.args.filter(
    (arg) => live.access(arg) !== 'none' && !element.hasAttribute(arg.attribute ?? ''),
  );
  return args
    .filter((arg) => differs(live.read(element, arg), live.read(live.pristine, arg)))
    .map(({ name }) => name);
}

export function noteAuthored(elements: Iterable<Element>, mayHaveBindings = false): void {
  for (const element of elements) {
    if (authored.has(element)) continue;
    const attributes = [...element.attributes].map(({ name, value }): [string, string] => [name, value]);
    authored.set(element, { attributes, boundArgs: mayHaveBindings ? boundArgsOf(element) : [] });
  }
}
