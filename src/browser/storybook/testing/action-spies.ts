import { fn, isMockFunction } from '@vitest/spy';
import type { Values } from '../types.js';
// It resets every spy between stories.
import './spies.js';

const spyOfAction = new WeakMap<object, unknown>();

function asSpy(name: string, value: unknown): unknown {
  if (typeof value !== 'function' || !('isAction' in value) || isMockFunction(value)) return value;
  // The action logs its own calls, so this spy is a plain one.
  if (!spyOfAction.has(value)) spyOfAction.set(value, fn(value as unknown as () => void).mockName(name));
  return spyOfAction.get(value);
}

/** The args with a spy around each action, so that `play` can ask how it was called. */
export function withActionSpies(args: Values): Values {
  return Object.fromEntries(Object.entries(args).map(([name, value]) => [name, asSpy(name, value)]));
}
