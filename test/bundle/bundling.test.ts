import assert from 'node:assert/strict';
import { describe, test } from 'node:test';
import { build } from '../../src/node/commands/build.js';
import { startDev } from '../../src/node/commands/dev/dev-server.js';
import { LiveProject } from '../../src/node/commands/shared/live-project.js';
import { loadProject } from '../../src/node/project/project.js';
import { newPage, serve } from '../support/browser.js';
import { storyFile, succeeds } from '../support/commands.js';
import { litElement, tsconfig } from '../support/fixtures.js';
import { hosts } from '../support/hosts.js';
import { makeProject } from '../support/project.js';

const options = (more) => ({ compilerOptions: { target: 'ES2022', ...more } });
const field = "@property() label = 'Hello';";
const accessor = "@property() accessor label = 'Hello';";

// A folder each: its tsconfig, if any, and how the element declares its property.
const dialects = {
  experimental: [tsconfig, field],
  extended: [{ extends: '../experimental/tsconfig.json' }, field],
  defining: [options({ experimentalDecorators: true, useDefineForClassFields: true }), accessor],
  standard: [options({ useDefineForClassFields: true }), accessor],
  assigning: [options({ useDefineForClassFields: false }), accessor],
  bare: [undefined, `// Lit makes an accessor for it.\n${field}`],
  modern: [undefined, accessor],
};
const tags = [...Object.keys(dialects), 'script'].map((name) => `x-${name}`);

const files = {
  ...Object.fromEntries(
    Object.entries(dialects).flatMap(([name, [config, body]]) => [
      [`${name}/element.ts`, litElement(`x-${name}`, `unset?: string;\n${body}`)],
      ...(config ? [[`${name}/tsconfig.json`, config]] : []),
    ]),
  ),
  'script/element.js': litElement('x-script').replace('override ', ''),
  'tagbook.config.ts': "export default { public: 'public' };",
  'app/from-plugins.ts': 'export const fromPlugins = {};',
  'public/hello.txt': 'public',
  'node_modules/words/package.json': { name: 'words', type: 'module', main: 'index.js' },
  'node_modules/words/index.js': "export const word = 'virtual';",
  'app/tsconfig.json': options({ paths: { '@lib/*': ['./lib/*'] } }),
  'app/lib/mapped.ts': "export const mapped: string = 'mapped';",
  'app/lib/aliased.ts': "export const aliased: string = 'aliased';",
  'app/legacy/old.cjs': "exports.old = require('./older.js');",
  'app/legacy/older.js': "module.exports = 'required';",
  'app/legacy/oldest.js': "exports.oldest = 'plain';",
  'app/legacy/package.json': {},
  'app/a.shout': 'quiet',
  'app/data.json': { answer: 42 },
  'app/typed.json': [1],
  'app/page.css': "@import './more.css';",
  'app/more.css':
    'body { color: rgb(1, 2, 3); background: url(./icon.svg) } q { background: url(/host.png) }',
  'app/sheet.css': 'a { top: 1px }',
  'app/attribute.css': 'b { top: 2px }',
  'app/icon.svg': '<svg/>',
  'app/all.stories.ts': `${Object.keys(dialects)
    .map((name) => `import '../${name}/element.js';`)
    .join('\n')}
    import '../script/element.js';
    import './page.css';
    import sheet from './sheet.css';
    import inline from './sheet.css?inline';
    import attribute from './attribute.css' with { type: 'css' };
    import data, { answer } from './data.json';
    import typed from './typed.json' with { type: 'json' };
    import icon from './icon.svg';
    import raw from './icon.svg?raw';
    import { mapped } from '@lib/mapped.js';
    import { old } from './legacy/old.cjs';
    import { oldest } from './legacy/oldest.js';
    import { fromPlugins } from './from-plugins.js';
    const text = async (url) => (await fetch(url)).text();
    globalThis.imported = async () => ({
      sheets: [sheet, attribute].map((each) => each instanceof CSSStyleSheet && each.cssRules[0].style.top),
      color: getComputedStyle(document.body).color,
      inline: inline.replace(/\\s/g, ''), data, answer, typed, raw, mapped, old, oldest, ...fromPlugins,
      env: process.env.NODE_ENV, className: document.querySelector('x-bare').constructor.name,
      computed: await import('./absent/' + (await import('./data.json')).answer).catch((error) => error.name),
      files: await Promise.all([icon, getComputedStyle(document.body).backgroundImage.slice(5, -2), new URL('./icon.svg', import.meta.url), 'hello.txt'].map(text)),
      lazy: (await import('./typed.json', { with: { type: 'json' } })).default,
    });
    ${storyFile('all', "'x-bare'", `export const $Default = Story({ builder: () => '${tags.map((tag) => `<${tag}></${tag}>`).join('')}' });`)}`,
};

const withPlugins = {
  ...files,
  'tagbook.config.ts': `export default { public: 'public', rollupPlugins: [
    { name: 'virtual', resolveId: (id) => (id === 'virtual:info' ? '\\0info' : null),
      load: (id) => (id === '\\0info' ? 'import { word } from "words"; export default word;' : null) },
    { name: 'alias', resolveId: (id) => (id === '~aliased' ? new URL('app/lib/aliased.js', import.meta.url).pathname : null) },
    { name: 'shout', transform: (code, id) => (id.endsWith('.shout') ? 'export default ' + JSON.stringify(code.toUpperCase()) : null) },
    { name: 'replace', transform: (code) => (code.includes('__VERSION__') ? code.replace('__VERSION__', '"1.2"') : null) },
  ] };`,
  'app/from-plugins.ts': `import { aliased } from '~aliased';
    import virtual from 'virtual:info';
    import shouted from './a.shout';
    export const fromPlugins = { aliased, virtual, shouted, version: __VERSION__ };`,
};
const [rolldown, rollup, ...vites] = hosts;
const byPlugins = { aliased: 'aliased', virtual: 'virtual', shouted: 'QUIET', version: '1.2' };
// What was written for a build without Vite gives the same with one.
const linkers = [
  [rolldown.name, makeProject(files), {}],
  [rollup.name, makeProject(withPlugins), byPlugins],
  ...vites.map((host) => [host.name, host.project(withPlugins), byPlugins]),
];

const withoutLit = makeProject(
  {
    'plain.js': "export class XPlain extends HTMLElement {}\ncustomElements.define('x-plain', XPlain);",
    'plain.stories.js': `import { html } from 'lit';
      ${storyFile('plain', "'x-plain'", 'export const $Default = Story({ builder: () => html`<x-plain>${1 + 1}</x-plain>` });')}`,
  },
  { link: [] },
);

const servers = {
  async build(each) {
    await succeeds(each, build);
    return serve(each.path('dist'));
  },
  async dev(each, t) {
    const server = await startDev(new LiveProject({}, await loadProject({}, each.root)), 0, () => {});
    t.after(server.close);
    return server.url;
  },
};

async function open(url) {
  const page = await newPage();
  await page.goto(url);
  const root = page.locator('html:not([data-status=loading])');
  assert.ok((await root.getAttribute('data-status')) === 'ready', await page.locator('main').ariaSnapshot());
  return page;
}

for (const [command, start] of Object.entries(servers)) {
  describe(command, () => {
    for (const [linker, project, fromPlugins] of linkers)
      test(`with ${linker}, paths, CSS, JSON, assets and every dialect of decorators work`, async (t) => {
        const page = await open(`${await start(project, t)}embed.html#/story/x-bare--default`);
        assert.deepEqual(await page.evaluate('imported()'), {
          sheets: ['1px', '2px'],
          color: 'rgb(1, 2, 3)',
          inline: 'a{top:1px}',
          data: { answer: 42 },
          answer: 42,
          typed: [1],
          raw: '<svg/>',
          mapped: 'mapped',
          ...fromPlugins,
          old: 'required',
          oldest: 'plain',
          env: 'production',
          className: 'XBare',
          computed: 'TypeError',
          files: ['<svg/>', '<svg/>', '<svg/>', 'public'],
          lazy: [1],
        });
        for (const tag of tags) {
          const [first, second, definesFields] = await page.locator(tag).evaluate(async (element) => {
            const first = element.shadowRoot.textContent;
            element.label = 'Changed';
            await element.updateComplete;
            return [first, element.shadowRoot.textContent, 'unset' in element];
          });
          assert.deepEqual([first, second], ['Hello', 'Changed'], tag);
          // With standard decorators, esbuild defines a class's fields whatever the tsconfig says.
          if (!/assigning|modern/.test(tag)) assert.equal(definesFields, /defining|standard/.test(tag), tag);
        }
      });

    test('a story can write a Lit template in a project with nothing installed', async (t) => {
      const page = await open(`${await start(withoutLit, t)}embed.html#/story/x-plain--default`);
      assert.equal(await page.locator('x-plain:defined').innerText(), '2');
    });
  });
}
