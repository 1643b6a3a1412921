import { escapeMarkdown } from '../../../model/board.js';
import { fileNameOf } from '../../../model/file-names.js';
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

/** Writes a name or a value as code, in Markdown or in HTML. */
type Code = (text: string) => string;

/** The changes that are to one side of a member, and not to a member as a whole. */
const sidesOfMember = new Set<ApiChange['what']>(['enum value', 'default', 'attribute', 'type']);

function subjectOf({ what, name }: ApiChange, code: Code): string {
  if (!name) return what;
  return sidesOfMember.has(what) ? `${what} of ${code(name)}` : `${what} ${code(name)}`;
}

function sentenceOf(change: ApiChange, code: Code): string {
  const sentence = `${subjectOf(change, code)} ${change.change}`;
  const values = [change.before, change.after].filter((value) => value !== undefined);
  return values.length ? `${sentence}: ${values.map(code).join(' → ')}` : sentence;
}

function headline({ api, stories }: Differences): string {
  if (!api.length && !stories?.length) return 'No differences.';
  const breaking = api.filter((change) => change.breaking).length;
  const ofApi = `API changes: ${api.length}, of which ${breaking} breaking.`;
  return stories ? `${ofApi} Stories that differ: ${stories.length}.` : ofApi;
}

const storyVerbs = { added: 'added', removed: 'removed', changed: 'looks different' };

function markdownCode(text: string): string {
  return /[`\n]/.test(text) ? escapeMarkdown(text) : `\`${text}\``;
}

function markdownSection(title: string, lines: string[]): string {
  if (!lines.length) return '';
  return `\n### ${title}\n\n${lines.map((line) => `- ${line}\n`).join('')}`;
}

export function summaryMarkdown(differences: Differences): string {
  const { api, stories = [] } = differences;
  const apiLine = (change: ApiChange): string =>
    `${markdownCode(change.tag)}: ${sentenceOf(change, markdownCode)}`;
  const storyLine = ({ id, change }: StoryChange): string => `${markdownCode(id)} ${storyVerbs[change]}`;
  return [
    `${headline(differences)}\n`,
    markdownSection('Breaking', api.filter(({ breaking }) => breaking).map(apiLine)),
    markdownSection('Other API changes', api.filter(({ breaking }) => !breaking).map(apiLine)),
    markdownSection('Stories', stories.map(storyLine)),
  ].join('');
}

/** Keeps the two frames of a story in step: the new one has the knobs, and the old one follows its link. */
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

function htmlCode(text: string): string {
  return `<code>${escapeHtml(text)}</code>`;
}

function liveFrame(id: string, side: 'old' | 'new', caption: string, panels: string): string {
  const url = `${side}/embed.html${formatRoute({ view: 'story', id, params: { panels } })}`;
  const frame = `<iframe class="${side}" title="${caption}" data-src="${escapeHtml(url)}"></iframe>`;
  return `<figure><figcaption>${caption}</figcaption>${frame}</figure>`;
}

function storySection({ id }: StoryChange): string {
  const figures = [
    figure('Old', picturePath(id, 'before')),
    figure('New', picturePath(id, 'after')),
    figure('Difference', picturePath(id, 'difference')),
  ];
  const frames = [liveFrame(id, 'old', 'Old', 'none'), liveFrame(id, 'new', 'New', 'knobs,modes')];
  return `<section><h3>${escapeHtml(id)}</h3>
<div class="pictures">${figures.join('')}</div>
<details><summary>Try both, under the same knobs</summary><div class="live">${frames.join('')}</div></details></section>`;
}

function apiRow(change: ApiChange): string {
  const risk = change.breaking ? 'breaking' : '';
  return `<tr><td>${htmlCode(change.tag)}</td><td>${sentenceOf(change, htmlCode)}</td><td class="bad">${risk}</td></tr>`;
}

function apiPart(api: ApiChange[]): string {
  if (!api.length) return '';
  const breakingFirst = [...api].sort((a, b) => Number(b.breaking) - Number(a.breaking));
  const head = '<tr><th>Element</th><th>Change</th><th>Risk</th></tr>';
  return `<h2>API</h2><table><thead>${head}</thead><tbody>${breakingFirst.map(apiRow).join('\n')}</tbody></table>`;
}

function storiesPart(stories: StoryChange[]): string {
  if (!stories.length) return '';
  const parts = ['<h2>Stories</h2>'];
  const items = stories
    .filter(({ pictures }) => !pictures)
    .map(({ id, change }) => `<li>${htmlCode(id)} ${change}</li>`);
  if (items.length) parts.push(`<ul>${items.join('')}</ul>`);
  const sections = stories.filter(({ pictures }) => pictures).map(storySection);
  if (sections.length) {
    const hint = `To try the stories live, serve this folder: ${htmlCode('npx tagbook preview FOLDER')}`;
    parts.push(`<p id="serve" class="muted">${hint}</p>`, sections.join('\n'), liveScript);
  }
  return parts.join('');
}

function htmlReport(differences: Differences): string {
  const { api, stories = [] } = differences;
  const body = `<p class="muted">${headline(differences)}</p>${apiPart(api)}${storiesPart(stories)}`;
  return reportPage('What changed', body, liveStyles);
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
