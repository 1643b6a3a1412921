import assert from 'node:assert/strict';
import { symlinkSync } from 'node:fs';
import { test } from 'node:test';
import fc from 'fast-check';
import { docsErrors, readDocs } from '../../../test/support/docs.js';
import { generate } from '../../../test/support/manifests.js';
import { fromHtml } from './html/from-markdown.js';
import { elementsIn } from './html/tree.js';

const pageOf = async (markdown) =>
  (await readDocs({ files: { 'site/a.md': `# A\n\n${markdown}` } })).html('a');

test('alerts, tasks, footnotes and safe HTML are as on GitHub, and comments are hidden', async () => {
  const html = await pageOf(
    [
      '<!-- secret -->',
      '> [!TIP]\n> Short.',
      '> [!OTHER]\n> A quote.',
      '- [x] Done\n- [ ] Open\n- [link](#a)',
      'Press <kbd>Tab</kbd>.<br>Next.[^1] <!-- secret -->',
      '<details open>\n<summary>More</summary>\n\n**Bold**\n\n</details>',
      '| a |\n| :-: |\n| 1 |',
      '[^1]: A note.',
    ].join('\n\n'),
  );
  assert.doesNotMatch(html, /secret/);
  for (const pattern of [
    /class="alert tip" role="note"><p class="alert-title">Tip<\/p>\s*<p>Short\./,
    /<blockquote>\s*<p>\[!OTHER\]/,
    /<input [^>]*checked=""> Done[^]*<input [^>]*"Not done"> Open/,
    /<kbd>Tab<\/kbd>\.<br>Next/,
    /<details open="">\s*<summary>More<\/summary>\s*<p><strong>Bold/,
    /<td style="text-align:center">1/,
    /href="#\/docs\/a\?section=(fn[\w-]+)"[^]*<li id="\1"[^>]*><p>A note/,
  ])
    assert.match(html, pattern);
});

test('a tag that GitHub would not keep, or that is never closed, is text', async () => {
  const html = await pageOf(
    'A <x-box> renders an <a> or a <button>b</button>.\n\n<x-box tone="loud">\n\n<p class="crumbs" style="top: 0">P</p>',
  );
  assert.match(html, /A &#60;x-box&#62; renders an &#60;a&#62; or a &#60;button&#62;b&#60;\/button&#62;/);
  assert.match(html, /<p>&#60;x-box tone=[^]*<p>P<\/p>/);
});

test('no mix of Markdown and HTML runs script, brings styles or asks another host', async () => {
  const pieces = [
    ...[
      '<script>',
      '</script>',
      '<style>',
      '<svg>',
      '<iframe src="//h.test">',
      '<div onclick="x()">',
      '</div>',
      '<!--',
      '-->',
    ],
    ...[
      '<img src="//h.test/a" onerror="x()">',
      '<a href="java&#9;script:x()">',
      '</a>',
      '[a](javascript:x())',
      '<details>',
    ],
    ...[
      '<video poster="//h.test/a" src="data:video/a">',
      '<p style="background: url(//h.test)">',
      '<textarea>',
      '<',
      '>',
      '"',
    ],
    ...['\n\n', '\n', '`', '> ', 'word'],
  ];
  const texts = fc.sample(fc.array(fc.constantFrom(...pieces), { minLength: 4, maxLength: 14 }), {
    seed: 18,
    numRuns: 150,
  });
  const files = Object.fromEntries(texts.map((parts, index) => [`site/p${index}.md`, parts.join('')]));
  const { html } = await readDocs({ files });
  for (const [index, parts] of texts.entries()) {
    for (const { tag, attributes } of elementsIn(fromHtml(html(`p${index}`), undefined))) {
      const { href = '', src = '', poster = '', style = '' } = attributes;
      const isUnsafe =
        /script|style|iframe|svg/.test(tag) ||
        Object.keys(attributes).some((name) => name.startsWith('on')) ||
        /script:/.test(href) ||
        (src + poster + style).includes('h.test');
      assert.ok(!isUnsafe, parts.join(''));
    }
  }
});

test("index.md and README.md take their folder's name, unless that is taken", async () => {
  const pagesOf = async (...paths) => {
    const { project } = await readDocs({
      files: Object.fromEntries(paths.map((path) => [`site/${path}`, 'Text'])),
    });
    return (await generate(project)).pages.map(
      ({ id, name, path, hidden }) => `${id}|${name}|${path}${hidden ? '|hidden' : ''}`,
    );
  };
  assert.deepEqual(await pagesOf('colour/index.md', 'type/index.md', 'type/scale.MD'), [
    'colour|Colour|',
    'type|Type|Type',
    'scale|Scale|Type',
  ]);
  assert.deepEqual(await pagesOf('index.md', 'tips/README.md'), [
    'index|Index|',
    'tips|Tips|',
    'readme|Tips||hidden',
  ]);
  assert.deepEqual(await pagesOf('tips.md', 'tips/index.md'), ['tips|Tips|', 'index|Tips|Tips']);
  assert.match(
    await docsErrors({ files: { 'site/a/b.md': '', 'site/c/b.md': '' } }),
    /a page's front matter/,
  );
});

test('a link publishes no file from outside the project, unless the config asks', async () => {
  const { project } = await readDocs({
    files: { '../outside/a.txt': 'a', '.env': 'b', 'site/keep.txt': 'c' },
  });
  symlinkSync(project.path('.env'), project.path('site/b.txt'));
  symlinkSync(project.path('../outside'), project.path('site/away'));
  project.write({ 'site/a.md': '[a](../../outside/a.txt) [b](b.txt) <img src="away/a.txt"> [c](keep.txt)' });
  const published = async () => {
    const { docs, warnings } = await generate(project);
    const names = [...docs.keys()].flatMap((path) => /^media\/\w+-(.*)/.exec(path)?.[1] ?? []);
    return [names, warnings.filter(({ code }) => code === 'outside-file').length];
  };
  assert.deepEqual(await published(), [['keep.txt'], 3]);
  project.write({
    'tagbook.config.js': "export default { packages: ['kit'], linkedFolders: ['../outside'] };",
  });
  assert.deepEqual(await published(), [['a.txt', 'keep.txt'], 1]);
});

test("a fence in a component's text is one of its stories, and a script in one is reported", async () => {
  const fence = (code) => `\`\`\`html preview\n${code}\n\`\`\`\n`;
  const text = `## First\n\n${fence('<x-box></x-box>')}\n${fence('<x-box tone="loud"></x-box><script>go()</script>')}`;
  const { project, html } = await readDocs({ files: { 'box.md': text } });
  const { components, warnings } = await generate(project);
  assert.deepEqual(
    components[0].stories.map(({ name }) => name),
    ['First', 'Second', 'First 2', 'First 3'],
  );
  assert.match(html(), /\[x-box--first-2\]<div class="preview-code">[^]*\[x-box--first-3\]/);
  assert.deepEqual(
    warnings.map(({ code, line }) => `${code} ${line}`),
    ['preview-script 8'],
  );
});
