import { shadowRootsIn } from '../api/addons/roots.js';
import { realFrame } from '../base/real-time.js';

/** In milliseconds. An animation this near its end has ended. */
const roundingError = 1e-6;

function endOf(animation: Animation): number {
  return Number(animation.effect?.getComputedTiming().endTime ?? 0);
}

/** Holds every CSS and Web Animation still, and moves them by hand. */
export class Animations {
  /** Each one's own playback rate. A rate of 0 holds it without detaching it from its CSS, as `pause()` would. */
  private readonly rates = new Map<Animation, number>();

  constructor() {
    // New animations are held at each real frame, or a short one could end before the scenario's next step.
    const watch = (): void => {
      this.hold();
      realFrame(watch);
    };
    watch();
  }

  private hold(): Animation[] {
    const all = [document, ...shadowRootsIn(document.body)].flatMap((root) => root.getAnimations());
    const running = all.filter(
      ({ playState, timeline }) => playState === 'running' && timeline instanceof DocumentTimeline,
    );
    for (const animation of running.filter(({ playbackRate }) => playbackRate !== 0)) {
      const isNew = !this.rates.has(animation);
      this.rates.set(animation, animation.playbackRate);
      if (isNew && animation.playbackRate > 0) animation.currentTime = 0;
      animation.playbackRate = 0;
    }
    return running.filter((animation) => this.rates.has(animation));
  }

  private remaining(animation: Animation): number {
    const rate = this.rates.get(animation) ?? 1;
    const time = Number(animation.currentTime);
    return Math.max(0, (rate > 0 ? endOf(animation) - time : time) / Math.abs(rate));
  }

  /** How long until the first finite animation ends. */
  untilNextEnd(): number {
    return Math.min(...this.hold().map((animation) => this.remaining(animation)));
  }

  /** Returns whether any has ended. */
  advance(milliseconds: number): boolean {
    let hasEnded = false;
    for (const animation of this.hold()) {
      const rate = this.rates.get(animation) ?? 1;
      if (this.remaining(animation) > milliseconds + roundingError)
        animation.currentTime = Number(animation.currentTime) + milliseconds * rate;
      else {
        animation.playbackRate = rate;
        animation.finish();
        this.rates.delete(animation);
        hasEnded = true;
      }
    }
    return hasEnded;
  }

  rewindEndless(): void {
    for (const animation of this.hold()) if (endOf(animation) === Infinity) animation.currentTime = 0;
  }
}
