import type { Documented } from '../../../model/elements.js';
import { objectOf, textOf, type Loose } from './manifest.js';

export function deprecationOf({ deprecated }: Loose): string | true | undefined {
  return deprecated === true || deprecated === 'true' ? true : textOf(deprecated);
}

/** An address that a page may link to. */
export function webAddressOf(value: unknown): string | undefined {
  return /^https?:\/\/\S+$/i.exec(textOf(value) ?? '')?.[0];
}

/** The summary and then the description, unless that repeats it. */
export function descriptionOf(item: Loose): string | undefined {
  const summary = textOf(item.summary);
  const description = textOf(item.description);
  if (!summary || !description) return description ?? summary;
  return description.includes(summary) ? description : `${summary}\n\n${description}`;
}

export function documented(item: Loose): Documented {
  return {
    name: String(item.name),
    description: descriptionOf(item),
    deprecated: deprecationOf(item),
    inheritedFrom: textOf(item.inheritedFrom),
    since: textOf(item.since),
    source: webAddressOf(objectOf(item.source).href ?? objectOf(objectOf(item.type).source).href),
  };
}

export function isPublic(member: Loose): boolean {
  return (
    member.privacy !== 'private' && member.privacy !== 'protected' && !/^[_#[]/.test(String(member.name))
  );
}

/** A default is source text, though some generators write the value itself. */
export function defaultTextOf(item: Loose | undefined): string | undefined {
  const value = item?.default;
  return typeof value === 'number' || typeof value === 'boolean' ? String(value) : textOf(value);
}
