import assert from 'node:assert/strict';
import { test } from 'node:test';
import fc from 'fast-check';
import { hashOfParams, isPlainId, paramsOfHash } from './page-address.js';

test("a page's hash gives back its params, and is never taken for a route", () => {
  const text = fc.string({ unit: 'grapheme', minLength: 1 });
  const params = fc.dictionary(fc.constantFrom('section', 'arg.a', 'mode.theme'), text, {
    noNullPrototype: true,
  });
  fc.assert(
    fc.property(params, (given) => {
      const { hash } = new URL(`http://localhost/${hashOfParams(given)}`);
      assert.ok(!hash.startsWith('#/'));
      assert.deepEqual(paramsOfHash(hash), given);
    }),
    { seed: 18 },
  );
  assert.equal(hashOfParams({ section: 'property-size' }), '#property-size');
});

test('an id is a folder name only if no file system could take it for another', () => {
  assert.deepEqual(
    ['my-button', 'größe', 'はじめに', 'Button', 'a.b', '..', 'a/b', '_a', '', 'a'.repeat(200)].filter(
      isPlainId,
    ),
    ['my-button', 'größe', 'はじめに'],
  );
});
