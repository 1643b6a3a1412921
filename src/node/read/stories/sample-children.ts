// Guesses which element belongs inside another, for a story that nobody wrote.
import type { ElementModel } from '../../../model/elements.js';

export type ModelOf = (tag: string) => ElementModel | undefined;

const partNames = ['item', 'option', 'slide'];
/** Words by which a slot's description asks for several children, and not for one such as a trigger. */
const asksForMany =
  /\b(elements|components|items|options|children|more|multiple|tabs|panels|cells|rows)\b|`s\b/i;
const tagInText = /(?<![\w-])[a-z]\w*(-\w+)+/g;

/** `x-tab` for `x-tabs`, `x-tab-group` or `x-tablist`. */
function singularOf(tag: string): string | undefined {
  return /^(.+?)(?:-(?:group|set|bar)|-?list|s)$/.exec(tag)?.[1];
}

/** Tags that by their names are parts of this one, likeliest first: `x-list-item` of `x-list`, `x-tab` of `x-tabs`. */
function partsByName(tag: string): string[] {
  const words = tag.split('-');
  const prefix = words[0];
  const lastWord = words.at(-1);
  const singular = singularOf(tag);

  const stems = [tag, `${prefix}-${lastWord}`];
  if (singular) stems.push(singular);
  const parts = stems.flatMap((stem) => partNames.map((part) => `${stem}-${part}`));
  // An `x-search-bar` is not a row of `x-search`.
  if (singular && !tag.endsWith('-bar')) parts.push(singular);
  if (singular) parts.push(`${singular}-tab`);
  if (lastWord === 'select' || lastWord === 'listbox') parts.push(`${prefix}-option`);
  return parts;
}

/** The tags in a description such as "Must be `<x-option>` elements". */
function partsByDescription(description = ''): string[] {
  if (!asksForMany.test(description)) return [];
  return description.match(tagInText) ?? [];
}

/** The element that the default slot's description asks for, or else that the tag's name suggests. */
export function childOf(element: ElementModel, modelOf: ModelOf): ElementModel | undefined {
  const defaultSlot = element.slots.find(({ name }) => !name);
  // Guess children only if there is a default slot, or no slot is listed.
  if (!defaultSlot && element.slots.length) return undefined;
  const candidates = [...partsByDescription(defaultSlot?.description), ...partsByName(element.tag)];
  return candidates.map(modelOf).find((child) => child && child !== element && !child.tag.endsWith('icon'));
}
