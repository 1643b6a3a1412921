type Cleanup = () => unknown;

async function attempt(cleanup: Cleanup): Promise<void> {
  try {
    await cleanup();
  } catch (error) {
    console.error('A cleanup failed.', error);
  }
}

/** Runs newest first. One that is added afterwards, by set-up that was still under way, runs at once. */
export class Cleanups {
  private readonly pending: Cleanup[] = [];
  private readonly ended = new AbortController();
  readonly signal: AbortSignal = this.ended.signal;

  add(cleanup: Cleanup): void {
    if (this.signal.aborted) void attempt(cleanup);
    else this.pending.unshift(cleanup);
  }

  async run(): Promise<void> {
    this.ended.abort();
    for (const cleanup of this.pending.splice(0)) await attempt(cleanup);
  }
}
