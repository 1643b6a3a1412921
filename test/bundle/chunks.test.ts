import assert from 'node:assert/strict';
import { cpSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { test } from 'node:test';
import { build } from '../../src/node/commands/build.js';
import { newPage, serve } from '../support/browser.js';
import { storyFile, succeeds } from '../support/commands.js';
import { litElement, tsconfig } from '../support/fixtures.js';
import { hosts } from '../support/hosts.js';
import { makeProject, repository, snapshot } from '../support/project.js';

const siteOf = (project) => snapshot(project.path('dist'));
const withoutHash = (path) => path.replace(/-\w{8}\.js$/, '');
const plain = (tag, imports = '', text = `'${tag}'`) => `${imports}
  (globalThis.ran ??= []).push('${tag}');
  export class Own extends HTMLElement { connectedCallback() { this.append(${text}); } }
  customElements.define('${tag}', Own);`;

async function visit(project) {
  const [site, page, requests] = [await serve(project.path('dist')), await newPage(), []];
  page.on('request', (request) => requests.push(withoutHash(request.url().slice(site.length))));
  const show = async (tag) => {
    await page.goto(`${site}embed.html#/story/${tag}--default`);
    await page.locator(`html[data-status=ready] #tagbook-stage > ${tag}`).waitFor();
  };
  return { page, requests, show };
}

const sharing = {
  'preview.ts': "import './src/count.js';",
  'src/count.ts':
    "(globalThis.ran ??= []).push('count'); export let count = 0; export const raise = () => ++count;",
  'src/all.ts': "export * from './count.js'; export { default as word } from './word.js';",
  'src/word.ts': "export default 'word';",
  'src/late.ts': "export { count } from './count.js'; export { Own } from './c.js';",
  'src/a.ts': plain('x-a', "import { raise, count, word } from './all.js';", 'raise(), count, word'),
  'src/b.ts': plain('x-b', "import * as all from './all.js'; import './a.js';", 'all.raise(), all.word'),
  'src/c.ts': plain('x-c', "globalThis.late = () => import('./late.js');"),
  'src/d.ts': plain('x-d'),
};

for (const host of hosts) {
  test(`with ${host.name}, a module runs once however many components, previews and late imports reach it`, async () => {
    const project = host.project(sharing);
    await succeeds(project, build);
    const { page, show } = await visit(project);
    await show('x-a');
    const first = Number((await page.locator('x-a').textContent())[0]);
    assert.match(await page.locator('x-a').textContent(), /^(\d)\1word/);
    await show('x-b');
    assert.ok(Number((await page.locator('x-b').textContent())[0]) > first);
    await show('x-c');
    assert.ok(
      await page.evaluate("late().then(({ count, Own }) => count > 1 && Own === customElements.get('x-c'))"),
    );
    assert.deepEqual(await page.evaluate('ran'), ['count', 'x-a', 'x-b', 'x-c']);
  });
}

for (const host of hosts) {
  test(`with ${host.name}, a module that is imported for its effect runs before the packages and shared modules after it`, async () => {
    const logs = (name) => `(globalThis.ran ??= []).push('${name}');`;
    const project = host.project({
      'node_modules/kit/package.json': { name: 'kit', type: 'module' },
      'node_modules/kit/one.js': logs('kit/one'),
      'node_modules/kit/two.js': logs('kit/two'),
      ...Object.fromEntries(
        ['settings', 'first', 'second', 'shared', 'last'].map((name) => [`${name}.js`, logs(name)]),
      ),
      'between.js': `import './shared.js'; ${logs('between')}`,
      'preview.js': `import './settings.js'; import 'kit/one.js'; ${logs('preview')}`,
      'a.js': plain(
        'x-a',
        ['./first.js', 'kit/two.js', './second.js', './between.js', './last.js']
          .map((each) => `import '${each}';`)
          .join(''),
      ),
      'b.js': plain('x-b', "import './shared.js';"),
    });
    await succeeds(project, build);
    const { page, show } = await visit(project);
    await show('x-a');
    assert.equal(
      await page.evaluate('ran.join(" ")'),
      'settings kit/one preview first kit/two second shared between last x-a',
    );
  });
}

test('an import() of a computed path that matches no file is a warning with its line', async () => {
  const project = makeProject({
    'a.js': plain('x-a', '\nglobalThis.load = (name) => [import(`./locales/${name}.js`), import(name)];'),
  });
  const { stderr } = await succeeds(project, build);
  assert.match(stderr, /warning \[computed-import\] a\.js:2:\d+: .*no file is bundled[^]*for each file/);
  assert.doesNotMatch(stderr, /more like it/);
});

for (const host of hosts) {
  test(`with ${host.name}, a change renames only what imports it, and gives the site that a cold build does`, async () => {
    const project = host.project(sharing);
    await succeeds(project, build);
    for (const [file, from, to, renamed] of [
      ['src/d.ts', "append('x-d')", "append('new')", ['x-d']],
      ['src/word.ts', "'word'", "'other'", ['x-a', 'x-b']],
      ['src/b.ts', "import './a.js';", '', ['x-a', 'x-b']],
    ]) {
      const before = siteOf(project);
      project.edit(file, from, to);
      await succeeds(project, build);
      const after = siteOf(project);
      const gone = Object.keys(before).filter((path) => path.startsWith('assets/x-') && !(path in after));
      assert.deepEqual(
        gone.map(withoutHash),
        renamed.map((tag) => `assets/${tag}`),
        file,
      );
      project.remove('.tagbook');
      await succeeds(project, build);
      assert.deepEqual(siteOf(project), after, file);
    }
  });
}

test('a large registry loads in parts, and every component in it can be reached', async () => {
  const tags = Array.from({ length: 130 }, (_, index) => `x-n${index}`).sort();
  const project = makeProject({
    ...Object.fromEntries(
      tags.map((tag) => [`${tag}.js`, plain(tag).replaceAll('Own', tag.replace('-', ''))]),
    ),
    'all.stories.js': storyFile(
      'all',
      `'${tags[1]}'`,
      `export const $Default = Story({ builder: () => '${[...tags, 'a-before', 'z-after'].map((tag) => `<${tag}></${tag}>`).join('')}' });`,
    ),
  });
  await succeeds(project, build);
  const { page, requests, show } = await visit(project);
  await show(tags[64]);
  assert.deepEqual(
    requests.filter((path) => path.startsWith('assets/') && path !== 'assets/rolldown-runtime'),
    ['assets/registry', 'assets/registry-1', `assets/${tags[64]}`],
  );
  assert.deepEqual(
    JSON.parse(project.read(`dist/preload/${tags[64]}.json`))
      .slice(0, 3)
      .map(withoutHash),
    ['assets/registry', 'assets/registry-1', `assets/${tags[64]}`],
  );
  await show(tags[1]);
  assert.deepEqual(
    await page
      .locator('#tagbook-stage > :not(:defined)')
      .evaluateAll((all) => all.map((each) => each.localName)),
    ['a-before', 'z-after'],
  );
});

const litProject = {
  'tsconfig.json': tsconfig,
  'node_modules/both/package.json': { name: 'both', type: 'module', main: 'index.js' },
  'node_modules/both/index.js': "export * from 'lit'; export * from 'lit/html.js';",
  'a.ts': litElement('x-a', undefined, {
    imports: "import * as both from 'both'; Object.assign(globalThis, { both });",
  }),
};

async function litInUse(project) {
  await succeeds(project, build);
  const { page, requests, show } = await visit(project);
  await show('x-a');
  assert.equal(await page.locator('x-a').evaluate((element) => element.shadowRoot.textContent), 'Hello');
  const names = await page.evaluate('Object.keys(both).filter((name) => both[name] !== undefined).sort()');
  assert.deepEqual(names, Object.keys(await import('lit')).sort());
  return { page, prebuilt: requests.filter((path) => path.startsWith('tagbook/lit-')).sort() };
}

test("a project with the shell's very Lit uses the shell's files", async () => {
  const project = makeProject(litProject);
  assert.deepEqual((await litInUse(project)).prebuilt, ['tagbook/lit-element', 'tagbook/lit-html']);
  for (const [path, code] of Object.entries(siteOf(project)))
    if (path.startsWith('assets/'))
      assert.doesNotMatch(code, /litHtmlVersions|reactiveElementVersions/, path);
});

test('a Lit that differs in one file keeps that file, and whatever imports it', async () => {
  const project = makeProject(litProject, { link: [] });
  for (const name of ['lit', 'lit-html', 'lit-element', '@lit/reactive-element'])
    cpSync(join(repository, 'node_modules', name), project.path(`node_modules/${name}`), { recursive: true });
  const file = 'node_modules/@lit/reactive-element/css-tag.js';
  project.write({ [file]: `globalThis.isPatched = true;${readFileSync(project.path(file), 'utf8')}` });
  const { page, prebuilt } = await litInUse(project);
  assert.equal(await page.evaluate('isPatched'), true);
  assert.deepEqual(prebuilt, ['tagbook/lit-html']);
});
