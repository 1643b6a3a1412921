import { mocks, fn as plainFn, spyOn as plainSpyOn, isMockFunction, type MockInstance } from '@vitest/spy';
import { getInternalState } from 'tinyspy';
import { isPlainObject, valueAt } from '../annotations.js';
import { beforeEachStory, running } from '../running-story.js';
import type { Values } from '../types.js';

export { isMockFunction, mocks };

type Listener = (spy: MockInstance, values: unknown[]) => void;

/** What Vitest calls a spy that has no name. */
const unnamed = ['spy', 'vi.fn()'];
/** Spies are looked for this deep in the args. */
const maxDepth = 5;
const listeners = new Set<Listener>();

export function onMockCall(listener: Listener): () => void {
  listeners.add(listener);
  return () => void listeners.delete(listener);
}

/** Vitest has no hook for calls. Each goes through `impl`, which it sets anew with every implementation. */
function listenedTo<Spy extends MockInstance>(spy: Spy): Spy {
  const state = getInternalState(spy as never);
  let { impl } = state;
  function announce(this: unknown, ...values: unknown[]): unknown {
    for (const listener of listeners) listener(spy, values);
    return impl?.apply(this, values);
  }
  Object.defineProperty(state, 'impl', {
    get: () => announce,
    set(next: typeof impl) {
      impl = next;
    },
  });
  return spy;
}

export function fn(implementation?: (...values: unknown[]) => unknown): MockInstance {
  return listenedTo(plainFn(implementation));
}

export function spyOn(...values: unknown[]): MockInstance {
  return listenedTo(Reflect.apply(plainSpyOn, undefined, values) as MockInstance);
}

/** It changes types only. */
export function mocked<T>(value: T): T {
  return value;
}

export function clearAllMocks(): void {
  for (const spy of mocks) spy.mockClear();
}

export function resetAllMocks(): void {
  for (const spy of mocks) spy.mockReset();
}

export function restoreAllMocks(): void {
  for (const spy of mocks) spy.mockRestore();
}

function forgetLastStory(parameters: Values): void {
  if (valueAt(parameters, 'test.mockReset') === true) resetAllMocks();
  else if (valueAt(parameters, 'test.clearMocks') === true) clearAllMocks();
  else if (valueAt(parameters, 'test.restoreMocks') !== false) restoreAllMocks();
}

function nameSpiesIn(holder: unknown, depth = 0): void {
  const isList = Array.isArray(holder);
  if (depth > maxDepth || !(isList || isPlainObject(holder))) return;
  for (const [key, value] of Object.entries(holder)) {
    if (!isMockFunction(value)) nameSpiesIn(value, depth + 1);
    else if (!isList) value.mockName(key);
  }
}

beforeEachStory.add(({ parameters, args }) => {
  forgetLastStory(parameters);
  nameSpiesIn(args);
});

onMockCall((spy, values) => {
  const name = spy.getMockName();
  if (!unnamed.includes(name)) running.story?.log(name, values);
});
