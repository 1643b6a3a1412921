import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { test } from 'node:test';
import { build } from '../../src/node/commands/build.js';
import { install } from '../libraries/libraries.js';
import { equals, newPage, serve } from '../support/browser.js';
import { succeeds } from '../support/commands.js';
import { makeProject } from '../support/project.js';
import { reviewProject } from '../support/review-fixture.js';

test('two builds: what changed is reported, and both sides are live under the same knobs', async () => {
  const project = reviewProject();
  await succeeds(project, build, { out: 'old' });
  assert.deepEqual(
    await project.tagbook('diff', 'old', 'old', '--strict').then(({ code, stdout }) => [code, stdout]),
    [0, 'No differences.\n'],
  );

  project.edit('src/tally.ts', 'padding: 4px', 'padding: 5px');
  project.edit('src/tally.ts', "'calm' | 'loud'", "'calm' | 'bold'");
  project.edit('src/tally.stories.ts', '$Narrow', '$Small');
  await succeeds(project, build, { out: 'new' });
  const { code, stdout } = await project.tagbook('diff', 'old', 'new');
  assert.equal(code, 1);
  assert.equal(
    stdout,
    `API changes: 2, of which 1 breaking. Stories that differ: 4.

### Breaking

- \`x-tally\`: enum value of \`tone\` removed: \`"loud"\`

### Other API changes

- \`x-tally\`: enum value of \`tone\` added: \`"bold"\`

### Stories

- \`x-tally--default\` looks different
- \`x-tally--narrow\` removed
- \`x-tally--small\` added
- \`x-tally--with-chip\` looks different
`,
  );
  assert.equal(project.read('tagbook-diff/summary.md'), stdout);

  const page = await newPage();
  await page.goto(await serve(project.path('tagbook-diff')));
  const section = page.locator('section').first();
  await section.getByText('Try both').click();
  await section.frameLocator('.new').getByRole('spinbutton', { name: 'count' }).fill('8');
  const read = (side) =>
    section
      .frameLocator(side)
      .frameLocator('iframe')
      .locator('x-tally div')
      .evaluate((box) => [box.style.padding, box.textContent.trim()]);
  await equals(
    async () => [await read('.old'), await read('.new')],
    [
      ['4px', 'Add 8'],
      ['5px', 'Add 8'],
    ],
  );
});

test('Shoelace 2.15.0 to 2.20.1: every name that the two manifests add or drop is reported, and no other', async () => {
  const name = '@shoelace-style/shoelace';
  const files = ['2.15.0', '2.20.1'].map((version) =>
    join(
      install({ name: `shoelace-${version}`, packages: [name], version }),
      'node_modules',
      name,
      'dist/custom-elements.json',
    ),
  );
  // Read here without Tagbook's reader. These manifests list inherited members themselves.
  const lists = {
    attributes: 'attribute',
    slots: 'slot',
    events: 'event',
    cssParts: 'part',
    cssProperties: 'CSS property',
  };
  const [before, after] = files.map((file) => {
    const elements = JSON.parse(readFileSync(file, 'utf8')).modules.flatMap(({ declarations }) =>
      declarations.filter(({ tagName }) => tagName),
    );
    const namesOf = (element, [list, what]) =>
      (element[list] ?? [])
        .filter((each) => each.name !== undefined)
        .map((each) => `${element.tagName} ${what} ${each.fieldName ?? (each.name || '(default)')}`);
    return new Set(
      elements.flatMap((element) => Object.entries(lists).flatMap((list) => namesOf(element, list))),
    );
  });
  const only = (a, b, change) => [...a].filter((each) => !b.has(each)).map((each) => `${each} ${change}`);
  const expected = [...only(before, after, 'removed'), ...only(after, before, 'added')].sort();

  const project = makeProject();
  await project.tagbook('diff', ...files);
  const { api } = JSON.parse(project.read('tagbook-diff/changes.json'));
  const hasAttribute = ({ tag, name }) =>
    [before, after].some((names) => names.has(`${tag} attribute ${name}`));
  const reported = api
    .map((change) =>
      change.what === 'arg' && hasAttribute(change) ? { ...change, what: 'attribute' } : change,
    )
    .filter(({ what, change }) => Object.values(lists).includes(what) && /added|removed/.test(change));
  assert.ok(expected.length > 5);
  assert.deepEqual(
    reported.map(({ tag, what, name, change }) => `${tag} ${what} ${name} ${change}`).sort(),
    expected,
  );
});
