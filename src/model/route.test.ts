import assert from 'node:assert/strict';
import { test } from 'node:test';
import fc from 'fast-check';
import { changesToNull, changesToReset, changesToSet, isChanged, isNull } from './controls.js';
import { formatRoute, parseRoute, sameParams, withChanges } from './route.js';

const settings = { seed: 5, numRuns: 500 };
const text = fc.oneof(
  fc.string({ unit: 'binary' }),
  fc.string({ unit: fc.constantFrom(...'#/?&=+% \n.a') }),
  fc.constantFrom('__proto__', '%zz', '%00'),
);

test('a route comes back exactly from the URL that a browser makes of it', () => {
  const route = fc.record({
    view: fc.constantFrom('story', 'docs'),
    id: text,
    params: fc.array(fc.tuple(text, text)).map(Object.fromEntries),
  });
  const comesBack = (each) =>
    assert.deepEqual(parseRoute(new URL(formatRoute(each), 'http://localhost/').hash), { ...each });
  fc.assert(fc.property(route, comesBack), settings);
});

test('any text is a route, which can be written again', () => {
  const hash = fc.array(fc.oneof(text, fc.constantFrom('#/story/', '\ud800'))).map((parts) => parts.join(''));
  const isStable = (each) => {
    const link = formatRoute(parseRoute(each));
    assert.ok(sameParams(parseRoute(link).params, parseRoute(each).params));
    assert.equal(formatRoute(parseRoute(link)), link);
  };
  fc.assert(fc.property(hash, isStable), settings);
});

test("a knob's text outlasts null, and a reset leaves nothing in the link", () => {
  const knob = fc.record({ key: fc.constant('arg.a'), initial: text, initiallyNull: fc.boolean() });
  const holds = (each, value) => {
    const set = withChanges({}, changesToSet(each, value));
    const emptied = withChanges(set, changesToNull(each, set));
    assert.deepEqual([isNull(each, set), isNull(each, emptied)], [false, true]);
    assert.equal(emptied[each.key] ?? each.initial, value);
    assert.ok(!isChanged(each, withChanges(emptied, changesToReset(each))));
  };
  fc.assert(fc.property(knob, text, holds), settings);
});

test("a CSS property's dashes may be left out", () => {
  assert.deepEqual(parseRoute('#/story/a?css.gap=1em&css.--size=2px').params, {
    'css.--gap': '1em',
    'css.--size': '2px',
  });
});
