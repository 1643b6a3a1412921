import assert from 'node:assert/strict';
import { test } from 'node:test';
import fc from 'fast-check';
import { childPrefix, parseChildKey } from './child-keys.js';
import { changesToNull, isNull, keysOf } from './controls.js';
import { formatRoute, parseRoute, withChanges } from './route.js';

const options = { seed: 16, numRuns: 300 };
const pieces = fc.constantFrom(
  '.',
  '%',
  '%2E',
  '%25',
  '-',
  '1',
  '.1.',
  'arg.',
  'child.',
  'null.',
  'é',
  '😀',
  'x',
);
const awkward = fc.array(pieces, { minLength: 1, maxLength: 8 }).map((list) => list.join(''));
const name = fc.oneof(awkward, fc.string({ unit: 'grapheme', minLength: 1 }));
const child = fc.record({ tag: name, nth: fc.integer({ min: 1, max: 999_999 }) }, { noNullPrototype: true });

test("a child's key comes back from a link, whatever its tag and its knob's name hold", () => {
  fc.assert(
    fc.property(child, name, (ref, argName) => {
      const params = { [`${childPrefix(ref)}arg.${argName}`]: 'value' };
      const [key] = Object.keys(parseRoute(formatRoute({ view: 'story', id: 'a', params })).params);
      assert.deepEqual(parseChildKey(key), { child: ref, rest: `arg.${argName}` });
    }),
    options,
  );
});

test('a key that parses has one spelling, and no other kind of key parses', () => {
  const number = fc.constantFrom('1', '01', '0', '-1', '1e1', '12', '9999999');
  fc.assert(
    fc.property(awkward, number, awkward, (tag, nth, rest) => {
      const key = `child.${tag}.${nth}.${rest}`;
      const parsed = parseChildKey(key);
      if (parsed) assert.equal(childPrefix(parsed.child) + parsed.rest, key);
      for (const group of ['arg', 'slot', 'css', 'builder'])
        assert.equal(parseChildKey(`${group}.${key}`), undefined);
    }),
    options,
  );
});

test("the keys for no value and for a builder stay with their child, and the story's own are as they were", () => {
  fc.assert(
    fc.property(fc.option(child), name, (ref, argName) => {
      const prefix = ref ? childPrefix(ref) : '';
      const knob = { key: `${prefix}arg.${argName}`, initial: '' };
      const expected = ['arg.', 'null.', 'builder.arg.'].map((group) => prefix + group + argName);
      assert.deepEqual(keysOf(knob), expected);
      assert.ok(isNull(knob, withChanges({}, changesToNull(knob, {}))));
    }),
    options,
  );
});
