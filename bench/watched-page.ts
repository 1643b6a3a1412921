import type { Browser, Page } from 'playwright-core';

export type Sample = Record<string, number>;

/** What the story that is opened first reports. */
export const firstText = 'c1 Hello v0';

export function median(values: number[]): number {
  return [...values].sort((a, b) => a - b)[Math.floor(values.length / 2)] ?? NaN;
}

/** Runs in every frame. Each fixture element calls `rendered`. All times are the machine's clock, in milliseconds. */
const probe = `{
  const now = () => performance.timeOrigin + performance.now();
  window.now = now;
  addEventListener('input', () => (window.inputAt = now()), true);
  window.rendered = (text) => {
    const dom = now();
    requestAnimationFrame(() => setTimeout(() => window.report(text, dom, now())));
  };
}`;

interface Watched {
  page: Page;
  /** Call it before the action. */
  next(text: string): Promise<{ dom: number; painted: number }>;
}

export async function watchedPage(browser: Browser): Promise<Watched> {
  const page = await browser.newPage({ viewport: { width: 1440, height: 900 } });
  const waiting = new Map<string, (times: { dom: number; painted: number }) => void>();
  await page.exposeFunction('report', (text: string, dom: number, painted: number) =>
    waiting.get(text)?.({ dom, painted }),
  );
  await page.addInitScript(probe);
  const next: Watched['next'] = (text) =>
    new Promise((resolve, reject) => {
      waiting.set(text, resolve);
      setTimeout(reject, 180_000, new Error(`"${text}" never rendered.`)).unref();
    });
  return { page, next };
}
