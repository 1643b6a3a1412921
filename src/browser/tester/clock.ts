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
/** The longest delay that a timeout takes. */
const never = 2 ** 31 - 1;
/** The "minimal standard" constants of the Lehmer random number generator. */
const lehmerMultiplier = 48271;
const lehmerModulus = 2 ** 31 - 1;
const loadingSeed = 20250115;
const playingSeed = 19700101;

function reported(callback: () => void): void {
  try {
    callback();
  } catch (error) {
    reportError(error);
  }
}

/**
 * Replaces the page's timers, frames, date and `Math.random`. Its modes:
 * - `off`: all is as usual.
 * - `flowing`, while a story loads: the date stands still. Frames come, and so do timeouts until the story is on the stage.
 * - `stopped`: only `runDue` and `runFrame` run anything, and the caller moves `elapsed`.
 */
class Clock {
  mode: 'off' | 'flowing' | 'stopped' = 'off';
  elapsed = 0;
  private seed = 1;
  private isOnStage = (): boolean => false;
  /** Each has the id of a real timer, so that ids never collide and either kind can be cleared. */
  private readonly timers = new Map<number, Timer>();
  private readonly frames = new Map<number, FrameRequestCallback>();

  /** The globals are never restored, because libraries keep their own references to them. */
  constructor() {
    const clearTimer = (id: number): void => {
      this.timers.delete(id);
      real.clearTimeout(id);
    };
    const now = (): number => (this.mode === 'off' ? real.Date.now() : epoch + this.elapsed);
    Object.assign(window, {
      setTimeout: (handler: TimerHandler, wait?: number, ...values: unknown[]) =>
        this.addTimer(false, handler, wait, values),
      setInterval: (handler: TimerHandler, wait?: number, ...values: unknown[]) =>
        this.addTimer(true, handler, wait, values),
      clearTimeout: clearTimer,
      clearInterval: clearTimer,
      requestAnimationFrame: (callback: FrameRequestCallback) => this.addFrame(callback),
      cancelAnimationFrame: (id: number): void => {
        this.frames.delete(id);
        real.cancelAnimationFrame(id);
      },
      Date: new Proxy(real.Date, {
        construct: (target, values, newTarget) =>
          Reflect.construct(target, values.length ? values : [now()], newTarget) as Date,
        get: (target, key) => (key === 'now' ? now : Reflect.get(target, key)),
      }),
    });
    performance.now = () => (this.mode === 'off' ? real.performanceNow() : this.elapsed);
    Math.random = () => this.random();
  }

  private addTimer(
    isInterval: boolean,
    handler: TimerHandler,
    wait: number | undefined,
    values: unknown[],
  ): number {
    if (this.mode === 'off' || typeof handler !== 'function') {
      const setRealTimer = isInterval ? real.setInterval : real.setTimeout;
      return setRealTimer(handler, wait, ...values);
    }
    const length = Math.max(isInterval ? 1 : 0, Number(wait) || 0);
    const fireByItself = (): void => {
      // Once the story is on the stage a delay is held, or whether it ends in time would depend on the machine.
      const isHeld = length > 0 && this.isOnStage();
      if (this.mode === 'flowing' && !isHeld) this.fire(id);
    };
    const id = real.setTimeout(fireByItself, isInterval ? never : length);
    this.timers.set(id, {
      due: this.elapsed + length,
      period: isInterval ? length : undefined,
      run: () => handler(...values),
    });
    return id;
  }

  private addFrame(callback: FrameRequestCallback): number {
    if (this.mode === 'off') return real.requestAnimationFrame(callback);
    const id = real.requestAnimationFrame(() => {
      if (this.mode === 'flowing' && this.frames.delete(id)) callback(this.elapsed);
    });
    this.frames.set(id, callback);
    return id;
  }

  private random(): number {
    if (this.mode === 'off') return real.random();
    this.seed = (this.seed * lehmerMultiplier) % lehmerModulus;
    return this.seed / lehmerModulus;
  }

  start(isOnStage: () => boolean): void {
    this.release();
    this.mode = 'flowing';
    this.elapsed = 0;
    this.seed = loadingSeed;
    this.isOnStage = isOnStage;
  }

  /** Random numbers start afresh, because how many were drawn while loading differs from run to run. */
  stop(): void {
    this.mode = 'stopped';
    this.seed = playingSeed;
  }

  /** Hands what is waiting back to real time, for the stories that follow in this canvas. */
  release(): void {
    this.mode = 'off';
    for (const [id, { due, period }] of this.timers)
      if (!period) real.setTimeout(() => this.fire(id), due - this.elapsed);
    real.requestAnimationFrame(() => {
      if (this.mode === 'off') this.runFrame();
    });
  }

  private fire(id: number): void {
    const timer = this.timers.get(id);
    if (!timer) return;
    if (timer.period) timer.due += timer.period;
    else this.timers.delete(id);
    reported(timer.run);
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
