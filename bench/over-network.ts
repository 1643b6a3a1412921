// The first story as a visitor far from the host gets it.
import { readFileSync } from 'node:fs';
import { createServer } from 'node:http';
import { extname, join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { lookup } from 'mrmime';
import type { Browser, Route } from 'playwright-core';
import { hashOf, isFile, isInside } from '../src/node/base/paths.js';
import { listen } from '../src/node/host/listen.js';
import type { RunningServer } from '../src/node/host/serve-folder.js';
import { firstText, watchedPage, type Sample } from './watched-page.js';
import type { Driver } from './tools.js';

const slowNetwork = { offline: false, latency: 150, downloadThroughput: 200_000, uploadThroughput: 94_000 };
/** A page that has asked for nothing for this many milliseconds is waiting for its answers. */
const quietTime = 500;

async function serveCompressed(site: string, cacheControl: string): Promise<RunningServer> {
  const server = createServer((request, response) => {
    const { pathname } = new URL(request.url ?? '', 'http://localhost');
    const file = join(site, decodeURIComponent(pathname).replace(/\/$/, '/index.html'));
    if (!isInside(site, file) || !isFile(file)) return void response.writeHead(404).end();
    const bytes = readFileSync(file);
    const headers = { ETag: `"${hashOf(bytes)}"`, 'Cache-Control': cacheControl };
    if (request.headers['if-none-match'] === headers.ETag) return void response.writeHead(304, headers).end();
    const type = lookup(extname(file)) ?? 'application/octet-stream';
    response.writeHead(200, { ...headers, 'Content-Type': type, 'Content-Encoding': 'gzip' });
    response.end(gzipSync(bytes));
  });
  const url = await listen(server, 0);
  return { url, close: async () => void server.close().closeAllConnections() };
}

async function slowFirstStory(browser: Browser, url: string): Promise<number> {
  const { page, next } = await watchedPage(browser);
  const debug = await page.context().newCDPSession(page);
  await debug.send('Network.enable');
  await debug.send('Network.emulateNetworkConditions', slowNetwork);
  const shown = next(firstText);
  const begin = Date.now();
  await page.goto(url, { waitUntil: 'commit' });
  const { painted } = await shown;
  await page.close();
  return painted - begin;
}

/** Holds every request until the page can go no further, answers them together, and counts how often that takes. */
async function roundTrips(browser: Browser, url: string): Promise<number> {
  const { page, next } = await watchedPage(browser);
  const held: Route[] = [];
  let rounds = 0;
  let timer: NodeJS.Timeout | undefined;
  const answerAll = (): void => {
    rounds++;
    for (const route of held.splice(0)) route.continue().catch(() => undefined);
  };
  await page.route(`${new URL(url).origin}/**`, (route) => {
    held.push(route);
    clearTimeout(timer);
    timer = setTimeout(answerAll, quietTime);
  });
  const shown = next(firstText);
  await page.goto(url, { waitUntil: 'commit' });
  await shown;
  clearTimeout(timer);
  await page.close();
  return rounds;
}

/** Static hosts are of two kinds: some let a browser keep files for a while, and some have it ask each time. */
export async function measureOverNetwork(browser: Browser, driver: Driver): Promise<Sample> {
  const site = join(driver.root, 'dist');
  const caching = await serveCompressed(site, 'max-age=600');
  const asking = await serveCompressed(site, 'no-cache');
  const path = driver.storyPath(1);
  const sample = {
    slowFirstStory: await slowFirstStory(browser, asking.url + path),
    slowFirstStoryCached: await slowFirstStory(browser, caching.url + path),
    roundTrips: await roundTrips(browser, asking.url + path),
  };
  await Promise.all([caching.close(), asking.close()]);
  return sample;
}
