// What can be tried of Windows on another system: its paths, its folders for programs, and its locked files.
import assert from 'node:assert/strict';
import fs from 'node:fs';
import { createRequire, syncBuiltinESMExports } from 'node:module';
import { tmpdir } from 'node:os';
import { join, win32 } from 'node:path';
import { test } from 'node:test';
import { fileURLToPath } from 'node:url';
import { buildSync } from 'esbuild';
import { writeSite } from '../site/write-site.js';

/** A module of src/node, in which `node:path` is that of Windows. */
function onWindows(file) {
  const entryPoints = [fileURLToPath(new URL(`../${file}`, import.meta.url))];
  const options = {
    bundle: true,
    write: false,
    format: 'cjs',
    platform: 'node',
    packages: 'external',
  } as const;
  const [{ text }] = buildSync({ ...options, entryPoints, logLevel: 'error' }).outputFiles;
  const real = createRequire(import.meta.url);
  const module = { exports: {} };
  new Function('module', 'require', text)(module, (name) => (name === 'node:path' ? win32 : real(name)));
  return module.exports;
}

const siteNames = ['catalog.json', 'canvas.html', 'embed.html', 'index.html', 'tagbook'];
const path = (text) => text.replaceAll('/', '\\');

test('paths with drives, shares, either slash and either case give the same relative paths', () => {
  const { relativePath, isInside, isInstalled, ancestorsOf } = onWindows('base/paths.ts');
  for (const [from, to, relative, inside] of [
    [path('C:/kit'), path('C:/kit/src/a.ts'), 'src/a.ts', true],
    [path('C:/kit'), 'C:/kit/src/a.ts', 'src/a.ts', true],
    [path('C:/kit'), path('c:/Kit/src/a.ts'), 'src/a.ts', true],
    [path('C:/'), path('C:/a.ts'), 'a.ts', true],
    [path('C:/kit'), path('C:/kit/../other/a.ts'), '../other/a.ts', false],
    [path('C:/kit'), path('C:/kit-two/a.ts'), '../kit-two/a.ts', false],
    [path('C:/kit'), path('D:/kit/a.ts'), 'D:/kit/a.ts', false],
    [path('//server/share/kit'), path('//server/share/kit/a.ts'), 'a.ts', true],
    [path('C:/kit'), path('//server/share/a.ts'), '//server/share/a.ts', false],
  ])
    assert.deepEqual([relativePath(from, to), isInside(from, to)], [relative, inside], to);
  assert.ok(isInstalled(path('C:/kit/node_modules/a/b.js')));
  assert.deepEqual([...ancestorsOf(path('C:/kit/src'))], ['C:/kit/src', 'C:/kit', 'C:/'].map(path));
});

test('generated imports have forward slashes, and one to another drive is absolute', () => {
  const { importPath } = onWindows('base/paths.ts');
  const { specifier } = onWindows('generate/code.ts');
  const importer = path('C:/kit/.tagbook/registry.js');
  for (const [file, expected] of [
    ['C:/kit/.tagbook/new/a.js', './new/a.js'],
    ['C:/kit/src/a.js', '../src/a.js'],
    ['D:/linked/a.js', 'D:/linked/a.js'],
  ]) {
    assert.equal(importPath(importer, path(file)), expected);
    assert.equal(specifier(importer, path(file)).slice(1, -1), expected);
  }
});

test("the config's globs match with either slash, and errors name files from the project", () => {
  const root = path('C:/kit');
  const { matcherOf } = onWindows('project/find-files.ts');
  for (const glob of ['src/old/*.ts', path('src/old/*.ts')]) {
    const files = ['C:/kit/src/old/a.ts', 'C:/kit/src/new/a.ts'].map(path);
    assert.deepEqual(files.map(matcherOf({ root, base: root }, [glob])), [true, false], glob);
  }
  const { formatDiagnostic } = onWindows('base/format-diagnostics.ts');
  const fault = { code: 'fault', file: path('C:/kit/src/a.ts'), line: 3, message: 'Wrong.' };
  assert.equal(formatDiagnostic(fault, 'error', root), 'error [fault] src/a.ts:3: Wrong.');
});

test('Edge is looked for on each system, after Chrome, and never in the working folder', () => {
  const { usualPlaces } = onWindows('host/find-chrome.ts');
  const places = usualPlaces({
    PATH: path('C:/bin;;C:/tools'),
    PROGRAMFILES: path('C:/Program Files'),
    'PROGRAMFILES(X86)': path('C:/Program Files (x86)'),
  });
  const rank = (file) => places.indexOf(path(file));
  const chrome = rank('C:/Program Files/Google/Chrome/Application/chrome.exe');
  assert.ok(chrome >= 0 && chrome < rank('C:/Program Files (x86)/Microsoft/Edge/Application/msedge.exe'));
  assert.ok(rank('/Applications/Microsoft Edge.app/Contents/MacOS/Microsoft Edge') >= 0);
  assert.ok(rank('C:/tools/microsoft-edge') >= 0);
  assert.ok(places.every(win32.isAbsolute));
});

test('a site that is open is replaced once it is let go, and else stays whole, with a clear error', (t) => {
  const folder = fs.realpathSync(fs.mkdtempSync(join(tmpdir(), 'tagbook-test-')));
  const out = join(folder, 'dist');
  const write = (text) => writeSite(out, new Map(siteNames.map((name) => [name, () => text])));
  const state = () => [fs.readdirSync(folder), fs.readFileSync(join(out, 'index.html'), 'utf8')];
  const { renameSync } = fs;
  let refuses: (from: string) => boolean = () => false;
  t.mock.method(Atomics, 'wait', () => 'timed-out');
  t.mock.method(fs, 'renameSync', (from, to) => {
    if (refuses(from)) throw Object.assign(new Error('Not permitted'), { code: 'EPERM', syscall: 'rename' });
    renameSync(from, to);
  });
  syncBuiltinESMExports();
  t.after(() => {
    t.mock.restoreAll();
    syncBuiltinESMExports();
    fs.rmSync(folder, { recursive: true });
  });

  write('first');
  let refusals = 3;
  refuses = () => refusals-- > 0;
  write('second');
  assert.deepEqual(state(), [['dist'], 'second']);
  for (const locked of [/dist$/, /-new$/]) {
    refuses = (from) => locked.test(from);
    assert.throws(() => write('third'), /could not be replaced \(EPERM\)/);
    assert.deepEqual(state(), [['dist'], 'second']);
  }
});
