import {
  failedOutcome,
  type Outcome,
  type RunnerCommands,
  type ScenarioJob,
} from '../../../model/scenarios.js';
import type { PageDriver } from './page-driver.js';
import type { Handlers } from './run-pages.js';

export interface FinishedJob {
  job: ScenarioJob;
  outcome: Outcome;
  image?: Buffer;
  milliseconds: number;
}

export type OnDone = (finished: FinishedJob) => void;

interface RunningJob {
  job: ScenarioJob;
  start: number;
  watchdog: NodeJS.Timeout;
  image?: Buffer;
}

const timeForPictureAndAxe = 10_000;

/** Milliseconds after which a scenario is stopped from outside its page. */
export function timeLimitOf(job: ScenarioJob): number {
  return job.timeout + timeForPictureAndAxe;
}

/** Hands scenarios to the pages that ask, one at a time to each. */
export class JobQueue {
  readonly waiting: ScenarioJob[];
  /** The first error that `onDone` threw. It ends the whole run. */
  fault: unknown;
  private readonly running = new Map<PageDriver, RunningJob>();

  constructor(
    jobs: ScenarioJob[],
    private readonly onDone: OnDone,
  ) {
    this.waiting = [...jobs];
  }

  /** The page is given scenarios for `workTime` milliseconds from its first request, and is then told to stop. */
  handlersFor(driver: PageDriver, workTime: number): Handlers {
    driver.onLost(() => this.lose(driver));
    let deadline: number | undefined;
    return {
      next: () => {
        deadline ??= performance.now() + workTime;
        return performance.now() < deadline ? this.startNext(driver) : { isOver: true };
      },
      input: (action) => driver.input(action),
      fit: (size) => driver.fit(size),
      capture: async () => {
        const current = this.running.get(driver);
        if (current) current.image = await driver.capture();
      },
      done: async (outcome) => {
        await Promise.all([driver.releasePointer(), driver.clearCookies()]);
        this.finish(driver, { ...outcome, warnings: [...outcome.warnings, ...driver.takeWarnings()] });
      },
    };
  }

  /** Fails the scenarios that never reported, once their browser has closed. */
  loseRunning(): void {
    for (const driver of [...this.running.keys()]) this.lose(driver);
  }

  private lose(driver: PageDriver): void {
    this.finish(driver, failedOutcome({ message: 'The page crashed, or the browser was lost.' }));
  }

  private startNext(driver: PageDriver): ReturnType<RunnerCommands['next']> {
    const job = this.fault ? undefined : this.waiting.shift();
    if (!job) return { isOver: true };
    const watchdog = setTimeout(() => {
      // This fails if the page has gone, which `onLost` reports.
      driver
        .abandon(`It did not finish in ${job.timeout} ms, and kept the page busy.`)
        .catch(() => undefined);
    }, timeLimitOf(job));
    this.running.set(driver, { job, start: performance.now(), watchdog });
    return { job };
  }

  private finish(driver: PageDriver, outcome: Outcome): void {
    const current = this.running.get(driver);
    if (!current) return;
    const { job, image, start, watchdog } = current;
    this.running.delete(driver);
    clearTimeout(watchdog);
    try {
      this.onDone({ job, outcome, image, milliseconds: performance.now() - start });
    } catch (error) {
      // Thrown from here, the error would go to the page and never reach the user.
      this.fault ??= error;
    }
  }
}
