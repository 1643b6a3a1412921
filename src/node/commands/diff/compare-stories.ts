import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import type { Browser, Page } from 'playwright-core';
import type { Catalog } from '../../../model/catalog.js';
import { formatRoute } from '../../../model/route.js';
import { defaultCanvasSize } from '../../../model/scenarios.js';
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
const readyTimeLimit = 15_000;
const networkTimeLimit = 3000;
const fixedTime = Date.UTC(2025, 0, 15, 12);

/** Seeds `Math.random` before each page's scripts, so that two loads of one story look alike. */
const steadyPage = `{
  let seed = 1;
  Math.random = () => (seed = (seed * 48271) % 2147483647) / 2147483647;
}`;

/** A page, and the URL of the site whose stories it shows. */
interface Viewer {
  page: Page;
  url: string;
}

function storyIdsOf(site: string): string[] {
  const { components } = JSON.parse(readFileSync(join(site, 'catalog.json'), 'utf8')) as Catalog;
  return components.flatMap(({ stories }) => stories.map(({ id }) => id));
}

async function pictureOf({ page, url }: Viewer, id: string, attempt: number): Promise<Buffer> {
  // A change of the fragment alone would not load a new document, so the query changes too.
  const query = `${attempt}-${encodeURIComponent(id)}`;
  await page.goto(`${url}embed.html?${query}${formatRoute({ view: 'story', id, params: {} })}`);
  // A story that never gets ready is compared as it stands.
  await page
    .locator('html:not([data-status=loading])')
    .waitFor({ state: 'attached', timeout: readyTimeLimit })
    .catch(() => undefined);
  if (attempt > 1)
    await page.waitForLoadState('networkidle', { timeout: networkTimeLimit }).catch(() => undefined);
  return page.screenshot({
    animations: 'disabled',
    caret: 'hide',
    style: 'body > footer { display: none !important }',
  });
}

async function openViewers(browser: Browser, oldUrl: string, newUrl: string): Promise<[Viewer, Viewer]> {
  const context = await browser.newContext({
    viewport: defaultCanvasSize,
    locale: 'en-US',
    timezoneId: 'UTC',
  });
  await context.clock.setFixedTime(fixedTime);
  await context.addInitScript(steadyPage);
  const open = async (url: string): Promise<Viewer> => ({ url, page: await context.newPage() });
  return Promise.all([open(oldUrl), open(newUrl)]);
}

/** A story differs only if it does at every attempt, the later ones with time for images and icons to arrive. */
async function compareStory(
  id: string,
  [oldViewer, newViewer]: [Viewer, Viewer],
): Promise<StoryChange | undefined> {
  let pictures: StoryChange['pictures'];
  for (let attempt = 1; attempt <= attempts; attempt++) {
    const [before, after] = await Promise.all([
      pictureOf(oldViewer, id, attempt),
      pictureOf(newViewer, id, attempt),
    ]);
    const { reason, difference } = compareImages(before, after, 0);
    if (!reason) return undefined;
    pictures = { before, after, difference };
  }
  return { id, change: 'changed', pictures };
}

export async function compareStories(
  oldSite: string,
  newSite: string,
  onProgress: (done: number, total: number) => void,
): Promise<StoryChange[]> {
  const oldIds = new Set(storyIdsOf(oldSite));
  const newIds = new Set(storyIdsOf(newSite));
  const removed = [...oldIds].filter((id) => !newIds.has(id));
  const added = [...newIds].filter((id) => !oldIds.has(id));
  const changes = [
    ...removed.map((id): StoryChange => ({ id, change: 'removed' })),
    ...added.map((id): StoryChange => ({ id, change: 'added' })),
  ];
  const queue = [...newIds].filter((id) => oldIds.has(id));
  const total = queue.length;
  let done = 0;

  const browser = await launchBrowser();
  const oldServer = await serveFolder(oldSite, 0);
  const newServer = await serveFolder(newSite, 0);
  const work = async (): Promise<void> => {
    const viewers = await openViewers(browser, oldServer.url, newServer.url);
    for (let id = queue.shift(); id !== undefined; id = queue.shift()) {
      const change = await compareStory(id, viewers);
      if (change) changes.push(change);
      done++;
      onProgress(done, total);
    }
  };
  try {
    await Promise.all(Array.from({ length: parallelPages }, work));
  } finally {
    await Promise.all([browser.close(), oldServer.close(), newServer.close()]);
  }
  return changes.sort((a, b) => (a.id < b.id ? -1 : 1));
}
