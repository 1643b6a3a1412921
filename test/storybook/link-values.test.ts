// Links are read by plain functions, so they are tested without a browser.
import assert from 'node:assert/strict';
import { test } from 'node:test';
import fc from 'fast-check';
import { parseLinkValues } from '../../src/browser/storybook/link-values.js';
import { routeOfStorybookLink } from '../../src/model/storybook-link.js';

const seeded = { seed: 15, numRuns: 500 };

test("each of Storybook's forms of a value is read", () => {
  const text =
    'a:Two words;b:-1.5;c:!true;d:!null;e:!hex(f00);f:!rgba(1,2,3,0.5);g:!date(2020-01-02T00:00:00.000Z)';
  assert.deepEqual(parseLinkValues(text), {
    a: 'Two words',
    b: -1.5,
    c: true,
    d: null,
    e: '#f00',
    f: 'rgba(1, 2, 3, 0.5)',
    g: new Date('2020-01-02'),
  });
});

test("a part of a value is laid over the story's, which is not changed", () => {
  const starts = { size: { width: 1, height: 2 }, rows: [{ id: 1 }, { id: 2 }] };
  const before = structuredClone(starts);
  assert.deepEqual(parseLinkValues('size.width:5;rows[1].id:7;tags[]:a;tags[]:b', starts), {
    size: { width: 5, height: 2 },
    rows: [{ id: 1 }, { id: 7 }],
    tags: ['a', 'b'],
  });
  assert.deepEqual(starts, before);
});

test('markup, URLs, prototypes and huge indexes are left out', () => {
  const text = 'a:<b>;b:javascript:x();__proto__.c:1;d.__proto__.e:1;f[99999999]:1;g:ok';
  assert.deepEqual(parseLinkValues(text), { g: 'ok' });
});

test('no text throws, reaches a prototype, or gives a value that could be markup', () => {
  const piece = fc.constantFrom(
    ...'a 1 . ; : [ ] ! < " ( ) __proto__ constructor prototype hex date'.split(' '),
  );
  const holds = (pieces) => {
    const values = parseLinkValues(pieces.join(''));
    return !/[<']|\\"/.test(JSON.stringify(values)) && !Object.keys(Object.prototype).length;
  };
  fc.assert(fc.property(fc.array(piece, { maxLength: 24 }), holds), seeded);
});

test('any simple value comes back from its text', () => {
  const value = fc.oneof(fc.integer(), fc.boolean(), fc.stringMatching(/^[a-z][\w -]*$/));
  const holds = (each) => parseLinkValues(`key:${typeof each === 'boolean' ? '!' : ''}${each}`).key === each;
  fc.assert(fc.property(value, holds), seeded);
});

test('a link names a story or a docs page', () => {
  const routeOf = (search) => routeOfStorybookLink(search, 'overview');
  assert.deepEqual(routeOf('?path=/story/a--b&args=x:1&nav=0'), {
    view: 'story',
    id: 'a--b',
    params: { args: 'x:1' },
  });
  assert.deepEqual(routeOf('?id=a--b&globals='), { view: 'story', id: 'a--b', params: {} });
  for (const search of [
    '?path=/docs/a--overview',
    '?path=/story/a--overview',
    '?id=a--overview&viewMode=docs',
    '?path=/story/a',
  ])
    assert.deepEqual(routeOf(search), { view: 'docs', id: 'a', params: {} });
  assert.equal(routeOf('?path=/settings/about'), undefined);
});
