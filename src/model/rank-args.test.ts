import assert from 'node:assert/strict';
import { test } from 'node:test';
import { rankArgs } from './rank-args.js';

const documented = (name, description = 'Does something.') => ({ name, attribute: name, description });

function ranked(args) {
  const { main, minor } = rankArgs(args);
  return [main, minor].map((list) => list.map(({ name }) => name).join(' '));
}

test('state, constants, inherited and deprecated members are folded away where the rest is described', () => {
  const args = [
    { name: 'shownLabel' },
    { name: 'KEY_MAP', description: 'The keys.' },
    documented('pill'),
    documented('size'),
    documented('href', 'An internal link, or any other.'),
    documented('owner', 'For internal use only.'),
    { ...documented('round'), deprecated: true },
    { name: 'title', attribute: 'title', isGlobal: true },
    { name: 'rows', isDeclared: true },
  ];
  assert.deepEqual(ranked(args), ['pill size href rows', 'shownLabel KEY_MAP owner round title']);
});

test('an element that describes little keeps all its knobs in view', () => {
  assert.deepEqual(ranked([{ name: 'user' }, documented('size'), { name: 'rows' }]), ['user size rows', '']);
  assert.deepEqual(ranked([{ name: 'old', deprecated: true }]), ['old', '']);
});

test('a list that is longer than the panel starts with what can be seen', () => {
  const middle = ['a', 'b', 'c', 'd', 'e', 'f', 'g', 'h'];
  const args = [
    documented('ariaLabel'),
    { name: 'items', description: 'The items.' },
    ...[...middle, 'formAction', 'disabled', 'label'].map((name) => documented(name)),
  ];
  assert.deepEqual(ranked(args), [`label disabled ${middle.join(' ')} items ariaLabel formAction`, '']);
});
