/** An element of a story besides its own: the second `<my-option>` is `{ tag: 'my-option', nth: 2 }`. */
export interface ChildRef {
  tag: string;
  /** From 1, among the story's elements with that tag, in the order of the markup. */
  nth: number;
}

/** What each of a child's keys in a link starts with, such as `child.my-option.2.` before `arg.disabled`. */
export function childPrefix({ tag, nth }: ChildRef): string {
  // A tag may hold a dot, which would end it early.
  return `child.${tag.replaceAll('%', '%25').replaceAll('.', '%2E')}.${nth}.`;
}

/** The child that a key is about, and the rest of the key. Nothing for a key that `childPrefix` cannot have begun. */
export function parseChildKey(key: string): { child: ChildRef; rest: string } | undefined {
  const [, name, nth, rest] = /^child\.((?:[^.%]|%25|%2E)+)\.([1-9]\d{0,5})\.(.+)$/s.exec(key) ?? [];
  if (!name || !rest) return undefined;
  return { child: { tag: name.replace(/%25|%2E/g, decodeURIComponent), nth: Number(nth) }, rest };
}
