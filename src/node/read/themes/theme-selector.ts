import type { ThemeSwitch } from '../../../model/look.js';

const groupingFunction = /^:(?:where|is)\((.*)\)$/s;
const documentElement = /^(?::root|html|body|\*)+/;
/** A class, or an attribute with or without a value. */
const condition = /\.([a-zA-Z_][\w-]*)|\[([a-zA-Z_][\w-]*)(?:[~*^$|]?=\s*["']?([\w -]*)["']?)?\]/g;
/** It holds for the plain document as long as nothing is turned on. */
const negation = /:not\([^()]*\)/g;

/** The parts of a selector list. A part that is one `:where()` or `:is()` counts as what it holds. */
export function alternativesOf(selectors: string[]): string[] {
  return selectors.flatMap((selector) => {
    const inner = groupingFunction.exec(selector.trim())?.[1];
    return (inner?.split(',') ?? [selector]).map((each) => each.trim());
  });
}

/** What the document needs for a selector to match it. Nothing is returned if the selector is for something else. */
export function switchFor(selector: string): ThemeSwitch | undefined {
  const positive = selector.replace(negation, '');
  const element = documentElement.exec(positive)?.[0] ?? '';
  const rest = positive.slice(element.length);
  if (!positive || rest.replace(condition, '')) return undefined;
  const found: ThemeSwitch = { classes: [], attributes: {} };
  for (const [, className, attribute = '', value = ''] of rest.matchAll(condition)) {
    if (className) found.classes.push(className);
    // An event handler would be code from a stylesheet.
    else if (/^on/i.test(attribute)) return undefined;
    else found.attributes[attribute] = value;
  }
  return rest && element === 'body' ? { ...found, isOnBody: true } : found;
}

/** As a selector, which is empty if nothing needs turning on. */
export function printSwitch({ classes, attributes }: ThemeSwitch): string {
  const pairs = Object.entries(attributes).map(([name, value]) =>
    value ? `[${name}="${value}"]` : `[${name}]`,
  );
  return [...classes.map((name) => `.${name}`), ...pairs].join('');
}
