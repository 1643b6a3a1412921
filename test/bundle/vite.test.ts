import assert from 'node:assert/strict';
import { existsSync } from 'node:fs';
import { describe, test } from 'node:test';
import { build } from '../../src/node/commands/build.js';
import { openShell } from '../support/browser.js';
import { fails } from '../support/commands.js';
import { built, hosts, showing, shownBy } from '../support/hosts.js';
import { makeProject } from '../support/project.js';

const library = {
  'package.json': { name: 'kit', version: '3.1.0', type: 'module' },
  'vite.config.ts': `import { mkdirSync, writeFileSync } from 'node:fs';
    import { resolve } from 'node:path';
    import { shout } from './tools/shout.js';
    const write = (name: string) => () => { mkdirSync('dist', { recursive: true }); writeFileSync('dist/' + name, ''); };
    export default () => ({
      base: '/elsewhere/',
      define: { __VERSION__: JSON.stringify(process.env.npm_package_version) },
      envPrefix: 'KIT_',
      resolve: { alias: { '@': resolve(__dirname, 'src') } },
      css: { preprocessorOptions: { scss: { additionalData: '$gap: 3px;' } } },
      build: { outDir: 'dist', lib: { entry: 'src/index.ts', formats: ['cjs'] }, rollupOptions: { external: [/^lit/] } },
      plugins: [
        [shout, false],
        { name: 'vite:dts', transform: write('types.d.ts') },
        { name: 'rollup-plugin-copy', buildStart: write('copied') },
        { name: 'finish', buildEnd: write('ended'), writeBundle: write('written'), closeBundle: write('closed') },
        { name: 'library', config: () => ({ build: { lib: { entry: 'src/index.ts' }, rollupOptions: { external: ['lit'] } } }) },
        { name: 'chatty', buildStart() { console.log('Started.'); this.warn('Mind this'); } },
      ],
    });`,
  'tools/shout.ts': `export const shout = { name: 'shout',
    transform: (code: string, id: string) => (id.endsWith('.shout') ? 'export default ' + JSON.stringify(code.toUpperCase()) : null) };`,
  '.storybook/main.ts': `import { fileURLToPath } from 'node:url';
    export default { async viteFinal(config: { define: object }, { configType }: { configType: string }) {
      const { mergeConfig } = await import('vite');
      return mergeConfig(config, { define: { __FINAL__: JSON.stringify(configType + fileURLToPath(import.meta.url).slice(-8)) } });
    } };`,
  '.env': 'KIT_NAME=named',
  'src/a.shout': 'quiet',
  'src/_parts.scss': '$top: 1px;',
  'src/a.scss': "@import './parts'; a { top: $top; left: $gap }",
  'src/page.scss': 'body { color: rgb(1, 2, 3) }',
  'src/a.ts': showing(
    'x-a',
    "import { html } from 'lit'; import shouted from '@/a.shout'; import css from '@/a.scss?inline'; import '@/page.scss';",
    "[shouted, css.replace(/\\s|;(?=\\s*})/g, ''), __VERSION__, __FINAL__, import.meta.env.KIT_NAME, typeof html, getComputedStyle(this).color]",
  ),
};

const workspace = (name) => ({
  [`packages/${name}/package.json`]: { name, type: 'module' },
  [`packages/${name}/vite.config.js`]: `import { resolve } from 'node:path';
    export default { define: { __NAME__: '"${name}"' }, resolve: { alias: { '@': resolve('src') } },
      plugins: [{ name: 'once', transform: (code) => code.replace('COUNT', 'COUNT + 1') }] };`,
  [`packages/${name}/src/word.js`]: `export const word = 'word of ${name}';`,
  [`packages/${name}/src/element.js`]: showing(
    `x-${name}`,
    "import { word } from '@/word.js';",
    '[__NAME__, word, "COUNT"]',
  ),
});

for (const host of hosts.filter(({ name }) => name.startsWith('Vite'))) {
  describe(host.name, () => {
    test("its config and a viteFinal say how code compiles, and none of the library's files is written", async () => {
      const project = host.project(library, ['sass']);
      const { stdout, stderr } = await project.succeed('build', '--out', 'catalog');
      assert.equal(stdout, 'Built 1 component and 1 story into catalog/\n');
      assert.match(stderr, /Started\.[^]*warning \[plugin-warning\] chatty: Mind this/);
      assert.doesNotMatch(stderr, /deprecat/i);
      assert.ok(!existsSync(project.path('dist')));
      assert.deepEqual(await shownBy((await built(project)).site, 'x-a'), [
        'QUIET',
        'a{top:1px;left:3px}',
        '3.1.0',
        'PRODUCTION/main.ts',
        'named',
        'function',
        'rgb(1, 2, 3)',
      ]);
    });

    test('`dev` follows an element, a partial and a file that the config imports', async (t) => {
      const project = host.project(library, ['sass']);
      const server = project.start('dev', '--port', '0');
      t.after(() => server.stop());
      const shell = await openShell(`${await server.until(/http:\S+\//)}#/story/x-a--default`);
      const shows = (text) => shell.canvas.locator('x-a', { hasText: text }).waitFor();
      await shows('QUIET');
      project.edit('src/a.ts', 'typeof html', "'saved'");
      await shows('saved');
      project.edit('src/_parts.scss', '1px', '7px');
      await shows('top:7px');
      project.edit('tools/shout.ts', 'toUpperCase()', 'repeat(2)');
      await shows('quietquiet');
    });

    test('each workspace keeps its own aliases and constants, and a plugin that they share runs once', async () => {
      const project = host.project({ ...workspace('a'), ...workspace('b') });
      project.remove('vite.config.js');
      const { site } = await built(project);
      for (const name of ['a', 'b'])
        assert.deepEqual(await shownBy(site, `x-${name}`), [name, `word of ${name}`, 'COUNT + 1']);
    });

    test('a Rollup plugin that stood in for Vite still builds its project', async () => {
      const project = host.project(
        {
          'tagbook.config.js': `export default { rollupPlugins: [{ name: 'styles',
          transform: (code, id) => (id.includes('.scss') ? 'export default ' + JSON.stringify(code) + '; export const more = {};' : null) }] };`,
          'a.scss': 'a { top: 0 }',
          'a.js': showing('x-a', "import css from './a.scss?inline';", 'css'),
        },
        ['sass'],
      );
      const { site, stderr } = await built(project);
      assert.match(stderr, /warning \[vite-skipped\]/);
      assert.equal(await shownBy(site, 'x-a'), 'a { top: 0 }');
    });
  });
}

const element = showing('x-a', '', "typeof __FROM__ === 'string' ? __FROM__ : 'none'");
const defining = (text) => `export default { define: { __FROM__: '"${text}"' } };`;

test('`vite` names another config, or none', async () => {
  const files = { 'a.js': element, 'vite.config.js': defining('found'), 'tools/other.js': defining('named') };
  const project = makeProject(files, { link: ['vite'] });
  for (const [option, expected] of [
    ['undefined', 'found'],
    ["'tools/other.js'", 'named'],
    ['false', 'none'],
  ]) {
    project.write({ 'tagbook.config.js': `export default { vite: ${option} };` });
    assert.equal(await shownBy((await built(project)).site, 'x-a'), expected);
  }
  project.write({
    'tagbook.config.js': "export default { vite: 'tools/other.js' };",
    'tools/other.js': 'throw new Error("No");',
  });
  assert.match(await fails(project, build), /config-failed\] tools\/other\.js: .*No/);
});

test('a Vite that is missing, a config that throws and a plugin that stops the build are warnings', async () => {
  for (const [config, link, cause] of [
    [defining('found'), [], /"vite" is not installed/],
    ["import 'absent-plugin';", ['vite'], /absent-plugin/],
    [
      "export default { plugins: [{ name: 'needy', buildStart() { throw new Error('No entry'); } }] };",
      ['vite'],
      /No entry/,
    ],
  ]) {
    const { site, stderr } = await built(
      makeProject({ 'a.js': element, 'vite.config.js': config }, { link }),
    );
    assert.match(stderr, /warning \[vite-skipped\] vite\.config\.js: /);
    assert.match(stderr, cause);
    assert.equal(await shownBy(site, 'x-a'), 'none');
  }
});

test('a constant that nothing defines is named, with the option for it', async () => {
  const code = "/* @__PURE__ */ String('__IN_TEXT__'); globalThis.__SET__ = 1;\nconst version = __VERSION__;";
  const { stderr } = await built(
    makeProject({ 'a.js': showing('x-a', code, 'version'), 'b.js': element.replaceAll('x-a', 'x-b') }),
  );
  assert.match(stderr, /warning \[undefined-constant\] a\.js:2:17: .*__VERSION__[^]*`define`/);
  assert.doesNotMatch(stderr, /more like it/);
});
