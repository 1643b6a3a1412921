import type { ReviewedChange } from '../../../model/verdicts.js';
import { escapeHtml } from '../../base/escape.js';
import type { SiteFiles } from '../../base/site-file.js';
import { changeSection, picturesHtml, reviewBar, viewerStyles } from '../../site/report/change-viewer.js';
import { reportPage } from '../../site/report/report-page.js';
import { pictureHash } from './accept.js';
import { junitXml } from './junit.js';
import type { Run, RunResults, ScenarioResult } from './results.js';

export function summaryOf({ results }: RunResults): string {
  const failed = results.filter(({ passed }) => !passed).length;
  return `${results.length - failed} passed, ${failed} failed`;
}

function stepList({ steps }: ScenarioResult): string {
  if (!steps.length) return '';
  const items = steps.map(
    ({ text, passed }) => `<li class="${passed ? '' : 'bad'}">${escapeHtml(text)}</li>`,
  );
  return `<ol>${items.join('')}</ol>`;
}

/** Only a new or changed picture can be accepted. Any other failure has to be mended. */
function changeOf({ id, browser, snapshot, images }: ScenarioResult, run: Run): ReviewedChange | undefined {
  const image = images && run.images.get(images.after);
  if (!image || (snapshot !== 'changed' && snapshot !== 'missing')) return undefined;
  const title = browser === 'chromium' ? id : `${id} in ${browser}`;
  return { title, baselines: [{ id, browser, picture: pictureHash(image) }] };
}

function failureSection(result: ScenarioResult, run: Run): string {
  const { id, browser, place, errors, images, focus } = result;
  const where = [browser, place].filter(Boolean).join(' · ');
  const reasons = errors.map((error) => `<pre class="bad">${escapeHtml(error)}</pre>`);
  return changeSection(
    `${escapeHtml(id)} <span class="muted">${escapeHtml(where)}</span>`,
    reasons.join('') + stepList(result) + picturesHtml(images, focus),
    changeOf(result, run),
  );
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

function htmlReport(run: Run): string {
  const failed = run.results.filter(({ passed }) => !passed);
  const failures = failed.map((result) => failureSection(result, run));
  const changes = failed.flatMap((result) => changeOf(result, run) ?? []);
  const body = [
    `<p class="muted">${summaryOf(run)}</p>`,
    failures.join('\n'),
    warningSection(run),
    staleSection(run),
    '<h2>All scenarios</h2>',
    resultTable(run),
    changes.length ? reviewBar(JSON.stringify(changes)) : '',
  ];
  return reportPage('Scenarios', body.join(''), viewerStyles);
}

export function reportFiles({ images, ...run }: Run): SiteFiles {
  return new Map<string, () => string | Buffer>([
    ['results.json', () => `${JSON.stringify(run, null, 2)}\n`],
    ['junit.xml', () => junitXml(run)],
    ['index.html', () => htmlReport({ ...run, images })],
    ...[...images].map(([path, image]) => [path, () => image] as const),
  ]);
}
