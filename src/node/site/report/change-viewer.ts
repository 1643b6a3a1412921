// How the reports of `test` and `diff` show a change, and let a reviewer accept or reject it.
import type { Focus } from '../../../model/scenarios.js';
import type { ReviewedChange } from '../../../model/verdicts.js';
import { escapeHtml } from '../../base/escape.js';
import { reportScript } from '../../base/own-package.js';
import { shortHashOf } from '../../base/paths.js';

/** Paths in the report's folder. */
export interface Pictures {
  before?: string;
  after: string;
  difference?: string;
}

export const viewerStyles = `
  html { scroll-padding: 16px 0 88px }
  section > header { display: flex; flex-wrap: wrap; align-items: center; justify-content: space-between; gap: 8px }
  section > header h3 { flex: 1 1 280px; margin: 0 }
  section:focus { outline: 2px solid var(--accent); outline-offset: 2px }
  [data-verdict=accepted] { border-color: var(--good); --mark: var(--good) }
  [data-verdict=rejected] { border-color: var(--bad); --mark: var(--bad) }
  button { padding: 4px 12px; border: 1px solid var(--line); border-radius: 6px; background: none; color: inherit; font: inherit; cursor: pointer }
  button:disabled { color: var(--muted); cursor: default }
  button[aria-pressed=true] { border-color: var(--mark); background: var(--mark); color: var(--surface) }
  .marks { display: flex; gap: 4px }
  #review:not([hidden]) { position: fixed; inset: auto 0 0; display: flex; flex-wrap: wrap; align-items: center; gap: 4px 8px;
    padding: 8px max(clamp(16px, 4vw, 40px), 50vw - 560px); border-top: 1px solid var(--line); background: var(--surface) }
  #review output { font-weight: 600 }
  #review span { margin: 0 auto 0 8px }
  @media (max-width: 900px) { #review span { display: none } #review output { flex: 1 0 100% } #review button { padding: 4px 8px; font-size: 13px } }
  kbd { padding: 0 4px; border: 1px solid var(--line); border-radius: 4px; font: 12px ui-monospace, Menlo, Consolas, monospace }
  .close-up img { height: 240px; object-fit: none; object-position: var(--focus) }
  .wipe { margin-top: 16px }
  .wipe figure { margin-top: 8px }
  .wipe div { position: relative }
  .wipe img + img { position: absolute; inset: 0; clip-path: inset(0 0 0 var(--at, 50%)) }
  .wipe div::after { content: ''; position: absolute; inset: 0 auto 0 var(--at, 50%); border-left: 2px solid var(--accent) }
  .wipe input { width: 100%; margin: 8px 0 0 }`;

function image(source: string, alt: string): string {
  return `<img loading="lazy" alt="${alt}" src="${escapeHtml(source)}">`;
}

function figure(caption: string, source: string | undefined): string {
  return source ? `<figure><figcaption>${caption}</figcaption>${image(source, caption)}</figure>` : '';
}

/** One picture over the other, with a slider that moves the edge between them. */
function wipe({ before, after }: Pictures): string {
  if (!before) return '';
  return [
    '<details class="wipe"><summary>The whole picture, with a slider</summary>',
    '<figure><figcaption>Before on the left, after on the right</figcaption>',
    `<div>${image(before, '')}${image(after, '')}</div>`,
    '<input type="range" aria-label="Before or after"></figure></details>',
  ].join('');
}

export function picturesHtml(pictures: Pictures | undefined, focus: Focus | undefined): string {
  if (!pictures) return '';
  const { before, after, difference } = pictures;
  // Scaled down to fit side by side, a change of a pixel or two could not be seen.
  const layout = focus
    ? `class="pictures close-up" style="--focus: ${Number(focus.x)}% ${Number(focus.y)}%"`
    : 'class="pictures"';
  const figures = [
    figure('Before', before),
    figure(before ? 'After' : 'Picture', after),
    figure('Difference', difference),
  ];
  return `<div ${layout}>${figures.join('')}</div>${wipe(pictures)}`;
}

/** `heading` and `content` are HTML. With no `change`, there is nothing to accept. */
export function changeSection(heading: string, content: string, change?: ReviewedChange): string {
  if (!change) return `<section><h3>${heading}</h3>${content}</section>`;
  const marks = '<button value="accepted">Accept</button><button value="rejected">Reject</button>';
  return `<section tabindex="-1" aria-label="${escapeHtml(change.title)}" data-change="${escapeHtml(JSON.stringify(change))}">
<header><h3>${heading}</h3><div class="marks">${marks}</div></header>${content}</section>`;
}

/** The tally and the ways to pass it on. Verdicts are remembered for as long as `identity` stays the same. */
export function reviewBar(identity: string): string {
  const keys =
    '<kbd>J</kbd> next <kbd>K</kbd> previous <kbd>A</kbd> accept <kbd>R</kbd> reject <kbd>U</kbd> undo';
  return `<div id="review" role="region" aria-label="Verdicts" data-report="${shortHashOf(identity)}" hidden>
<output></output><span class="muted">${keys}</span>
<button id="markdown">Copy as Markdown</button><button id="command">Copy command</button><button id="file">Download</button>
</div><script>${reportScript('review')}</script>`;
}
