// An example whose first line is a comment with a path is a file of a project, unless its fence says `untested`.
// Each page is a project, and starts with the element of stories.md. A path that comes again starts another.
import assert from 'node:assert/strict';
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { test } from 'node:test';
import { createLinter } from 'actionlint';
import MarkdownIt from 'markdown-it';
import { build } from '../../src/node/commands/build.js';
import { generate } from '../../src/node/commands/generate.js';
import { newPage, serve } from '../support/browser.js';
import { succeeds, typeErrors } from '../support/commands.js';
import { tsconfig } from '../support/fixtures.js';
import { makeProject, repository } from '../support/project.js';

const pathComment = /^(?:\/\/|\/\*|<!--) ([\w./-]+\.\w+)(?: \*\/| -->)?\n/;

function examplesIn(page) {
  const tokens = new MarkdownIt().parse(readFileSync(join(repository, page), 'utf8'), {});
  return tokens.flatMap(({ type, info, content }) => {
    const match = type === 'fence' && !info.includes('untested') && pathComment.exec(content);
    return match ? [[match[1], content.slice(match[0].length)]] : [];
  });
}

function projectsOf(page) {
  const projects = [];
  for (const [path, code] of examplesIn(page)) {
    const last = projects.at(-1);
    if (last && !(path in last)) last[path] = code;
    else projects.push({ ...last, [path]: code });
  }
  return projects.map((files, index) => [`${page.replace(/\W/g, '-')}-${index + 1}`, files]);
}

const [element] = examplesIn('docs/stories.md');
const pages = readdirSync(join(repository, 'docs'), { recursive: true }).filter((name) =>
  name.endsWith('.md'),
);
const projects = ['README.md', ...pages.map((name) => `docs/${name}`)].flatMap(projectsOf);
const all = makeProject({
  'tsconfig.json': {
    compilerOptions: { ...tsconfig.compilerOptions, types: [], jsx: 'preserve', skipLibCheck: true },
  },
});

for (const [name, own] of projects) {
  test(`${name} builds, and each of its stories shows`, async () => {
    const files = { 'package.json': { type: 'module' }, [element[0]]: element[1], ...own };
    all.write(Object.fromEntries(Object.entries(files).map(([path, code]) => [`${name}/${path}`, code])));
    const project = { root: all.path(name) };
    assert.doesNotMatch((await succeeds(project, build, { out: 'dist' })).stderr, /warning/);
    await succeeds(project, generate, { check: true });

    const [site, page] = [await serve(all.path(`${name}/dist`)), await newPage()];
    const { components } = JSON.parse(all.read(`${name}/dist/catalog.json`));
    for (const { id } of components.flatMap(({ stories }) => stories)) {
      // The query makes it a new document, whose status cannot be the last story's.
      await page.goto(`${site}embed.html?${id}#/story/${id}`);
      const status = await page.locator('html:not([data-status=loading])').getAttribute('data-status');
      if (status !== 'ready') assert.fail(`${id}: ${await page.locator('main').ariaSnapshot()}`);
    }
  });
}

test('every workflow passes actionlint', async () => {
  const tokens = pages.flatMap((name) =>
    new MarkdownIt().parse(readFileSync(join(repository, 'docs', name), 'utf8'), {}),
  );
  const workflows = tokens.filter(({ info, content }) => info === 'yaml' && /^jobs:/m.test(content));
  assert.ok(workflows.length >= 3);
  for (const { content } of workflows) {
    const findings = (await createLinter())(content, 'workflow.yml');
    // The linter is older than this runner.
    assert.deepEqual(
      findings.filter(({ message }) => !message.startsWith('label "ubuntu-24.04" is unknown')),
      [],
    );
  }
});

test('every example compiles', async () => {
  assert.ok(projects.length > 2);
  assert.equal(await typeErrors(all), '');
});
