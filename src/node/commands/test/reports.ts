import { escapeHtml } from '../../base/escape.js';
import type { SiteFiles } from '../../base/site-file.js';
import { figure, reportPage } from '../../site/report-page.js';
import { junitXml } from './junit.js';
import type { Run, RunResults, ScenarioResult } from './results.js';

export function summaryOf({ results }: RunResults): string {
  const failed = results.filter(({ passed }) => !passed).length;
  return `${results.length - failed} passed, ${failed} failed`;
}

const pictureStyles = `
  .close-up img { height: 240px; object-fit: none; object-position: var(--focus) }
  .wipe { position: relative; margin-top: 16px }
  .wipe div { position: relative }
  .wipe img + img { position: absolute; inset: 0; clip-path: inset(0 0 0 var(--at, 50%)) }
  .wipe div::after { content: ''; position: absolute; inset: 0 auto 0 var(--at, 50%); border-left: 2px solid var(--accent) }
  .wipe input { width: 100%; margin: 8px 0 0 }`;

function stepList({ steps }: ScenarioResult): string {
  if (!steps.length) return '';
  const items = steps.map(
    ({ text, passed }) => `<li class="${passed ? '' : 'bad'}">${escapeHtml(text)}</li>`,
  );
  return `<ol>${items.join('')}</ol>`;
}

function pictures({ images, focus }: ScenarioResult): string {
  const { before, after, difference } = images ?? {};
  // Scaled down to fit side by side, a change of a pixel or two could not be seen.
  const layout = focus
    ? `class="pictures close-up" style="--focus: ${Number(focus.x)}% ${Number(focus.y)}%"`
    : 'class="pictures"';
  const figures = [
    figure('Before', before),
    figure(before ? 'After' : 'Picture', after),
    figure('Difference', difference),
  ];
  return `<div ${layout}>${figures.join('')}</div>`;
}

/** One picture over the other, with a slider that moves the edge between them. */
function wipe({ images }: ScenarioResult): string {
  if (!images?.before) return '';
  return [
    '<figure class="wipe"><figcaption>Before on the left, after on the right</figcaption>',
    `<div><img alt="" src="${escapeHtml(images.before)}"><img alt="" src="${escapeHtml(images.after)}"></div>`,
    `<input type="range" aria-label="Before or after" oninput="this.parentNode.style.setProperty('--at', this.value + '%')">`,
    '</figure>',
  ].join('');
}

function failureSection(result: ScenarioResult): string {
  const { id, browser, place, errors } = result;
  const where = [browser, place].filter(Boolean).join(' · ');
  const reasons = errors.map((error) => `<pre class="bad">${escapeHtml(error)}</pre>`);
  return `<section><h3>${escapeHtml(id)} <span class="muted">${escapeHtml(where)}</span></h3>
${reasons.join('')}${stepList(result)}
${pictures(result)}${wipe(result)}</section>`;
}

function resultRow({ id, passed, snapshot, violations }: ScenarioResult): string {
  const rules = [...new Set(violations.map(({ help }) => help))].join('; ');
  const verdict = passed ? '<td class="good">passed</td>' : '<td class="bad">failed</td>';
  return `<tr><td>${escapeHtml(id)}</td>${verdict}<td>${escapeHtml(snapshot)}</td><td>${escapeHtml(rules)}</td></tr>`;
}

function resultTable({ results }: RunResults): string {
  const head = '<tr><th>Scenario</th><th>Result</th><th>Snapshot</th><th>Accessibility</th></tr>';
  return `<table><thead>${head}</thead><tbody>${results.map(resultRow).join('\n')}</tbody></table>`;
}

function warningSection({ results }: RunResults): string {
  const lines = results.flatMap(({ id, warnings = [] }) => warnings.map((text) => `${id}: ${text}`));
  return lines.length ? `<h2>Files that did not load</h2><pre>${escapeHtml(lines.join('\n'))}</pre>` : '';
}

function staleSection({ stale }: RunResults): string {
  return stale.length ? `<h2>Stale baselines</h2><pre>${escapeHtml(stale.join('\n'))}</pre>` : '';
}

function htmlReport(run: RunResults): string {
  const failures = run.results.filter(({ passed }) => !passed).map(failureSection);
  const body = [
    `<p class="muted">${summaryOf(run)}</p>`,
    failures.join('\n'),
    warningSection(run),
    staleSection(run),
    '<h2>All scenarios</h2>',
    resultTable(run),
  ];
  return reportPage('Scenarios', body.join(''), pictureStyles);
}

export function reportFiles({ images, ...run }: Run): SiteFiles {
  return new Map<string, () => string | Buffer>([
    ['results.json', () => `${JSON.stringify(run, null, 2)}\n`],
    ['junit.xml', () => junitXml(run)],
    ['index.html', () => htmlReport(run)],
    ...[...images].map(([path, image]) => [path, () => image] as const),
  ]);
}
