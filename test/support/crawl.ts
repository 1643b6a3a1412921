/** Follows every link within a site's folder. Gives the paths of the pages that it reached, and what failed to load. */
export async function crawl(page, home: string) {
  const folder = new URL('.', home).href;
  const queue = new Set([home]);
  const broken = [];
  page.on('response', (response) => response.status() >= 400 && broken.push(response.url()));
  // The loop also visits the addresses that it adds.
  for (const url of queue) {
    await page.goto(url);
    const links = await page
      .locator('a[href]')
      .evaluateAll((all) => all.map(({ href }) => href.split('#')[0]));
    for (const link of links) if (link.startsWith(folder) && link.endsWith('.html')) queue.add(link);
  }
  return { reached: [...queue].map((url) => url.slice(folder.length)), broken };
}
