import { mkdirSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import type { Browser } from 'playwright-core';
import { escapeHtml } from '../../src/node/base/escape.js';
import type { Judged } from './judge.js';
import type { ShotFolder } from './shot-folder.js';
import { spread } from './story-index.js';
import { viewport } from './tab.js';

export interface Shots {
  storybook: ShotFolder;
  tagbook: ShotFolder;
}

const pairsPerSheet = 12;
const margin = 8;
const sheetWidth = 1900;

const styles = `
  body { display: grid; grid-template-columns: 1fr 1fr; gap: 16px 32px; margin: 16px; background: #e4e4e7; font: 14px sans-serif; }
  section { display: grid; grid-template-columns: 1fr 1fr; gap: 4px 8px; align-content: start; min-width: 0; }
  header { grid-column: span 2; overflow: hidden; white-space: nowrap; text-overflow: ellipsis; }
  small { display: block; color: #52525b; }
  svg { max-width: 440px; max-height: 330px; width: auto; height: auto; outline: 1px solid #a1a1aa; }`;

/** One crop for both pictures, so that a shift shows. */
function cropOf({ storybook, tagbook }: Judged) {
  const boxes = [storybook.content, tagbook?.content].filter(Boolean);
  const x = Math.max(0, Math.min(...boxes.map(({ left }) => left)) - margin);
  const y = Math.max(0, Math.min(...boxes.map(({ top }) => top)) - margin);
  const right = Math.min(viewport.width, Math.max(...boxes.map((box) => box.right)) + margin);
  const bottom = Math.min(viewport.height, Math.max(...boxes.map((box) => box.bottom)) + margin);
  return { x, y, width: right - x, height: bottom - y };
}

function pairOf(story: Judged, shots: Shots): string {
  const { x, y, width, height } = cropOf(story);
  const figure = (label: string, folder: ShotFolder) => {
    const picture = folder.read(story.id)?.picture;
    if (!picture) return `<div><small>${label}: no picture</small></div>`;
    return `<div><small>${label}</small>
      <svg viewBox="${x} ${y} ${width} ${height}" width="${width}" height="${height}">
        <image href="data:image/png;base64,${picture.toString('base64')}" />
      </svg></div>`;
  };
  return `<section>
    <header><b>${escapeHtml(story.id)}</b> ${escapeHtml(story.reason ?? '')}</header>
    ${figure('Storybook', shots.storybook)}${figure('Tagbook', shots.tagbook)}
  </section>`;
}

/** Writes mismatch-NN.png for every story that opened and does not match, and match.png for a sample of the rest. */
export async function writeContactSheets(browser: Browser, stories: Judged[], shots: Shots, folder: string) {
  rmSync(folder, { recursive: true, force: true });
  mkdirSync(folder);
  const page = await browser.newPage({ viewport: { width: sheetWidth, height: 100 } });
  const write = async (name: string, chosen: Judged[]) => {
    const pairs = chosen.map((story) => pairOf(story, shots));
    await page.setContent(`<!doctype html><style>${styles}</style>${pairs.join('')}`);
    await page.screenshot({ path: join(folder, `${name}.png`), fullPage: true });
  };

  const failed = stories.filter(({ verdict }) => verdict === 'differs' || verdict === 'does not draw');
  for (let sheet = 1; failed.length; sheet++)
    await write(`mismatch-${String(sheet).padStart(2, '0')}`, failed.splice(0, pairsPerSheet));
  const matching = stories.filter(({ verdict }) => verdict === 'matches');
  if (matching.length) await write('match', spread(matching, pairsPerSheet));
  await page.close();
}
