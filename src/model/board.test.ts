import assert from 'node:assert/strict';
import { test } from 'node:test';
import { deflateSync } from 'node:zlib';
import fc from 'fast-check';
import { packBoard, parseBoard, unpackBoard } from './board-link.js';
import { boardMarkdown } from './board-markdown.js';
import { commentNumbers, decisionOn, messagesOf, pinsOf } from './board.js';
import { arrivalsIn, describeArrivals, mergeBoards } from './merge-boards.js';
import { BoardError, readBoard } from './read-board.js';

const options = { seed: 8, numRuns: 150 };
const [id, small, text] = [
  fc.constantFrom('a', 'b', 'c'),
  fc.nat(3),
  fc.string({ unit: 'grapheme', maxLength: 12 }),
];
const record = (fields, requiredKeys = Object.keys(fields)) =>
  fc.record(fields, { requiredKeys, noNullPrototype: true });
const messageFields = { id, text, author: text, created: small };
const reply = record({ ...messageFields, writer: id, edited: small }, Object.keys(messageFields));
const commentFields = { ...messageFields, x: small, y: small, resolved: fc.boolean(), updated: small };
const anchor = fc.array(
  record({ traits: fc.array(text, { maxLength: 2 }), index: small, x: small, y: small }),
  { maxLength: 2 },
);
const comment = record(
  { ...commentFields, edited: small, anchor, replies: fc.array(reply, { maxLength: 3 }) },
  Object.keys(commentFields),
);
const verdict = record({
  id,
  author: text,
  decision: fc.constantFrom('approved', 'sent-back', 'open'),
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
const pin = record(
  { ...pinFields, removedWith: small, wide: fc.boolean(), verdicts: fc.array(verdict, { maxLength: 2 }) },
  Object.keys(pinFields),
);
const board = record({
  format: fc.constant('tagbook-board'),
  formatVersion: fc.constantFrom(1, 2),
  id: fc.constant('board'),
  title: text,
  updated: small,
  pins: fc.array(pin, { maxLength: 3 }),
}).map(readBoard);
const contentsOf = ({ pins }) =>
  pins.flatMap(({ id: pin, comments, verdicts }) => [
    ...comments.flatMap(({ id, replies }) => [
      `${pin} ${id}`,
      ...replies.map((reply) => `${pin} ${id} ${reply.id}`),
    ]),
    ...verdicts.map(({ id }) => `${pin} verdict ${id}`),
  ]);

test('merging loses no comment, reply or verdict, and gives one result in any order', () => {
  fc.assert(
    fc.property(board, board, board, (a, b, c) => {
      const merged = mergeBoards(a, b);
      assert.deepEqual(new Set(contentsOf(merged)), new Set([...contentsOf(a), ...contentsOf(b)]));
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
      let count = at % 60;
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
  replies: [],
});
const withPin = (changes) => ({
  format: 'tagbook-board',
  formatVersion: 2,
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
      verdicts: [],
      ...changes,
    },
  ],
});

test("a removed pin comes back with a colleague's comment, and not otherwise", () => {
  const removed = withPin({ removedWith: 0, updated: 9 });
  assert.equal(pinsOf(mergeBoards(removed, withPin({}))).length, 0);
  assert.equal(pinsOf(mergeBoards(removed, withPin({ comments: [note('c', 'Wait', 1)] }))).length, 1);
});

test("an edit survives a colleague's resolving and reply, and the merge tells what came in", () => {
  const first = note('c', 'Tpyo', 1);
  const mine = withPin({ comments: [{ ...first, text: 'Typo', edited: 2 }] });
  const theirs = withPin({
    comments: [
      { ...first, resolved: true, updated: 3, replies: [{ id: 'r', text: 'Done', author: '', created: 3 }] },
    ],
    verdicts: [{ id: 'w', author: 'Bo', decision: 'approved', updated: 3 }],
  });
  const merged = mergeBoards(mine, theirs);
  assert.deepEqual(
    messagesOf(merged.pins[0]).map(({ text }) => text),
    ['Typo', 'Done'],
  );
  assert.equal(merged.pins[0].comments[0].resolved, true);
  assert.equal(
    describeArrivals(arrivalsIn(mine, merged)),
    'The merge brought 1 reply, 1 verdict, 1 resolved mark.',
  );
  assert.equal(describeArrivals(arrivalsIn(theirs, merged)), 'The merge brought 1 edit.');
  assert.equal(describeArrivals(arrivalsIn(merged, merged)), 'The merge brought nothing new.');
});

test('one person sending a pin back outweighs any approval', () => {
  const decided = (...decisions) => decisionOn({ verdicts: decisions.map((decision) => ({ decision })) });
  assert.deepEqual(
    [decided(), decided('open', 'approved'), decided('approved', 'sent-back')],
    ['open', 'approved', 'sent-back'],
  );
});

test('in Markdown, comments are numbered in the order they were made and stay text', () => {
  const sample = withPin({
    params: { 'arg.label': 'a (b)' },
    verdicts: [{ id: 'w', author: '*Bo*', decision: 'sent-back', updated: 1 }],
    comments: [
      { ...note('a', 'Second', 2), replies: [{ id: 'r', text: '_Yes_', author: 'Bo', created: 3 }] },
      { ...note('z', '<b>*x*</b>\n# @all', 1), resolved: true },
    ],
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
    '## T\n\n**0 approved, 1 sent back, 0 open**\n\n### [A](https://example.test/#/story/x-a--default?arg.label=a%20%28b%29)\n\nSent back by \\*Bo\\*.\n\n- [x] **1** \\<b\\>\\*x\\*\\</b\\> \\# \\@all\n- [ ] **2** Second\n  - Bo: \\_Yes\\_\n',
  );
});

test('a version that is no number is damage, and not the mark of a newer Tagbook', () => {
  for (const formatVersion of ['2', null, undefined])
    assert.throws(
      () => readBoard({ format: 'tagbook-board', formatVersion }),
      /damaged: its "formatVersion"/,
    );
});
