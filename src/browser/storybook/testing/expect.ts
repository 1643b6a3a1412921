import * as domMatchers from '@testing-library/jest-dom/matchers';
import {
  customMatchers,
  getState,
  GLOBAL_EXPECT,
  JestAsymmetricMatchers,
  JestChaiExpect,
  JestExtend,
  setState,
  type ExpectStatic,
  type MatcherState,
} from '@vitest/expect';
import * as chai from 'chai';
import { listed, playing } from './play-run.js';
import { describe, describeAll, wordsOf } from './wording.js';

/** In chai's style, reading one of these is the check. */
const checkingProperties = ['ok', 'true', 'false', 'null', 'undefined', 'NaN', 'exist', 'empty'];
const phrases: Record<string, string> = {
  resolves: 'to resolve, and its value',
  rejects: 'to reject, and its reason',
};

for (const plugin of [JestExtend, JestChaiExpect, JestAsymmetricMatchers]) chai.use(plugin);
chai.config.truncateThreshold = 200;

function check<T>(words: string[], action: () => T): T {
  const claim = words.join(' ').trim();
  if (playing.run) playing.run.claim = claim;
  return listed(() => `Expect ${claim}`, action);
}

/** A count goes before its unit, as in `called 2 times`. */
function withValues(words: string[], values: unknown[]): string[] {
  const [, counted] = /^(.+) times$/.exec(words.at(-1) ?? '') ?? [];
  if (!counted) return [...words, describeAll(values)];
  return [...words.slice(0, -1), counted, describeAll(values), values[0] === 1 ? 'time' : 'times'];
}

/** Follows a chain such as `.not.toBe(1)`, collects its words, and lists the check that ends it. */
function listing(link: object, words: string[], owner?: object): object {
  return new Proxy(link, {
    get(_, key) {
      const read = (): unknown => Reflect.get(link, key);
      if (typeof key === 'symbol' || key.startsWith('_')) return read();
      if (checkingProperties.includes(key)) return check([...words, key], read);
      const next = read();
      if (next !== Object(next)) return next;
      return listing(next as object, [...words, phrases[key] ?? wordsOf(key)], link);
    },
    apply: (method, _, values) =>
      check(withValues(words, values), () => Reflect.apply(method as () => unknown, owner, values)),
  });
}

function expectValue(value: unknown, message?: string): object {
  return listing(chai.expect(value, message), [describe(value)]);
}

const extensible = chai.expect as unknown as { extend(target: unknown, matchers: object): void };

export const expect = Object.assign(expectValue, chai.expect, {
  extend: (matchers: object): void => extensible.extend(expect, matchers),
  getState: (): MatcherState => getState(expect as unknown as ExpectStatic),
  setState: (state: Partial<MatcherState>): void => setState(state, expect as unknown as ExpectStatic),
  unreachable: (message = 'This line'): never => chai.assert.fail(`${message} was not to be reached.`),
  // In Storybook too a soft assertion ends the play, and assertions are not counted.
  soft: (value: unknown, message?: string): object => expectValue(value, message),
  assertions: (): void => undefined,
  hasAssertions: (): void => undefined,
});

// Asymmetric matchers find their `expect` here.
Reflect.set(globalThis, GLOBAL_EXPECT, expect);
expect.setState({ assertionCalls: 0 });
expect.extend({ ...customMatchers, ...domMatchers });
