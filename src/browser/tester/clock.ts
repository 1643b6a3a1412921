import { createClock, type Timer } from '@sinonjs/fake-timers';
import { fakeDates } from './dates.js';

const real = {
  setTimeout: setTimeout.bind(window) as Window['setTimeout'],
  setInterval: setInterval.bind(window) as Window['setInterval'],
  clearTimeout: clearTimeout.bind(window),
  requestAnimationFrame: requestAnimationFrame.bind(window),
  cancelAnimationFrame: cancelAnimationFrame.bind(window),
  performanceNow: performance.now.bind(performance),
  now: Date.now,
  random: Math.random,
};

/** Noon on a Wednesday, so that most time zones agree on the day. */
const epoch = Date.UTC(2025, 0, 15, 12);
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
 * Replaces the document's timers, frames, date and `Math.random`, for good. Its modes:
 * - `off`: all is as usual.
 * - `flowing`, while a story loads: the date stands still. Frames come, and so do timeouts until the story is on the stage.
 * - `stopped`: only `runDue` and `runFrame` run anything, and only `advance` moves the time.
 */
class Clock {
  mode: 'off' | 'flowing' | 'stopped' = 'off';
  /** With fractions, as an animation may end between two of the milliseconds that `fake` counts. */
  elapsed = 0;
  private readonly fake = createClock(epoch);
  private seed = loadingSeed;
  private isOnStage = (): boolean => false;
  /** A timer runs after the tick of `fake` that found it due, within which a delay of 0 would become 1 ms. */
  private due: (() => void) | undefined;
  /** `fake` has frames every 16 ms only. A story needs them while no time passes too, to draw what a step has changed. */
  private readonly frames = new Map<number, FrameRequestCallback>();

  constructor() {
    const clearTimer = (id: number): void =>
      this.isWaiting(id) ? this.fake.clearTimeout(id) : real.clearTimeout(id);
    Object.assign(window, {
      setTimeout: (handler: TimerHandler, wait?: number, ...values: unknown[]) =>
        this.addTimer('setTimeout', handler, wait, values),
      setInterval: (handler: TimerHandler, wait?: number, ...values: unknown[]) =>
        this.addTimer('setInterval', handler, wait, values),
      clearTimeout: clearTimer,
      clearInterval: clearTimer,
      requestAnimationFrame: (callback: FrameRequestCallback) => this.addFrame(callback),
      cancelAnimationFrame: (id: number): void => {
        this.frames.delete(id);
        real.cancelAnimationFrame(id);
      },
    });
    fakeDates(() => (this.mode === 'off' ? real.now() : this.fake.now), this.fake.Temporal);
    performance.now = () => (this.mode === 'off' ? real.performanceNow() : this.elapsed);
    Math.random = () => this.random();
  }

  private isWaiting(id: number): boolean {
    return !!this.fake.timers?.has(id);
  }

  private addTimer(
    kind: 'setTimeout' | 'setInterval',
    handler: TimerHandler,
    wait: number | undefined,
    values: unknown[],
  ): number {
    if (this.mode === 'off' || typeof handler !== 'function') return real[kind](handler, wait, ...values);
    const length = Math.max(kind === 'setInterval' ? 1 : 0, Number(wait) || 0);
    const run = (): void => handler(...values);
    const id = Number(this.fake[kind](() => (this.due = run), length));
    const fireByItself = (): void => {
      // Once the story is on the stage a delay is held, or whether it ends in time would depend on the machine.
      const isHeld = length > 0 && this.isOnStage();
      if (this.mode !== 'flowing' || isHeld || !this.isWaiting(id)) return;
      this.fake.clearTimeout(id);
      run();
    };
    if (kind === 'setTimeout' && this.mode === 'flowing') real.setTimeout(fireByItself, length);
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
    this.mode = 'flowing';
    this.isOnStage = isOnStage;
  }

  /** Random numbers start afresh, because how many were drawn while loading differs from run to run. */
  stop(): void {
    this.mode = 'stopped';
    this.seed = playingSeed;
  }

  /** Runs nothing. */
  advance(milliseconds: number): void {
    this.elapsed += milliseconds;
    this.fake.now = Math.floor(epoch + this.elapsed);
  }

  /** How long until the next timer, or the next timeout, is due. */
  untilNext(onlyTimeouts = false): number {
    const all: Timer[] = [...(this.fake.timers?.values() ?? [])];
    const waiting = all.filter(({ interval }) => !onlyTimeouts || !interval);
    const waitFor = ({ callAt = 0 }: Timer): number =>
      callAt <= this.fake.now ? 0 : callAt - epoch - this.elapsed;
    return Math.min(...waiting.map(waitFor));
  }

  get hasFrames(): boolean {
    return this.frames.size > 0;
  }

  /** Runs the earliest timer that is due. Returns whether there was one. */
  runDue(): boolean {
    if (this.untilNext() > 0) return false;
    this.fake.next();
    // For a timer that is overdue, `next` has set the time back.
    this.advance(0);
    if (this.due) reported(this.due);
    return true;
  }

  runFrame(): void {
    for (const [id, callback] of [...this.frames])
      if (this.frames.delete(id)) reported(() => callback(performance.now()));
  }
}

export const clock = new Clock();
