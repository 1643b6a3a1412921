import { readFileSync } from 'node:fs';
import { createServer } from 'node:http';
import { join } from 'node:path';
import { setTimeout as delay } from 'node:timers/promises';
import sirv from 'sirv';
import { launchBrowser } from '../../src/node/host/browser.js';
import { probe } from './probe.js';

export const viewport = { width: 800, height: 520 };
/** Milliseconds after which a story is taken to have frozen its page. */
const patience = 70_000;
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
    const open = async (page, { stories, tag }) => {
      await page.goto(`http://127.0.0.1:${server.address().port}/canvas.html`, { timeout: 0 });
      const seen = await page.evaluate(probe, { storyId: stories[0].id, tag, watchFor });
      const picture = watchFor ? await page.screenshot({ style: withoutMessages, timeout: 0 }) : undefined;
      return { ...seen, picture };
    };
    const work = async () => {
      let page = await context.newPage();
      for (let next = queue.shift(); next; next = queue.shift()) {
        const seen = await Promise.race([
          open(page, next).catch(() => undefined),
          delay(patience, undefined, { ref: false }),
        ]);
        if (!seen) {
          void page.close();
          page = await context.newPage();
        }
        const frozen = { tag: next.tag, status: 'error', error: 'The page froze.', knobs: [], changes: {} };
        results.push(seen ?? { ...frozen, picture: await page.screenshot() });
      }
    };
    await Promise.all(Array.from({ length: watchFor ? 4 : 2 }, work));
  } finally {
    await browser.close();
    server.close().closeAllConnections();
  }
  return results.sort((a, b) => a.tag.localeCompare(b.tag));
}
