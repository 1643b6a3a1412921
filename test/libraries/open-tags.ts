import { readFileSync } from 'node:fs';
import { createServer } from 'node:http';
import { join } from 'node:path';
import sirv from 'sirv';
import { launchBrowser } from '../../src/node/host/browser.js';
import { probe } from './probe.js';

export const viewport = { width: 800, height: 520 };
/** What Tagbook says under a story is not what the story draws. */
const withoutMessages = '#tagbook-messages { opacity: 0 }';

/**
 * Opens each tag's first story in a document of its own. With `watchFor` it watches the story for so many milliseconds,
 * and then takes a picture.
 */
export async function openTags(site: string, watchFor = 0, only = /./) {
  const { components } = JSON.parse(readFileSync(join(site, 'catalog.json'), 'utf8'));
  const queue = components.filter(({ tag }) => only.test(tag));
  const server = createServer(sirv(site, { maxAge: 3600, immutable: true }));
  await new Promise<void>((resolve) => server.listen(0, '127.0.0.1', resolve));
  const browser = await launchBrowser();
  const results = [];
  try {
    const context = await browser.newContext({ viewport });
    const work = async () => {
      const page = await context.newPage();
      for (let next = queue.shift(); next; next = queue.shift()) {
        await page.goto(`http://127.0.0.1:${server.address().port}/canvas.html`, { timeout: 120_000 });
        const seen = await page.evaluate(probe, { storyId: next.stories[0].id, tag: next.tag, watchFor });
        const picture = watchFor ? await page.screenshot({ style: withoutMessages }) : undefined;
        results.push({ ...seen, picture });
      }
    };
    await Promise.all(Array.from({ length: watchFor ? 4 : 2 }, work));
  } finally {
    await browser.close();
    server.close().closeAllConnections();
  }
  return results.sort((a, b) => a.tag.localeCompare(b.tag));
}
