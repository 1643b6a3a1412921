// Codecs are plain functions, so they are tested without a browser.
import assert from 'node:assert/strict';
import { test } from 'node:test';
import fc from 'fast-check';
import { viewportCodec } from '../../src/browser/api/addons/viewport.js';
import { choiceCodec } from '../../src/browser/api/knobs/codecs.js';
import { knobs } from '../../src/browser/api/knobs/knobs.js';

// Which text is valid CSS is the browser's to say; test/knobs.test.ts asks a real one.
globalThis.CSS = { supports: (_, text) => /^(#[\da-f]{6}|\d+px)$/.test(text) };

const settings = { seed: 5, numRuns: 300 };
const string = fc.string({ unit: 'binary' });
const tricky = fc.constantFrom(1, '1', '"1"', '"\\"1\\""', true, 'true', '', 'null', 0, '0');
const primitive = fc.oneof(tricky, tricky, string, fc.integer());
const date = fc.date({ noInvalidDate: true });
const two = (max) => fc.nat(max).map((number) => String(number).padStart(2, '0'));
const json = fc
  .json({ maxDepth: 3 })
  .filter((text) => !text.includes('__proto__'))
  .map((text) => JSON.parse(text));
const things = [{ a: 1 }, null, Symbol('b'), NaN];
const side = fc.integer({ min: 200, max: 3840 });
const row = fc.record({ name: string, age: fc.nat() }, { noNullPrototype: true });

const codecs = {
  boolean: [knobs.boolean(false), fc.boolean()],
  int: [knobs.int(0), fc.maxSafeInteger()],
  number: [knobs.number(0), fc.double({ noNaN: true })],
  bigint: [knobs.bigint(0n), fc.bigInt()],
  percentage: [knobs.percentage(0), fc.double({ min: 0, max: 1, noNaN: true })],
  duration: [knobs.duration(0), fc.double({ min: 0, noNaN: true })],
  text: [knobs.text(''), string],
  color: [knobs.color(''), fc.nat(2 ** 24 - 1).map((bits) => `#${bits.toString(16).padStart(6, '0')}`)],
  length: [knobs.length(''), fc.nat().map((length) => `${length}px`)],
  date: [knobs.date(new Date(0)), date],
  dateTime: [knobs.dateTime(new Date(0)), date],
  time: [knobs.time(''), fc.tuple(two(23), two(59), two(59)).map((parts) => parts.join(':'))],
  select: [knobs.select(1, { options: [1, '1', true] }), fc.constantFrom(1, '1', true)],
  multiSelect: [knobs.multiSelect([], { options: [1, '1', 'a'] }), fc.shuffledSubarray([1, '1', 'a'])],
  mapping: [knobs.mapping('0', { options: { ...things } }), fc.constantFrom(...things)],
  list: [knobs.list([]), fc.array(string)],
  form: [knobs.form([{ name: '', age: 0 }]), fc.array(row)],
  json: [knobs.json(0), json],
  nullable: [knobs.nullable(knobs.text('')), fc.oneof(string, fc.constant('null'))],
  customSwitch: [knobs.customSwitch(null, { on: things[0], off: null }), fc.constantFrom(things[0], null)],
  customSlider: [
    knobs.customSlider([0], { min: 0, max: 9, encode: ([at]) => at, decode: (at) => [at], label: String }),
    fc.tuple(fc.nat(9)),
  ],
  customField: [
    knobs.customField([''], { parse: (text) => [text], format: ([text]) => text }),
    fc.tuple(string),
  ],
  customDropdown: [
    knobs.customDropdown(null, { options: things, label: String }),
    fc.constantFrom(...things),
  ],
  customControl: [knobs.customControl(0, { element: () => undefined }), json],
  viewport: [
    viewportCodec({}),
    fc.option(fc.record({ width: side, height: side }, { requiredKeys: ['width'], noNullPrototype: true })),
  ],
};

const anyText = fc.oneof(
  string,
  fc.json(),
  fc.string({ unit: fc.constantFrom(...'0123456789-+.:eTZx[]{}", ') }),
  fc.constantFrom('NaN', '-Infinity', '1e999', '[1e999]', '__proto__', '2025-02-30', '['.repeat(50_000)),
);

test('every kind of knob is among these', () => {
  assert.deepEqual(
    Object.keys(knobs).filter((name) => !(name in codecs)),
    ['stateful'], // It has the codec of the knob that it is given.
  );
});

for (const [name, [codec, values]] of Object.entries(codecs)) {
  test(`${name}: a value comes back, and any text gives a value or says what was expected`, () => {
    const comesBack = (value) => assert.deepEqual(codec.decode(codec.encode(value)), value);
    fc.assert(fc.property(values, comesBack), settings);
    const isHandled = (text) => {
      let value;
      try {
        value = codec.decode(text);
      } catch (error) {
        return assert.match(error.message, /^Expected /);
      }
      comesBack(value);
    };
    fc.assert(fc.property(anyText, isHandled), settings);
  });
}

test('options that print alike stay apart, in an open union too', () => {
  const holds = (options, other) => {
    const [closed, open] = [choiceCodec(options), choiceCodec(options, 'string')];
    for (const option of options) assert.equal(closed.decode(closed.encode(option)), option);
    for (const value of [...options, String(other)]) assert.equal(open.decode(open.encode(value)), value);
  };
  fc.assert(fc.property(fc.uniqueArray(primitive), primitive, holds), settings);
});

test('a day that does not exist is refused', () => {
  assert.throws(() => knobs.date(new Date(0)).decode('2025-02-30'), /Expected an ISO date/);
});
