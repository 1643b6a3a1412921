// A Storybook project's config, scripts and faults, and the commands on it.
import assert from 'node:assert/strict';
import { existsSync, readdirSync } from 'node:fs';
import { test } from 'node:test';
import { build } from '../../src/node/commands/build.js';
import { exportStories } from '../../src/node/commands/export/export.js';
import { init } from '../../src/node/commands/init/init.js';
import { equals, newPage, openShell } from '../support/browser.js';
import { fails, storyFile, succeeds } from '../support/commands.js';
import { litElement } from '../support/fixtures.js';
import { built, hosts, openTag } from '../support/hosts.js';
import { makeProject, snapshot } from '../support/project.js';
import { openFrame, textOf } from '../support/storybook-frame.js';
import { indexOf, storybookProject } from '../support/storybook-project.js';

const csf = (title, render, top = '') =>
  `${top}\nexport default { title: '${title}' };\nexport const One = ${render};`;
const catalogOf = (project) => JSON.parse(project.read('catalog/catalog.json'));

for (const host of hosts) {
  test(`${host.name}: main's files, HTML and variables reach the canvas, and Storybook need not be installed`, async () => {
    const project = host.project({
      '.storybook/main.ts': `
        import { createRequire } from 'node:module';
        import { dirname, join } from 'node:path';
        import { defineMain } from '@storybook/html-vite/node';
        const require = createRequire(import.meta.url);
        export default defineMain({
          framework: { name: dirname(require.resolve(join('@storybook/html-vite', 'package.json'))) },
          addons: [import.meta.resolve('@storybook/addon-docs'), 'storybook-addon-weather'],
          stories: ['../stories'],
          staticDirs: ['static', { from: '../art', to: '/img' }, '../one.txt:/deep/two.txt'],
          env: (env) => ({ ...env, FROM_MAIN: 'main' }),
          previewHead: (head) => head + '<meta name="added" content="function">',
        });`,
      '.env': 'STORYBOOK_WORD=dotenv\nSECRET=never',
      '.storybook/preview-head.html':
        '<meta name="written" content="%STORYBOOK_WORD%"><script>window.early = "ran";</script>',
      '.storybook/preview-body.html': '<aside>body</aside>',
      '.storybook/preview.js': `import { withWeather } from 'storybook-addon-weather';
        import { setCustomElementsManifest } from '@storybook/web-components';
        import manifest from './manifest.json';
        setCustomElementsManifest(manifest);
        export const decorators = [withWeather];
        export const parameters = { weather: 'rain' };`,
      '.storybook/manifest.json': { modules: [{ path: 'only-in-the-manifest' }] },
      '.storybook/static/a.txt': 'a',
      'art/b.txt': 'b',
      'one.txt': 'c',
      'stories/page.stories.ts': `import { Meta, StoryObj } from '@storybook/html';
        import { action } from 'storybook/actions';
        export default { parameters: { weather: 'sun' } } as Meta;
        export const One: StoryObj = {
          loaders: [async () => ({ files: await Promise.all(['a.txt', 'img/b.txt', 'deep/two.txt'].map(async (url) => (await fetch(url)).text())) })],
          render: (_, { loaded }) => [
            ...loaded.files, typeof action('x'), import.meta.env.FROM_MAIN, process.env.STORYBOOK_WORD, window.early,
            ...['written', 'added'].map((name) => document.querySelector('meta[name=' + name + ']').content),
            document.querySelector('aside').textContent,
          ].join(' '),
        };`,
    });
    const { site, stderr } = await built(project);
    assert.equal(await textOf(site, 'page--one'), 'a b c function main dotenv ran dotenv function body');
    assert.match(
      stderr,
      /Not carried over from Storybook:\n {2}Addons: storybook-addon-weather\n {2}Parameters: weather \(2\)\n$/,
    );
    assert.doesNotMatch(
      Object.values(snapshot(project.path('catalog/assets'))).join(),
      /only-in-the-manifest|never/,
    );
    assert.deepEqual(indexOf(project), {
      'page--one': {
        type: 'story',
        subtype: 'story',
        id: 'page--one',
        name: 'One',
        title: 'page',
        importPath: './stories/page.stories.ts',
        tags: ['dev', 'test', 'manifest'],
        exportName: 'One',
      },
    });
  });
}

test("an author's scripts run, and nothing from a link does", async () => {
  const project = storybookProject({
    'src/markup.js':
      'export const fromHelper = \'<button onclick="this.textContent = 2 + 2">press</button>\';',
    'src/scripts.stories.js': `import { html } from 'lit';
      import { fromHelper } from './markup.js';
      export default { title: 'Scripts' };
      export const InTemplate = () => html\`<p></p><script>document.querySelector('p').textContent = 'template';</script>\`;
      export const InString = () => '<p></p><script type="module">document.querySelector("p").textContent = "string";</script>' + fromHelper;
      export const AsText = { args: { text: '' }, render: ({ text }) => html\`<p>\${text}</p>\` };
      export const Open = { args: { body: 'a < b', title: '' }, render: ({ body, title }) => '<p title="' + title + '">' + body + '</p>' };`,
  });
  const { site, stderr } = await built(project);
  assert.doesNotMatch(stderr, /warning/);
  assert.match(await textOf(site, 'scripts--in-template'), /^template/);
  const { page } = await openFrame(site, 'scripts--in-string');
  await page.getByText('string', { exact: true }).waitFor();
  await page.getByRole('button').click();
  assert.equal(await page.getByRole('button').textContent(), '4');

  const attempts = [
    { 'arg.body': '<script>window.ran = 1</script><img src="x" onerror="window.ran = 1">' },
    { 'arg.body': "<script>document.querySelector('p').textContent = 'template';</script>" },
    { 'arg.title': '" onpointerover="window.ran = 1' },
    { 'arg.title': '"><script>window.ran = 1</script>' },
    {
      'arg.body':
        '<meta http-equiv="refresh" content="0; url=catalog.json"><style>p { display: none }</style>',
    },
  ];
  for (const [index, params] of attempts.entries()) {
    await page.goto(`${site}embed.html?${index}#/story/scripts--open?${new URLSearchParams(params)}`);
    await page.locator('html[data-status=ready]').waitFor();
    await page.locator('p').first().dispatchEvent('pointerover');
    const found = await page.evaluate(() => [
      window.ran,
      document.querySelectorAll('#storybook-root :is(script, style, meta)').length,
    ]);
    assert.deepEqual(found, [undefined, 0], JSON.stringify(params));
  }
  await page.goto(
    `${site}embed.html#/story/scripts--open?${new URLSearchParams({ 'arg.body': '<b>1 < 2</b>' })}`,
  );
  assert.equal(await page.locator('p > b').textContent(), '1 < 2');
  await page.goto(
    `${site}embed.html#/story/scripts--as-text?${new URLSearchParams({ 'arg.text': 'Use <Enter> & go' })}`,
  );
  await page.getByText('Use <Enter> & go').waitFor();
});

test("the docs join what argTypes and the manifest say, from every file with the component's title", async () => {
  const project = storybookProject({
    'src/a.stories.js': csf(
      'Chip',
      "{ parameters: { docs: { story: { height: '300px' } } }, globals: { viewport: 'mobile1' }, render: () => 'Tall' }",
    ),
    'src/b.stories.js': `export default { title: 'Chip', component: 'x-chip', argTypes: {
      label: { description: 'What it says.', table: { defaultValue: { summary: 'nothing' } } },
      tone: { table: { disable: true } },
      extra: { description: 'Only in the story.' },
    } };
    export const Two = {};`,
  });
  const { site } = await built(project);
  const markdown = project.read('catalog/api/chip.md');
  assert.match(markdown, /`label`.*What it says\..*`nothing`[^]*`count`[^]*`extra`.*Only in the story/);
  assert.doesNotMatch(markdown, /`tone`/);
  const page = await newPage();
  await page.goto(`${site}#/docs/chip`);
  const root = page.frameLocator('iframe').first().getByText('Tall');
  await equals(() => root.evaluate((each) => [each.offsetHeight, innerWidth > 320]), [300, true]);
});

test('a script that the policy cannot allow is named, with the line that allows it', async () => {
  const project = storybookProject({
    '.storybook/preview-head.html': '<script src="https://cdn.example.test/a.js"></script>',
    'src/a.stories.js': csf(
      'A',
      "() => `<p></p><script>document.querySelector('p').textContent = ${1 + 1}</script>`",
    ),
  });
  const [, line] = /script-blocked\] \.storybook\/preview-head\.html:1[^]*add `(.*)` to/.exec(
    (await built(project)).stderr,
  );
  assert.equal(line, `scriptSources: ["https://cdn.example.test","'unsafe-inline'"]`);
  project.write({ 'tagbook.config.js': `export default { ${line} };` });
  const { site, stderr } = await built(project);
  assert.doesNotMatch(stderr, /warning/);
  assert.match(await textOf(site, 'a--one'), /^2/);
});

test('a story file that fails costs that file, and --strict fails the build', async () => {
  const project = storybookProject({
    'src/a.stories.js': csf('Shared', "() => 'Fine'"),
    'src/b.stories.js': "import './gone.js';\nexport default { title: 'Shared' };\nexport const Two = {};",
    'src/c.stories.js': csf('Throws', '{}', "throw new Error('At the top');"),
    'src/d.stories.js': 'export default {;',
    'pictures/a.stories.js/one.png': Buffer.from([0x89, 0x50, 0xff, 0xfe]),
  });
  const { site, stderr } = await built(project);
  assert.match(stderr, /story-skipped\] src\/d\.stories\.js:1/);
  assert.match(stderr, /unresolved-import\] src\/b\.stories\.js:1/);
  assert.equal(await textOf(site, 'shared--one'), 'Fine');
  assert.match((await openFrame(site, 'shared--two')).error, /gone\.js/);
  assert.match((await openFrame(site, 'throws--one')).error, /At the top/);
  assert.match(await fails(project, build, { out: 'catalog', strict: true }), /story-skipped/);
});

test("a script in the head may define the library's tags, and is named while it has not been built", async () => {
  const defining = (text) =>
    `customElements.define('x-note', class extends HTMLElement { source = '${text}'; });`;
  const project = storybookProject(
    {
      '.storybook/preview-head.html': `<link rel="stylesheet" href="lib/theme.css?v=1"><link rel="stylesheet" href="/beside.css">
        <script type="module" src="./lib/all.js"></script>`,
      'dist/theme.css': '',
      'src/note.js': defining('From source'),
    },
    { main: "staticDirs: [{ from: '../dist', to: '/lib' }]," },
  );
  const { stderr } = await built(project);
  assert.deepEqual(stderr.match(/missing-static.*/g), [
    'missing-static] .storybook/preview-head.html:2:36: The canvas loads ./lib/all.js, which is in no folder of `staticDirs`.',
  ]);
  project.write({ 'dist/all.js': defining('Built') });
  const second = await built(project);
  assert.doesNotMatch(second.stderr, /warning/);
  const shell = await openShell(`${second.site}#/story/x-note--default`);
  await shell.sees('x-note', (note) => note.source, 'Built');
  await shell.page.goto(`${second.site}#/story/x-chip--default`);
  await shell.sees('x-chip', (chip) => chip.tone, 'calm');
});

test("both kinds of story mix, and each element's link keeps working", async () => {
  const project = storybookProject({
    'src/note.ts': litElement('x-note'),
    'src/card.ts': litElement('x-card'),
    'src/card.stories.ts': storyFile(
      'card',
      "'x-card'",
      'export const $Own = Story({ builder: () => \'<x-chip label="Inside"></x-chip>\' });',
    ),
    'src/chip.stories.js':
      "import './chip.js';\nexport default { id: 'x-chip', title: 'Kit/Chip', component: 'x-chip' };\nexport const Loud = { args: { tone: 'loud' } };",
  });
  const { site, stdout } = await built(project);
  assert.match(stdout, /Built 3 components and 3 stories/);
  assert.deepEqual(
    catalogOf(project).components.map(
      ({ path, stories }) => `${path} ${stories.map(({ id, hidden }) => id + (hidden ? '?' : ''))}`,
    ),
    [' x-card--own', '[Kit] x-chip--loud,x-chip--default?', '[Without stories] x-note--default'],
  );
  const shell = await openShell(`${site}#/story/x-chip--loud`);
  await shell.sees('#storybook-root x-chip', (element) => element.tone, 'loud');
  for (const [id, label] of [
    ['x-chip--default', 'Hello'],
    ['x-card--own', 'Inside'],
  ]) {
    await shell.page.goto(`${site}#/story/${id}`);
    await shell.sees('#tagbook-stage > x-chip', (element) => element.label, label);
  }
});

test('`storybook` in the config turns it off or moves it, and a broken config costs only its stories', async () => {
  const project = storybookProject({
    'src/a.stories.js': csf('A', "() => 'A'"),
    'config/sb/main.cjs': "module.exports = { stories: ['../../other/*.js'] };",
    'other/b.js': csf('B', "() => 'B'"),
    'tagbook.config.js': "export default { storybook: 'config/sb' };",
  });
  await built(project);
  assert.deepEqual(Object.keys(indexOf(project)), ['b--one']);

  project.write({ 'tagbook.config.js': "export default { storybook: 'config' };" });
  assert.match(await fails(project, build), /tagbook\.config\.js:1.*has no main/);

  project.write({ 'tagbook.config.js': 'export default { storybook: false };' });
  await built(project);
  assert.deepEqual(
    readdirSync(project.path('catalog'), { recursive: true }).filter((path) =>
      /storybook|iframe|index\.json/.test(path),
    ),
    [],
  );

  project.write({
    'tagbook.config.js': 'export default {};',
    '.storybook/main.ts': "throw new Error('Not today');",
  });
  const { site, stderr } = await built(project);
  assert.match(stderr, /storybook-skipped\] \.storybook\/main\.ts.*Not today/);
  assert.equal((await openTag(site, 'x-chip')).status, 'ready');
});

test("init notices Storybook and copies nothing, and a bare build leaves the library's dist/ alone", async () => {
  const project = storybookProject({
    'src/chip.ts': litElement('x-chip', undefined, {
      template: '<b style="color: var(--a); top: var(--b); left: var(--c)"></b>',
    }),
    'src/theme.css': ':root { --a: red; --b: 0; --c: 0 }',
    '.storybook/preview.js': "import '../src/theme.css';",
    'src/a.stories.js': csf('A', "() => 'A'"),
    'dist/index.js': '// The library.',
  });
  assert.match((await succeeds(project, build)).stdout, /into catalog-dist\//);
  assert.deepEqual(readdirSync(project.path('dist')), ['index.js']);
  const { stdout } = await succeeds(project, init);
  assert.match(stdout, /Found 1 story in \.storybook\/main\.ts/);
  assert.ok(!existsSync(project.path('preview.ts')));
  await succeeds(project, build);
  assert.deepEqual(Object.keys(indexOf(project, 'catalog-dist')), ['a--one']);
});

test("a monorepo's one Storybook for Web Components is found from its root", async () => {
  const project = makeProject({
    'packages/kit/.storybook/main.js':
      "export default { framework: '@storybook/web-components-vite', stories: ['../*.js'] };",
    'packages/kit/a.js': csf('A', "() => 'A'"),
    'packages/wrappers/.storybook/main.js':
      "export default { framework: '@storybook/react-vite', stories: ['../*.js'] };",
    'packages/wrappers/b.js': csf('B', "() => 'B'"),
  });
  const { site } = await built(project);
  assert.deepEqual(Object.keys(indexOf(project)), ['a--one']);
  assert.equal(await textOf(site, 'a--one'), 'A');
});

test("Vite's public folder is published under staticDirs, unless a Storybook was built into it", async () => {
  const project = storybookProject(
    {
      'src/a.stories.js': csf('A', "() => 'A'"),
      'public/a.txt': 'a',
      'public/b.txt': 'b',
      'static/b.txt': 'static',
    },
    { main: "staticDirs: ['../static']" },
  );
  const published = async () => {
    await built(project);
    const files = snapshot(project.path('catalog'));
    return [files['a.txt'], files['b.txt']];
  };
  assert.deepEqual(await published(), ['a', 'static']);
  project.write({ 'public/iframe.html': '' });
  assert.deepEqual(await published(), [undefined, 'static']);
});

test('a generated story that Storybook stories have replaced is tested only if it has a baseline', async () => {
  const project = storybookProject({ 'src/note.ts': litElement('x-note') });
  const tested = async () =>
    JSON.parse((await project.succeed('test', '--json', '--update')).stdout)
      .results.map(({ id }) => id)
      .sort();
  const storyOf = (name) =>
    `import './${name}.js';\nexport default { title: '${name}', component: 'x-${name}' };\nexport const One = {};`;
  project.write({ 'src/note.stories.js': storyOf('note') });
  assert.deepEqual(await tested(), ['note--one/default', 'x-chip--default/default']);
  project.write({ 'src/chip.stories.js': storyOf('chip') });
  assert.deepEqual(await tested(), ['chip--one/default', 'note--one/default', 'x-chip--default/default']);
});

test('dev follows a story file, a new one and the config', async (t) => {
  const project = storybookProject(
    { 'src/a.stories.js': csf('A', "() => 'First'"), 'static/a.txt': 'static' },
    { main: "staticDirs: ['../static']" },
  );
  const server = project.start('dev', '--port', '0');
  t.after(() => server.stop());
  const site = await server.until(/http:\S+\//);
  const shell = await openShell(`${site}?path=/story/a--one`);
  assert.equal(await (await fetch(`${site}a.txt`)).text(), 'static');
  project.edit('src/a.stories.js', 'First', 'Second');
  await shell.sees('#storybook-root', (root) => root.textContent, 'Second');
  project.edit('src/a.stories.js', "'Second'", "'Second' (");
  await server.until(/story-skipped\] src\/a\.stories\.js:3/);
  await shell.page.getByText(/Syntax error/).waitFor();
  project.edit('src/a.stories.js', "'Second' (", "'Third'");
  await shell.sees('#storybook-root', (root) => root.textContent, 'Third');
  project.write({ 'src/b.stories.js': csf('Beta', "() => 'B'") });
  await shell.page.getByRole('treeitem', { name: 'Beta' }).waitFor();
  project.write({ '.storybook/preview-head.html': '<meta name="new">' });
  await equals(() => shell.canvas.locator('meta[name=new]').count(), 1);
});

test('a story is exported as one file', async () => {
  const project = storybookProject(
    {
      '.storybook/preview-head.html': '<link rel="stylesheet" href="look.css">',
      'static/look.css': 'b { color: rgb(1, 2, 3) }',
      'src/a.stories.js': csf(
        'A',
        "{ args: { word: 'Out' }, render: ({ word }) => html`<b>${word}</b>` }",
        "import { html } from 'lit';",
      ),
    },
    { main: "staticDirs: ['../static']" },
  );
  await succeeds(project, exportStories, ['a--one'], { out: 'one.html' });
  const page = await newPage();
  await page.goto(`file://${project.path('one.html')}`);
  const word = page.frameLocator('tagbook-story iframe').getByText('Out');
  assert.equal(await word.evaluate((element) => getComputedStyle(element).color), 'rgb(1, 2, 3)');
});
