import { readFileSync } from 'node:fs';
import { createServer } from 'node:http';
import { join } from 'node:path';
import sirv from 'sirv';
import { launchBrowser } from '../../src/node/host/browser.js';
import { probe } from './probe.js';

/** Opens each tag's first story in a document of its own, and watches it for `watchFor` milliseconds. */
export async function openTags(site: string, watchFor = 0) {
  const queue = JSON.parse(readFileSync(join(site, 'catalog.json'), 'utf8')).components;
  const server = createServer(sirv(site, { maxAge: 3600, immutable: true }));
  await new Promise<void>((resolve) => server.listen(0, '127.0.0.1', resolve));
  const browser = await launchBrowser();
  const results = [];
  try {
    const context = await browser.newContext();
    const work = async () => {
      const page = await context.newPage();
      for (let next = queue.shift(); next; next = queue.shift()) {
        await page.goto(`http://127.0.0.1:${server.address().port}/canvas.html`, { timeout: 120_000 });
        results.push(await page.evaluate(probe, { storyId: next.stories[0].id, tag: next.tag, watchFor }));
      }
    };
    await Promise.all(Array.from({ length: watchFor ? 4 : 2 }, work));
  } finally {
    await browser.close();
    server.close().closeAllConnections();
  }
  return results.sort((a, b) => a.tag.localeCompare(b.tag));
}
