import assert from 'node:assert/strict';
import { join } from 'node:path';
import { before, describe, test } from 'node:test';
import { install, libraryNamed, npmInstall, packageFlags } from '../libraries/libraries.js';
import { openTags } from '../libraries/open-tags.js';
import { newPage, openShell, serve } from '../support/browser.js';
import { pack } from '../support/pack.js';
import { makeProject, repository, run, temporaryFolder } from '../support/project.js';
import { slow } from '../support/slow.js';

async function succeed(command, args, cwd) {
  const result = await run(command, args, cwd);
  assert.equal(result.code, 0, result.stderr);
  return result;
}

async function openAll(site, count) {
  const opened = await openTags(site);
  assert.equal(opened.length, count);
  const failed = opened.filter(({ isDefined, status }) => !isDefined || status !== 'ready');
  assert.deepEqual(
    failed.map(({ tag, error }) => `${tag}: ${error}`),
    [],
  );
  return opened;
}

describe('the packed Tagbook, installed beside Shoelace', () => {
  const shoelace = libraryNamed('shoelace');
  const project = makeProject({}, { link: [] });
  const build = (...args) =>
    succeed('npx', ['--no', '--', 'tagbook', 'build', ...packageFlags(shoelace), ...args], project.root);
  let built;
  let site;

  before(async () => {
    npmInstall(project.root, [await pack(), `${shoelace.packages[0]}@${shoelace.version}`]);
    built = await build();
    site = await serve(project.path('dist'));
  });

  test('all 58 elements are defined and ready with no config', async () => {
    assert.match(built.stderr, /Using @shoelace-style\/shoelace\/dist\/themes\/light\.css/);
    await openAll(project.path('dist'), 58);
  });

  test('the variant knob changes the button, and its link opens the same in a new page', async () => {
    const look = (button) => [
      button.variant,
      getComputedStyle(button.shadowRoot.querySelector('button')).backgroundColor,
    ];
    const danger = ['danger', 'rgb(220, 38, 38)'];
    const shell = await openShell(`${site}index.html#/story/sl-button--default`);
    await shell.sees('sl-button', look, ['default', 'rgb(255, 255, 255)']);
    await shell.knob('arg.variant').selectOption('danger');
    await shell.sees('sl-button', look, danger);
    await shell.page.waitForURL(/arg\.variant=danger/);
    const other = await openShell(shell.page.url());
    await other.sees('sl-button', look, danger);
    assert.equal(await other.knob('arg.variant').inputValue(), 'danger');
  });

  test("one story loads no other component's code", async () => {
    const page = await newPage();
    const paths = [];
    page.on('request', (request) => paths.push(new URL(request.url()).pathname));
    await page.goto(`${site}embed.html#/story/sl-badge--default`);
    await page.locator('html[data-status=ready]').waitFor();
    const code = paths.filter((path) => path.endsWith('.js')).map((path) => project.read(`dist${path}`));
    assert.deepEqual(code.join().match(/(?<=\.define\(["`])sl-[\w-]+/g), ['sl-badge']);
  });

  test('a few lines of preview.ts give it a theme and icons', async () => {
    project.write({
      'preview.ts': `import '@shoelace-style/shoelace/dist/themes/light.css';
import { setBasePath } from '@shoelace-style/shoelace/dist/utilities/base-path.js';

const assets = new URL('@shoelace-style/shoelace/dist/assets/', import.meta.url);
setBasePath(new URL('..', assets).href);
`,
    });
    assert.doesNotMatch((await build('--out', 'themed')).stderr, /Using/);
    const page = await newPage();
    await page.goto(`${await serve(project.path('themed'))}embed.html#/story/sl-icon--default?arg.name=gear`);
    await page.locator('sl-icon svg.bi-gear').waitFor();
    const primary = await page.evaluate(() =>
      getComputedStyle(document.body).getPropertyValue('--sl-color-primary-600'),
    );
    assert.match(primary, /^hsl/);
  });
});

test(
  "all 70 of Material's elements are ready, and a button has the `disabled` that only its .d.ts lists",
  slow,
  async () => {
    const material = libraryNamed('material');
    const out = temporaryFolder('site');
    const cli = join(repository, 'bin/tagbook.js');
    await succeed(
      process.execPath,
      [cli, 'build', ...packageFlags(material), '--out', out],
      install(material),
    );
    const { knobs } = (await openAll(out, 70)).find(({ tag }) => tag === 'md-filled-button');
    const { control, undocumented } = knobs.find(({ key }) => key === 'arg.disabled');
    assert.deepEqual([control.type, undocumented], ['boolean', false]);
  },
);
