import assert from 'node:assert/strict';
import { basename } from 'node:path';
import { test } from 'node:test';
import fc from 'fast-check';
import { classModule, field, generate, packageFiles } from '../../../../test/support/manifests.js';
import { makeProject } from '../../../../test/support/project.js';
import { familiesIn } from './font-names.js';
import { everydayNames, namesOfFiles } from './icon-names.js';
import { printSwitch, switchFor } from './theme-selector.js';

const pill = 'export default `b { background: var(--x-fill); color: var(--x-ink); padding: var(--x-gap) }`;';
const light = '--x-fill: #eee; --x-ink: #111; --x-gap: 8px';
const dark = '--x-fill: #111; --x-ink: #eee; --x-gap: 8px';
const element = (tag, members = []) =>
  classModule(`${tag}.js`, tag.replaceAll('-', ''), { tagName: tag, members });
const kit = (files = {}, packageJson = {}, more = []) =>
  packageFiles('@x/ui', [element('x-pill'), ...more], { 'x-pill.js': pill, ...files }, packageJson);
const iconKit = (files, packageJson = {}, more = []) =>
  kit({ 'x-pill.js': '', 'x-icon.js': '', ...files }, packageJson, [
    element('x-icon', [field('name', 'string')]),
    ...more,
  ]);

async function lookOf(files) {
  const found = await generate(makeProject(files), { package: ['@x/ui'] });
  return {
    ...found,
    sheets: found.stylesheets.map(({ specifier }) => specifier),
    themes: found.look.themes.map((each) =>
      `${each.name} ${each.switch ? printSwitch(each.switch) : ''}`.trim(),
    ),
    calls: found.look.steps.map(({ name, file }) => name ?? basename(file)),
    codes: found.warnings.map(({ code }) => code),
  };
}

test('a theme is found in a dependency, a peer or a sibling, with what turns it on', async () => {
  for (const [name, packageJson, css, expected] of [
    ['paint', { dependencies: { paint: '1' } }, `.x-light { ${light} }`, ['light .x-light']],
    [
      'paint',
      { peerDependencies: { paint: '1' } },
      `body[data-look="day"] { ${light} }`,
      ['light [data-look="day"]'],
    ],
    ['@x/brand', {}, `.x-dark { ${dark} } .x-light { ${light} }`, ['light .x-light', 'dark .x-dark']],
    [
      '@x/brand',
      {},
      `@layer a { :where(:root, :host) { ${light} } } [mode~=night] { ${dark} }`,
      ['light', 'night [mode="night"]'],
    ],
    ['@x/brand', {}, `:root { ${light} } .x-card { display: flex; ${dark} }`, []],
  ]) {
    const found = await lookOf({
      ...kit({}, packageJson),
      ...packageFiles(name, undefined, { 'all.css': css }),
    });
    assert.deepEqual([found.sheets, found.themes, found.codes], [[`${name}/all.css`], expected, []], css);
  }
});

test('tokens in several files are joined, and a file that cannot be bundled or pins the page is passed over', async () => {
  const parts = await lookOf(
    kit({
      'colours.css': ':root { --x-fill: var(--x-red); --x-ink: #111 }',
      'base.css': ':root { --x-red: red; --x-gap: 1px }',
    }),
  );
  assert.deepEqual(parts.sheets.sort(), ['@x/ui/base.css', '@x/ui/colours.css']);
  const { sheets } = await lookOf(
    kit({
      'light.css': `@import "gone/away.css"; :root { ${light} }`,
      'theme.css': `:root { ${light} } body { position: fixed }`,
      'plain.css': `:root { ${light} }`,
      'broken.css': ':root { --x-fill: {',
    }),
  );
  assert.deepEqual(sheets, ['@x/ui/plain.css']);
});

test('a library that has fallbacks keeps them, and its only stylesheet is offered', async () => {
  const { sheets, themes } = await lookOf(
    kit({ 'x-pill.js': '`var(--x-fill, #eee) var(--x-ink, #111)`', 'neon.css': `:root { ${dark} }` }),
  );
  assert.deepEqual([sheets, themes], [[], ['light', 'neon']]);
});

test('undefined variables are a warning that names the likely package', async () => {
  const devDependencies = { '@x/tokens': '1', '@x/css': '1', 'rollup-plugin-css': '1', stylelint: '1' };
  const { warnings } = await lookOf(kit({}, { devDependencies }));
  assert.equal(warnings.length, 1);
  assert.match(warnings[0].message, /@x\/ui .* nothing defines 3 of the 3 CSS variables/);
  assert.match(warnings[0].remedy, /probably in @x\/css \(or @x\/tokens\),/);
  const named = await lookOf(kit({ 'README.md': 'Run `npm i @x/ui @x/theme`.' }));
  assert.match(named.warnings[0].remedy, /probably in @x\/theme,/);
});

test('what the project does by hand wins', async () => {
  const installed = { ...kit(), ...packageFiles('@x/css', undefined, { 'a.css': `.day { ${light} }` }) };
  const config = (value) => ({ 'tagbook.config.js': `export default ${JSON.stringify(value)};` });
  for (const [own, sheets, themes] of [
    [{ 'preview.js': '// setTheme(a)\nconst attribute = "data-theme";' }, ['@x/css/a.css'], ['light .day']],
    [{ 'preview.js': 'import "@x/css/a.css";' }, [], ['default .day']],
    [{ 'preview.js': 'import "@x/css/a.css"; document.body.classList.add("day");' }, [], []],
    [
      {
        'preview.js': 'import "./more.js";',
        'more.js': 'import "./own.css";',
        'own.css': `:root { ${dark} }`,
      },
      [],
      [],
    ],
    [{ 'preview.js': 'export default { setup: (story) => `<x-theme>${story}</x-theme>` };' }, [], []],
    [config({ canvasHead: '<link rel="stylesheet" href="theme.css">' }), [], []],
    [config({ autoStylesheet: false }), [], []],
  ]) {
    const found = await lookOf({ ...installed, ...own });
    assert.deepEqual([found.sheets, found.themes, found.codes], [sheets, themes, []], JSON.stringify(own));
  }
});

test('a folder of icons is published only for an element that reads it, and not if the preview sets the path', async () => {
  const icons = iconKit({
    'x-icon.js':
      'import { getPath } from "./path.js"; export const url = (name) => getPath(`assets/i/${name}.json`);',
    'path.js': 'export const getPath = (path) => path; export function setAssetPath() {}',
    ...Object.fromEntries(
      ['star16', 'star24', 'gear16', 'zebra16', 'check16'].map((name) => [`assets/i/${name}.json`, '{}']),
    ),
  });
  assert.deepEqual((await lookOf(icons)).calls, ['setAssetPath']);
  assert.deepEqual((await lookOf({ ...icons, 'preview.js': 'setAssetPath("/a/");' })).calls, []);
  const without = { 'tagbook.config.js': 'export default { tags: { exclude: ["x-icon"] } };' };
  assert.deepEqual((await lookOf({ ...icons, ...without })).calls, []);
});

test('icons are found in modules, in a registry element and in a font, and their names reach the knob', async () => {
  const modules = await lookOf({
    ...iconKit({}),
    ...packageFiles('@x/icons', undefined, { 'AllIcons.js': '', 'home.js': '', 'zebra.js': '' }),
  });
  assert.deepEqual(modules.calls, ['AllIcons.js']);
  assert.deepEqual(modules.element('x-icon').icon, { arg: 'name', names: ['home', 'zebra'] });
  const { options, open } = modules.args('x-icon').name;
  assert.deepEqual([options, open], [['home', 'zebra'], 'string']);

  const sets = await lookOf(
    iconKit({
      'index.js': 'export { loadCoreIconSet } from "./sets/core.js";',
      'sets/core.js': 'import "../shapes/cog.js"; export function loadCoreIconSet() {}',
    }),
  );
  assert.deepEqual([sets.calls, sets.element('x-icon').icon.names], [['loadCoreIconSet'], ['cog']]);

  const registry = await lookOf(
    iconKit({ 'x-icon-registry.js': 'defineIcon("add", a)' }, {}, [element('x-icon-registry')]),
  );
  assert.deepEqual(
    [registry.look.wrappers[0].tag, registry.element('x-icon').icon.names],
    ['x-icon-registry', ['add']],
  );

  const samples = await lookOf(iconKit({ 'x-icon.js': 'export function registerIconFromText() {}' }));
  assert.equal(samples.calls.length, samples.element('x-icon').icon.names.length);

  const withFont = iconKit({ 'x-icon.js': '`:host { font-family: "X Symbols" }`' });
  const lacking = await lookOf(withFont);
  assert.deepEqual([lacking.codes, lacking.element('x-icon').icon], [['missing-icon-font'], undefined]);
  const installed = await lookOf({
    ...withFont,
    ...packageFiles('@x/fonts', undefined, {
      'index.css': '@font-face { font-family: "X Symbols"; src: url(a.woff2) }',
    }),
  });
  assert.deepEqual([installed.codes, installed.look.fontSheets.length], [[], 1]);
  assert.ok(installed.element('x-icon').icon.names.includes('star'));

  const remote = await lookOf(iconKit({ 'x-icon.js': 'const base = "https://icons.example";' }));
  assert.deepEqual([remote.codes, remote.element('x-icon').icon], [['remote-icons'], undefined]);
});

test('names of icons and fonts', () => {
  assert.deepEqual(namesOfFiles(['star16', 'star24F', 'x-ray32']), ['star', 'x-ray']);
  assert.deepEqual(everydayNames(['a', 'ui-star', 'star-half', 'gear', 'house']), [
    'ui-star',
    'house',
    'gear',
  ]);
  const css = `a { --x-font: var(--y, Plain Sans); font: 400 1em/2 "Other", serif; font-family: Arial; --font-size: 2px }
    @font-face { font-family: Given }`;
  assert.deepEqual(Object.fromEntries(familiesIn([css, '{ font: a.b, whiteSpace: "pre-line" }'])), {
    'Plain Sans': { hasFallback: false },
    Other: { hasFallback: true },
  });
});

test('a switch is read back from its selector, and no selector gives an event handler', () => {
  const name = fc.stringMatching(/^[a-n][a-z-]{0,8}$/);
  const anySwitch = fc.record({ classes: fc.array(name), attributes: fc.dictionary(name, name) });
  fc.assert(
    fc.property(anySwitch, (each) => {
      assert.equal(printSwitch(switchFor(`html${printSwitch(each)}`)), printSwitch(each));
    }),
    { seed: 1 },
  );
  for (const selector of ['[onclick="go"]', '.a .b', 'button.a', '.a:hover', ':host'])
    assert.equal(switchFor(selector), undefined, selector);
});
