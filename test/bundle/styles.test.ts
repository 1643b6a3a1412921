import assert from 'node:assert/strict';
import { test } from 'node:test';
import { init } from '../../src/node/commands/init/init.js';
import { openShell } from '../support/browser.js';
import { succeeds } from '../support/commands.js';
import { built, openTag, showing, shownBy } from '../support/hosts.js';
import { packageFiles } from '../support/manifests.js';
import { makeProject, snapshot } from '../support/project.js';

const styled = (stylesheet, markup = '<b>Text</b>') => `import css from '${stylesheet}?inline';
  export class XA extends HTMLElement {
    constructor() { super(); this.attachShadow({ mode: 'open' }).innerHTML = \`<style>\${css}</style>${markup}\`; }
  }
  customElements.define('x-a', XA);`;

async function styleOf(site, ...names) {
  const { page } = await openTag(site, 'x-a');
  return page.locator('x-a b').evaluate((b, all) => all.map((name) => getComputedStyle(b)[name]), names);
}

const kit = packageFiles('kit', undefined, {
  'scss/_index.scss': '$size: 20px;',
  'kit.less': '@size: 20px;',
});
const dot = '<svg xmlns="http://www.w3.org/2000/svg"/>';

test("Sass compiles with the project's compiler, packages, aliases and a partial's images, and no source is published", async () => {
  const project = makeProject(
    {
      ...kit,
      'tagbook.config.js': "export default { alias: { '@styles': './styles' } };",
      'preview.js': "import './styles/page.sass';",
      'styles/page.sass': 'body\n  color: rgb(1, 2, 3)',
      'styles/_parts.scss': '@mixin dotted { background-image: url(./dot.svg) }',
      'styles/dot.svg': dot,
      'src/a.scss':
        "@use 'kit/scss' as kit; @use '@styles/parts'; b { font-size: kit.$size; @include parts.dotted; }",
      'src/a.js': styled('./a.scss'),
    },
    { link: ['sass'] },
  );
  const [size, color, image] = await styleOf(
    (await built(project)).site,
    'fontSize',
    'color',
    'backgroundImage',
  );
  assert.deepEqual(
    [size, color, image],
    ['20px', 'rgb(1, 2, 3)', `url("data:image/svg+xml;base64,${btoa(dot)}")`],
  );
  assert.deepEqual(
    Object.keys(snapshot(project.path('catalog'))).filter((path) => /\.s[ac]ss$/.test(path)),
    [],
  );
});

test("Less compiles with the project's compiler, and `dev` follows a file that it imports", async (t) => {
  const project = makeProject(
    {
      ...kit,
      'ink.less': '@ink: rgb(1, 2, 3);',
      'a.less': "@import '~kit/kit'; @import 'ink'; b { font-size: @size; color: @ink }",
      'a.js': styled('./a.less'),
    },
    { link: ['less'] },
  );
  assert.deepEqual(await styleOf((await built(project)).site, 'fontSize', 'color'), ['20px', 'rgb(1, 2, 3)']);
  const server = project.start('dev', '--port', '0');
  t.after(() => server.stop());
  const shell = await openShell(`${await server.until(/http:\S+\//)}#/story/x-a--default`);
  project.edit('ink.less', '1, 2, 3', '4, 5, 6');
  await shell.sees('x-a b', (b) => getComputedStyle(b).color, 'rgb(4, 5, 6)');
});

test('PostCSS plugins see a stylesheet with its imports in it', async () => {
  const project = makeProject({
    'postcss.config.cjs':
      "module.exports = { plugins: [{ postcssPlugin: 'ink', Declaration(each) { if (each.value === 'ink') each.value = 'rgb(1, 2, 3)'; } }] };",
    'parts/ink.css': 'b { color: ink; background: url(absent.png) }',
    'a.css': '@import "parts/ink.css";',
    'a.js': styled('./a.css'),
  });
  const { site, stderr } = await built(project);
  assert.deepEqual(await styleOf(site, 'color'), ['rgb(1, 2, 3)']);
  assert.match(stderr, /warning \[missing-asset\] parts\/ink\.css:1:\d+: "absent\.png"/);
});

const tailwinds = {
  3: [['tailwindcss=tailwindcss-3'], 'tailwindcss', '@tailwind utilities;'],
  4: [['tailwindcss', '@tailwindcss/postcss'], '@tailwindcss/postcss', '@import "tailwindcss";'],
};
for (const [version, [link, plugin, start]] of Object.entries(tailwinds)) {
  test(`Tailwind ${version} styles an element, and without its config the build says that it will not`, async () => {
    const project = makeProject(
      {
        'postcss.config.js': `export default { plugins: { '${plugin}': {} } };`,
        'tailwind.config.js': "export default { content: ['./src/*.js'] };",
        'src/a.css': `${start}\nb { @apply italic; }`,
        'src/a.js': styled('./a.css', '<b class="underline">Text</b>'),
      },
      { link },
    );
    const { site, stderr } = await built(project);
    assert.doesNotMatch(stderr, /warning/);
    assert.deepEqual(await styleOf(site, 'fontStyle', 'textDecorationLine'), ['italic', 'underline']);
    project.remove('postcss.config.js');
    assert.match((await built(project)).stderr, /warning \[uncompiled-css\] src\/a\.css[^]*PostCSS config/);
  });
}

const themed = {
  'src/a.js': showing(
    'x-a',
    "export const css = 'color: var(--ink); top: var(--gap); left: var(--edge)';",
    "getComputedStyle(this).getPropertyValue('--ink').trim()",
  ),
};
const variables = (ink) => `:root { --ink: ${ink}; --gap: 1px; --edge: 2px }`;
const themes = {
  'a light one beside a dark one': [
    { 'src/themes/dark.css': variables('white'), 'src/themes/light.css': variables('teal') },
    './src/themes/light.css',
  ],
  'one that Sass makes': [
    { 'src/theme.scss': ':root { @each $name in ink, gap, edge { --#{$name}: teal } }' },
    './src/theme.scss',
  ],
  "a dependency's": [
    {
      'package.json': { type: 'module', dependencies: { 'kit-tokens': '1' } },
      ...packageFiles('kit-tokens', undefined, { 'css/all.css': variables('teal') }),
    },
    'kit-tokens/css/all.css',
  ],
  "the one that Storybook's preview imports": [
    {
      'src/light.css': variables('red'),
      'src/brand.css': variables('teal'),
      '.storybook/docs.css': 'h1 { top: 0 }',
      '.storybook/preview.js': "import '../src/brand.css';\nimport './docs.css';",
    },
    './src/brand.css',
  ],
};
for (const [name, [files, specifier]] of Object.entries(themes)) {
  test(`the project's theme is used, and \`init\` imports it: ${name}`, async () => {
    const project = makeProject({ ...themed, ...files }, { link: ['sass'] });
    const { site, stderr } = await built(project);
    assert.ok(stderr.includes(`Using ${specifier}: it defines 3 CSS variables`), stderr);
    assert.equal(await shownBy(site, 'x-a'), 'teal');
    assert.ok((await succeeds(project, init)).stdout.includes(`The theme is ${specifier}.`));
    assert.deepEqual(project.read('preview.js').match(/^import ".*/gm), [`import "${specifier}";`]);
    assert.doesNotMatch((await built(project)).stderr, /Using|warning/);
  });
}

test('elements whose variables nothing defines are not built in silence', async () => {
  assert.match(
    (await built(makeProject(themed))).stderr,
    /warning \[undefined-variables\].*3 of the 3.*--edge, --gap, --ink/,
  );
});
