import assert from 'node:assert/strict';
import { test } from 'node:test';
import { counted } from '../../base/progress.js';
import { withProgress } from './show-progress.js';

/** What is written while `files` are gone through, each in 600 ms of a clock that is only counted. */
async function written(isTTY, files) {
  const texts = [];
  let clock = 0;
  const step = () => {
    for (const time of counted('files read', Array(files).fill(600))) clock += time;
  };
  await withProgress(step, { isTTY, write: (text) => texts.push(text) }, () => clock);
  return texts;
}

test('a short step says nothing', async () => {
  assert.deepEqual(await written(true, 1), []);
  assert.deepEqual(await written(false, 8), []);
});

test("a terminal's count stays on one line, which is cleared at the end", async () => {
  assert.deepEqual(await written(true, 3), [
    '\r\x1b[K  2 of 3 files read\r',
    '\r\x1b[K  3 of 3 files read\r',
    '\r\x1b[K',
  ]);
});

test('a log gets a plain line every five seconds', async () => {
  assert.deepEqual(await written(false, 20), ['  9 of 20 files read\n', '  18 of 20 files read\n']);
});
