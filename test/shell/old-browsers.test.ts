import assert from 'node:assert/strict';
import { test } from 'node:test';
import { build } from '../../src/node/commands/build.js';
import { newPage, serve, shellOf } from '../support/browser.js';
import { succeeds } from '../support/commands.js';
import { litElement, tsconfig } from '../support/fixtures.js';
import { makeProject } from '../support/project.js';

const transparent = 'rgba(0, 0, 0, 0)';

test('without light-dark(), switches, borders and the selection can still be seen', async () => {
  const project = makeProject({
    'tsconfig.json': tsconfig,
    'tagbook.config.js': "export default { accent: 'teal' };",
    'src/door.ts': litElement('x-door', '@property({ type: Boolean }) open = false;', { template: 'Door' }),
  });
  await succeeds(project, build, { out: 'dist' });
  const { page, knob, status } = shellOf(await newPage());
  await page.route(/\.(js|html)$/, async (route) => {
    const response = await route.fetch();
    await route.fulfill({ response, body: (await response.text()).replaceAll('light-dark(', 'unknown(') });
  });
  await page.goto(`${await serve(project.path('dist'))}index.html#/story/x-door--default`);
  await status();
  const styleOf = (locator, name) => locator.evaluate((element, key) => getComputedStyle(element)[key], name);
  const selected = page.locator('[role=treeitem][aria-selected=true]');
  for (const colorScheme of ['light', 'dark']) {
    await page.emulateMedia({ colorScheme });
    assert.notEqual(await styleOf(knob('arg.open'), 'backgroundColor'), transparent);
    assert.match(await styleOf(knob('arg.open'), 'backgroundImage'), /gradient/);
    assert.equal(await styleOf(page.getByRole('searchbox'), 'borderTopWidth'), '1px');
    assert.notEqual(await styleOf(selected, 'backgroundColor'), transparent);
    assert.equal(await styleOf(selected, 'color'), 'rgb(0, 128, 128)');
  }
});
