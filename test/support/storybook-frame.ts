import assert from 'node:assert/strict';
import { newPage } from './browser.js';

/** Opens a story by Storybook's own link, and waits until it has drawn and played. */
export async function openFrame(site, id, query = '', page?) {
  page ??= await newPage();
  await page.goto(`${site}iframe.html?id=${id}${query}`);
  const status = await page.locator('html:not([data-status=loading])').getAttribute('data-status');
  await page.locator('[data-playing]').waitFor({ state: 'detached' });
  const error = status === 'error' ? await page.getByRole('alert').textContent() : undefined;
  return { page, error, root: page.locator('#storybook-root') };
}

/** The text that a story draws, outside shadow roots. */
export async function textOf(site, id, query = '') {
  const { root, error } = await openFrame(site, id, query);
  assert.equal(error, undefined);
  return (await root.textContent()).replace(/\s+/g, ' ').trim();
}
