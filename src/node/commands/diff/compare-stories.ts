import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import type { Page } from 'playwright-core';
import type { Catalog } from '../../../model/catalog.js';
import { formatRoute } from '../../../model/route.js';
import { launchBrowser } from '../../host/browser.js';
import { serveFolder } from '../../host/serve-folder.js';
import { compareImages } from '../shared/compare-images.js';

export interface StoryChange {
  id: string;
  change: 'added' | 'removed' | 'changed';
  pictures?: Record<'before' | 'after' | 'difference', Buffer | undefined>;
}

const parallelPages = 2;
const attempts = 3;

/** Runs before each page's scripts, so that two loads of one story look alike. */
const steadyPage = `{
  let seed = 1;
  Math.random = () => (seed = (seed * 48271) % 2147483647) / 2147483647;
}`;

function storyIdsOf(site: string): string[] {
  const { components } = JSON.parse(readFileSync(join(site, 'catalog.json'), 'utf8')) as Catalog;
  return components.flatMap(({ stories }) => stories.map(({ id }) => id));
}

async function pictureOf(page: Page, site: string, id: string, attempt: number): Promise<Buffer> {
  // The query makes it a new document.
  await page.goto(
    `${site}embed.html?${attempt}-${encodeURIComponent(id)}${formatRoute({ view: 'story', id, params: {} })}`,
  );
  // One that never gets ready is compared as it stands.
  await page
    .locator('html:not([data-status=loading])')
    .waitFor({ state: 'attached', timeout: 15_000 })
    .catch(() => undefined);
  if (attempt > 1) await page.waitForLoadState('networkidle', { timeout: 3000 }).catch(() => undefined);
  return page.screenshot({
    animations: 'disabled',
    caret: 'hide',
    style: 'body > footer { display: none !important }',
  });
}

/** A story differs only if it does at every attempt, the later ones with time for images and icons to arrive. */
export async function compareStories(
  oldSite: string,
  newSite: string,
  onProgress: (done: number, total: number) => void,
): Promise<StoryChange[]> {
  const [oldIds, newIds] = [new Set(storyIdsOf(oldSite)), new Set(storyIdsOf(newSite))];
  const queue = [...newIds].filter((id) => oldIds.has(id));
  const total = queue.length;
  const changes = [...new Set([...oldIds, ...newIds])].flatMap((id): StoryChange[] =>
    oldIds.has(id) && newIds.has(id) ? [] : [{ id, change: oldIds.has(id) ? 'removed' : 'added' }],
  );
  const browser = await launchBrowser();
  const servers = await Promise.all([oldSite, newSite].map((site) => serveFolder(site, 0)));
  let done = 0;
  const work = async (): Promise<void> => {
    const context = await browser.newContext({
      viewport: { width: 800, height: 600 },
      locale: 'en-US',
      timezoneId: 'UTC',
    });
    await context.clock.setFixedTime(Date.UTC(2025, 0, 15, 12));
    await context.addInitScript(steadyPage);
    const pages = await Promise.all(servers.map(async ({ url }) => ({ url, page: await context.newPage() })));
    for (let id = queue.shift(); id !== undefined; id = queue.shift()) {
      for (let attempt = 1; attempt <= attempts; attempt++) {
        const [before, after] = (await Promise.all(
          pages.map(({ page, url }) => pictureOf(page, url, id, attempt)),
        )) as [Buffer, Buffer];
        const { reason, difference } = compareImages(before, after, 0);
        if (!reason) break;
        if (attempt === attempts)
          changes.push({ id, change: 'changed', pictures: { before, after, difference } });
      }
      onProgress(++done, total);
    }
  };
  try {
    await Promise.all(Array.from({ length: parallelPages }, work));
  } finally {
    await Promise.all([browser.close(), ...servers.map((server) => server.close())]);
  }
  return changes.sort((a, b) => (a.id < b.id ? -1 : 1));
}
