import { deepElements } from '../base/deep-elements.js';
import { delay, nextFrame } from '../base/real-time.js';
import type { Canvas } from '../canvas/canvas.js';
import { Animations } from './animations.js';
import { clock } from './clock.js';
import { nextTask } from './next-task.js';

const frameLength = 16;
/** `settle` waits for timers that are due this soon, and gives a loop of frames as long. */
const shortTime = 1000;
const longestSettle = 10_000;
/** A request may stream for ever, and a lazy image may never load. */
const loadingPatience = 3000;
/** A timeout that sets itself again with no delay would otherwise run for ever. */
const maxTimersAtOnce = 100;
/** `flush` makes this many rounds, and more for as long as the canvas is loading. */
const flushRounds = 2;
const loadingPollInterval = 5;

const requests = new Set<Promise<unknown>>();
const realFetch = fetch.bind(window);
// Icons and the like arrive by request, and a picture must not be taken before they do.
window.fetch = (...values) => {
  const response = realFetch(...values);
  const arrived = response.then((each) => each.clone().arrayBuffer()).catch(() => undefined);
  requests.add(arrived);
  void arrived.then(() => requests.delete(arrived));
  return response;
};

async function answered(): Promise<void> {
  const pending = [...requests];
  await Promise.race([Promise.all(pending), delay(loadingPatience)]);
  for (const request of pending) requests.delete(request);
}

/** The time of one scenario. */
export class Time {
  readonly animations = new Animations();

  constructor(private readonly canvas: Canvas) {
    clock.start(() => !!canvas.session?.mount);
  }

  private async runDue(): Promise<void> {
    for (let count = 0; count < maxTimersAtOnce && clock.runDue(); count++) await nextTask();
  }

  /** Lets everything happen that takes no time: updates, timers that are due, and the frames that draw them. */
  async flush(): Promise<void> {
    for (let round = 0; round < flushRounds || this.canvas.isLoading; round++) {
      await (round < flushRounds ? nextTask() : delay(loadingPollInterval));
      await this.runDue();
      clock.runFrame();
      await nextTask();
      this.canvas.follow();
    }
    if (this.animations.advance(0)) await nextFrame();
  }

  async pump(milliseconds: number): Promise<void> {
    await this.flush();
    for (let left = milliseconds; left > 0;) {
      const next = [
        clock.untilNext(),
        this.animations.untilNextEnd(),
        clock.hasFrames ? frameLength : left,
      ].filter((wait) => wait > 0);
      const step = Math.min(left, ...next);
      left -= step;
      clock.advance(step);
      // The browser sends `transitionend` and its kin with a real frame.
      if (this.animations.advance(step)) await nextFrame();
      await this.runDue();
      clock.runFrame();
      await nextTask();
    }
    await this.flush();
  }

  /**
   * Moves the clock on, a frame at a time, until the work is over. It is never ahead of real time and waits for
   * requests, so the work gets what it waits for, and ends at the same moment of the clock on any machine.
   */
  async passDuring(work: Promise<unknown>, signal: AbortSignal): Promise<void> {
    let isOver = false;
    void Promise.allSettled([work]).then(() => (isOver = true));
    await this.flush();
    while (!isOver) {
      signal.throwIfAborted();
      await Promise.all([answered(), nextFrame(), delay(frameLength)]);
      if (!isOver) await this.pump(frameLength);
    }
    await work;
  }

  /** Waits for requests, fonts and images, with the clock standing still. */
  async loaded(): Promise<void> {
    do {
      await answered();
      const images = [...deepElements(document.body)].filter(
        (element) => element instanceof HTMLImageElement,
      );
      await Promise.race([
        Promise.allSettled([document.fonts.ready, ...images.map((image) => image.decode())]),
        delay(loadingPatience),
      ]);
      await nextFrame();
      await this.flush();
    } while (requests.size);
  }

  async settle(): Promise<void> {
    const start = clock.elapsed;
    await this.loaded();
    for (let spent = 0; spent < longestSettle; spent = clock.elapsed - start) {
      const timer = clock.untilNext(true);
      const animation = this.animations.untilNextEnd();
      const isEarly = spent < shortTime;
      const step = Math.min(
        animation,
        spent + timer <= shortTime ? timer : Infinity,
        isEarly && clock.hasFrames ? 10 * frameLength : Infinity,
      );
      if (step === Infinity) break;
      await this.pump(Math.max(1, step));
    }
    if (clock.elapsed > start) await this.loaded();
  }
}
