import { setTimeout as sleep } from 'node:timers/promises';
import type { Browser } from 'playwright-core';
import { messageOf } from '../../src/node/base/diagnostics.js';
import { serveFolder } from '../../src/node/host/serve-folder.js';
import type { Shot, ShotFolder } from './shot-folder.js';
import { openTab, type Tab } from './tab.js';
import { withTimeLimit } from './time-limit.js';

const tabCount = 2;
const restMilliseconds = 100;
const pollMilliseconds = 50;
const mostRetakes = 5;

export const storyPath = (id: string): string => `iframe.html?id=${encodeURIComponent(id)}&viewMode=story`;

async function screenshot({ page, quiet }: Tab): Promise<Buffer> {
  await quiet(restMilliseconds);
  await page.evaluate('storybookCheck.painted()');
  const style = '#tagbook-messages { display: none !important; }';
  return page.screenshot({ animations: 'disabled', caret: 'hide', style });
}

/** Components may load and draw after the story is ready, so this waits for two equal pictures in a row. */
async function stillPicture(tab: Tab): Promise<{ picture: Buffer; isMoving?: boolean }> {
  let picture = await screenshot(tab);
  for (let retake = 0; retake < mostRetakes; retake++) {
    await sleep(restMilliseconds);
    const next = await screenshot(tab);
    if (next.equals(picture)) return { picture };
    picture = next;
  }
  return { picture, isMoving: true };
}

async function takeShot(tab: Tab, url: string): Promise<Shot> {
  let consoleErrors: string[] = [];
  const take = async () => {
    consoleErrors = await tab.open(url);
    // Not `waitForFunction`, which the canvas's policy refuses.
    while (!(await tab.page.evaluate('window.storybookCheck?.outcome()'))) await sleep(pollMilliseconds);
    const still = await stillPicture(tab);
    const outcome = await tab.page.evaluate<{ error?: string }>('storybookCheck.outcome()');
    return { ...still, ...outcome };
  };
  const taken = await withTimeLimit(take()).catch((error) => ({ error: messageOf(error) }));
  return { ...taken, consoleErrors: [...new Set(consoleErrors)] };
}

export async function takeShots(browser: Browser, site: string, ids: string[], shots: ShotFolder) {
  const server = await serveFolder(site, 0);
  const queue = [...ids];
  const work = async () => {
    let tab = await openTab(browser);
    for (let id = queue.shift(); id; id = queue.shift()) {
      if (queue.length && queue.length % 50 === 0) console.error(`  ${queue.length} to go`);
      const shot = await takeShot(tab, server.url + storyPath(id));
      shots.write(id, shot);
      if (shot.picture) continue;
      // The page has hung or crashed.
      await tab.page.close();
      tab = await openTab(browser);
    }
    await tab.page.close();
  };
  try {
    await Promise.all(Array.from({ length: tabCount }, work));
  } finally {
    await server.close();
  }
}
