import { objectOf, textOf } from './manifest.js';

/** Such as `### Events`, `**Slots:**` or `Attributes:`, on a line of its own. */
const memberHeading =
  /^(#+ )?\**(attributes( & properties)?|properties|events|methods|slots|(css |shadow )?(custom )?(properties|parts|states))\b[:*]{0,3}$/im;

/**
 * A description from data for editors, which is a text or `{ kind, value }`. It often ends in lists of the element's
 * members, and those are left out: the docs have tables of them.
 */
export function editorText(description: unknown): string | undefined {
  const text = textOf(description) ?? textOf(objectOf(description).value) ?? '';
  const end = text.search(memberHeading);
  return textOf((end < 0 ? text : text.slice(0, end)).trimEnd().replace(/(^|\n)-{3,}$/, ''));
}
