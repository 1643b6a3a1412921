import { readFileSync } from 'node:fs';
import { createServer } from 'node:http';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { gzipSync } from 'node:zlib';
import type { Browser } from 'playwright-core';
import { listen } from '../src/node/host/listen.js';
import { serveFolder } from '../src/node/host/serve-folder.js';
import { elementSource, writeFiles } from './fixture.js';
import { makeCold, runAll, start } from './processes.js';
import type { Driver } from './tools.js';
import { firstText, median, watchedPage, type Sample } from './watched-page.js';

const repeats = 7;
/** Time for a tool to finish what it does after a story has shown, so that it is not counted in the next measure. */
const rest = 1500;

async function medianOf(measure: (round: number) => Promise<number>): Promise<number> {
  const values: number[] = [];
  for (let round = 1; round <= repeats; round++) {
    values.push(await measure(round));
    await sleep(rest / 3);
  }
  return median(values);
}

export async function measureSite(browser: Browser, driver: Driver): Promise<Sample> {
  const site = join(driver.root, 'dist');
  const server = await serveFolder(site, 0);
  const { page, next } = await watchedPage(browser);
  const paths = new Set<string>();
  page.on(
    'response',
    (response) =>
      response.ok() && response.url().startsWith(server.url) && paths.add(new URL(response.url()).pathname),
  );

  const [shown, begin] = [next(firstText), Date.now()];
  await page.goto(server.url + driver.storyPath(1), { waitUntil: 'commit' });
  const firstStory = (await shown).painted - begin;
  await page.locator(driver.labelKnob).waitFor({ timeout: 60_000 });
  await sleep(rest);
  const bytes = [...paths].reduce(
    (sum, path) => sum + gzipSync(readFileSync(join(site, path === '/' ? 'index.html' : path))).length,
    0,
  );

  const knob = await medianOf(async (round) => {
    const changed = next(`c1 Typed${round} v0`);
    await page.locator(driver.labelKnob).fill(`Typed${round}`);
    return (await changed).dom - Number(await page.evaluate('inputAt'));
  });
  const switching = await medianOf(async (round) => {
    const switched = next(`c${round + 1} Hello v0`);
    const at = Number(await page.evaluate(`{ const at = now(); ${driver.switchTo(round + 1)}; at }`));
    return (await switched).painted - at;
  });
  await page.close();
  await server.close();
  return { firstStory, kilobytes: bytes / 1000, knob, switching };
}

async function freePort(): Promise<number> {
  const server = createServer();
  const { port } = new URL(await listen(server, 0));
  await new Promise((resolve) => server.close(resolve));
  return Number(port);
}

export async function measureDev(browser: Browser, driver: Driver): Promise<Sample> {
  makeCold(driver);
  const port = await freePort();
  const [url, commands] = [`http://127.0.0.1:${port}/`, driver.dev(port)];
  const { page, next } = await watchedPage(browser);
  const [shown, begin] = [next(firstText), Date.now()];
  await runAll(driver, commands.slice(0, -1));
  const server = start(driver, commands.at(-1) ?? []);
  for (const stream of [server.stdout, server.stderr]) stream?.resume();
  const save = (version: string): void =>
    writeFiles(driver.root, { 'src/c1/c1.ts': elementSource(1, version) });
  try {
    while (
      server.exitCode === null &&
      !(await fetch(url).then(
        ({ ok }) => ok,
        () => false,
      ))
    )
      await sleep(50);
    await page.goto(url + driver.storyPath(1), { waitUntil: 'commit', timeout: 180_000 });
    const devStart = (await shown).painted - begin;
    // Tagbook shows a linked story before it has read the others. Storybook has its whole index by then.
    await page.locator('#tagbook-reading').waitFor({ state: 'detached', timeout: 180_000 });
    const devWhole = Math.max(devStart, Date.now() - begin);
    await sleep(rest * 3);
    const repaint = await medianOf(async (round) => {
      const [saved, at] = [next(`c1 Hello v${round}`), Date.now()];
      save(`v${round}`);
      const { painted } = await saved;
      await sleep(rest);
      return painted - at;
    });
    return { devStart, devWhole, repaint };
  } finally {
    process.kill(-(server.pid ?? NaN), 'SIGKILL');
    await page.close();
    save('v0');
  }
}

/** What only matters in a large catalog: the time that search takes, and memory after many stories. */
export async function measureScale(browser: Browser, driver: Driver): Promise<Sample> {
  const server = await serveFolder(join(driver.root, 'dist'), 0);
  const { page, next } = await watchedPage(browser);
  const debug = await page.context().newCDPSession(page);
  const heap = async (): Promise<number> => {
    await debug.send('HeapProfiler.collectGarbage');
    return (await debug.send('Runtime.getHeapUsage')).usedSize / 2 ** 20;
  };
  await page.goto(server.url + driver.storyPath(0));
  await page.getByRole('searchbox', { name: 'Search' }).fill('c1');
  await sleep(rest);
  const search = await medianOf((round) =>
    page.getByRole('searchbox', { name: 'Search' }).evaluate(
      async (input: HTMLInputElement, text) => {
        const root = input.getRootNode();
        const listed = new Promise((resolve) =>
          new MutationObserver(resolve).observe(root, { childList: true, subtree: true }),
        );
        const begin = performance.now();
        Object.assign(input, { value: text }).dispatchEvent(new Event('input'));
        await listed;
        return performance.now() - begin;
      },
      round % 2 ? `c${round}2 danger` : 'variant',
    ),
  );
  const sample: Sample = { search };
  for (let index = 1; index <= 300; index++) {
    const shown = next(`c${index} Hello v0`);
    await page.evaluate(driver.switchTo(index));
    await shown;
    if (index % 100 === 0) sample[`heap${index}`] = await heap();
  }
  await page.close();
  await server.close();
  return sample;
}
