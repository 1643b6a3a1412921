import { readFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { UserError } from '../../base/diagnostics.js';
import { escapeHtml } from '../../base/escape.js';
import { compareText, isFile, isInside } from '../../base/paths.js';
import { readJson } from '../../base/read-json.js';
import type { SiteFiles } from '../../base/site-file.js';
import { figure, reportPage } from '../../site/report-page.js';
import type { Run, RunResults, ScenarioResult } from './results.js';

export function summaryOf({ results }: RunResults): string {
  const failed = results.filter(({ passed }) => !passed).length;
  return `${results.length - failed} passed, ${failed} failed`;
}

function junit({ results }: RunResults): string {
  // XML cannot hold most control characters, even escaped.
  const text = (value: string): string => escapeHtml(value.replace(/[^\P{Cc}\n\t]/gu, ''));
  const cases = results.map(({ story, scenario, browser, errors, place, milliseconds }) => {
    const failure = errors.length
      ? `<failure message="${text(errors[0] ?? '')}">${text([...errors, place ?? ''].join('\n'))}</failure>`
      : '';
    return `    <testcase classname="${text(`${browser}.${story}`)}" name="${text(scenario)}" time="${milliseconds / 1000}">${failure}</testcase>\n`;
  });
  const counts = `tests="${results.length}" failures="${results.filter(({ passed }) => !passed).length}"`;
  return `<?xml version="1.0" encoding="UTF-8"?>\n<testsuites ${counts}>\n  <testsuite name="tagbook" ${counts}>\n${cases.join('')}  </testsuite>\n</testsuites>\n`;
}

const pictureStyles = `
  .close-up img { height: 240px; object-fit: none; object-position: var(--focus) }
  .wipe { position: relative; margin-top: 16px }
  .wipe div { position: relative }
  .wipe img + img { position: absolute; inset: 0; clip-path: inset(0 0 0 var(--at, 50%)) }
  .wipe div::after { content: ''; position: absolute; inset: 0 auto 0 var(--at, 50%); border-left: 2px solid var(--accent) }
  .wipe input { width: 100%; margin: 8px 0 0 }`;

function failureSection({ id, browser, place, errors, steps, images, focus }: ScenarioResult): string {
  const { before, after, difference } = images ?? {};
  const stepList = steps
    .map(({ text, passed }) => `<li class="${passed ? '' : 'bad'}">${escapeHtml(text)}</li>`)
    .join('');
  const wipe =
    before && after
      ? `<figure class="wipe"><figcaption>Before on the left, after on the right</figcaption><div><img alt="" src="${escapeHtml(before)}"><img alt="" src="${escapeHtml(after)}"></div>` +
        `<input type="range" aria-label="Before or after" oninput="this.parentNode.style.setProperty('--at', this.value + '%')"></figure>`
      : '';
  // Scaled down to fit side by side, a change of a pixel or two could not be seen.
  const layout = focus
    ? `class="pictures close-up" style="--focus: ${Number(focus.x)}% ${Number(focus.y)}%"`
    : 'class="pictures"';
  return `<section><h3>${escapeHtml(id)} <span class="muted">${escapeHtml([browser, place].filter(Boolean).join(' · '))}</span></h3>
${errors.map((error) => `<pre class="bad">${escapeHtml(error)}</pre>`).join('')}${stepList && `<ol>${stepList}</ol>`}
<div ${layout}>${figure('Before', before)}${figure(before ? 'After' : 'Picture', after)}${figure('Difference', difference)}</div>${wipe}</section>`;
}

function htmlReport(run: RunResults): string {
  const failures = run.results.filter(({ passed }) => !passed).map(failureSection);
  const rows = run.results.map(({ id, passed, snapshot, violations }) => {
    const rules = [...new Set(violations.map(({ help }) => help))].join('; ');
    return `<tr><td>${escapeHtml(id)}</td><td class="${passed ? 'good' : 'bad'}">${passed ? 'passed' : 'failed'}</td><td>${escapeHtml(snapshot)}</td><td>${escapeHtml(rules)}</td></tr>`;
  });
  const stale = run.stale.length
    ? `<h2>Stale baselines</h2><pre>${escapeHtml(run.stale.join('\n'))}</pre>`
    : '';
  const table = `<table><thead><tr><th>Scenario</th><th>Result</th><th>Snapshot</th><th>Accessibility</th></tr></thead><tbody>${rows.join('\n')}</tbody></table>`;
  return reportPage(
    'Scenarios',
    `<p class="muted">${summaryOf(run)}</p>${failures.join('\n')}${stale}<h2>All scenarios</h2>${table}`,
    pictureStyles,
  );
}

export function reportFiles({ images, ...run }: Run): SiteFiles {
  return new Map<string, () => string | Buffer>([
    ['results.json', () => `${JSON.stringify(run, null, 2)}\n`],
    ['junit.xml', () => junit(run)],
    ['index.html', () => htmlReport(run)],
    ...[...images].map(([path, image]) => [path, () => image] as const),
  ]);
}

export function mergeReports(folders: string[]): Run {
  const merged: Run = { generator: 'tagbook', formatVersion: 1, results: [], stale: [], images: new Map() };
  const results = new Map<string, ScenarioResult>();
  const shards = folders.map((folder) => {
    const file = resolve(folder, 'results.json');
    const remedy = 'Name the folders that `tagbook test --report` wrote.';
    const run = isFile(file) ? (readJson(file, remedy) as RunResults | null) : undefined;
    if (run?.formatVersion !== 1 || !Array.isArray(run.results))
      throw new UserError({
        code: 'no-report',
        file,
        message: 'This is not the report of a test run.',
        remedy,
      });
    for (const path of run.results.flatMap(({ images }) => Object.values(images ?? {}))) {
      if (isInside(folder, join(folder, path)) && isFile(join(folder, path)))
        merged.images.set(path, readFileSync(join(folder, path)));
    }
    for (const result of run.results) results.set(`${result.id} ${result.browser}`, result);
    merged.stale = [...new Set([...merged.stale, ...run.stale])];
    return run.shard;
  });
  // A shard that never reported would otherwise look like a pass.
  const count = Number(shards.find(Boolean)?.split('/')[1] ?? 0);
  const absent = Array.from({ length: count }, (_, index) => `${index + 1}/${count}`).filter(
    (shard) => !shards.includes(shard),
  );
  if (absent.length)
    throw new UserError({
      code: 'missing-shard',
      message: `There is no report of shard ${absent.join(', ')}.`,
      remedy: 'Name the report of every shard.',
    });
  merged.results = [...results.values()].sort((a, b) => compareText(a.id, b.id));
  return merged;
}
