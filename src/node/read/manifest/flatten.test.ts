import assert from 'node:assert/strict';
import { test } from 'node:test';
import { classModule, field, packageFiles, readKit } from '../../../../test/support/manifests.js';

const box = (more) => classModule('src/box.ts', 'Box', { tagName: 'x-box', ...more });
const base = (path, member, more = {}) =>
  classModule(path, 'Base', { members: [field(member, 'string')], ...more });
const others = {
  ...packageFiles('one', [base('base.js', 'fromOne'), base('deep/base.js', 'fromDeep')]),
  ...packageFiles('two', [base('base.js', 'fromTwo')]),
};
const barrel = {
  path: 'src/index.ts',
  exports: [{ kind: 'js', name: 'Renamed', declaration: { name: 'Base', module: 'src/b/base.js' } }],
};

for (const [how, superclass, member] of [
  ['an unpublished path', { name: 'Base', module: '/src/b/base.js' }, 'fromB'],
  ["the package's own name", { name: 'Base', package: 'kit/b/base.js' }, 'fromB'],
  ['a barrel', { name: 'Renamed', module: '/src/index.js' }, 'fromB'],
  ['a module and no name', { module: '/src/a/base.js' }, 'fromA'],
  ['a package with a subpath', { name: 'Base', package: 'one/deep/base.js' }, 'fromDeep'],
  ['one of two packages with a Base', { name: 'Base', package: 'two' }, 'fromTwo'],
]) {
  test(`a superclass is found through ${how}`, async () => {
    const modules = [
      box({ superclass }),
      base('src/a/base.ts', 'fromA'),
      base('src/b/base.ts', 'fromB'),
      barrel,
    ];
    const { args } = await readKit(modules, { 'box.js': '' }, {}, others);
    assert.deepEqual(Object.keys(args('x-box')), [member]);
    assert.equal(args('x-box')[member].inheritedFrom, 'Base');
  });
}

test('a chain that is circular or broken gives what it has, and the nearest member wins', async () => {
  const { args } = await readKit([
    box({
      superclass: { name: 'Base', module: 'src/base.js' },
      mixins: [{ name: 'Gone', package: 'absent' }],
      members: [field('size', undefined, { default: '"large"' })],
    }),
    classModule('src/base.ts', 'Base', {
      superclass: { name: 'Box', module: 'src/box.js' },
      members: [field('size', 'string', { default: '"small"', description: 'How big.' })],
    }),
  ]);
  const { kind, default: value, description } = args('x-box').size;
  assert.deepEqual([kind, value, description], ['string', 'large', 'How big.']);
});

test('the .d.ts gives the members of a mixin, and of a package with no manifest', async () => {
  const types = `import { Plain } from 'plain';
    interface Disableable { disabled: boolean }
    declare const Mixed: typeof Plain & (new (...args: any[]) => Disableable);
    export declare class Box extends Mixed { protected secret: string; get total(): number }`;
  const plain = packageFiles('plain', undefined, {
    'index.d.ts': 'export declare class Plain extends HTMLElement { href: string }',
  });
  const { args, element } = await readKit([box({})], { 'box.js': '', 'box.d.ts': types }, {}, plain);
  assert.deepEqual(
    Object.values(args('x-box'))
      .map(({ name, kind }) => `${name} ${kind}`)
      .sort(),
    ['disabled boolean', 'href string'],
  );
  assert.deepEqual(
    element('x-box')
      .model.skipped.map(({ name, reason }) => `${name} ${reason}`)
      .sort(),
    ['secret private', 'total readonly'],
  );
});
