import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import type { Browser, Page } from 'playwright-core';
import type { Observation } from '../../../model/observation.js';
import { assetsFolder, prebuiltFolder } from '../../../model/registry.js';
import { messageOf } from '../../base/diagnostics.js';
import { prebuiltSiteFolder } from '../../base/own-package.js';
import type { Bundle } from '../../bundle/bundle.js';
import type { Generated } from '../../generate/generated.js';
import { serveFolder } from '../../host/serve-folder.js';
import type { Component } from '../../read/stories/component.js';
import { canvasDocument } from '../../site/documents.js';
import { copiesOf, siteFiles } from '../../site/site-files.js';
import { writeSite } from '../../site/write-site.js';

const parallelPages = 3;
const timeLimit = 30_000;

type Observe = (storyId: string, tag: string) => Promise<Observation>;

interface Subject {
  tag: string;
  storyId: string;
}

/** Each element gets a document of its own, so that it cannot rely on what another has loaded. */
async function observeOne(page: Page, url: string, subject: Subject): Promise<Observation> {
  await page.goto(url, { timeout: timeLimit });
  const observed = page.evaluate(
    ({ storyId, tag }) => (Reflect.get(window, 'observe') as Observe)(storyId, tag),
    subject,
  );
  const tooLate = new Promise<never>((_, reject) => {
    const error = new Error(`It did not finish loading in ${timeLimit / 1000} seconds.`);
    setTimeout(() => reject(error), timeLimit).unref();
  });
  return Promise.race([observed, tooLate]);
}

async function observeAll(
  browser: Browser,
  url: string,
  queue: Subject[],
): Promise<Map<string, Observation>> {
  const observations = new Map<string, Observation>();
  const context = await browser.newContext();
  const work = async (): Promise<void> => {
    let page = await context.newPage();
    for (let next = queue.shift(); next; next = queue.shift()) {
      try {
        observations.set(next.tag, await observeOne(page, url, next));
      } catch (error) {
        observations.set(next.tag, { isDefined: true, error: messageOf(error), args: [], unlistedSlots: [] });
        // The element may still be keeping the page busy.
        await page.close();
        page = await context.newPage();
      }
    }
  };
  await Promise.all(Array.from({ length: parallelPages }, work));
  return observations;
}

/** Opens each component's first story in a browser, from a build in a temporary folder. */
export async function observeElements(
  browser: Browser,
  generated: Generated,
  bundled: Bundle,
  components: readonly Component[] = generated.components,
): Promise<Map<string, Observation>> {
  const page = canvasDocument('local-check', {
    contents: generated,
    registryUrl: `${assetsFolder}/${bundled.entry}`,
  });
  const folder = mkdtempSync(join(tmpdir(), 'tagbook-check-'));
  const site = join(folder, 'site');
  try {
    writeSite(
      site,
      new Map([
        ...siteFiles(generated, bundled),
        ...copiesOf(prebuiltSiteFolder, `${prebuiltFolder}/`),
        ['check.html', () => page],
      ]),
    );
    const server = await serveFolder(site, 0);
    const queue = components.flatMap(({ tag, stories: [story] }) =>
      tag && story ? [{ tag, storyId: story.id }] : [],
    );
    return await observeAll(browser, `${server.url}check.html`, queue).finally(() => server.close());
  } finally {
    rmSync(folder, { recursive: true, force: true });
  }
}
