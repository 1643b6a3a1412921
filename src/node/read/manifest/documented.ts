import type { Documented } from '../../../model/elements.js';
import { textOf, type Loose } from './manifest.js';

function deprecationOf({ deprecated }: Loose): string | true | undefined {
  return deprecated === true || deprecated === 'true' ? true : textOf(deprecated);
}

export function documented(item: Loose): Documented {
  return {
    name: String(item.name),
    description: textOf(item.description) ?? textOf(item.summary),
    deprecated: deprecationOf(item),
    inheritedFrom: textOf(item.inheritedFrom),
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
