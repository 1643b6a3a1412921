import assert from 'node:assert/strict';
import { createServer } from 'node:http';
import { after, afterEach } from 'node:test';
import { chromium } from 'playwright-core';
import sirv from 'sirv';
import { offlineLaunchOptions } from '../../src/node/host/find-chrome.js';
import { eventually } from './project.js';

let browser;
let contexts = [];
const servers = [];

afterEach(async () => {
  await Promise.all(contexts.map((context) => context.close()));
  contexts = [];
});

after(async () => {
  await (await browser)?.close();
  for (const server of servers) server.close().closeAllConnections();
});

export async function listen(handler) {
  const server = createServer(handler);
  servers.push(server);
  await new Promise<void>((resolve) => server.listen(0, '127.0.0.1', resolve));
  return `http://127.0.0.1:${server.address().port}/`;
}

export function serve(folder) {
  return listen(sirv(folder, { dev: true }));
}

/** A page in a profile of its own, closed after the test. Only loopback can be reached. */
export async function newPage(options = {}) {
  browser ??= chromium.launch(offlineLaunchOptions());
  const context = await (await browser).newContext({ viewport: { width: 1440, height: 900 }, ...options });
  contexts.push(context);
  context.setDefaultTimeout(20_000);
  return context.newPage();
}

/** The shell, driven through its real controls. */
export function shellOf(page) {
  const canvas = page.frameLocator('tagbook-story iframe[title="Canvas"]');
  const row = (key) => page.locator(`tagbook-knob[data-key=${JSON.stringify(key)}]`);
  const shell = {
    page,
    canvas,
    row,
    knob: (key) => row(key).locator('#control'),
    keys: () => page.locator('tagbook-knob').evaluateAll((rows) => rows.map((each) => each.dataset.key)),
    params: () => Object.fromEntries(new URLSearchParams(page.url().split('?')[1] ?? '')),
    async status(status = 'ready') {
      await canvas.locator(`html[data-status=${status}]`).waitFor();
      await page.locator(`tagbook-story .canvas.${status}`).waitFor();
    },
    /** Waits until `read`, run on the first match of the selector in the canvas, gives the value. */
    sees: (selector, read, expected) =>
      equals(() => canvas.locator(selector).first().evaluate(read), expected),
  };
  return shell;
}

export async function openShell(url, options = {}) {
  const shell = shellOf(await newPage(options));
  await shell.page.goto(url);
  await shell.status(options.status);
  return shell;
}

export function equals(read, expected) {
  return eventually(async () => assert.deepEqual(await read(), expected));
}
