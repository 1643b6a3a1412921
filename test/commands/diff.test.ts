import assert from 'node:assert/strict';
import { cpSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { test } from 'node:test';
import { build } from '../../src/node/commands/build.js';
import { install } from '../libraries/libraries.js';
import { equals, newPage, serve } from '../support/browser.js';
import { succeeds } from '../support/commands.js';
import { makeProject, repository } from '../support/project.js';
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
  const { code, stdout, stderr } = await project.tagbook('diff', 'old', 'new');
  assert.match(stderr, /Not opened, with the same code on both sides: 2 stories/);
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
- \`x-tally--default/added\` looks different
- \`x-tally--narrow\` removed
- \`x-tally--small\` added
- \`x-tally--with-chip\` looks different

### Not compared

- Knobs and modes at values that no story or scenario gives them.
`,
  );
  assert.equal(project.read('tagbook-diff/summary.md'), stdout);

  const page = await newPage();
  await page.goto(await serve(project.path('tagbook-diff')));
  const section = page.getByRole('region', { name: 'x-tally--default looks different' });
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

/** Each is a file of the example design system, a change to it, and the line that must report it. */
const regressions = [
  [
    'badge/badge.styles.ts',
    'color: var(--_tone);',
    'color: light-dark(var(--_tone), red);',
    /demo-badge--\S+\/dark` looks different/,
  ],
  [
    'dialog/dialog.styles.ts',
    'padding: 1rem 1.5rem;',
    'padding: 1rem;',
    /demo-dialog--default\/light` looks different/,
  ],
  [
    'avatar/avatar.ts',
    'image?: string;',
    'image?: string; email: string;',
    /Breaking[^#]*`demo-avatar`: member `user.email` added/,
  ],
  ['avatar/avatar.ts', " | 'busy'", '', /Breaking[^#]*`demo-avatar`: member `user.status` changed/],
  [
    'avatar/avatar.ts',
    ' * @csspart image - The picture.\n',
    '',
    /Breaking[^#]*`demo-avatar`: part `image` removed/,
  ],
  [
    'switch/switch.ts',
    '  checked: boolean;',
    '  on: boolean;',
    /Breaking[^#]*`demo-switch`: member `demo-change event.detail.checked` removed/,
  ],
  ['shared/types.ts', " | 'large'", '', /Breaking[^#]*`demo-button`: enum value of `size` removed/],
  [
    'counter/counter.ts',
    "'demo-change', { value }",
    "'demo-change', { count: value }",
    /incremented` .*\n( .*\n)*? .*now fires demo-change \{ count: number \}/,
  ],
  [
    'counter/counter.ts',
    'direction * this.step',
    'direction * this.step * 2',
    /incremented` looks different\n .*It now fails/,
  ],
  [
    'counter/counter.ts',
    'this.value >= this.max',
    'this.value > this.max',
    /demo-counter--default\/full` looks different/,
  ],
];

test('ten regressions in the example design system are each reported, and a rebuild is none', async () => {
  const project = makeProject();
  for (const path of ['components', 'site', 'tsconfig.json'])
    cpSync(join(repository, path), project.path(path), { recursive: true });
  await succeeds(project, build, { out: 'old' });
  project.remove('.tagbook');
  await succeeds(project, build, { out: 'again' });
  assert.equal((await project.succeed('diff', 'old', 'again', '--strict')).stdout, 'No differences.\n');

  for (const [file, from, to] of regressions) project.edit(`components/${file}`, from, to);
  await succeeds(project, build, { out: 'new' });
  const { code, stdout } = await project.tagbook('diff', 'old', 'new');
  assert.equal(code, 1);
  for (const [, , , line] of regressions) assert.match(stdout, line);
  // What the regressions do not touch was opened too, and is the same.
  assert.doesNotMatch(stdout, /demo-badge--\S+\/light|demo-counter--default(\/light|\/dark)?`/);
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
