import {
  failedOutcome,
  type Outcome,
  type RunnerCommands,
  type ScenarioJob,
  type ScenarioList,
} from '../../../model/scenarios.js';
import type { PageDriver } from './page-driver.js';

export interface QueueOptions {
  /** The components whose story files may list scenarios. */
  componentIds: string[];
  plan(list: ScenarioList): ScenarioJob[];
  onDone(job: ScenarioJob, outcome: Outcome, image: Buffer | undefined, milliseconds: number): void;
}

interface Running {
  job: ScenarioJob;
  start: number;
  watchdog: NodeJS.Timeout;
  image?: Buffer;
}

export type Handlers = {
  [Name in keyof RunnerCommands]: (...payload: Parameters<RunnerCommands[Name]>) => unknown;
};

/** Beyond a scenario's own limit: time for the picture and for axe. */
const grace = 10_000;

/** Hands scenarios to the pages that ask. The first page to ask lists them. */
export class JobQueue {
  /** What ends the whole run, such as a filter that matches nothing. */
  fault: unknown;
  /** Absent until the scenarios are listed. */
  waiting: ScenarioJob[] | undefined;
  private listing: { driver: PageDriver; ended: Promise<void>; end(): void } | undefined;
  private readonly running = new Map<PageDriver, Running>();

  constructor(private readonly options: QueueOptions) {}

  handlersFor(driver: PageDriver): Handlers {
    return {
      next: () => this.next(driver),
      listed: (list) => {
        this.attempt(() => (this.waiting = this.options.plan(list)));
        this.listing?.end();
      },
      input: (action) => driver.input(action),
      fit: (size) => driver.fit(size),
      capture: async () => {
        const current = this.running.get(driver);
        if (current) current.image = await driver.capture();
      },
      done: async (outcome) => {
        await driver.releasePointer();
        this.finish(driver, outcome);
      },
    };
  }

  /** A page has crashed or gone. Returns whether that cost a scenario. */
  lose(driver: PageDriver): boolean {
    if (driver === this.listing?.driver) this.listing.end();
    return this.finish(driver, failedOutcome({ message: 'The page crashed, or the browser was lost.' }));
  }

  private async next(driver: PageDriver): Promise<ReturnType<RunnerCommands['next']>> {
    if (!this.listing) {
      let end = (): void => undefined;
      const ended = new Promise<void>((resolve) => (end = resolve));
      this.listing = { driver, ended, end };
      return { list: this.options.componentIds };
    }
    await this.listing.ended;
    const job = this.fault ? undefined : this.waiting?.shift();
    if (!job) return { isOver: true };
    const message = `It did not finish in ${job.timeout} ms, and kept the page busy.`;
    const stop = (): unknown => driver.abandon(message).catch(() => undefined);
    const watchdog = setTimeout(stop, job.timeout + grace);
    this.running.set(driver, { job, start: performance.now(), watchdog });
    return { job };
  }

  private finish(driver: PageDriver, outcome: Outcome): boolean {
    const current = this.running.get(driver);
    if (!current) return false;
    const { job, image, start, watchdog } = current;
    this.running.delete(driver);
    clearTimeout(watchdog);
    this.attempt(() => this.options.onDone(job, outcome, image, performance.now() - start));
    return true;
  }

  /** An error thrown at a page would be lost there. */
  private attempt(action: () => unknown): void {
    try {
      action();
    } catch (error) {
      this.fault ??= error;
    }
  }
}
