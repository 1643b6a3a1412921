import assert from 'node:assert/strict';
import { test } from 'node:test';
import { newPage, serve } from '../support/browser.js';
import { packageFiles } from '../support/manifests.js';
import { makeProject } from '../support/project.js';

const usage = `\`\`\`html
<x-card id="card" onclick="window.ran = true" style="background: url(https://far.test/a.png)">
  <style>@import 'https://far.test/a.css';</style>
  <img slot="media" src="https://far.test/b.png" srcset="https://far.test/c.png 2x" onload="window.ran = true">
  <form><label for="name">Name</label><input id="name"></form>
  <video src="https://far.test/a.mp4" autoplay></video>
  <iframe src="https://far.test/"></iframe>
</x-card>
\`\`\``;

const card = `customElements.define('x-card', class extends HTMLElement {
  constructor() { super(); this.attachShadow({ mode: 'open' }).innerHTML = '<slot name="media"></slot><slot></slot>'; }
});`;

test("a package's example is a story that works, with a placeholder picture and no request to another host", async () => {
  const docs = { components: [{ tag: 'x-card', filePath: 'index.js', usage: { 'with-form': usage } }] };
  const files = { 'index.js': card, 'dist/docs.json': docs };
  const project = makeProject(packageFiles('kit', undefined, files, { main: 'index.js' }));
  await project.succeed('build', '--package', 'kit', '--out', 'site');
  const site = await serve(`${project.root}/site`);
  const page = await newPage();
  const requests: string[] = [];
  page.on('request', (request) => requests.push(request.url()));
  await page.goto(`${site}embed.html#/story/x-card--with-form`);
  await page.locator('html[data-status=ready]').waitFor();

  await page.getByText('Name', { exact: true }).click();
  assert.equal(await page.evaluate(() => document.activeElement?.id), 'name');
  const picture = page.locator('#card > img[slot=media]');
  assert.equal(await picture.evaluate((image) => image.decode().then(() => image.naturalWidth)), 320);
  assert.equal(await page.locator('iframe, [onclick], [onload]').count(), 0);
  assert.deepEqual(
    requests.filter((url) => url.includes('far.test')),
    [],
  );
});
