import { availableParallelism } from 'node:os';
import { join, resolve } from 'node:path';
import { diagnosticsOf, UserError } from '../../base/diagnostics.js';
import { formatDiagnostic } from '../../base/format-diagnostics.js';
import { relativePath } from '../../base/paths.js';
import type { Bundle } from '../../bundle/bundle.js';
import type { Generated } from '../../generate/generated.js';
import { applyPlan, planWrites } from '../../generate/write-generated.js';
import { Pipeline } from '../../pipeline.js';
import { loadProject, type Project, type SourceFlags } from '../../project/project.js';
import { assertMayReplace, writeSite } from '../../site/write-site.js';
import { LiveProject } from '../shared/live-project.js';
import { count, note, warn } from '../shared/report.js';
import { mergeReports, reportFiles, summaryOf } from './reports.js';
import type { Run } from './results.js';
import { bundleForTests, runScenarios, type RunOptions } from './run-scenarios.js';

interface TestFlags extends SourceFlags, Pick<RunOptions, 'browser' | 'shard' | 'snapshots'> {
  update?: boolean;
  watch?: boolean;
  merge?: string[];
  report?: string;
  json?: boolean;
  workers?: number;
}

const showProgress: RunOptions['onResult'] = ({ id, errors, violations }, place, done, total) => {
  note(
    `[${done}/${total}] ${errors.length ? 'FAIL' : 'ok  '} ${id}${violations.length ? ` (${count(violations.length, 'accessibility violation')})` : ''}`,
  );
  if (errors.length)
    note(formatDiagnostic({ code: 'scenario', ...place, message: errors.join('\n  ') }, 'error'));
};

function noteRate(total: number, seconds: number): void {
  note(
    `Ran ${count(total, 'scenario')} in ${seconds.toFixed(1)} s: ${(total / seconds).toFixed(1)} a second.`,
  );
}

function conclude(run: Run, folder: string, flags: TestFlags): void {
  writeSite(folder, reportFiles(run), 'testReport');
  const { results, stale } = run;
  const tolerated = results
    .filter(({ passed }) => passed)
    .flatMap(({ id, violations }) =>
      violations.map(({ rule, help }) => ({ code: `axe-${rule}`, tag: id, message: `${id}: ${help}.` })),
    );
  const written = results.filter(({ snapshot }) => snapshot === 'written').length;
  warn(tolerated);
  if (written) note(`Wrote ${count(written, 'baseline')}.`);
  if (stale.length) note(`No scenario has these baselines, so they can be deleted:\n  ${stale.join('\n  ')}`);
  note(`The report is ${relativePath('.', join(folder, 'index.html'))}`);
  console.log(flags.json ? JSON.stringify({ ...run, images: undefined }, null, 2) : summaryOf(run));
  process.exitCode = results.every(({ passed }) => passed) ? 0 : 1;
}

/** A chunk's name changes with its content and with that of what it imports. */
function chunkNames({ project }: Generated, { chunks, fileOf }: Bundle): Map<string, string> {
  const [preview] = [...chunks].find(([, modules]) => modules.includes(project.preview ?? '')) ?? [];
  return new Map([...fileOf].map(([id, file]) => [id, `${preview} ${file}`]));
}

export async function test(filters: string[], flags: TestFlags): Promise<void> {
  const project: Project = await loadProject(flags);
  const folder = resolve(flags.report ?? join(project.cacheFolder, 'report'));
  assertMayReplace(folder, project.root, 'testReport');
  if (flags.merge) return conclude(mergeReports(flags.merge), folder, flags);

  let lastRun: Map<string, string> | undefined;
  let brokenAtFirst = 0;
  const runOnce = async (generated: Generated): Promise<Bundle> => {
    const bundled = await bundleForTests(generated);
    // A half-typed element is no reason to run its scenarios, or all others once it is mended.
    if (flags.watch && lastRun && bundled.broken.size > brokenAtFirst)
      throw new UserError(...bundled.warnings);
    if (!lastRun) brokenAtFirst = bundled.broken.size;
    warn(bundled.warnings);
    const [before, names] = [lastRun, chunkNames(generated, bundled)];
    const only = before && new Set([...names].flatMap(([id, name]) => (before.get(id) === name ? [] : id)));
    lastRun = names;
    if (only?.size === 0) return bundled;
    const workers = flags.workers ?? Math.min(4, availableParallelism());
    const isCi = !!process.env.CI && process.env.CI !== 'false';
    const options = {
      ...flags,
      filters,
      only,
      workers,
      isCi,
      update: !!flags.update,
      onResult: showProgress,
    };
    const start = performance.now();
    const run = await runScenarios(generated, bundled, options);
    noteRate(run.results.length, (performance.now() - start) / 1000);
    conclude(run, folder, flags);
    return bundled;
  };

  if (!flags.watch) {
    const generated = await new Pipeline(project).generate();
    applyPlan(project, planWrites(generated));
    warn(generated.warnings);
    return void (await runOnce(generated));
  }
  const live = new LiveProject(flags, project);
  const runAgain = async (): Promise<void> => {
    let { errors } = live;
    try {
      if (live.generated && !errors.length) live.watch((await runOnce(live.generated)).inputs);
    } catch (error) {
      errors = diagnosticsOf(error);
    }
    for (const error of errors) note(formatDiagnostic(error, 'error'));
    note('Watching…');
  };
  let running = Promise.resolve();
  await live.start({
    onUpdate({ isReset }) {
      running = running.then(() => ((lastRun = isReset ? undefined : lastRun), runAgain()));
    },
  });
  await (running = running.then(runAgain));
}
