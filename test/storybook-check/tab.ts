import { setTimeout as sleep } from 'node:timers/promises';
import { fileURLToPath } from 'node:url';
import type { Browser, Page, Request } from 'playwright-core';

export const viewport = { width: 1024, height: 768 };
const initScripts = ['same-conditions.js', 'probe.js'].map((name) =>
  fileURLToPath(new URL(name, import.meta.url)),
);

export interface Tab {
  page: Page;
  /** Opens an address, and gives the list that the new document's console errors are added to. */
  open(url: string): Promise<string[]>;
  /** Waits until no request has been under way for that many milliseconds, or for a few seconds if they never end. */
  quiet(duration: number): Promise<void>;
}

const quietLimit = 8000;

export async function openTab(browser: Browser): Promise<Tab> {
  const page = await browser.newPage({
    viewport,
    colorScheme: 'light',
    reducedMotion: 'reduce',
    locale: 'en-US',
    timezoneId: 'UTC',
    serviceWorkers: 'block',
  });
  page.setDefaultTimeout(0);
  for (const path of initScripts) await page.addInitScript({ path });

  let errors: string[] = [];
  page.on('pageerror', (error) => errors.push(String(error)));
  page.on('console', (message) => {
    if (message.type() === 'error') errors.push(`${message.text()} (${message.location().url})`);
  });

  const pending = new Set<Request>();
  let lastEnded = 0;
  const end = (request: Request) => {
    pending.delete(request);
    lastEnded = performance.now();
  };
  page.on('request', (request) => pending.add(request));
  page.on('requestfinished', end);
  page.on('requestfailed', end);

  return {
    page,
    async open(url) {
      pending.clear();
      await page.goto(url, { waitUntil: 'commit' });
      errors = [];
      return errors;
    },
    async quiet(duration) {
      const deadline = performance.now() + quietLimit;
      const isBusy = () => pending.size > 0 || performance.now() - lastEnded < duration;
      while (isBusy() && performance.now() < deadline) await sleep(20);
    },
  };
}
