import assert from 'node:assert/strict';
import { test } from 'node:test';
import { makeProject } from '../../../../test/support/project.js';
import { readTokens } from './read-tokens.js';
import { sampleHtml } from './token-sample.js';
import { tokensTable } from './tokens-table.js';

function read(files, list = Object.keys(files).join('\n')) {
  const errors = [];
  const tokens = readTokens(list, makeProject(files, { link: [] }).path('page.md'), (...error) =>
    errors.push(error[2]),
  );
  const values = tokens.map(({ name, values }) => [
    name,
    [...values]
      .map(([theme, { css }]) => `${theme} ${css}`)
      .sort()
      .join('; '),
  ]);
  return { tokens, errors, values: Object.fromEntries(values) };
}

test('a stylesheet gives a value for each theme that its selectors, queries and light-dark() name', () => {
  const { values, tokens } = read({
    'a.css': `:root, :host, .kit-theme-light { --a: red; --b: var(--a); --c: light-dark(rgb(1, 2, 3), black); --d: var(--no, 1px) }
      @media (prefers-color-scheme: dark) { :root:not([data-theme=light]) { --a: pink } }
      .kit-theme-dark { --a: ignored }
      [data-contrast='high'] { --d: 2px }`,
  });
  assert.deepEqual(values, {
    '--a': 'dark pink; default red; high red',
    '--b': 'dark pink; default red; high red',
    '--c': 'dark black; default rgb(1, 2, 3); high rgb(1, 2, 3)',
    '--d': 'dark 1px; default 1px; high 2px',
  });
  assert.deepEqual(tokensTable(tokens, '--a').match(/(?<="col">)\w+/g), ['Token', 'Default', 'Dark']);
});

test('Design Tokens files give CSS values, follow references across files, and may each be a theme', () => {
  const px = (value) => ({ value, unit: 'px' });
  const { values, tokens } = read(
    {
      'base.tokens.json': {
        color: {
          $type: 'color',
          ink: { $value: { colorSpace: 'srgb', components: [0, 0, 0], alpha: 0.5 } },
          text: { $value: '{color.ink}', $description: 'Words.' },
        },
        lift: {
          $type: 'shadow',
          $value: [{ offsetX: px(0), offsetY: px(2), blur: px(4), color: { $ref: '#/color/ink/$value' } }],
        },
        body: {
          $type: 'typography',
          $value: { fontFamily: ['Inter', 'serif'], fontSize: px(16), fontWeight: 400, lineHeight: 1.5 },
        },
        loop: { $value: '{loop}' },
      },
      'dark.json': { color: { ink: { $value: '#fff' } } },
    },
    'base.tokens.json\ndark: dark.json',
  );
  assert.equal(values['color.text'], 'dark #fff; default color(srgb 0 0 0 / 0.5)');
  assert.equal(values.lift, 'dark 0px 2px 4px #fff; default 0px 2px 4px color(srgb 0 0 0 / 0.5)');
  assert.match(values.body, /default 400 16px\/1.5 Inter, serif/);
  assert.match(values.loop, /default \{loop\}/);
  assert.equal(tokens[1].description, 'Words.');
});

test('each kind of value gets its sample, and none can ask for a file', () => {
  const propertyOf = ([name, css]) => /style="([\w-]+)/.exec(sampleHtml({ name }, css))?.[1];
  const cases = [
    ['--text', '#fff', 'background-color'],
    ['--gap', '1rem', 'width'],
    ['--radius', '4px', 'border-top-left-radius'],
    ['--shadow', '0 1px 2px #000', 'box-shadow'],
    ['--font-size', '2rem', 'font-size'],
    ['--font-weight', '700', 'font-weight'],
    ['--font-mono', "Menlo, 'SF Mono'", 'font-family'],
    ['--font-body', '400 16px/1.5 Inter', 'font'],
    ['--duration', '150ms', undefined],
    ['--text', 'rgb(0 0 0); background: url(//h.test)', undefined],
  ];
  assert.deepEqual(
    cases.map(propertyOf),
    cases.map((each) => each[2]),
  );
});

test('a file that cannot be read is an error that says where', () => {
  const { errors } = read({ 'a.css': ':root {\n--a: 1', 'b.json': '{' });
  assert.match(errors[0], /"a.css" cannot be read: at 1:1: Unclosed block/);
  assert.match(errors[1], /token file "b.json" cannot be read: at 1:2: The file is not valid JSON/);
});
