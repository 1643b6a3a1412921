import assert from 'node:assert/strict';
import { test } from 'node:test';
import fc from 'fast-check';
import { valueOfText } from './literals.js';
import { shapeOfText } from './type-text.js';

const ab = { kind: 'enum', options: ['a', 'b'] };

for (const [text, shape, isComplete = true] of [
  ["\n  | 'a' // first\n  | /* second */ 'b'", ab],
  ['("a" | ("b")) | undefined', { ...ab, optional: true }],
  ["'a' | 'b' | (string & {})", { ...ab, open: 'string' }],
  ['1 | 2 | -1', { kind: 'enum', options: [1, 2, -1] }],
  ['Boolean', { kind: 'boolean' }],
  ['?number=', { kind: 'number', nullable: true, optional: true }],
  ['array', { kind: 'array' }],
  ['!Array<!string>', { kind: 'array', items: { kind: 'string' } }],
  ['function(string): void', { kind: 'function' }],
  ["'a' | 'b' | Other", ab, false],
  ['not a type', { kind: 'unknown' }, false],
]) {
  test(`reads ${JSON.stringify(text)}`, () => assert.deepEqual(shapeOfText(text), { shape, isComplete }));
}

test('any text gives a shape and a value, or neither', () => {
  const token = fc.constantFrom(
    ...'| & ( ) [ ] { } < > , : ; ? ! = => * . ... - ` ${ \' " /* */ // \n'.split(' '),
    ...["'a'", '1', '1n', 'true', 'null', 'string', 'Array', 'typeof ', 'readonly ', 'function', 'new ', 'a'],
  );
  const text = fc.oneof(fc.string({ unit: 'binary' }), fc.string({ unit: token, maxLength: 12 }));
  const property = fc.property(text, (each) => {
    const { shape } = shapeOfText(each);
    assert.equal(shape.kind === 'enum', !!shape.options?.length);
    const value = valueOfText(each) ?? null;
    assert.deepEqual(JSON.parse(JSON.stringify(value)), value);
  });
  fc.assert(property, { seed: 4, numRuns: 5000 });
});

test('absurd nesting is an unknown type, and no crash', () => {
  for (const text of ['('.repeat(20_000) + 'a' + ')'.repeat(20_000), `string${'[]'.repeat(20_000)}`])
    assert.equal(shapeOfText(text).shape.kind, 'unknown');
  assert.equal(valueOfText(Array(3000).fill('""').join('+') + '+a'.repeat(400)), undefined);
});

test('a union of any strings gives them back in order', () => {
  const property = fc.property(
    fc.uniqueArray(fc.string({ unit: fc.oneof(fc.constantFrom('.<', '|', '='), fc.string()) }), {
      minLength: 1,
    }),
    (options) => {
      assert.deepEqual(
        shapeOfText(options.map((each) => JSON.stringify(each)).join(' | ')).shape.options,
        options,
      );
    },
  );
  fc.assert(property, { seed: 4, numRuns: 500 });
});
