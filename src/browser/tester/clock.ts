interface Timer {
  due: number;
  /** Present for an interval. */
  period?: number;
  run(): void;
}

const real = {
  setTimeout: setTimeout.bind(window) as Window['setTimeout'],
  setInterval: setInterval.bind(window) as Window['setInterval'],
  clearTimeout: clearTimeout.bind(window),
  requestAnimationFrame: requestAnimationFrame.bind(window),
  cancelAnimationFrame: cancelAnimationFrame.bind(window),
  performanceNow: performance.now.bind(performance),
  random: Math.random,
  Date,
};

/** Noon on a Wednesday, so that most time zones agree on the day. */
const epoch = Date.UTC(2025, 0, 15, 12);
const never = 2 ** 31 - 1;

function reported(callback: () => void): void {
  try {
    callback();
  } catch (error) {
    reportError(error);
  }
}

/**
 * The story's time and chance. While it is `off`, all is as usual. While `flowing`, as a story loads, the date stands
 * still, frames still come, and so do timeouts until the story is on the stage.
 * Once `stopped`, only `advance` and `runFrame` move anything.
 */
class Clock {
  mode: 'off' | 'flowing' | 'stopped' = 'off';
  elapsed = 0;
  private seed = 1;
  private isOnStage = (): boolean => false;
  /** Each has the id of a real timer, so that ids never collide and either kind can be cleared. */
  private readonly timers = new Map<number, Timer>();
  private readonly frames = new Map<number, FrameRequestCallback>();

  /** For good: libraries keep their own references to these functions. */
  constructor() {
    const addTimer =
      (isInterval: boolean) =>
      (handler: TimerHandler, wait?: number, ...values: unknown[]): number => {
        if (this.mode === 'off' || typeof handler !== 'function')
          return (isInterval ? real.setInterval : real.setTimeout)(handler, wait, ...values);
        const length = Math.max(isInterval ? 1 : 0, Number(wait) || 0);
        const fireByItself = (): void => {
          // Whether a delay ends before the story is ready would depend on the machine.
          if (this.mode === 'flowing' && !(length && this.isOnStage())) this.fire(id);
        };
        const id = real.setTimeout(fireByItself, isInterval ? never : length);
        this.timers.set(id, {
          due: this.elapsed + length,
          period: isInterval ? length : undefined,
          run: () => handler(...values),
        });
        return id;
      };
    const clear = (id?: number): void => (this.timers.delete(id ?? 0), real.clearTimeout(id));
    const now = (): number => (this.mode === 'off' ? real.Date.now() : epoch + this.elapsed);
    Object.assign(window, {
      setTimeout: addTimer(false),
      setInterval: addTimer(true),
      clearTimeout: clear,
      clearInterval: clear,
      requestAnimationFrame: (callback: FrameRequestCallback): number => {
        if (this.mode === 'off') return real.requestAnimationFrame(callback);
        const id = real.requestAnimationFrame(
          () => this.mode === 'flowing' && this.frames.delete(id) && callback(this.elapsed),
        );
        this.frames.set(id, callback);
        return id;
      },
      cancelAnimationFrame: (id: number): void => (this.frames.delete(id), real.cancelAnimationFrame(id)),
      Date: new Proxy(real.Date, {
        construct: (target, values, newTarget) =>
          Reflect.construct(target, values.length ? values : [now()], newTarget) as Date,
        get: (target, key) => (key === 'now' ? now : Reflect.get(target, key)),
      }),
    });
    performance.now = () => (this.mode === 'off' ? real.performanceNow() : this.elapsed);
    // The Lehmer generator, with the constants of "minimal standard".
    Math.random = () =>
      this.mode === 'off' ? real.random() : (this.seed = (this.seed * 48271) % never) / never;
  }

  start(isOnStage: () => boolean): void {
    this.release();
    Object.assign(this, { mode: 'flowing', elapsed: 0, seed: 20250115, isOnStage });
  }

  /** Chance starts again, since what had to load first differs between the catalog and `tagbook test`. */
  stop(): void {
    Object.assign(this, { mode: 'stopped', seed: 19700101 });
  }

  /** Hands what is waiting back to real time, for the stories that follow in this canvas. */
  release(): void {
    this.mode = 'off';
    for (const [id, { due, period }] of this.timers)
      if (!period) real.setTimeout(() => this.fire(id), due - this.elapsed);
    real.requestAnimationFrame(() => this.mode === 'off' && this.runFrame());
  }

  private fire(id: number): void {
    const timer = this.timers.get(id);
    if (timer?.period) timer.due += timer.period;
    else this.timers.delete(id);
    if (timer) reported(timer.run);
  }

  /** How long until the next timer, or the next timeout, is due. */
  untilNext(onlyTimeouts = false): number {
    const waiting = [...this.timers.values()].filter(({ period }) => !onlyTimeouts || !period);
    return Math.min(...waiting.map(({ due }) => Math.max(0, due - this.elapsed)));
  }

  get hasFrames(): boolean {
    return this.frames.size > 0;
  }

  /** Runs the earliest timer that is due. Returns whether there was one. */
  runDue(): boolean {
    const [first] = [...this.timers]
      .filter(([, { due }]) => due <= this.elapsed)
      .sort(([, a], [, b]) => a.due - b.due);
    if (first) this.fire(first[0]);
    return !!first;
  }

  runFrame(): void {
    for (const [id, callback] of [...this.frames])
      if (this.frames.delete(id)) reported(() => callback(performance.now()));
  }
}

export const clock = new Clock();
