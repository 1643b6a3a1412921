import { setTimeout as sleep } from 'node:timers/promises';

/** A canvas that has asked for nothing for this many milliseconds has what it needs. */
const quietTime = 250;
const longestWait = 1000;
const pollTime = 20;

/** Tells when the browser has stopped asking for files, so that slow work can wait until then. */
export class Traffic {
  private lastRequest = 0;

  get hasBegun(): boolean {
    return this.lastRequest > 0;
  }

  noteRequest(): void {
    this.lastRequest = Date.now();
  }

  async untilQuiet(): Promise<void> {
    const start = Date.now();
    // The first request may be yet to come.
    this.lastRequest = start;
    while (Date.now() - this.lastRequest < quietTime && Date.now() - start < longestWait)
      await sleep(pollTime);
  }
}
