import { escapeMarkdown } from '../../../model/board.js';
import { fileNameOf } from '../../../model/ids.js';
import { formatRoute } from '../../../model/route.js';
import { escapeHtml } from '../../base/escape.js';
import type { SiteFiles } from '../../base/site-file.js';
import { figure, reportPage } from '../../site/report-page.js';
import { copiesOf } from '../../site/site-files.js';
import type { ApiChange } from './compare-api.js';
import type { StoryChange } from './compare-stories.js';

export interface Differences {
  api: ApiChange[];
  /** Absent when no pictures were compared. */
  stories?: StoryChange[];
}

function sentenceOf(
  { what, change, name, before, after }: ApiChange,
  code: (text: string) => string,
): string {
  const isOfMember = /enum value|default|attribute|type/.test(what);
  const values = [before, after].flatMap((value) => (value === undefined ? [] : code(value))).join(' → ');
  const subject = isOfMember ? `${what} of ${code(name ?? '')}` : `${what}${name ? ` ${code(name)}` : ''}`;
  return `${subject} ${change}${values && `: ${values}`}`;
}

function headline({ api, stories }: Differences): string {
  if (!api.length && !stories?.length) return 'No differences.';
  const breaking = api.filter((change) => change.breaking).length;
  return `API changes: ${api.length}, of which ${breaking} breaking.${stories ? ` Stories that differ: ${stories.length}.` : ''}`;
}

const storyVerbs = { added: 'added', removed: 'removed', changed: 'looks different' };

export function summaryMarkdown(differences: Differences): string {
  const code = (text: string): string => (/[`\n]/.test(text) ? escapeMarkdown(text) : `\`${text}\``);
  const section = (title: string, lines: string[]): string[] =>
    lines.length ? [`### ${title}\n\n${lines.map((line) => `- ${line}`).join('\n')}`] : [];
  const lines = (isBreaking: boolean): string[] =>
    differences.api
      .filter(({ breaking }) => breaking === isBreaking)
      .map((change) => `${code(change.tag)}: ${sentenceOf(change, code)}`);
  const stories = differences.stories?.map(({ id, change }) => `${code(id)} ${storyVerbs[change]}`) ?? [];
  return `${[headline(differences), ...section('Breaking', lines(true)), ...section('Other API changes', lines(false)), ...section('Stories', stories)].join('\n\n')}\n`;
}

/** The new story has the knobs, and the old one is sent each link that they make. */
const liveScript = `<script>
for (const details of document.querySelectorAll('details')) {
  details.hidden = location.protocol === 'file:';
  details.ontoggle = () => details.querySelectorAll('iframe:not([src])').forEach((frame) => (frame.src = frame.dataset.src));
}
document.getElementById('serve').hidden = location.protocol !== 'file:';
addEventListener('message', ({ source, origin, data }) => {
  const frame = [...document.querySelectorAll('iframe')].find((each) => each.contentWindow === source);
  const { type, hash, height } = (frame && origin === location.origin && data?.tagbookEmbed) || {};
  if (type === 'size' && Number.isFinite(height)) frame.style.height = Math.min(1200, height) + 'px';
  if (type !== 'link' || typeof hash !== 'string' || !frame.matches('.new')) return;
  const [route, query] = hash.slice(1).split('?');
  const params = new URLSearchParams(query);
  params.set('panels', 'none');
  frame.closest('details').querySelector('.old').contentWindow.location.replace(new URL('old/embed.html#' + route + '?' + params, location.href));
});
</script>`;

const liveStyles = `
  summary { margin-top: 16px; cursor: pointer }
  .live { display: grid; grid-template-columns: 1fr minmax(0, 2fr); gap: 16px; margin-top: 8px }
  @media (max-width: 800px) { .live { grid-template-columns: minmax(0, 1fr) } }`;

function picturePath(id: string, name: string): string {
  return `images/${fileNameOf(id)}.${name}.png`;
}

function storySection({ id }: StoryChange): string {
  const frame = (side: string, caption: string, panels: string): string =>
    `<figure><figcaption>${caption}</figcaption><iframe class="${side}" title="${caption}" data-src="${side}/embed.html${escapeHtml(formatRoute({ view: 'story', id, params: { panels } }))}"></iframe></figure>`;
  return `<section><h3>${escapeHtml(id)}</h3>
<div class="pictures">${figure('Old', picturePath(id, 'before'))}${figure('New', picturePath(id, 'after'))}${figure('Difference', picturePath(id, 'difference'))}</div>
<details><summary>Try both, under the same knobs</summary><div class="live">${frame('old', 'Old', 'none')}${frame('new', 'New', 'knobs,modes')}</div></details></section>`;
}

function htmlReport(differences: Differences): string {
  const { api, stories = [] } = differences;
  const code = (text: string): string => `<code>${escapeHtml(text)}</code>`;
  const sorted = [...api].sort((a, b) => Number(b.breaking) - Number(a.breaking));
  const rows = sorted.map(
    (change) =>
      `<tr><td>${code(change.tag)}</td><td>${sentenceOf(change, code)}</td><td class="bad">${change.breaking ? 'breaking' : ''}</td></tr>`,
  );
  const table = api.length
    ? `<h2>API</h2><table><thead><tr><th>Element</th><th>Change</th><th>Risk</th></tr></thead><tbody>${rows.join('\n')}</tbody></table>`
    : '';
  const listed = stories
    .filter(({ pictures }) => !pictures)
    .map(({ id, change }) => `<li>${code(id)} ${change}</li>`)
    .join('');
  const serve = `<p id="serve" class="muted">To try the stories live, serve this folder: ${code('npx tagbook preview FOLDER')}</p>`;
  const sections = stories
    .filter(({ pictures }) => pictures)
    .map(storySection)
    .join('\n');
  const visual = stories.length
    ? `<h2>Stories</h2>${listed && `<ul>${listed}</ul>`}${sections && serve + sections + liveScript}`
    : '';
  return reportPage(
    'What changed',
    `<p class="muted">${headline(differences)}</p>${table}${visual}`,
    liveStyles,
  );
}

export function diffFiles(differences: Differences, oldSite: string, newSite: string): SiteFiles {
  const { api, stories } = differences;
  const pictures = (stories ?? []).flatMap(({ id, pictures }) =>
    Object.entries(pictures ?? {}).map(
      ([name, image]) => [picturePath(id, name), () => image ?? ''] as const,
    ),
  );
  const json = { formatVersion: 1, api, stories: stories?.map(({ id, change }) => ({ id, change })) };
  return new Map([
    ...(pictures.length ? [...copiesOf(oldSite, 'old/'), ...copiesOf(newSite, 'new/'), ...pictures] : []),
    ['changes.json', () => `${JSON.stringify(json, null, 2)}\n`],
    ['summary.md', () => summaryMarkdown(differences)],
    ['index.html', () => htmlReport(differences)],
  ]);
}
