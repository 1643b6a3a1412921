import assert from 'node:assert/strict';
import { test } from 'node:test';
import { deflateSync } from 'node:zlib';
import fc from 'fast-check';
import { packBoard, parseBoard, unpackBoard } from './board-link.js';
import { BoardError, boardMarkdown, commentNumbers, mergeBoards, pinsOf, readBoard } from './board.js';

const options = { seed: 8, numRuns: 150 };
const [id, small, text] = [
  fc.constantFrom('a', 'b', 'c'),
  fc.nat(3),
  fc.string({ unit: 'grapheme', maxLength: 12 }),
];
const record = (fields, requiredKeys = Object.keys(fields)) =>
  fc.record(fields, { requiredKeys, noNullPrototype: true });
const comment = record({
  id,
  x: small,
  y: small,
  text,
  author: text,
  created: small,
  resolved: fc.boolean(),
  updated: small,
});
const pinFields = {
  id,
  story: text,
  params: fc.dictionary(id, text, { noNullPrototype: true }),
  title: text,
  order: small,
  updated: small,
  comments: fc.array(comment, { maxLength: 3 }),
};
const pin = record({ ...pinFields, removedWith: small }, Object.keys(pinFields));
const board = record({
  format: fc.constant('tagbook-board'),
  formatVersion: fc.constant(1),
  id: fc.constant('board'),
  title: text,
  updated: small,
  pins: fc.array(pin, { maxLength: 3 }),
}).map(readBoard);
const commentsOf = ({ pins }) => pins.flatMap((each) => each.comments.map(({ id }) => `${each.id} ${id}`));

test('merging loses no comment, and gives one result in any order', () => {
  fc.assert(
    fc.property(board, board, board, (a, b, c) => {
      const merged = mergeBoards(a, b);
      assert.deepEqual(new Set(commentsOf(merged)), new Set([...commentsOf(a), ...commentsOf(b)]));
      assert.deepEqual(mergeBoards(b, a), merged);
      assert.deepEqual(mergeBoards(merged, a), merged);
      assert.deepEqual(mergeBoards(merged, c), mergeBoards(a, mergeBoards(b, c)));
    }),
    options,
  );
});

test('a board comes back from its link, and a cut link is an error', async () => {
  await fc.assert(
    fc.asyncProperty(board, fc.nat(), async (sent, cut) => {
      const data = await packBoard(sent);
      assert.match(data, /^[\w-]+$/);
      assert.deepEqual(await unpackBoard(data), sent);
      await assert.rejects(unpackBoard(data.slice(0, cut % (data.length - 1))), BoardError);
    }),
    { ...options, numRuns: 40 },
  );
});

test('any damage gives a board or a clear error', async () => {
  const outcome = (read) =>
    Promise.resolve()
      .then(read)
      .then(
        (result) => boardMarkdown(result, 'x'),
        (error) => assert.ok(error instanceof BoardError, error),
      );
  await fc.assert(
    fc.asyncProperty(board, fc.nat(), fc.jsonValue(), fc.string(), async (whole, at, junk, noise) => {
      let count = at % 30;
      await outcome(() => parseBoard(JSON.stringify(whole, (_, value) => (count-- === 0 ? junk : value))));
      await outcome(() => parseBoard(noise));
      await outcome(() => unpackBoard(noise));
    }),
    options,
  );
});

test('a link that unpacks to too much is refused', async () => {
  await assert.rejects(
    unpackBoard(deflateSync(Buffer.alloc(50_000_000, ' ')).toString('base64url')),
    /larger than 5 MB/,
  );
});

const note = (id, text, created) => ({
  id,
  x: 0,
  y: 0,
  text,
  author: '',
  created,
  resolved: false,
  updated: created,
});
const withPin = (changes) => ({
  format: 'tagbook-board',
  formatVersion: 1,
  id: 'b',
  title: 'T',
  updated: 0,
  pins: [
    {
      id: 'p',
      story: 'x-a--default',
      params: {},
      title: 'A',
      order: 1,
      updated: 0,
      comments: [],
      ...changes,
    },
  ],
});

test("a removed pin comes back with a colleague's comment, and not otherwise", () => {
  const removed = withPin({ removedWith: 0, updated: 9 });
  assert.equal(pinsOf(mergeBoards(removed, withPin({}))).length, 0);
  assert.equal(pinsOf(mergeBoards(removed, withPin({ comments: [note('c', 'Wait', 1)] }))).length, 1);
});

test('in Markdown, comments are numbered in the order they were made and stay text', () => {
  const sample = withPin({
    params: { 'arg.label': 'a (b)' },
    comments: [note('a', 'Second', 2), { ...note('z', '<b>*x*</b>\n# @all', 1), resolved: true }],
  });
  assert.deepEqual(
    [...commentNumbers(sample)],
    [
      ['z', 1],
      ['a', 2],
    ],
  );
  assert.equal(
    boardMarkdown(sample, 'https://example.test/'),
    '## T\n\n### [A](https://example.test/#/story/x-a--default?arg.label=a%20%28b%29)\n\n- [x] **1** \\<b\\>\\*x\\*\\</b\\> \\# \\@all\n- [ ] **2** Second\n',
  );
});
