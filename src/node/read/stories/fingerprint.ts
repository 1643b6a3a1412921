import { hashOf } from '../../base/paths.js';
import type { Component } from './component.js';

const known = new WeakMap<Component, string>();

/** Differs when anything about the component does. Each run of the pipeline has components of its own. */
export function fingerprintOf(component: Component): string {
  const fingerprint = known.get(component) ?? hashOf(JSON.stringify(component));
  known.set(component, fingerprint);
  return fingerprint;
}
