import { runInNewContext } from 'node:vm';

/** A name may be followed by a list, which orders what is under it. `*` stands for the names that are not listed. */
type Order = (string | Order)[];

/** `parameters.options.storySort`: its options, or the code of its function. */
export interface StorySort {
  code?: string;
  method?: string;
  order?: Order;
  includeNames?: boolean;
  locales?: string;
}

interface Sortable {
  title: string;
  name: string;
}

function placeIn(order: Order, name: string): number {
  const place = [name, '*'].map((each) => order.indexOf(each)).find((index) => index >= 0);
  return place ?? order.length;
}

function orderUnder(order: Order, name: string): Order {
  const at = order.includes(name) ? order.indexOf(name) : order.indexOf('*');
  const next = at >= 0 ? order[at + 1] : undefined;
  return Array.isArray(next) ? next : [];
}

function comparerOf({
  method,
  order: top = [],
  includeNames,
  locales,
}: StorySort): (a: Sortable, b: Sortable) => number {
  const collator = new Intl.Collator(locales ?? 'en', { numeric: true, sensitivity: 'accent' });
  const pathOf = ({ title, name }: Sortable): string[] => [
    ...title.trim().split(/\s*\/\s*/),
    ...(includeNames ? [name] : []),
  ];
  return (a, b) => {
    const otherPath = pathOf(b);
    let order = top;
    for (const [depth, name] of pathOf(a).entries()) {
      const other = otherPath[depth];
      // An entry comes before those that lie under it.
      if (other === undefined) return 1;
      if (name === other) order = orderUnder(order, name);
      else if (order.includes(name) || order.includes(other))
        return placeIn(order, name) - placeIn(order, other);
      else return method === 'alphabetical' ? collator.compare(name, other) : 0;
    }
    return pathOf(a).length - otherPath.length;
  };
}

/** Entries that the sort does not tell apart stay in the order of their files. */
export function sortEntries<Entry extends Sortable>(entries: Entry[], sort: StorySort | undefined): Entry[] {
  if (!sort) return entries;
  return entries.toSorted(
    sort.code ? (runInNewContext(sort.code) as (a: Entry, b: Entry) => number) : comparerOf(sort),
  );
}
