import type { ArgModel, SkippedMember } from '../../../model/elements.js';
import { hasDomProperty } from '../types/dom-library.js';
import { frameworkStatics, isFrameworkMember, isPlatformMember } from '../types/frameworks.js';
import { isPublic } from './documented.js';
import type { Candidate } from './to-arg.js';

/** Where an element's description came from, which decides how far it is trusted. */
export interface Origin {
  isThirdParty: boolean;
  /** The type checker found the class. */
  isChecked: boolean;
  /** The browser's class that it extends, if it is built on no framework. */
  platformBase?: string;
}

function isReadonly(arg: ArgModel, { field, facts }: Candidate, { isThirdParty }: Origin): boolean {
  if (isThirdParty && facts?.isGetter) return true;
  // Some generators mark every property that has an attribute as read-only, so the mark is not trusted on those.
  if (arg.attribute) return false;
  return facts ? !!facts.isReadonly : field?.readonly === true;
}

function isMachinery({ name, attribute }: ArgModel, { field, facts }: Candidate, origin: Origin): boolean {
  if (isPlatformMember(name) || facts?.isInternal || (field?.internal === true && !attribute)) return true;
  if (!isFrameworkMember(name) || origin.platformBase) return false;
  // Some manifests list a framework's static members as an instance's. Those have no attribute, and the checker knows.
  const isOwn = !!facts || (!!attribute && !origin.isThirdParty);
  return !(frameworkStatics.includes(name) && isOwn);
}

/** Code such as `this.tabIndex = 0` sets a property that every element has, and declares none. */
function isBrowsersOwn({ name }: ArgModel, { field, facts }: Candidate, origin: Origin): boolean {
  // The analyzer marks what `static properties` declares as public.
  if (!origin.isChecked || field?.privacy === 'public' || (facts && !facts.assignedIn)) return false;
  return hasDomProperty(origin.platformBase ?? 'HTMLElement', name);
}

function looksInternal(arg: ArgModel, candidate: Candidate, origin: Origin): boolean {
  if (arg.attribute || arg.description) return false;
  // What a method assigns, and nothing declares, is the element's own state.
  if (!candidate.field && candidate.facts?.assignedIn === 'method') return true;
  if (isBrowsersOwn(arg, candidate, origin)) return true;
  // In a published package, an undocumented object is usually a controller or a node of the shadow root.
  return origin.isThirdParty && ['object', 'function', 'unknown'].includes(arg.kind);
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
  if (isMachinery(arg, candidate, origin)) return 'internal';
  if (isReadonly(arg, candidate, origin)) return 'readonly';
  if (looksInternal(arg, candidate, origin)) return 'internal';
  return undefined;
}
