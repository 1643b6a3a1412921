// Story files that others wrote, from npm. None of these projects has Storybook installed.
import assert from 'node:assert/strict';
import { cpSync, readdirSync } from 'node:fs';
import { before, test } from 'node:test';
import { npmInstall } from '../libraries/libraries.js';
import { newPage, openShell, serve } from '../support/browser.js';
import { tsconfig } from '../support/fixtures.js';
import { makeProject } from '../support/project.js';
import { slow } from '../support/slow.js';
import { openFrame } from '../support/storybook-frame.js';
import { chipElement, indexOf } from '../support/storybook-project.js';

const all = makeProject({}, { link: [] });

before(() => {
  npmInstall(all.root, [
    '--legacy-peer-deps',
    'lit@3',
    '@statistikzh/leu@0.11.0',
    ...['glob@10', 'prettier@3', '@babel/core@7', 'postcss@8', 'postcss-import@15', 'postcss-preset-env@9'],
    ...[
      '@rollup/plugin-babel@6',
      '@rollup/plugin-commonjs@25',
      '@rollup/plugin-json@6',
      '@rollup/plugin-replace@5',
    ],
    ...[
      'custom-element-jet-brains-integration@1',
      'custom-element-vs-code-integration@1',
      'custom-element-vuejs-integration@1',
    ],
    ...['rollup@4', 'rollup-plugin-postcss@4', 'rollup-plugin-postcss-lit@2'],
    ...['button', 'icons-workflow'].map((name) => `@spectrum-web-components/${name}@1.0.0`),
    'templates@npm:@storybook/web-components@10.6.0',
    '@wc-toolkit/storybook-helpers@10.7.7',
    'wc-storybook-helpers@2.0.4',
  ]);
});

/** A project in a folder of its own, which finds the packages above it. */
async function buildIn(name, files, copies = {}) {
  for (const [to, from] of Object.entries(copies))
    cpSync(all.path(`node_modules/${from}`), all.path(`${name}/${to}`), { recursive: true });
  all.write(Object.fromEntries(Object.entries(files).map(([path, text]) => [`${name}/${path}`, text])));
  const { code, stderr } = await all.tagbookIn(name, 'build', '--out', 'catalog');
  assert.equal(code, 0, stderr);
  const stories = Object.values(indexOf(all, `${name}/catalog`)).filter(({ type }) => type === 'story');
  return { site: await serve(all.path(`${name}/catalog`)), stories, stderr };
}

/** Opens the first story of each file, or every story, and gives those that fail or leave an element undefined. */
async function failuresOf(site, stories) {
  const page = await newPage();
  page.on('dialog', (dialog) => dialog.dismiss());
  const failures = [];
  for (const { id } of stories) {
    const { error, root } = await openFrame(site, id, '', page);
    const problem =
      error ??
      (await root.evaluate((each) =>
        each.firstChild ? each.querySelector(':not(:defined)')?.localName : 'empty',
      ));
    if (problem) failures.push(`${id}: ${problem}`);
  }
  return failures;
}

const firstOfEachFile = (stories) => [
  ...new Map(stories.toReversed().map((each) => [each.importPath, each])).values(),
];

const ownConfig = (stories) => ({
  'package.json': { type: 'module' },
  '.storybook/main.js': `export default { stories: ${JSON.stringify(stories)} };`,
});

test('a library with its own config, for the Web Dev Server builder', slow, async () => {
  const { site, stories } = await buildIn('leu', {}, { '.': '@statistikzh/leu' });
  const files = firstOfEachFile(stories);
  assert.equal(files.length, 27);
  assert.deepEqual(await failuresOf(site, files), []);
  const { page } = await openFrame(site, 'button--regular');
  assert.equal(
    await page.locator('leu-button button').evaluate((button) => getComputedStyle(button).cursor),
    'pointer',
  );
});

test('compiled CSF 2 files', slow, async () => {
  const { site, stories } = await buildIn('spectrum', ownConfig(['../stories/*.stories.js']), {
    stories: '@spectrum-web-components/button/stories',
  });
  const files = firstOfEachFile(stories);
  assert.equal(
    files.length,
    readdirSync(all.path('spectrum/stories')).filter((name) => name.endsWith('.stories.js')).length,
  );
  assert.equal(stories.find(({ id }) => id === 'button-accent-fill--min-width-button').name, 'min-width');
  assert.deepEqual(await failuresOf(site, files), []);
});

test("Storybook's own templates, with their play function and scripts", async () => {
  const { site, stories } = await buildIn(
    'templates',
    {
      ...ownConfig(['../cli/ts/*.stories.ts', '../stories/*.stories.js']),
      // Storybook's installer adds these from another package.
      'cli/ts/button.css': 'button { color: rgb(255, 255, 255) }',
      'cli/ts/header.css': '',
      'cli/ts/page.css': '',
    },
    { '.': 'templates/template' },
  );
  assert.deepEqual(await failuresOf(site, stories), []);
  const { page } = await openFrame(site, 'example-button--primary');
  assert.equal(
    await page.getByRole('button').evaluate((button) => getComputedStyle(button).color),
    'rgb(255, 255, 255)',
  );
  for (const id of ['in-template', 'in-string', 'type-module']) {
    const alerted = new Promise<string>((resolve) =>
      page.on('dialog', (dialog) => dialog.dismiss().then(() => resolve(dialog.message()))),
    );
    await openFrame(site, `script--${id}`, '', page);
    assert.match(await alerted, /^hello/);
    page.removeAllListeners('dialog');
  }
});

for (const [helpers, name] of [
  ['@wc-toolkit/storybook-helpers', 'getStorybookHelpers'],
  ['wc-storybook-helpers', 'getWcStorybookHelpers'],
]) {
  test(`${helpers} makes args from the manifest`, async () => {
    const { site } = await buildIn(name, {
      ...ownConfig(['../*.stories.js']),
      'tsconfig.json': tsconfig,
      'chip.ts': chipElement,
      '.storybook/preview.js': `import { setCustomElementsManifest } from '@storybook/web-components';
        import manifest from '../custom-elements.json';
        setCustomElementsManifest(manifest);`,
      'chip.stories.js': `import { ${name} } from '${helpers}';
        import './chip.js';
        const { args, argTypes, template } = ${name}('x-chip');
        export default { title: 'Chip', component: 'x-chip', args, argTypes, render: (given) => template(given) };
        export const Loud = { args: { tone: 'loud' } };`,
    });
    const shell = await openShell(`${site}#/story/chip--loud`);
    await shell.knob('arg.label').fill('Typed');
    await shell.sees('x-chip', (element) => element.shadowRoot.textContent, 'Typed|loud|0|false');
  });
}
