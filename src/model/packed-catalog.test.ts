import assert from 'node:assert/strict';
import { test } from 'node:test';
import fc from 'fast-check';
import { packCatalog, unpackCatalog } from './packed-catalog.js';

const throughJson = (value) => JSON.parse(JSON.stringify(value));

test('a packed catalog unpacks to what it was', () => {
  const story = fc.record({
    id: fc.constantFrom('x-a--one', 'x-a--two', 'x-b--one'),
    name: fc.constantFrom('One', 'Two', '你好'),
  });
  const component = fc.record({
    id: fc.constantFrom('x-a', 'x-b'),
    tag: fc.constantFrom('x-a', undefined),
    name: fc.oneof(fc.string(), fc.constantFrom('A', 'B')),
    path: fc.string(),
    stories: fc.array(story),
  });
  fc.assert(
    fc.property(fc.array(component), (components) => {
      const catalog = throughJson({ formatVersion: 1, title: 'T', pages: [], components });
      assert.deepEqual(throughJson(unpackCatalog(throughJson(packCatalog(catalog)))), catalog);
    }),
    { seed: 9, numRuns: 60 },
  );
});
