import assert from 'node:assert/strict';
import { test } from 'node:test';
import { classModule, field, readKit } from '../../../../test/support/manifests.js';

async function read(declaration, types?) {
  const modules = [classModule('box.js', 'Box', { tagName: 'x-box', ...declaration })];
  const { element, args } = await readKit(modules, { 'box.js': '', ...(types && { 'box.d.ts': types }) });
  return { model: element('x-box').model, args: args('x-box') };
}
const each = (args, pick) => Object.fromEntries(Object.values(args).map((arg) => [arg.name, pick(arg)]));
const typeOf = ({ options, kind }) => options ?? kind;

test("a type comes from a vendor's key, the attribute or the default", async () => {
  const { args } = await read({
    members: [
      field('parsed', 'Size', { parsedType: { text: "'a' | 'b'" } }),
      field('expanded', 'Size', { expandedType: { text: "'c' | 'd'" } }),
      { kind: 'field', name: 'valued', type: { text: 'Size', values: [{ value: 'e' }, { value: 'f' }] } },
      field('design', 'Design'),
      field('count', undefined, { default: '4' }),
      field('when', 'Date | string', { default: 'new Date()' }),
    ],
    attributes: [{ name: 'design', fieldName: 'design', type: { text: '"g" | "h"' } }],
  });
  assert.deepEqual(each(args, typeOf), {
    parsed: ['a', 'b'],
    expanded: ['c', 'd'],
    valued: ['e', 'f'],
    design: ['g', 'h'],
    count: 'number',
    when: 'date',
  });
});

test('the .d.ts resolves enums, aliases and computed types, in the order written', async () => {
  const { args } = await read(
    {
      members: [
        field('corner', 'Corner', { default: 'Corner.END' }),
        field('size', 'Size'),
        field('some', "Exclude<Size, 'm'>"),
        field('tone', '(typeof tones)[number]'),
        field('direction', 'PlaybackDirection'),
      ],
    },
    `declare enum Corner { START = 'start', END = 'end' }
    type Size = 's' | 'm' | 'l';
    declare const tones: readonly ['warm', 'cold'];
    export declare class Box extends HTMLElement {
      corner: Corner; size: Size; some: Exclude<Size, 'm'>; tone: (typeof tones)[number]; direction: PlaybackDirection;
    }`,
  );
  assert.deepEqual(each(args, typeOf), {
    corner: ['start', 'end'],
    size: ['s', 'm', 'l'],
    some: ['s', 'l'],
    tone: ['warm', 'cold'],
    direction: ['alternate', 'alternate-reverse', 'normal', 'reverse'],
  });
  assert.equal(args.corner.default, 'end');
});

test('a default is read when it is plain data, and never run', async () => {
  const defaults = [
    ["'a'", 'a'],
    ['"b"', 'b'],
    ["'c' as const", 'c'],
    ['0', 0],
    ['false', false],
    ['[1, -2]', [1, -2]],
    ['undefined'],
    ['Infinity'],
    ['SOME_CONSTANT'],
    ['new Foo()'],
    ['(globalThis.wasRun = true)'],
  ];
  const members = defaults.map(([text], index) =>
    field(`a${index}`, 'any', { default: text, description: 'A.' }),
  );
  const { model } = await read({ members });
  assert.deepEqual(
    model.args.map((arg) => arg.default),
    defaults.map(([, value]) => value),
  );
  assert.equal(globalThis.wasRun, undefined);
});

test('members that are not for users get no arg, and each has its reason', async () => {
  const { model } = await read({
    members: [
      field('a', 'string', { privacy: 'private' }),
      field('b', 'string', { privacy: 'protected' }),
      field('#c', 'string'),
      field('_d', 'string'),
      field('e', 'string', { static: true }),
      field('styles', 'string'),
      field('f', 'string', { readonly: true }),
      field('kept', 'string', { readonly: true, attribute: 'kept' }),
    ],
  });
  assert.deepEqual(
    model.args.map(({ name }) => name),
    ['kept'],
  );
  assert.deepEqual(
    model.skipped.map(({ reason }) => reason),
    ['private', 'private', 'private', 'private', 'static', 'internal', 'readonly'],
  );
});

test('the .d.ts tells of getters, and of an attribute that was made from a private field', async () => {
  const { args } = await read(
    {
      members: [field('total', 'number')],
      attributes: [
        { name: 'rows', description: 'The rows.' },
        { name: 'label', description: 'The label.' },
      ],
    },
    'export declare class Box { get total(): number;\n/** The rows. */\nprivate rows; private label; }',
  );
  assert.deepEqual(Object.keys(args), ['label']);
});

test('a property and its attribute are one arg, however they are linked', async () => {
  const { args } = await read({
    members: [field('maxItems', 'number'), field('isOn', 'boolean')],
    attributes: [
      { name: 'max-items' },
      { name: 'on', fieldName: 'isOn' },
      { name: 'on', fieldName: 'isOn' },
      { name: 'bare-one' },
    ],
  });
  assert.deepEqual(
    each(args, (arg) => [arg.attribute, !!arg.attributeOnly]),
    {
      maxItems: ['max-items', false],
      isOn: ['on', false],
      bareOne: ['bare-one', true],
    },
  );
});

test('lists keep what has a name, and one name may be in all of them', async () => {
  const label = { name: 'label' };
  const { model } = await read({
    members: [field('label', 'string', { deprecated: 'Use text.' })],
    slots: [label, { name: 'default' }],
    events: [{ type: { text: 'Event' } }, { ...label, deprecated: true }],
    cssParts: [label],
    cssProperties: Array.from({ length: 232 }, (_, index) => ({ name: `--p${index}` })),
  });
  const names = [model.args, model.slots, model.events, model.cssParts].map((list) =>
    list.map(({ name }) => name),
  );
  assert.deepEqual(names, [['label'], ['label', ''], ['label'], ['label']]);
  assert.deepEqual([model.args[0].deprecated, model.events[0].deprecated], ['Use text.', true]);
  assert.equal(model.cssProperties.length, 232);
});

test('`resolved` gives a type, and so does an entry of `values` that has no value', async () => {
  const { args } = await read({
    members: [
      { kind: 'field', name: 'size', type: { text: "Base['size']", resolved: "'s' | 'm' | null" } },
      { kind: 'field', name: 'icon', type: { text: 'IconName', values: [{ type: 'string' }] } },
      { kind: 'field', name: 'gap', type: { text: 'Gap', values: [{ value: 'wide', type: 'string' }] } },
    ],
  });
  assert.deepEqual(each(args, typeOf), { size: ['s', 'm'], icon: 'string', gap: ['wide'] });
});

test('a default that is quoted twice is read once more, and a string that only looks like code is not', async () => {
  const quoted = (name, type, text) => field(name, type, { default: JSON.stringify(text) });
  const { args } = await read({
    members: [
      quoted('tone', "'calm' | 'loud'", '"calm"'),
      quoted('off', 'boolean', 'false'),
      quoted('count', 'number', '0'),
      quoted('href', 'string', 'undefined'),
      quoted('label', 'string', "''"),
      quoted('digits', 'string', '5'),
      quoted('untyped', undefined, 'true'),
      quoted('checked', "'true' | 'undefined'", 'undefined'),
    ],
  });
  assert.deepEqual(
    each(args, (arg) => arg.default),
    {
      tone: 'calm',
      off: false,
      count: 0,
      href: undefined,
      label: '',
      digits: '5',
      untyped: 'true',
      checked: 'undefined',
    },
  );
});
