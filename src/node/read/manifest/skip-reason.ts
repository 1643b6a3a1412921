import type { ArgModel, SkippedMember } from '../../../model/elements.js';
import { isInternalMember } from '../types/frameworks.js';
import { isPublic } from './documented.js';
import type { Candidate } from './to-arg.js';

/** Where an element's description came from, which decides how far it is trusted. */
export interface Origin {
  isThirdParty: boolean;
  /** Tagbook analysed the class, and the type checker found it too. */
  isCheckedSource: boolean;
}

function isReadonly(arg: ArgModel, { field, facts }: Candidate, { isThirdParty }: Origin): boolean {
  if (isThirdParty && facts?.isGetter) return true;
  // Some generators mark every property that has an attribute as read-only, so the mark is not trusted on those.
  if (arg.attribute) return false;
  return facts ? !!facts.isReadonly : field?.readonly === true;
}

function looksInternal(arg: ArgModel, { facts }: Candidate, origin: Origin): boolean {
  if (arg.attribute || arg.description) return false;
  // In a published package, an undocumented object is usually a controller or a node of the shadow root.
  if (origin.isThirdParty) return ['object', 'function', 'unknown'].includes(arg.kind);
  // The analyzer takes any `a.b = c` in a constructor for a field. The checker knows that the class has no `b`.
  return origin.isCheckedSource && !facts && !arg.inheritedFrom;
}

/** Why a property is not part of the element's API. Nothing if it is. */
export function skipReason(
  arg: ArgModel,
  candidate: Candidate,
  origin: Origin,
): SkippedMember['reason'] | undefined {
  const { field, facts } = candidate;
  if (field?.static) return 'static';
  if (!isPublic(field ?? { name: arg.name }) || facts?.isPrivate) return 'private';
  if (isInternalMember(arg.name) || facts?.isInternal) return 'internal';
  if (isReadonly(arg, candidate, origin)) return 'readonly';
  if (looksInternal(arg, candidate, origin)) return 'internal';
  return undefined;
}
