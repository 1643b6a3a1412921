// What `tagbook test` says in the terminal.
import { join } from 'node:path';
import type { Diagnostic, Place } from '../../base/diagnostics.js';
import { formatDiagnostic } from '../../base/format-diagnostics.js';
import { relativePath } from '../../base/paths.js';
import { count, note, warn } from '../shared/report.js';
import type { Run, ScenarioResult } from './results.js';

export function noteProgress(
  result: ScenarioResult,
  place: Place | undefined,
  done: number,
  total: number,
): void {
  const { id, passed, errors, violations } = result;
  const remark = violations.length ? ` (${count(violations.length, 'accessibility violation')})` : '';
  note(`[${done}/${total}] ${passed ? 'ok  ' : 'FAIL'} ${id}${remark}`);
  if (!passed) note(formatDiagnostic({ code: 'scenario', ...place, message: errors.join('\n  ') }, 'error'));
}

export function noteRate(total: number, milliseconds: number): void {
  const seconds = milliseconds / 1000;
  const rate = total / seconds;
  note(`Ran ${count(total, 'scenario')} in ${seconds.toFixed(1)} s: ${rate.toFixed(1)} a second.`);
}

function accessibilityWarnings({ id, violations }: ScenarioResult): Diagnostic[] {
  return violations.map(({ rule, help }) => ({ code: `axe-${rule}`, tag: id, message: `${id}: ${help}.` }));
}

/** One for each file, however many scenarios lack it. */
function loadWarnings(results: ScenarioResult[]): Diagnostic[] {
  const texts = new Set(results.flatMap(({ warnings = [] }) => warnings));
  return [...texts].map((text) => {
    const ids = results.filter(({ warnings }) => warnings?.includes(text)).map(({ id }) => id);
    const others = ids.length > 1 ? ` and ${ids.length - 1} more` : '';
    return {
      code: 'load-failed',
      message: `${text} It is missing from ${ids[0]}${others}.`,
      remedy: 'Import the file or put it in the `public` folder. `tagbook test` reaches no other host.',
    };
  });
}

export function noteEnding({ results, stale }: Run, reportFolder: string): void {
  warn(loadWarnings(results));
  warn(results.filter(({ passed }) => passed).flatMap(accessibilityWarnings));
  const written = results.filter(({ snapshot }) => snapshot === 'written').length;
  if (written) note(`Wrote ${count(written, 'baseline')}.`);
  if (stale.length) note(`No scenario has these baselines, so they can be deleted:\n  ${stale.join('\n  ')}`);
  note(`The report is ${relativePath('.', join(reportFolder, 'index.html'))}`);
}
