import { fileNameOf } from '../../../model/file-names.js';
import { formatRoute } from '../../../model/route.js';
import { escapeHtml } from '../../base/escape.js';
import { shortHashOf } from '../../base/paths.js';
import type { SiteFiles } from '../../base/site-file.js';
import { changeSection, picturesHtml, reviewBar, viewerStyles } from '../../site/report/change-viewer.js';
import { reportPage } from '../../site/report/report-page.js';
import { copiesOf } from '../../site/site-files.js';
import type { ApiChange } from './compare-api.js';
import type { StoryChange } from './compare-stories.js';
import {
  apiSentence,
  headline,
  skippedSentence,
  storySentence,
  summaryMarkdown,
  type Differences,
} from './diff-summary.js';
import { paramsOf, type StoryView } from './story-views.js';

/** Keeps the two frames of a story in step: the new one has the knobs, and the old one follows its link. */
const liveScript = `<script>
for (const details of document.querySelectorAll('details.try')) {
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
  h3 code { font-size: 13px }
  h3 { font-weight: 400 }
  .try { margin-top: 8px }
  .live { display: grid; grid-template-columns: 1fr minmax(0, 2fr); gap: 16px; margin-top: 8px }
  @media (max-width: 800px) { .live { grid-template-columns: minmax(0, 1fr) } }`;

function picturePath({ id, scenario, theme }: StoryView, name: string): string {
  const folder = theme ? `theme/${fileNameOf(theme)}/` : '';
  const stem = scenario ? `scenario/${fileNameOf(id)}/${fileNameOf(scenario)}` : folder + fileNameOf(id);
  return `images/${stem}.${name}.png`;
}

function htmlCode(text: string): string {
  return `<code>${escapeHtml(text)}</code>`;
}

function liveFrame(view: StoryView, side: 'old' | 'new', caption: string, panels: string): string {
  const url = `${side}/embed.html${formatRoute({ view: 'story', id: view.id, params: { ...paramsOf(view), panels } })}`;
  const frame = `<iframe class="${side}" title="${caption}" data-src="${escapeHtml(url)}"></iframe>`;
  return `<figure><figcaption>${caption}</figcaption>${frame}</figure>`;
}

function livePart(view: StoryView): string {
  const frames = [liveFrame(view, 'old', 'Old', 'none'), liveFrame(view, 'new', 'New', 'knobs,modes')];
  return `<details class="try"><summary>Try both, under the same knobs</summary><div class="live">${frames.join('')}</div></details>`;
}

function storySection(story: StoryChange): string {
  const pictures = story.pictures && {
    before: picturePath(story, 'before'),
    after: picturePath(story, 'after'),
    difference: picturePath(story, 'difference'),
  };
  const content = [
    ...(story.notes ?? []).map((note) => `<pre class="bad">${escapeHtml(note)}</pre>`),
    picturesHtml(pictures, story.focus),
    story.change === 'changed' ? livePart(story) : '',
  ];
  return changeSection(storySentence(story, htmlCode), content.join(''), {
    title: storySentence(story, String),
    baselines: story.baselines.map((id) => ({ id })),
  });
}

function apiSection(change: ApiChange): string {
  const risk = change.breaking ? ' <b class="bad">breaking</b>' : '';
  return changeSection(apiSentence(change, htmlCode) + risk, '', {
    title: apiSentence(change, String),
    baselines: [],
  });
}

function apiPart(api: ApiChange[]): string {
  const breakingFirst = [...api].sort((a, b) => Number(b.breaking) - Number(a.breaking));
  return api.length ? `<h2>API</h2>${breakingFirst.map(apiSection).join('\n')}` : '';
}

function storiesPart(stories: StoryChange[]): string {
  if (!stories.length) return '';
  const hint = `To try the stories live, serve this folder: ${htmlCode('npx tagbook preview FOLDER')}`;
  return `<h2>Stories</h2><p id="serve" class="muted">${hint}</p>${stories.map(storySection).join('\n')}${liveScript}`;
}

function notComparedPart({ notCompared }: Differences): string {
  const items = notCompared.map((line) => `<li>${escapeHtml(line)}</li>`);
  return items.length ? `<h2>Not compared</h2><ul>${items.join('')}</ul>` : '';
}

function htmlReport(differences: Differences): string {
  const { api, stories = [] } = differences;
  const changes = apiPart(api) + storiesPart(stories);
  const pictureHashes = stories.map(({ pictures }) => shortHashOf(pictures?.after ?? ''));
  const body = [
    `<p class="muted">${headline(differences)} ${skippedSentence(differences)}</p>`,
    changes,
    notComparedPart(differences),
    changes && reviewBar(changes + pictureHashes.join()),
  ];
  return reportPage('What changed', body.join(''), viewerStyles + liveStyles);
}

function changesJson({ api, stories, skipped, notCompared }: Differences): string {
  const listed = stories?.map(({ id, scenario, theme, change, notes }) => {
    return { id, scenario, theme, change, notes: notes?.length ? notes : undefined };
  });
  return `${JSON.stringify({ formatVersion: 1, api, stories: listed, skipped, notCompared }, null, 2)}\n`;
}

export function diffFiles(differences: Differences, oldSite: string, newSite: string): SiteFiles {
  const { stories = [] } = differences;
  const pictures = stories.flatMap((story) =>
    Object.entries(story.pictures ?? {}).map(
      ([name, image]) => [picturePath(story, name), () => image ?? ''] as const,
    ),
  );
  const hasLiveParts = stories.some(({ change }) => change === 'changed');
  return new Map([
    ...(hasLiveParts ? [...copiesOf(oldSite, 'old/'), ...copiesOf(newSite, 'new/')] : []),
    ...pictures,
    ['changes.json', () => changesJson(differences)],
    ['summary.md', () => summaryMarkdown(differences)],
    ['index.html', () => htmlReport(differences)],
  ]);
}
