import assert from 'node:assert/strict';
import { test } from 'node:test';
import { docsErrors, readDocs } from '../../../../test/support/docs.js';
import { field } from '../../../../test/support/manifests.js';

test('the default page has every block, in order', async () => {
  const expected = [
    'Box <x-box> Holds things. From the JSDoc. [x-box--first]',
    "Properties Name Description Type Default tone How it sounds. 'calm' | 'loud' 'calm'",
    'gap Deprecated. Use CSS. Inherited from Base number',
    'First words. Stories Second Second words. [x-box--second]',
    "Import import 'kit/box.js' ;",
    'Slots Name Description (default) The things.',
    'Events Name Type spill CustomEvent<number>',
    'Methods Name Signature shake (times: number = 2, why?: string): Promise<void>',
    'CSS properties Name Default --box-gap 1em CSS parts Name lid CSS states Name full',
  ];
  const { text, json } = await readDocs();
  assert.equal(text(), expected.join(' '));
  assert.deepEqual(
    json().parts.flatMap((part) => (part.story ? !!part.knobs : [])),
    [true, false],
  );
  assert.equal(json().sources['x-box--second'], 'export const $Second = Story();');
});

test('a block with nothing to say leaves nothing, and a deprecated element says so', async () => {
  const { text } = await readDocs({ element: { deprecated: 'Use a bag.' }, stories: '' });
  assert.equal(
    text(),
    "Box <x-box> deprecated Deprecated. Use a bag. [x-box--default] Import import 'kit/box.js' ;",
  );
});

test('a required arg is marked', async () => {
  const members = [field('count', 'number', { required: true }), field('note', 'string')];
  const { text } = await readDocs({ element: { members }, stories: '' });
  assert.match(text(), /Properties Name Type count required number note string/);
});

test("the catalog's edits come first, then those of meta", async () => {
  const say = (text) => `[{ type: 'text', text: '${text}' }]`;
  const { text } = await readDocs({
    config: `blocks: [{ set: ['title', 'cssParts', 'slots', 'cssParts', 'primary', 'slots'] }, { remove: 'slots' }]`,
    meta: `blocks: [
      { insertBefore: 'title', blocks: ${say('before')} },
      { insertAfter: 'primary', blocks: ${say('after')} },
      { replaceFirst: 'cssParts', blocks: ${say('instead')} },
    ]`,
  });
  assert.equal(text(), 'before Box <x-box> instead CSS parts Name lid [x-box--first] after');
});

test('the blocks that take options', async () => {
  const { text, html, json } = await readDocs({
    meta: `blocks: [{ set: [
      { type: 'title', text: 'Crate' },
      { type: 'subtitle', text: 'A *strong* one' },
      { type: 'story', story: 'Second', knobs: true },
      { type: 'grid', rows: 'tone', columns: 'mode.theme' },
      { type: 'tokens', file: 'tokens.css', prefix: '--box' },
    ] }]`,
    files: {
      'tokens.css': `:root {
        --red: #f00; /* About red. */
        --box-gap: 1em;
        /* --box-old: 0; */

        /* The ink. */
        --box-ink: var(--red);
        --box-paper: white;
      }
      .dark { --box-gap: 2em }`,
    },
  });
  assert.equal(
    text(),
    'Crate <x-box> A strong one [x-box--second][x-box--first] Token Default Dark --box-gap 1em 2em --box-ink The ink. var(--red) #f00 var(--red) #f00 --box-paper white white',
  );
  assert.deepEqual(html().match(/(?<=background-color: )[^"]+/g), ['#f00', '#f00', 'white', 'white']);
  assert.deepEqual(json().parts.slice(1, 3), [
    { story: 'x-box--second', name: 'Second', knobs: true },
    {
      story: 'x-box--first',
      name: 'First',
      params: { 'grid.rows': 'arg.tone', 'grid.columns': 'mode.theme' },
    },
  ]);
});

test('a custom block gives Markdown, HTML or nothing, and can take the place of a built-in one', async () => {
  const { html } = await readDocs({
    config: `customBlocks: {
      count: ({ model }, { unit }) => '**' + model.args.length + '** ' + unit,
      title: ({ tag }) => ({ html: '<h1>' + tag + '</h1>' }),
      quiet: () => undefined,
    }`,
    meta: `blocks: [{ set: ['title', 'quiet', { type: 'custom', name: 'count', options: { unit: 'args' } }] }]`,
  });
  assert.equal(html(), '<h1>x-box</h1><p><strong>2</strong> args</p>\n');
});

test('each wrong block is an error that names its place', async () => {
  const errors = await docsErrors({
    config: `customBlocks: { boom() { throw new Error('No luck.'); } }`,
    meta: `blocks: [
      { remove: 'slotz' },
      { insertAfter: 'title', blocks: ['evnts', 'boom', { type: 'story', story: 'Third' }, { type: 'tokens', file: 'no.css' }] },
    ]`,
  });
  assert.match(errors, /box.stories.js:4:\d+[^]*"slotz"[^]*Did you mean "slots"/);
  assert.match(errors, /no block "evnts"[^]*Did you mean "events"/);
  assert.match(errors, /tagbook.config.js:1:\d+[^]*"boom" failed for x-box: No luck/);
  assert.match(errors, /no story "x-box--third"/);
  assert.match(errors, /stylesheet "no.css" does not exist/);
});

test('a custom block that replaces a default one and throws fails the build', async () => {
  const errors = await docsErrors({ config: `customBlocks: { slots() { throw new Error('No luck.'); } }` });
  assert.match(errors, /"slots" failed/);
});

test('documentation is a template, else a file, else a string, else the JSDoc', async () => {
  const config = `blocks: [{ set: ['documentation'] }]`;
  const files = { 'box.md': 'Beside.', 'named.md': 'Named.' };
  const cases = [
    [{ meta: 'docs: html`<p>Template.</p>`', files }, 'Template.'],
    [{ meta: "docs: './named.md'", files }, 'Named.'],
    [{ meta: "docs: 'String.'", files }, 'Beside.'],
    [{ meta: "docs: 'String.'" }, 'String.'],
    [{}, 'From the JSDoc.'],
  ];
  for (const [options, expected] of cases)
    assert.equal((await readDocs({ config, ...options })).text(), expected);
  assert.match(
    await docsErrors({ meta: "docs: './gone.md'" }),
    /box.stories.js:3[^]*"\.\/gone.md" does not exist/,
  );
});

test("a story's own docs replace its comment, and their headings fit under its name", async () => {
  const { html } = await readDocs({
    stories: `export const $A = Story();
      /** Unused. */ export const $B = Story({ docs: html\`<i>Template.</i>\` });
      /** Unused. */ export const $C = Story({ docs: './c.md' });
      /** Unused. */ export const $D = Story({ docs: 'String.' });`,
    files: { 'c.md': '# Filed' },
  });
  assert.match(html(), /<i>Template.<\/i>.*<h4 id="filed">[^]*<p>String.<\/p>/);
  assert.doesNotMatch(html(), /Unused/);
});

test("a manifest's Markdown is text: nothing in it runs, loads or fails the build", async () => {
  const description = [
    'A <my-tag> <img src=x onerror=alert(1)> <script>alert(1)</script>',
    '[run](javascript:alert(1)) [near](/guide) ![gone](a.png) ![far](https://example.test/a.png)',
    '```story\nno--such\n```',
    '```"><script>\ncode\n```',
  ].join('\n\n');
  const members = [
    field('a', '<img src=x>', { description, deprecated: description, default: '"<script>"' }),
  ];
  const { html, json } = await readDocs({
    element: { summary: '<script>', description, members },
    stories: '',
  });
  assert.match(html(), /A &lt;my-tag&gt;/);
  assert.doesNotMatch(html(), /<(my-tag|img|script)/);
  const links = [...html().matchAll(/href="([^#].*?)"/g)].map(([, url]) => url);
  assert.deepEqual(new Set(links), new Set(['https://example.test/a.png']));
  assert.equal(json().parts.filter((part) => part.story).length, 1);
});
