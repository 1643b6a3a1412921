// What holds whichever host links the code.
import assert from 'node:assert/strict';
import { describe, test } from 'node:test';
import fc from 'fast-check';
import { build } from '../../src/node/commands/build.js';
import { exportStories } from '../../src/node/commands/export/export.js';
import { newPage } from '../support/browser.js';
import { fails, succeeds } from '../support/commands.js';
import { built, hosts, openTag, showing, shownBy } from '../support/hosts.js';
import { packageFiles } from '../support/manifests.js';
import { snapshot } from '../support/project.js';

const svg = (id) => `<svg xmlns="http://www.w3.org/2000/svg" id="${id}"/>`;
const withConfig = (host, options) => ({
  'tagbook.config.ts': `export default { ${host.name === 'Rollup' ? "rollupPlugins: [{ name: 'none' }]," : ''} ${options} };`,
});

const forms = {
  '.env': 'VITE_API=/from-env\nSECRET=hidden-value',
  '.env.production': 'VITE_API="/production"',
  'src/forms.ts': showing(
    'x-forms',
    `import Doubler from './double.ts?worker';
    import mark from './icons/a.svg';
    import litStyle from './box.styles.css';
    import table from './table.csv';
    import { word } from '~/word';
    const text = async (url) => (await fetch(url)).text();
    const ask = (worker) => new Promise((done) => { worker.onmessage = ({ data }) => done(data); worker.postMessage(2); });
    const [name, locale] = [globalThis.absent ?? 'b', globalThis.absent ?? 'fr'];
    const eager = import.meta.glob(['./icons/*.svg', '!**/b.svg'], { query: '?raw', import: 'default', eager: true });
    const lazy = import.meta.glob('./locales/*.ts');
    const sprite = new URL('./icons/a.svg#part', import.meta.url);
    const read = async () => ({
      env: [import.meta.env.VITE_API, import.meta.env.SECRET ?? null, import.meta.env.DEV, import.meta.env.MODE],
      constants: [__VERSION__, __FLAGS__.fast],
      word, mark, table, litStyle: litStyle.cssText.replace(/\\s/g, ''), eager,
      lazy: (await lazy['./locales/fr.ts']()).hello,
      locale: (await import(\`./locales/\${locale}.js\`)).hello,
      icon: await text(new URL(\`./icons/\${name}.svg\`, import.meta.url)),
      sprite: [await text(sprite), sprite.hash],
      workers: [await ask(new Doubler()), await ask(new Worker(new URL('./double.ts', import.meta.url), { type: 'module' }))],
    });`,
    'read()',
  ),
  'src/double.ts':
    "import { word } from './word.js'; onmessage = ({ data }: MessageEvent) => postMessage(word + data * 2);",
  'src/word.ts': "export const word: string = 'word';",
  'src/locales/fr.ts': "export const hello: string = 'Bonjour';",
  'src/icons/a.svg': svg('a'),
  'src/icons/b.svg': svg('b'),
  'src/box.styles.css': 'a { top: 1px }',
  'src/table.csv': 'a,b',
};
const formOptions = `alias: { '~': './src' }, define: { __VERSION__: '"1.2"', __FLAGS__: { fast: true } },
  loaders: { '.svg': 'text', '.csv': 'text', '.styles.css': 'lit' },`;

const resolution = {
  'package.json': { type: 'module', workspaces: ['packages/*'], sideEffects: false },
  ...packageFiles(
    'dual',
    undefined,
    {
      'node.js': 'require("fs");',
      'web.js': 'exports.where = "web" + typeof require("./off.js").a;',
      'off.js': 'exports.a = 1;',
    },
    { type: undefined, main: 'node.js', browser: { './node.js': './web.js', './off.js': false } },
  ),
  ...packageFiles(
    'old',
    undefined,
    {
      'index.js': `(function (make) { if (typeof module === 'object') module.exports = make(); })(function () {
      try { require('optional'); } catch (error) {}
      return { hello: function () { return 'umd' + require('./list.json').length; } }; });`,
      'list.json': [1, 2],
    },
    { type: undefined },
  ),
  ...packageFiles('both', undefined, {
    'word.js': "export const shipped = 'js';",
    'word.ts': "export const shipped = 'ts';",
  }),
  ...packageFiles('tokens', undefined, { 'index.css': ':root { --brand: teal }' }, { main: 'index.css' }),
  ...packageFiles(
    'kit',
    undefined,
    { 'kit.css': '.kit { top: 1px }' },
    { exports: { '.': { style: './kit.css' } } },
  ),
  ...packageFiles('spawner', undefined, {
    'index.js': `function body() { const answer = () => 'from the worker'; postMessage(answer()); }
      export const spawn = () => new Promise((done) => { new Worker(URL.createObjectURL(new Blob([\`(\${body})()\`]))).onmessage = ({ data }) => done(data); });`,
  }),
  'packages/unbuilt/package.json': {
    name: '@acme/unbuilt',
    exports: { '.': './dist/esm/index.js', './*': './dist/*.js' },
  },
  'packages/unbuilt/src/index.ts': "export const main: string = 'main';",
  'packages/unbuilt/src/more.ts': "export const more: string = 'more';",
  'packages/stale/package.json': {
    name: '@acme/stale',
    type: 'module',
    main: 'dist/index.js',
    sideEffects: ['dist/*.js'],
  },
  'packages/stale/src/index.js': showing('x-stale', '', "'source'"),
  'packages/stale/dist/index.js': showing('x-stale', 'globalThis.isBuilt = true;', "'built'"),
  'tsconfig.json': {
    files: [],
    references: [{ path: './tsconfig.node.json' }, { path: './tsconfig.app.json' }],
  },
  'tsconfig.node.json': { include: ['scripts'] },
  'tsconfig.app.json': { compilerOptions: { paths: { '@app/*': ['./src/*'] } }, include: ['src'] },
  'preview.js': "import 'tokens';",
  'src/mapped.ts': "export const mapped = 'mapped';",
  'src/kinds.ts': `export interface Shape {} export type Size = 1; export interface both {} export const both = 'both';
    export interface Taken {} export const { Taken } = { Taken: 'taken' };
    export interface Space {} export namespace Space { export const name = 'space'; }`,
  'src/barrel.ts':
    "import { Size } from './kinds.js'; export { Size }; export { Shape, both } from './kinds.js';",
  'src/index.ts':
    "export { Shape as Form, Size, both } from './barrel.js'; export { Taken, Space } from './kinds.js';",
  'src/box.css': '@import "kit";',
  'src/found.ts': showing(
    'x-found',
    `import { where } from 'dual'; import * as old from 'old'; import { shipped } from 'both/word.js'; import { spawn } from 'spawner';
    import { main } from '@acme/unbuilt'; import { more } from '@acme/unbuilt/more'; import '@acme/stale';
    import { main as byFolder } from '../packages/unbuilt'; import { both, Taken, Space } from './index.js';
    import { mapped } from '@app/mapped'; import css from './box.css?inline';`,
    `spawn().then((worker) => [where, old.hello(), shipped, main, more, byFolder, [both, Taken, Space.name].join(), mapped, css.replace(/\\s/g, ''), worker,
      !!customElements.get('x-stale') && !globalThis.isBuilt, getComputedStyle(document.body).getPropertyValue('--brand').trim()])`,
  ),
};

const faulty = {
  ...packageFiles('widget', undefined, {
    'index.js': "import { name } from 'absent-peer'; export default name;",
  }),
  'packages/icons/package.json': { name: 'icons', main: 'dist/index.js', scripts: { build: 'node make.js' } },
  'src/good.js': showing('x-good', "import { shared } from './shared.js';", 'shared'),
  'src/shared.js': "export const shared = 'fine';",
  'src/peer.js': showing(
    'x-peer',
    "import widget from 'widget'; import { shared } from './shared.js';",
    'widget + shared',
  ),
  'src/paths.js': showing(
    'x-paths',
    "import './no.js';\nimport { a } from 'not-installed';\nimport 'icons';",
    'a',
  ),
  'src/typo.ts': showing('x-typo', 'const a: = 1;', 'a'),
  'src/name.js': showing('x-name', "import { shard } from './shared.js';", 'shard'),
  'src/style.js': showing('x-style', "import css from './style.scss?inline';", 'css'),
  'src/style.scss': 'a {\n  top: $absent;\n}',
};

/** Module `n` imports some of the others, in any order, and the first few are elements. */
const graphs = fc
  .sample(
    fc.array(fc.shuffledSubarray([3, 4, 5, 6, 7, 8, 9, 10, 11], { maxLength: 4 }), {
      minLength: 12,
      maxLength: 12,
    }),
    { seed: 13, numRuns: 6 },
  )
  .map((graph) => graph.map((imports, from) => imports.filter((to) => to > from)));

function orderOf(graph, from, seen = new Set()) {
  if (seen.has(from)) return [];
  seen.add(from);
  return [...graph[from].flatMap((to) => orderOf(graph, to, seen)), from];
}

const graphFiles = Object.fromEntries(
  graphs.flatMap((graph, at) =>
    graph.map((imports, from) => {
      const code = `${imports.map((to) => `import './m${to}.js';`).join('')} (globalThis.ran ??= []).push(${from});`;
      return [`g${at}/m${from}.js`, from < 3 ? showing(`x-g${at}m${from}`, code, 'ran') : code];
    }),
  ),
);
const circle = {
  'circle/base.js':
    "import { later } from './helper.js'; export class Base { get word() { return later(); } }",
  'circle/helper.js':
    "import { Sub } from './sub.js'; export const later = () => Sub.name; export { Base } from './base.js';",
  'circle/sub.js': "import { later } from './helper.js'; export class Sub { later = later; }",
  'circle/one.js': showing('x-one', "import { Base } from './base.js';", 'new Base().word'),
  'circle/two.js': showing('x-two', "import { Sub } from './sub.js';", 'new Sub().later()'),
};

test('a line of spaces in a .env file costs no variable', async () => {
  const project = hosts[0].project({
    '.env': 'VITE_A=1\n  \nVITE_B=2',
    'a.js': showing('x-a', '', '[import.meta.env.VITE_A, import.meta.env.VITE_B]'),
  });
  assert.deepEqual(await shownBy((await built(project)).site, 'x-a'), ['1', '2']);
});

test('a worker that starts itself is bundled once', async () => {
  const project = hosts[0].project({
    'pool.js':
      "import './none.js';\nexport const start = () => new Worker(new URL('./pool.js', import.meta.url), { type: 'module' });",
    'none.js': '',
    'a.js': showing('x-a', "import { start } from './pool.js';", 'start() instanceof Worker'),
  });
  assert.equal(await shownBy((await built(project)).site, 'x-a'), true);
});

for (const host of hosts) {
  describe(host.name, () => {
    test('variables, constants, aliases, loaders, globs, templates and workers work, and no secret is published', async () => {
      const project = host.project({ ...forms, ...withConfig(host, formOptions) });
      const { site, stderr } = await built(project);
      assert.doesNotMatch(stderr, /warning/);
      assert.deepEqual(await shownBy(site, 'x-forms'), {
        env: ['/production', null, false, 'production'],
        constants: ['1.2', true],
        word: 'word',
        mark: svg('a'),
        table: 'a,b',
        litStyle: 'a{top:1px}',
        eager: { './icons/a.svg': svg('a') },
        lazy: 'Bonjour',
        locale: 'Bonjour',
        icon: svg('b'),
        sprite: [svg('a'), '#part'],
        workers: ['word4', 'word4'],
      });
      const text = Object.values(snapshot(project.path('catalog'))).join();
      assert.ok(!text.includes('hidden-value') && !text.includes(project.root));
    });

    test('imports lead where Node, tsc and bundlers take them, and give the same bytes in any folder', async () => {
      const sites = [];
      for (const project of [host.project(resolution), host.project(resolution)]) {
        for (const name of ['unbuilt', 'stale'])
          project.link(`@acme/${name}`, project.path(`packages/${name}`));
        const { site, stderr } = await built(project);
        assert.doesNotMatch(stderr, /warning/);
        const expected = [
          'webundefined',
          'umd2',
          'js',
          'main',
          'more',
          'main',
          'both,taken,space',
          'mapped',
          '.kit{top:1px}',
          'from the worker',
          true,
          'teal',
        ];
        assert.deepEqual(await shownBy(site, 'x-found'), expected);
        sites.push(snapshot(project.path('catalog')));
      }
      assert.deepEqual(sites[0], sites[1]);
    });

    test('modules run in the order of a browser, in seeded graphs and in a circle', async () => {
      const { site } = await built(host.project({ ...graphFiles, ...circle }));
      for (const [at, graph] of graphs.entries())
        for (const from of [0, 1, 2])
          assert.deepEqual(
            await shownBy(site, `x-g${at}m${from}`),
            orderOf(graph, from),
            `graph ${at} from ${from}`,
          );
      assert.deepEqual([await shownBy(site, 'x-one'), await shownBy(site, 'x-two')], ['Sub', 'Sub']);
    });

    test('one run names every fault with its cause, and each costs its own element', async () => {
      const project = host.project(faulty, ['sass']);
      project.link('icons', project.path('packages/icons'));
      const { site, stderr, stdout } = await built(project);
      for (const pattern of [
        /\[unresolved-import\] node_modules\/widget\/index\.js:1:\d+: "widget" imports "absent-peer", which is not installed/,
        /\[unresolved-import\] src\/paths\.js:1:\d+: "\.\/no\.js" cannot be found/,
        /\[unresolved-import\] src\/paths\.js:2:\d+: "not-installed" cannot be found/,
        /\[unbuilt-workspace\] src\/paths\.js:3:\d+: .*dist\/index\.js is missing[^]*npm --prefix packages\/icons run build/,
        /\[compile-error\] src\/typo\.ts:1:\d+: .*(Unexpected|Expected)/,
        /\[compile-error\] src\/name\.js:1:\d+: "shard" is not exported/,
        /\[compile-error\] src\/style\.scss(:2:\d+)?: Undefined variable/,
        /\[broken-element\] <x-name>.*\n {2}And 4 more like it: x-paths, x-peer, x-style, x-typo\n/,
      ])
        assert.match(stderr, pattern);
      assert.match(stdout, /Built 6 components \(5 broken\)/);
      assert.equal(await shownBy(site, 'x-good'), 'fine');
      assert.match((await openTag(site, 'x-peer')).error, /absent-peer/);
      assert.match((await openTag(site, 'x-typo')).error, /src\/typo\.ts:1/);
      assert.ok(
        !Object.values(snapshot(project.path('catalog')))
          .join()
          .includes(project.root),
      );

      assert.match(await fails(project, build, { strict: true }), /absent-peer[^]*x-typo/);
      project.remove('src/good.js');
      assert.match(await fails(project, build), /absent-peer[^]*not-installed/);
    });

    test('an exported file has its stylesheets and images', async () => {
      const project = host.project({
        'preview.js': "import './page.css';",
        'page.css': 'body { color: rgb(1, 2, 3) }',
        'own.css': 'x-a { top: 4px }',
        'a.svg': svg('a').replace('/>', `>${' '.repeat(5000)}</svg>`),
        'a.js': showing('x-a', "import './own.css'; import url from './a.svg';", 'url.slice(0, 14)'),
      });
      await succeeds(project, exportStories, ['x-a'], {});
      const page = await newPage();
      await page.goto(`file://${project.path('tagbook-export.html')}`);
      const element = page
        .frameLocator('iframe[title="Canvas"]')
        .locator('html[data-status=ready] x-a:not(:empty)');
      assert.deepEqual(
        await element.evaluate((each) => [
          each.textContent,
          getComputedStyle(each).color,
          getComputedStyle(each).top,
        ]),
        ['"data:image/svg"', 'rgb(1, 2, 3)', '4px'],
      );
    });
  });
}
