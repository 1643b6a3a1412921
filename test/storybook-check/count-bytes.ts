import { gzipSync } from 'node:zlib';
import type { Browser } from 'playwright-core';
import { messageOf } from '../../src/node/base/diagnostics.js';
import { serveFolder } from '../../src/node/host/serve-folder.js';
import { openTab, type Tab } from './tab.js';
import { storyPath } from './take-shots.js';
import { withTimeLimit } from './time-limit.js';

/** Gzipped bytes to a first story. A figure is absent if the story never showed. */
export interface Bytes {
  fullUi?: number;
  iframe?: number;
}

const restMilliseconds = 2000;

async function showStory({ page, open, quiet }: Tab, url: string): Promise<void> {
  await open(url);
  const hasStory = async () => {
    // A frame that is loading has no answer yet.
    const asked = page.frames().map((frame) => frame.evaluate('storybookCheck.outcome()').catch(() => {}));
    return (await Promise.all(asked)).some(Boolean);
  };
  while (!(await hasStory())) await page.waitForTimeout(100);
  await page.waitForTimeout(restMilliseconds);
  await quiet(restMilliseconds);
}

async function bytesOf(browser: Browser, origin: string, path: string): Promise<number | undefined> {
  const tab = await openTab(browser);
  const urls = new Set<string>();
  tab.page.on('response', (response) => {
    if (response.ok() && response.url().startsWith(origin)) urls.add(response.url());
  });
  try {
    await withTimeLimit(showStory(tab, origin + path));
  } catch (error) {
    console.error(`No bytes were counted for ${path}: ${messageOf(error)}`);
    return undefined;
  } finally {
    await tab.page.close();
  }
  let bytes = 0;
  for (const url of urls) bytes += gzipSync(await (await fetch(url)).arrayBuffer()).length;
  return bytes;
}

export async function countBytes(browser: Browser, site: string, id: string): Promise<Bytes> {
  const server = await serveFolder(site, 0);
  try {
    const [fullUi, iframe] = await Promise.all([
      bytesOf(browser, server.url, `index.html?path=/story/${encodeURIComponent(id)}`),
      bytesOf(browser, server.url, storyPath(id)),
    ]);
    return { fullUi, iframe };
  } finally {
    await server.close();
  }
}
