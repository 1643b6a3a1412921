import assert from 'node:assert/strict';
import { build } from '../../src/node/commands/build.js';
import { newPage, serve } from './browser.js';
import { succeeds } from './commands.js';
import { makeProject } from './project.js';
import { runsAll } from './slow.js';

function host(name, settings, tools = []) {
  const project = (files, link = []) =>
    makeProject({ ...settings, ...files }, { link: ['tagbook', 'lit', ...tools, ...link] });
  return { name, project };
}

const viteConfig = { 'vite.config.js': 'export default {};' };

/** Each makes a project that the host of its name builds. */
export const hosts = [
  host('Rolldown', {}),
  host('Rollup', { 'tagbook.config.ts': "export default { rollupPlugins: [{ name: 'none' }] };" }),
  ...(runsAll ? [host('Vite 5', viteConfig, ['vite=vite-5'])] : []),
  host('Vite 8', viteConfig, ['vite']),
];

/** An element that shows the value of an expression, which may be a promise, as JSON. */
export function showing(tag, imports, expression) {
  const name = tag.replace(/(^|-)(.)/g, (_, __, letter) => letter.toUpperCase());
  return `${imports}
export class ${name} extends HTMLElement {
  async connectedCallback() { this.textContent = JSON.stringify(await (${expression})); }
}
customElements.define('${tag}', ${name});`;
}

export async function openTag(site, tag, query = '') {
  const page = await newPage();
  await page.goto(`${site}embed.html#/story/${tag}--default${query}`);
  const status = await page.locator('html:not([data-status=loading])').getAttribute('data-status');
  return {
    page,
    status,
    error: status === 'error' ? await page.getByRole('alert').textContent() : undefined,
  };
}

/** What an element that `showing` made shows. */
export async function shownBy(site, tag) {
  const { page, error } = await openTag(site, tag);
  assert.equal(error, undefined);
  return JSON.parse(await page.locator(`#tagbook-stage > ${tag}:not(:empty)`).textContent());
}

export async function built(project, flags = {}) {
  const { stdout, stderr } = await succeeds(project, build, { out: 'catalog', ...flags });
  return { stdout, stderr, site: await serve(project.path('catalog')) };
}
