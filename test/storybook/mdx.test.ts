import assert from 'node:assert/strict';
import { writeFileSync } from 'node:fs';
import { basename } from 'node:path';
import { test } from 'node:test';
import { Pipeline } from '../../src/node/pipeline.js';
import { loadProject } from '../../src/node/project/project.js';
import { equals, newPage } from '../support/browser.js';
import { built } from '../support/hosts.js';
import { makeProject } from '../support/project.js';

const blocks = (names, from = '@storybook/addon-docs/blocks') => `import { ${names} } from '${from}';`;
const stories = "import * as Lamp from './lamp.stories.js';";
const dot = '<svg xmlns="http://www.w3.org/2000/svg" width="8" height="8"/>';

/** Neither Storybook nor React is installed in it. */
function lampProject(files) {
  return makeProject({
    '.storybook/main.js': `export default {
      stories: ['../src/*.mdx', '../src/*.stories.js'],
      staticDirs: [{ from: '../still', to: '/art' }],
    };`,
    'still/dot.svg': dot,
    'src/lamp.js': `/** @slot - The shade. */
      export class Lamp extends HTMLElement {
        /** Whether it shines. @type {boolean} */
        lit = false;
      }
      customElements.define('x-lamp', Lamp);`,
    'src/lamp.stories.js': `import './lamp.js';
      if (typeof document === 'undefined') throw new Error('A story file ran in Node.');
      /** Lights a room. */
      export default { title: 'Lamp', component: 'x-lamp', args: { word: 'dim' }, render: ({ word }) => '<x-lamp>' + word + '</x-lamp>' };
      export const Dim = {};
      /** For reading. */
      export const Bright = { args: { word: 'bright' } };`,
    ...files,
  });
}

function viewOf({ docs, warnings, storybook, pages }) {
  const file = (path) => docs.get(path)?.();
  const parts = (id) => JSON.parse(file(`api/${id}.json`)).parts;
  return {
    file,
    pages,
    html: (id = 'guide') =>
      parts(id)
        .map((part) => part.html ?? '')
        .join(''),
    markdown: (id = 'guide') => file(`api/${id}.md`),
    previews: (id = 'guide') =>
      parts(id)[0].stories.map(({ story, knobs }) => story + (knobs ? ' knobs' : '')),
    warnings: warnings.map(({ code, file, line }) => `${code} ${basename(file ?? '')}:${line ?? ''}`),
    omissions: storybook.omissions.map(({ name }) => name),
  };
}

async function read(files) {
  const project = lampProject(files);
  return viewOf(await new Pipeline(await loadProject({}, project.root)).generate());
}

/** Reads a page with the id `guide`. Each text is a paragraph, so the nth is on line 2n - 1. */
function readGuide(paragraphs, files = {}) {
  return read({ 'src/guide.mdx': paragraphs.join('\n\n'), ...files });
}

test("an attached file is its component's page, and Controls give knobs to the story before them", async () => {
  const { markdown, previews, warnings, file } = await read({
    'src/lamp.mdx': [
      blocks('Meta, Title, Description, Primary, Controls, Stories'),
      stories,
      '<Meta of={Lamp} />',
      '<Title />',
      '<Description />',
      'Mind the flex.',
      '<Primary />',
      '<Controls />',
      '<Stories />',
    ].join('\n\n'),
  });
  assert.deepEqual(warnings, []);
  assert.deepEqual(previews('lamp'), ['lamp--dim knobs', 'lamp--bright']);
  assert.match(
    markdown('lamp'),
    /^# Lamp\n\nLights a room.\n\nMind the flex.\n\n\*\*Properties[^]*`lit`[^]*The shade[^]*### Bright\n\nFor reading/,
  );
  assert.equal(markdown('lamp').match(/`lit`/g).length, 1);
  assert.match(JSON.parse(file('search.json')).lamp.text, /flex/);
  assert.doesNotMatch(file('search.json'), /import|storybook/);
});

test('a story is named by its export, its id or its file, under any name of the package', async () => {
  const { previews, markdown, warnings } = await readGuide([
    `${blocks('Canvas, Story', '@storybook/blocks')} ${blocks('Controls, Source, ArgTypes', '@storybook/addon-docs')}`,
    `${stories} import { Bright } from './lamp.stories';`,
    '<Controls of={Bright} />',
    '<Canvas of={Lamp.Dim} meta={Lamp}><Story of={Lamp.Dim} /></Canvas>',
    '<Canvas><Story of={Bright} /></Canvas>',
    '<Story id="lamp--dim" />',
    '<Canvas of={Lamp.Gone} />',
    '<Source of={Bright} />',
    '<Source language="css" code={`\n    a {\n      top: 0;\n    }\n`} />',
    '<ArgTypes of="x-lump" />',
  ]);
  assert.deepEqual(previews(), ['lamp--dim', 'lamp--bright knobs', 'lamp--dim']);
  assert.match(markdown(), /```ts\nexport const Bright[^]*```css\na {\n {2}top: 0;\n}\n```/);
  assert.deepEqual(warnings, ['broken-docs guide.mdx:13', 'broken-docs guide.mdx:23']);
});

test("the preview's template serves every component, with blocks of the project's own", async () => {
  const { markdown, warnings } = await read({
    '.storybook/preview.js':
      "import page from './page.mdx'; export default { parameters: { docs: { page } } };",
    '.storybook/page.mdx': `${blocks('Meta, Title, ArgTypes')}\nimport { Tag } from './tag';\n\n<Meta isTemplate />\n\n<Title />\n\n<Tag />\n\n<ArgTypes exclude={['lit']} />`,
    '.storybook/tag.tsx': `import React, { useState } from 'react'; ${blocks('useOf')}
      export const Tag: React.FC = () => {
        const [word] = useState<string>('Write');
        const { story } = useOf('story');
        return <p>{word} {story.component} from {story.parameters.fileName}</p>;
      };`,
  });
  assert.deepEqual(warnings, []);
  assert.match(markdown('lamp'), /^# Lamp\n\nWrite x-lamp from .\/src\/lamp.stories.js\n\n\*\*Slots/);
});

test('expressions, JSX, imports of every kind and tables', async () => {
  const { html, file, warnings, pages } = await readGuide(
    [
      `${blocks('Markdown')}
import Part from './parts/part.mdx';
import notes from './parts/notes.md?raw';
import picture from './parts/picture.svg';
import { watts } from './parts/data.json';
import './lamp.js';`,
      'export const Row = ({ n }) => <li className="row" style={{ marginTop: n, opacity: 1 }}>{n} W</li>;',
      'All that there is to know about lamps.',
      '<ul>{watts.map((n) => <Row key={n} n={n} />)}</ul>',
      '<Part word="nested" />',
      '<Markdown>{notes}</Markdown>',
      '<img src={picture} alt="Imported" /> ![Static](/art/dot.svg)',
      '| a |\n| -: |\n| ~~1~~ |',
    ],
    {
      'src/parts/part.mdx': '## A {props.word} part',
      'src/parts/notes.md': '<details><summary>More</summary>\n\n![Beside](picture.svg)\n\n</details>',
      'src/parts/picture.svg': dot,
      'src/parts/data.json': { watts: [40] },
    },
  );
  assert.deepEqual(warnings, []);
  assert.match(html(), /<li class="row" style="margin-top: 40px; opacity: 1">40 W<\/li>/);
  assert.match(html(), /<h2 id="a-nested-part">[^]*<details><summary>More/);
  const [beside, imported, still] = html().match(/(?<=<img src=")[^"]+/g);
  assert.equal(beside, imported);
  assert.match(file(imported).copyOf, /picture.svg$/);
  assert.equal(still, './art/dot.svg');
  assert.match(html(), /<td style="text-align: right"><del>1/);
  assert.equal(pages[0].description, 'All that there is to know about lamps.');
});

test("colours, type and icons, with the values of the preview's variables", async () => {
  const { html, warnings } = await readGuide(
    [
      blocks('ColorPalette, ColorItem, Typeset, IconGallery, IconItem, Unstyled'),
      `<ColorPalette><ColorItem title="Warm" colors={{ Glow: 'var(--glow)' }} /></ColorPalette>`,
      '<Typeset fontSizes={[12]} fontWeight={700} sampleText="Abc" />',
      '<IconGallery><IconItem name="bulb"><svg viewBox="0 0 1 1" strokeWidth={2} /></IconItem></IconGallery>',
      '<Unstyled><div className="roomy">Text</div></Unstyled>',
    ],
    {
      '.storybook/preview.js': "import '../src/theme.css';",
      'src/theme.css':
        ':where(:root) { --amber: #fb0; --glow: var(--amber) } .roomy { padding: 2em } .unused { top: 0 }',
    },
  );
  assert.deepEqual(warnings, []);
  assert.match(
    html(),
    /background: #fb0[^]*Glow[^]*font-size: 12px; font-weight: 700">Abc[^]*stroke-width="2"[^]*bulb/,
  );
  assert.match(html(), /^<style>.roomy { padding: 2em }<\/style>/);
});

test('links lead into the catalog, and a broken one is a warning with its line', async () => {
  const links = {
    '?path=/docs/lamp--docs#how-bright': '#/docs/lamp?section=how-bright',
    './?path=/story/lamp--bright': '#/story/lamp--bright',
    '/docs/other--docs': '#/docs/other',
    './other.mdx': '#/docs/other',
    '#tips--tricks': '#/docs/guide?section=tips-tricks',
  };
  const { html, warnings } = await readGuide(
    [
      '[gone](?path=/docs/lump--docs)',
      '![lost](lost.png)',
      ...Object.keys(links).map((url) => `[a](${url})`),
    ],
    { 'src/other.mdx': 'Other.' },
  );
  assert.deepEqual(html().match(/(?<=href=")[^"]+/g), Object.values(links));
  assert.match(html(), /<p>gone<\/p>\s*<p>lost<\/p>/);
  assert.deepEqual(warnings, ['broken-docs guide.mdx:1', 'broken-docs guide.mdx:3']);
});

test('what cannot be rendered costs only itself', async () => {
  const { markdown, warnings, omissions } = await readGuide([
    "import { Tabs } from 'not-installed';",
    'export const width = window.innerWidth;\nexport const Wide = () => <b>{width}</b>;\nexport const later = (async () => missing())();',
    '<Tabs>In tabs.</Tabs>',
    '<Unknown.Part>In a part.</Unknown.Part>',
    'Before {document.title} after. <Wide />',
    '<x-lamp>In a lamp.</x-lamp>',
    'A stray { brace',
    '<!-- An old comment. -->',
    'The end.',
  ]);
  assert.match(markdown(), /In tabs.\s*In a part.\s*Before +after.[^]*In a lamp.\s*The end.\n$/);
  assert.deepEqual(warnings.toSorted(), [
    'mdx-component guide.mdx:7',
    'mdx-component guide.mdx:9',
    'mdx-expression guide.mdx:11',
    'mdx-expression guide.mdx:4',
    'mdx-syntax guide.mdx:15',
  ]);
  assert.deepEqual(omissions, ['Tabs', 'Unknown.Part', '<x-lamp>']);
});

test('a file that cannot be run is read as Markdown', async () => {
  const { markdown, warnings } = await readGuide(['export const { title } = document;', '# Still here']);
  assert.match(markdown(), /# Still here/);
  assert.deepEqual(warnings, ['mdx-failed guide.mdx:']);
});

test('an old *.stories.mdx is a page that shows what its stories hold', async () => {
  const { markdown, warnings, omissions } = await read({
    'src/old.stories.mdx': [
      "import { html } from 'lit';",
      '<Meta title="Old" decorators={[(story) => html`<hr />${story()}`]} />',
      '<Canvas>\n  <Story name="Coded" args={{ a: nowhere }}>\n    {() => html`<x-lamp></x-lamp>`}\n  </Story>\n</Canvas>',
      '<Story name="Plain">\n  <p>Words</p>\n</Story>',
    ].join('\n\n'),
  });
  assert.equal(
    markdown('old'),
    '# Old\n\n**Coded**\n\n```js\n() => html`<x-lamp></x-lamp>`\n```\n\n**Plain**\n\nWords\n',
  );
  assert.deepEqual(warnings, ['stories-mdx old.stories.mdx:']);
  assert.deepEqual(omissions, ['*.stories.mdx']);
});

test('nothing in a page runs, or loads from another host', async () => {
  const far = 'https://example.test';
  const markup = `<script>alert(1)</script><a href=" java\tscript:alert(1)" onclick="alert(1)">run</a>
<img src="${far}/a.png" srcset="${far}/b.png"><iframe src="${far}/frame"></iframe><link rel="stylesheet" href="${far}/c.css">
<svg><use href="${far}/d.svg#a"/><path fill="url(${far}/e.svg#a)"/></svg><video poster="${far}/f.png" src="/art/dot.svg"></video>
<p style="top: 0; background: \\75rl(${far}/g.png)">text</p>
<style>@import '${far}/h.css'; p { left: 0; background: url(${far}/i.png); mask: image-set('${far}/j.png' 1x) }</style>`;
  const { html } = await readGuide(
    [
      `${blocks('Markdown')} import text from './far.md?raw';`,
      '<Markdown>{text}</Markdown>',
      '<b onClick={() => alert(1)}>bold</b>',
    ],
    { 'src/far.md': markup },
  );
  assert.doesNotMatch(html(), /alert|<(script|iframe|link)/);
  assert.doesNotMatch(html().replace(/<a href[^]*?<\/a>/g, ''), /example/);
  assert.deepEqual(html().match(/(?<=href=")[^"]+/g), [`${far}/a.png`, `${far}/frame`]);
  assert.match(html(), /left: 0[^]*top: 0/);
});

test('without MDX, descriptions may be indented and hold HTML, and argTypes stand in for an element', async () => {
  const { html, file, warnings } = await read({
    'src/rug.stories.js': `export default {
        title: 'Rug',
        argTypes: { pile: { description: 'How deep.', options: ['low', 'high'] }, secret: { table: { disable: true } } },
        parameters: { docs: { description: { component: \`
          Lies <b>under</b> a <x-lamp>, see [it](?path=/docs/lamp--docs) and [this](gone.md).
        \` } } },
      };
      export const Flat = {};`,
    'src/spare.stories.js': "export default { title: 'Spare', tags: ['!dev'] }; export const One = {};",
  });
  assert.match(
    html('rug'),
    /<p>Lies <b>under<\/b> a <code>&#60;x-lamp&#62;<\/code>, see <a href="#\/docs\/lamp">/,
  );
  assert.match(html('rug'), /pile[^]*How deep[^]*'low' \| 'high'/);
  assert.doesNotMatch(html('rug'), /secret/);
  assert.deepEqual(warnings, ['broken-docs rug.stories.js:5']);
  assert.match(file('llms.txt'), /Lies under a <x-lamp>, see it and this/);
  assert.doesNotMatch(file('llms.txt'), /spare/i);
});

test('a second run renders only the pages whose sources have changed', async () => {
  const project = lampProject({
    'src/guide.mdx': "import { word } from './word.js';\n\n{word} {Math.random()}",
    'src/other.mdx': '{Math.random()}',
    'src/word.js': "export const word = 'first';",
  });
  const pipeline = new Pipeline(await loadProject({}, project.root));
  const before = viewOf(await pipeline.generate());
  writeFileSync(project.path('src/word.js'), "export const word = 'second';");
  const after = viewOf(await pipeline.generate());
  assert.match(after.markdown(), /second/);
  assert.equal(after.markdown('other'), before.markdown('other'));
});

test("in the shell, stories sit in the author's layout, and the author's styles stay in the page", async () => {
  const project = lampProject({
    'src/guide.mdx': [
      `${blocks('Canvas, Controls')} ${stories}`,
      '<style>{`.pair { display: flex; gap: 16px } nav, article, .page { display: none }`}</style>',
      '[Down](#far-below) ![Dot](/art/dot.svg) ![Badge](https://example.test/badge.svg)',
      '<div className="pair">\n  <div><Canvas of={Lamp.Dim} /></div>\n  <Canvas of={Lamp.Bright} />\n</div>',
      '## Knobs',
      '<Canvas of={Lamp.Dim} />\n<Controls of={Lamp.Dim} />',
      '<div style={{ height: 2000 }} />',
      '## Far below',
    ].join('\n\n'),
  });
  const { site } = await built(project);
  const page = await newPage();
  const elsewhere = [];
  page.on('request', (request) => request.url().startsWith(site) || elsewhere.push(request.url()));
  await page.goto(`${site}#/docs/guide`);

  const previews = page.locator('tagbook-preview');
  const lamp = (index) => previews.nth(index).frameLocator('iframe').locator('x-lamp').textContent();
  await equals(() => lamp(1), 'bright');
  const [left, right] = [await previews.nth(0).boundingBox(), await previews.nth(1).boundingBox()];
  assert.equal(left.y, right.y);
  assert.ok(left.width > 300 && right.width > 300, `${left.width} and ${right.width}`);
  assert.ok(await page.getByRole('navigation', { name: 'On this page' }).isVisible());
  assert.equal(await page.getByAltText('Dot').evaluate((image) => image.naturalWidth), 8);

  await previews.nth(2).locator('tagbook-knob[data-key="arg.word"] #control').fill('warm');
  await equals(() => lamp(2), 'warm');
  await page.getByRole('link', { name: 'Down' }).click();
  await equals(
    () => page.locator('#far-below').evaluate((heading) => heading.getBoundingClientRect().top < innerHeight),
    true,
  );
  assert.match(page.url(), /arg.word=warm/);
  assert.deepEqual(elsewhere, []);
});
