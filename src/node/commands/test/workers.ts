// The two steps that need a browser: listing the scenarios, and running them.
import { failedOutcome, type ScenarioJob, type ScenarioList } from '../../../model/scenarios.js';
import type { SiteFiles } from '../../base/site-file.js';
import { JobQueue, timeLimitOf, type OnDone } from './job-queue.js';
import { noBrowserError, type BrowserName } from './launcher.js';
import { runPages } from './run-pages.js';

export interface WorkerOptions {
  browser: BrowserName;
  workers: number;
  site: SiteFiles;
}

const listingTimeLimit = 300_000;

/** The runner limits the life of a page. So pages take scenarios for this long, and then a new round takes the rest. */
const roundTime = 120_000;

/** For a round's last scenario to report, after it has been stopped. */
const timeToReport = 10_000;

const noAnswer = 'It stopped answering.';

/** Loads the story files of these components in one page, to learn their scenarios. */
export async function listScenarios(
  componentIds: string[],
  { browser, site }: WorkerOptions,
): Promise<ScenarioList> {
  let list: ScenarioList | undefined;
  const error = await runPages({
    browser,
    site,
    pageCount: 1,
    timeLimit: listingTimeLimit,
    handlersFor: () => ({
      next: () => (list ? { isOver: true } : { list: componentIds }),
      listed(found) {
        list = found;
      },
    }),
  });
  if (!list) throw noBrowserError(browser, error ?? noAnswer);
  return list;
}

function runRound(queue: JobQueue, { browser, site, workers }: WorkerOptions): Promise<string | undefined> {
  const longestJob = queue.waiting.reduce((longest, job) => Math.max(longest, timeLimitOf(job)), 0);
  return runPages({
    browser,
    site,
    pageCount: Math.min(workers, queue.waiting.length),
    timeLimit: roundTime + longestJob + timeToReport,
    handlersFor: (driver) => queue.handlersFor(driver, roundTime),
  });
}

/** Calls `onDone` once for each job, even if the browser is lost. */
export async function runJobs(jobs: ScenarioJob[], onDone: OnDone, options: WorkerOptions): Promise<void> {
  const queue = new JobQueue(jobs, onDone);
  while (queue.waiting.length) {
    const waitingBefore = queue.waiting.length;
    const error = await runRound(queue, options);
    queue.loseRunning();
    if (queue.fault) throw queue.fault;
    // If no page took a scenario, another round would fare no better.
    if (queue.waiting.length === waitingBefore) {
      const outcome = failedOutcome({ message: `The browser was lost: ${error ?? noAnswer}` });
      for (const job of queue.waiting) onDone({ job, outcome, milliseconds: 0 });
      return;
    }
  }
}
