import assert from 'node:assert/strict';
import { test } from 'node:test';
import { Naming } from './naming.js';

const element = (tag, modulePath = 'a.js', className?) => ({
  model: { tag, className },
  modulePath,
  packageName: 'kit',
});

test("a name loses the library's prefix, and is spelt as its class spells it", () => {
  const naming = new Naming([element('acme-a'), element('acme-b'), element('color-picker')]);
  const names = [
    ['acme-icon-button'],
    ['color-picker'],
    ['acme-daypicker', 'DayPicker'],
    ['acme-li-group', 'ListItemGroup'],
    ['acme-qr-code'],
  ].map(([tag, className]) => naming.nameOf(tag, className));
  assert.deepEqual(names, ['Icon Button', 'Color Picker', 'Day Picker', 'List Item Group', 'QR Code']);
});

test('a folder of several elements is a group, and in a long list so is a family of names', () => {
  const naming = new Naming([
    element('x-filled-text-field', 'src/textfield/filled.js'),
    element('x-plain-text-field', 'src/textfield/plain.js'),
    element('x-badge', 'src/badge/badge.js'),
    ...['x-combo-box', 'x-combo-box-item', 'x-combo-box-group'].map((tag) => element(tag)),
    ...Array.from({ length: 20 }, (_, index) => element(`x-e${index}`)),
  ]);
  const paths = ['x-plain-text-field', 'x-badge', 'x-combo-box-item', 'x-e1'].map((tag) =>
    naming.pathOf(tag),
  );
  assert.deepEqual(paths, ['Text Field', '', 'Combo Box', '']);
});
