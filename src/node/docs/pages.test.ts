import assert from 'node:assert/strict';
import { test } from 'node:test';
import { docsErrors, readDocs } from '../../../test/support/docs.js';
import { generate } from '../../../test/support/manifests.js';

const fence = (info, text) => `\`\`\`${info}\n${text}\n\`\`\``;

test('front matter names and places a page; without it the heading or the file name does', async () => {
  const { project, text } = await readDocs({
    files: {
      'site/a.md':
        '---\r\ntitle: "Start: here"\r\nid: start\r\npath: [Guides]/Basics\r\ndescription: 2024\r\nlayout: x\r\n---\r\nText',
      'site/b.md': '# From the heading\n\n---\n\ntitle: no\n\n---',
      'site/plain-name.md': 'Text',
    },
  });
  const { pages } = await generate(project);
  assert.deepEqual(
    pages.map(({ id, name, path, description }) => [id, name, path, description]),
    [
      ['start', 'Start: here', '[Guides]/Basics', '2024'],
      ['b', 'From the heading', '', undefined],
      ['plain-name', 'Plain Name', '', undefined],
    ],
  );
  assert.equal(text('start'), 'Start: here Text');
});

test('bad front matter is an error with its line', async () => {
  const errorsOf = (matter) => docsErrors({ files: { 'site/a.md': `---\n${matter}\n---\n` } });
  assert.match(await errorsOf('id: a\ntitle: a: b'), /a.md:3[^]*not valid YAML/);
  assert.match(await errorsOf('titel: A'), /a.md:2[^]*Did you mean "title"/);
  assert.match(await errorsOf('title: [a, b]'), /"title" must be text/);
});

test('a page has tables, highlighted code, images, heading links and live stories', async () => {
  const page = [
    '# Guide',
    "## What's `new`",
    '| a |\n| - |\n| 1 |',
    '### Again',
    fence('js', 'const a = 1;'),
    '### Again',
    '![A dot](<art/a dot.svg>)',
    fence('story knobs', 'x-box--second?arg.tone=loud'),
  ];
  const { project, html, json, file } = await readDocs({
    files: { 'site/guide.md': page.join('\n\n'), 'site/art/a dot.svg': '<svg/>' },
  });
  assert.deepEqual(json('guide').headings, [
    { id: 'whats-new', text: "What's new", level: 2 },
    { id: 'again', text: 'Again', level: 3 },
    { id: 'again-2', text: 'Again', level: 3 },
  ]);
  assert.match(html('guide'), /<h3 id="again-2"><a href="#\/docs\/guide\?section=again-2">/);
  assert.match(html('guide'), /<td>1<\/td>[^]*<span class="hljs-keyword">const/);
  const [, image] = /<img src="(media\/[^"]+)" alt="A dot"/.exec(html('guide'));
  assert.deepEqual(file(image), { copyOf: project.path('site/art/a dot.svg') });
  assert.deepEqual(json('guide').parts.at(-1), {
    story: 'x-box--second',
    name: 'Second',
    params: { 'arg.tone': 'loud' },
    knobs: true,
  });
});

test('links to files become links into the catalog', async () => {
  const links = {
    'b.md': '#/docs/b',
    'b.md#tips--tricks': '#/docs/b?section=tips-tricks',
    '#here': '#/docs/a?section=here',
    '../box.md': '#/docs/x-box',
    '#/docs/x-box': '#/docs/x-box',
    '#/story/x-box--first?arg.tone=loud': '#/story/x-box--first?arg.tone=loud',
    'https://example.test/': 'https://example.test/',
  };
  const text = Object.keys(links).map((url) => `[a](${url})`);
  const { html } = await readDocs({
    files: { 'site/a.md': text.join(' '), 'site/b.md': '## Tips & tricks', 'box.md': 'Box.' },
  });
  assert.deepEqual(
    [...html('a').matchAll(/href="(.*?)"/g)].map(([, url]) => url),
    Object.values(links),
  );
  assert.match(html('b'), /id="tips-tricks"/);
});

test('every broken link is an error, with its line and the nearest match', async () => {
  const lines = [
    '[a](#/docs/x-bax)',
    '[a](#/story/x-box--frist)',
    '[a](gone.md)',
    '![a](gone.png)',
    '[a](../.private/notes.txt)',
    fence('story', 'x-box--secnd'),
  ];
  const errors = await docsErrors({
    files: { 'site/a.md': lines.join('\n'), '.private/notes.txt': 'x', 'box.md': '[a](#/docs/nowhere)' },
  });
  assert.match(errors, /a.md:1:\d+.*"x-bax"[^]*Did you mean "x-box"/);
  assert.match(errors, /a.md:2:\d+.*"x-box--frist"[^]*Did you mean "x-box--first"/);
  assert.match(errors, /a.md:3:\d+.*"gone.md"[^]*a.md:4:\d+.*"gone.png"[^]*a.md:5:\d+.*hidden/);
  assert.match(errors, /a.md:7:\d+.*"x-box--secnd"/);
  assert.match(errors, /box.md:1:\d+.*"nowhere"/);
});

test('llms.txt leads to a Markdown page for each guide and component', async () => {
  const { file } = await readDocs({
    files: { 'site/start.md': '---\ntitle: Start\ndescription: Read this first.\n---\n\nText\n' },
  });
  assert.match(file('llms.txt'), /^# Kit\n/);
  assert.deepEqual(file('llms.txt').match(/^- .*/gm), [
    '- [Start](api/start.md): Read this first.',
    '- [x-box](api/x-box.md): Holds things.',
  ]);
  assert.equal(file('api/start.md'), '# Start\n\nText\n');
  const lines = file('api/x-box.md').split('\n');
  for (const line of [
    '# Box (`<x-box>`)',
    'From the JSDoc.',
    "import 'kit/box.js';",
    "| `tone` | How it sounds. | `'calm' \\| 'loud'` | `'calm'` |",
    '| `gap` | Deprecated. Use CSS. | `number` |  |',
    '## CSS states',
  ])
    assert.ok(lines.includes(line), line);
});

test("the import is the one that a package's exports allow", async () => {
  const importWith = async (exports) => {
    const files = { 'node_modules/kit/package.json': { name: 'kit', type: 'module', exports } };
    return (await readDocs({ files })).json().importCode;
  };
  assert.equal(await importWith({ './box': './box.js' }), "import 'kit/box';");
  assert.equal(await importWith({ '.': './box.js' }), "import 'kit';");
  assert.equal(await importWith({ './elements/box': { import: './box.js' } }), "import 'kit/elements/box';");
  assert.equal(await importWith({ './parts/*': './*.js' }), "import 'kit/parts/box';");
});
