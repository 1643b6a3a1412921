// The browser's side of comparing stories: a page for each site, which shows a story and takes its picture.
import { setTimeout as sleep } from 'node:timers/promises';
import type { Browser, Page, Request } from 'playwright-core';
import type { Params } from '../../../model/route.js';
import { defaultCanvasSize, type Showing } from '../../../model/scenarios.js';
import { reportScript } from '../../base/own-package.js';
import { serveFolder, type RunningServer } from '../../host/serve-folder.js';

export interface Shot extends Showing {
  picture: Buffer;
}

const stagePath = 'tagbook-diff-stage.html';
const fixedTime = Date.UTC(2025, 0, 15, 12);
/** For images and icons to arrive, and for what a story does late. */
const patience = 500;
const networkTimeLimit = 3000;
const pollInterval = 10;

/** Seeds `Math.random` before each page's scripts, so that two loads of one story look alike. */
const steadyPage = `{
  let seed = 1;
  Math.random = () => (seed = (seed * 48271) % 2147483647) / 2147483647;
}`;

export function serveForCameras(site: string): Promise<RunningServer> {
  const style = '<style>body { margin: 0 } iframe { display: block; border: 0 }</style>';
  const stage = `<!doctype html>${style}<body><script>${reportScript('diff-stage')}</script>`;
  return serveFolder(site, 0, {}, { [`/${stagePath}`]: stage });
}

export class Camera {
  private readonly loading = new Set<Request>();

  private constructor(private readonly page: Page) {
    page.on('request', (request) => this.loading.add(request));
    page.on('requestfinished', (request) => this.loading.delete(request));
    page.on('requestfailed', (request) => this.loading.delete(request));
  }

  /** Each has a profile of its own, so that its page keeps the focus. */
  static async open(browser: Browser, siteUrl: string): Promise<Camera> {
    const context = await browser.newContext({
      viewport: defaultCanvasSize,
      locale: 'en-US',
      timezoneId: 'UTC',
      colorScheme: 'light',
    });
    await context.clock.setFixedTime(fixedTime);
    await context.addInitScript(steadyPage);
    const page = await context.newPage();
    await page.goto(siteUrl + stagePath);
    return new Camera(page);
  }

  async shoot(storyId: string, params: Params, isPatient: boolean): Promise<Shot> {
    const { page } = this;
    this.loading.clear();
    const { size } = await page.evaluate(
      (values) => Reflect.get(window, 'showStory')(...values) as Promise<Showing>,
      [storyId, params, defaultCanvasSize],
    );
    const { width, height } = size;
    const current = page.viewportSize();
    if (current?.width !== width || current.height !== height) await page.setViewportSize({ width, height });
    if (isPatient) await page.waitForTimeout(patience);
    for (let waited = 0; this.loading.size && waited < networkTimeLimit; waited += pollInterval)
      await sleep(pollInterval);
    // A scenario has stopped its animations where it wants them.
    const animations = params.scenario ? 'allow' : 'disabled';
    const picture = await page.screenshot({ animations, caret: 'hide' });
    // The canvas loads the code that reports events at the first one, so they may come after the steps have ended.
    return { ...(await page.evaluate<Showing>('showing')), picture };
  }
}
