import { availableParallelism } from 'node:os';
import { join, resolve } from 'node:path';
import { applyPlan, planWrites } from '../../generate/write-generated.js';
import { Pipeline } from '../../pipeline.js';
import { loadProject, type SourceFlags } from '../../project/project.js';
import { assertMayReplace, writeSite } from '../../site/write-site.js';
import { LiveProject } from '../shared/live-project.js';
import { count, note, warn } from '../shared/report.js';
import { readAccepted } from './accept.js';
import { changedFiles } from './git-changes.js';
import { mergeReports } from './merge-reports.js';
import { noteEnding, noteProgress, noteRate } from './print-run.js';
import { componentsReached } from './reach.js';
import { reportFiles, summaryOf } from './reports.js';
import type { Run } from './results.js';
import { bundleForTests, runScenarios, type RunOptions } from './run-scenarios.js';
import { TestWatcher, type RunTests } from './watch-tests.js';

interface TestFlags extends SourceFlags, Pick<RunOptions, 'browser' | 'shard' | 'snapshots'> {
  update?: boolean;
  accept?: string[];
  /** A git ref, or `true` for what is not committed. */
  changed?: string | true;
  watch?: boolean;
  merge?: string[];
  report?: string;
  json?: boolean;
  workers?: number;
}

const mostWorkersByDefault = 4;

function runOptionsOf(filters: string[], flags: TestFlags): RunOptions {
  const { CI } = process.env;
  return {
    filters,
    browser: flags.browser,
    shard: flags.shard,
    snapshots: flags.snapshots,
    update: !!(flags.update ?? flags.accept),
    accepted: flags.accept && readAccepted(flags.accept, flags.browser),
    workers: flags.workers ?? Math.min(mostWorkersByDefault, availableParallelism()),
    isCi: !!CI && CI !== 'false',
    onResult: noteProgress,
  };
}

/** Writes the report, prints the result and sets the exit code. */
function conclude(run: Run, reportFolder: string, flags: TestFlags): void {
  writeSite(reportFolder, reportFiles(run), 'testReport');
  noteEnding(run, reportFolder);
  console.log(flags.json ? JSON.stringify({ ...run, images: undefined }, null, 2) : summaryOf(run));
  process.exitCode = run.results.every(({ passed }) => passed) ? 0 : 1;
}

export async function test(filters: string[], flags: TestFlags): Promise<void> {
  const project = await loadProject(flags);
  const reportFolder = resolve(flags.report ?? join(project.cacheFolder, 'report'));
  assertMayReplace(reportFolder, project.root, 'testReport');
  if (flags.merge) return conclude(mergeReports(flags.merge), reportFolder, flags);

  const options = runOptionsOf(filters, flags);
  const changes =
    flags.changed && changedFiles(project.root, flags.changed === true ? 'HEAD' : flags.changed);
  const runTests: RunTests = async (generated, bundled, only) => {
    const start = performance.now();
    const run = await runScenarios(generated, bundled, { ...options, only });
    noteRate(run.results.length, performance.now() - start);
    conclude(run, reportFolder, flags);
  };
  if (flags.watch) return new TestWatcher(new LiveProject(flags, project), runTests).start();

  const generated = await new Pipeline(project).generate();
  applyPlan(project, planWrites(generated));
  warn(generated.warnings);
  const bundled = await bundleForTests(generated);
  warn(bundled.warnings);
  const only = changes ? componentsReached(changes, generated, bundled) : undefined;
  if (only) note(`The changes reach ${only.size} of ${count(generated.components.length, 'component')}.`);
  await runTests(generated, bundled, only);
}
