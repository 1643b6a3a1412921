// Loaded before a scenario's component is, so that the component sees only the scenario's clock.
import { Assertion, config, expect, util } from 'chai';
import type { Failure, InputAction, Step } from '../../model/scenarios.js';
import { messageOf } from '../base/message-of.js';
import { printValue } from '../base/print-value.js';
import type { Canvas } from '../canvas/canvas.js';
import type { StoryMount } from '../canvas/mount/story-mount.js';
import type { Player } from '../canvas/session/player.js';
import type { AnyScenario } from '../canvas/session/scenarios.js';
import { stepsPanel } from '../canvas/session/steps.js';
import { pretendFocus } from '../canvas/stage/pretend-focus.js';
import { clock } from './clock.js';
import { findFailedLoads } from './failed-loads.js';
import { isolateStorage } from './storage/isolate-storage.js';
import { makeTester } from './tester.js';
import { Time } from './time.js';

export { underScenario } from '../canvas/session/scenarios.js';

config.truncateThreshold = 200;

let onAssertion: ((text: string, passed: boolean) => void) | undefined;
// Every one of chai's checks ends in this method.
const { assert } = Assertion.prototype;
Assertion.prototype.assert = function (...values) {
  const text = util.getMessage(this, values as never).replace(/^expected/, 'Expect');
  const passed = util.test(this, values as never);
  // Chai words each message for a failure.
  onAssertion?.(passed ? text.replace(/,? but got .*$/s, '') : text, passed);
  assert.apply(this, values);
};

export function failureOf(error: unknown): Failure {
  return { message: messageOf(error), stack: error instanceof Error ? error.stack : undefined };
}

async function simulateInput(action: InputAction): Promise<void> {
  return (await import('./input/simulated-input.js')).simulateInput(action);
}

/** One play of one scenario. It takes over the document's clock and storage, so no other story can follow it there. */
export class ScenarioPlayer implements Player {
  readonly steps: Step[] = [];
  readonly events: Event[] = [];
  failure: Failure | undefined;
  /** The fonts and images that did not load. */
  warnings: string[] = [];
  hasBegun = false;
  /** The story's own `play` is running, which decides for itself what an uncaught error means. */
  isInStoryPlay = false;
  private isOver = false;
  /** The args when the scenario began. */
  args: Record<string, unknown> = {};
  private readonly time: Time;
  private readonly ended = new AbortController();

  constructor(private readonly canvas: Canvas) {
    // Only `tagbook test` has real input, and a browser profile that holds nobody's data.
    isolateStorage({ isOwnProfile: !!canvas.input });
    pretendFocus();
    this.time = new Time(canvas);
    const { signal } = this.ended;
    const onUncaught = (error: unknown): void => {
      if (!this.isInStoryPlay) this.fail(error);
    };
    addEventListener('error', ({ error }) => error && onUncaught(error), { signal });
    addEventListener('unhandledrejection', ({ reason }) => onUncaught(reason), { signal });
  }

  fail(error: unknown): void {
    this.failure ??= failureOf(error);
  }

  end(): void {
    this.ended.abort();
  }

  private show(): void {
    const { steps, failure, isOver } = this;
    if (this.ended.signal.aborted) return;
    const end = { text: failure?.message ?? 'The scenario passed', passed: !failure };
    const panel = stepsPanel(steps, isOver ? end : undefined);
    panel.items.push(...this.warnings.map((title) => ({ title, badge: 'warning', canPoint: false })));
    this.canvas.report({ type: 'steps', panel });
  }

  /** A story's own steps expect time to pass by itself. They begin before any has, as they do in the catalog. */
  private async playStory(mount: StoryMount): Promise<void> {
    const { time } = this;
    await time.loaded();
    const playing = mount.play?.((step) => {
      this.steps.push(step);
      this.show();
    });
    this.isInStoryPlay = true;
    await time.passDuring(Promise.resolve(playing), this.ended.signal).finally(() => {
      this.isInStoryPlay = false;
    });
  }

  /** `input` is the browser's own under `tagbook test`. */
  async play(
    scenario: AnyScenario,
    input: (action: InputAction) => Promise<unknown> = simulateInput,
  ): Promise<void> {
    const { time, steps, events, canvas } = this;
    let holdsTime = false;
    this.hasBegun = true;
    const note = (text: string, passed: boolean): void => {
      steps.push({ text, passed });
      this.show();
    };
    const step = async (text: string, action: () => Promise<void>, holds = false): Promise<void> => {
      this.ended.signal.throwIfAborted();
      holdsTime = holds;
      await action().catch((error: unknown) => {
        note(text, false);
        throw error;
      });
      note(text, true);
    };
    const tester = makeTester({ element: () => canvas.session?.mount?.subject, events, time, input, step });
    const live = canvas.session?.mount?.args;
    this.args = Object.fromEntries(Object.entries(live ?? {}));
    const args = Object.defineProperty({ ...this.args }, '$', { value: live?.$ });
    clock.stop();
    this.show();
    try {
      const mount = canvas.session?.mount;
      if (mount?.play) await this.playStory(mount);
      await (scenario.settled === false ? time.flush() : time.settle());
      // How long loading took must not show in the picture.
      time.animations.rewindEndless();
      onAssertion = note;
      await scenario.run?.({ tester, args, expect });
      if (scenario.run && !holdsTime) await time.settle();
    } catch (error) {
      this.fail(error instanceof Error ? error : new Error(printValue(error)));
    }
    this.warnings = await findFailedLoads();
    this.isOver = true;
    this.show();
  }
}
