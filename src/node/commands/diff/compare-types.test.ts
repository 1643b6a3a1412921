import assert from 'node:assert/strict';
import { test } from 'node:test';
import fc from 'fast-check';
import { compareTypeTexts } from './compare-types.js';

const member = (text) => {
  const [, name, optional, type] = /^(\w+)(\?)?: (.*)$/.exec(text);
  return { name, type, optional: !!optional };
};
const shape = (name, ...members) => ({ name, members: members.map(member) });
const side = (text, ...types) => ({ text, types });
const found = (before, after, flow) =>
  compareTypeTexts(before, after, flow).map(({ path, change, breaking }) =>
    `${path} ${change}${breaking ? '!' : ''}`.trim(),
  );
const points = (...members) => side('Point[]', shape('Point', ...members));
const detail = (text) => side(`CustomEvent<${text}>`);
const tone = (...values) =>
  side('{ tone: Tone }', {
    name: 'Tone',
    isEnum: true,
    members: values.map((type) => ({ name: type, type })),
  });

test('what a user gives breaks when it takes less', () => {
  const cases = [
    [points('x: number'), points('x: number', 'label: string'), ['[].label added!']],
    [points('x: number'), points('x: number', 'label?: string'), ['[].label added']],
    [points('x?: number'), points('x: number'), ['[].x changed!']],
    [points('x: number'), points('x: number | string'), ['[].x changed']],
    [points("x: 'a' | 'b'"), points('x: "a"'), ['[].x changed!']],
    [points("x: 'a' | 'b'"), points('x: string'), ['[].x changed']],
    [points('x: number'), side('ReadonlyArray<{ x: number }>'), []],
    [points('x: number'), side('(Spot & { y: number })[]', shape('Spot', 'x: number')), ['[].y added!']],
    [points('next?: Point'), points('next?: Point', 'y: number'), ['[].y added!']],
    [tone('1'), tone('1', '2'), ['.tone changed']],
    [tone('1', '2'), tone('1'), ['.tone changed!']],
    [side("{ kind: 'a' } | { kind: 'b' }"), side("{ kind: 'b' } | { kind: 'a' }"), []],
    [side('Loop', { name: 'Loop', text: 'Loop | string' }), side('string'), ['changed!']],
  ];
  for (const [before, after, expected] of cases)
    assert.deepEqual(found(before, after, 'in'), expected, JSON.stringify(after));
});

test('what a user is given breaks when it promises less', () => {
  const cases = [
    ['{ a: number }', '{ b: number }', ['.detail.a removed!', '.detail.b added']],
    ['{ a: number }', '{ a?: number }', ['.detail.a changed!']],
    ['{ a: number }', '{ a: number | null }', ['.detail.a changed!']],
    ['{ a: boolean }', '{ a: true }', ['.detail.a changed']],
    ['unknown', '{ a: number }', ['.detail changed']],
  ];
  for (const [before, after, expected] of cases)
    assert.deepEqual(found(detail(before), detail(after), 'out'), expected, after);
});

test('any text is the same as itself, whether or not it is a type', () => {
  const piece = fc.constantFrom('A', 'B', '|', '&', '[]', '{ a: ', '}', '(', ')', '<', '>', "'x'", '…', ';');
  const text = fc.array(piece, { maxLength: 7 }).map((pieces) => pieces.join(' '));
  fc.assert(
    fc.property(text, text, text, (top, alias, inner) => {
      const type = side(
        top,
        { name: 'A', text: alias },
        { name: 'B', members: [{ name: 'b', type: inner }] },
      );
      assert.deepEqual(found(type, type, 'in'), []);
    }),
    { seed: 19, numRuns: 300 },
  );
});
