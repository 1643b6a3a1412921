import assert from 'node:assert/strict';
import { test } from 'node:test';
import { compareApis } from './compare-api.js';

const api = (members) => ({
  formatVersion: 1,
  elements: [
    {
      tag: 'x-a',
      args: [],
      slots: [],
      events: [],
      methods: [],
      cssProperties: [],
      cssParts: [],
      cssStates: [],
      ...members,
    },
  ],
});
const arg = (fields) => ({ args: [{ name: 'a', kind: 'string', ...fields }] });
const choice = (...options) => arg({ kind: 'enum', options });
const method = (type) => ({ methods: [{ name: 'm', type }] });

const cases = [
  [arg({}), arg({}), []],
  [arg({}), {}, ['arg removed!']],
  [{}, arg({}), ['arg added']],
  [{}, arg({ required: true }), ['arg added!']],
  [arg({}), arg({ required: true }), ['type changed!']],
  [arg({}), arg({ deprecated: true }), ['arg deprecated']],
  [choice('a', 'b'), choice('b', 'c'), ['enum value removed!', 'enum value added']],
  [choice('a', 'b'), choice('b', 'a'), []],
  [choice('a'), arg({}), ['type changed']],
  [arg({}), choice('a'), ['type changed!']],
  [arg({ kind: 'boolean' }), choice(true, false, 'auto'), ['type changed']],
  [arg({ default: 0 }), arg({ default: 1 }), ['default changed!']],
  [arg({}), arg({ default: '' }), ['default added']],
  [arg({ attribute: 'a' }), arg({ attribute: 'b' }), ['attribute changed!']],
  [method('()'), {}, ['method removed!']],
  [{ methods: [{ name: 'focus' }] }, {}, ['method removed']],
  [{ slots: [{ name: '' }] }, { events: [{ name: 'e' }] }, ['slot removed!', 'event added']],
  [{ cssParts: [{ name: 'p' }], cssStates: [{ name: 's' }] }, {}, ['part removed!', 'state removed!']],
  [
    { cssProperties: [{ name: '--a', default: '1px' }] },
    { cssProperties: [{ name: '--a', default: '2px' }] },
    ['default changed'],
  ],
  [method('(string)'), method('(string, number?)'), ['method changed']],
  [method('(string)'), method('(string, number)'), ['method changed!']],
  [method('(string?)'), method('(string)'), ['method changed!']],
  [method('(string)'), method('(string?)'), ['method changed']],
];

test('each kind of change is found, and only those that can break code are called breaking', () => {
  for (const [before, after, expected] of cases) {
    const found = compareApis(api(before), api(after)).map(
      ({ what, change, breaking }) => `${what} ${change}${breaking ? '!' : ''}`,
    );
    assert.deepEqual(found, expected, JSON.stringify([before, after]));
  }
  assert.deepEqual(
    compareApis(api({}), api({ tag: 'x-b' })).map(({ tag, change, breaking }) => [tag, change, breaking]),
    [
      ['x-a', 'removed', true],
      ['x-b', 'added', false],
    ],
  );
});
