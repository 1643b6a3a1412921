import { join } from 'node:path';
import { escapeHtml } from '../../src/node/base/escape.js';
import { launchBrowser } from '../../src/node/host/browser.js';
import type { Content } from '../storybook-check/content.js';
import { viewport } from './open-tags.js';

export interface Shot {
  tag: string;
  picture: Buffer;
  /** Absent if the story draws nothing. */
  content?: Content;
  /** Such as "utility" or "error". */
  remark?: string;
}

const columns = 8;
const shotsPerSheet = 64;
const margin = 10;
const cell = { width: 228, height: 150 };

const styles = `
  body { display: grid; grid-template-columns: repeat(${columns}, ${cell.width}px); gap: 6px; margin: 6px; background: #d4d4d8; font: 13px sans-serif; }
  figure { margin: 0; }
  figcaption { overflow: hidden; white-space: nowrap; }
  b { color: #b91c1c; }
  div { display: grid; place-items: center; height: ${cell.height}px; background: #fff; }
  svg { max-width: ${cell.width}px; max-height: ${cell.height}px; }`;

/** Cropped to what is drawn, and never enlarged. */
function figureOf({ tag, picture, content, remark }: Shot): string {
  const { left = 0, top = 0, right = viewport.width, bottom = viewport.height } = content ?? {};
  const x = Math.max(0, left - margin);
  const y = Math.max(0, top - margin);
  const width = Math.min(viewport.width, right + margin) - x;
  const height = Math.min(viewport.height, bottom + margin) - y;
  return `<figure>
    <figcaption><b>${remark ?? (content ? '' : 'blank')}</b> ${escapeHtml(tag)}</figcaption>
    <div><svg viewBox="${x} ${y} ${width} ${height}" width="${width}" height="${height}">
      <image href="data:image/png;base64,${picture.toString('base64')}" />
    </svg></div>
  </figure>`;
}

/** Writes NAME-1.png and so on, with each story under its tag. */
export async function writeContactSheets(shots: Shot[], folder: string, name: string): Promise<void> {
  const browser = await launchBrowser();
  try {
    const page = await browser.newPage({ viewport: { width: columns * (cell.width + 6) + 6, height: 100 } });
    for (let sheet = 0; sheet * shotsPerSheet < shots.length; sheet++) {
      const figures = shots.slice(sheet * shotsPerSheet, (sheet + 1) * shotsPerSheet).map(figureOf);
      await page.setContent(`<!doctype html><style>${styles}</style>${figures.join('')}`);
      await page.screenshot({ path: join(folder, `${name}-${sheet + 1}.png`), fullPage: true });
    }
  } finally {
    await browser.close();
  }
}
