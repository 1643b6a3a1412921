import assert from 'node:assert/strict';
import { before, test } from 'node:test';
import { build } from '../../src/node/commands/build.js';
import { fails } from '../support/commands.js';
import { built, shownBy } from '../support/hosts.js';
import { classModule, packageFiles } from '../support/manifests.js';
import { makeProject } from '../support/project.js';

const showing = (expression) =>
  `class extends HTMLElement { connectedCallback() { this.textContent = JSON.stringify(${expression}); } }`;
const definer = (name, tag, expression) =>
  `export function ${name}() { customElements.define('${tag}', ${showing(expression)}); }`;
const listed = (path, tagName) => classModule(path, 'Box', { tagName });

let result;
before(async () => {
  const project = makeProject({
    ...packageFiles(
      'compiled',
      [listed('dist/collection/box.js', 'a-box'), listed('dist/collection/lazy.js', 'a-lazy')],
      {
        'dist/collection/box.js': "import { h } from '@stencil/core'; export class Box {}",
        'dist/components/index.js':
          'export function initialize() { window.setUps = (window.setUps ?? 0) + 1; }',
        'dist/components/a-box.js': definer('defineCustomElement', 'a-box', 'window.setUps'),
        'dist/components/a-lazy.js': `import 'absent';\n${definer('defineCustomElement', 'a-lazy', '"own"')}`,
        'dist/esm/loader.js': definer('defineCustomElements', 'a-lazy', '"loader"'),
      },
      { collection: 'dist/collection/collection-manifest.json' },
    ),
    ...packageFiles('nested', [listed('forms/hint/hint.js', 'b-hint'), listed('box/box.js', 'b-box')], {
      'forms/hint/hint.js': `export const Box = ${showing('window.library.mode')};`,
      'forms/register.js': `import { Box } from './hint/hint.js';
        window.library = { mode: 'light' };
        customElements.define('b-hint', Box);`,
      'box/box.js': `export const Box = ${showing('"class"')};`,
      'box/define.js':
        "import 'absent'; import { Box } from './box.js'; customElements.define('b-box', Box);",
    }),
  });
  result = await built(project, { package: ['compiled', 'nested'], strict: true });
});

test("a compiled element is defined by its function, after its package's set-up", async () => {
  assert.equal(await shownBy(result.site, 'a-box'), 1);
});

test('a register.js in a folder above the class runs before the element does', async () => {
  assert.equal(await shownBy(result.site, 'b-hint'), 'light');
});

test('code that cannot be bundled gives way to the next candidate, or to the loader', async () => {
  assert.equal(await shownBy(result.site, 'b-box'), 'class');
  assert.equal(await shownBy(result.site, 'a-lazy'), 'loader');
  assert.doesNotMatch(result.stderr, /warning/);
});

test('a package whose entry can define nothing fails the build', async () => {
  const files = packageFiles('kit', [listed('src/box.ts', 'x-box')], {
    'index.js': 'export const version = 1;',
  });
  assert.match(await fails(makeProject(files), build, { package: ['kit'] }), /module-not-found/);
});
