import { reload } from '../../base/address.js';
import type { Step } from '../../../model/scenarios.js';
import { delay, nextFrame } from '../../base/real-time.js';
import { valueAt } from '../annotations.js';
import type { Cleanup, Hook, StoryContext } from '../types.js';
import { playing, throwIfLeft } from './play-run.js';

export interface PlayHost {
  context: StoryContext;
  signal: AbortSignal;
  onStep(step: Step): void;
  /** The next story waits for what the cleanup returns. */
  onCleanup(cleanup: Cleanup): void;
  draw(): Promise<void>;
}

/** In milliseconds. A play whose story was left has this long to reach a tool, which stops it. */
const stoppingPatience = 300;

let playedWith: StoryContext | undefined;

/** The label is listed ahead of the steps that it holds, and marked when one of them fails. */
export async function step(label: string, body: Hook): Promise<void> {
  const heading = { text: `Step: ${label}`, passed: true };
  throwIfLeft();
  playing.run?.note(heading);
  try {
    await body(playedWith as StoryContext);
  } catch (error) {
    heading.passed = false;
    throw error;
  }
}

/** As in Storybook, an error that nothing catches fails the play, once that has run to its end. */
async function failingOnUncaught(action: () => unknown, { parameters }: StoryContext): Promise<void> {
  const uncaught: unknown[] = [];
  const watch = new AbortController();
  const { signal } = watch;
  addEventListener('error', ({ error }) => error && uncaught.push(error), { signal });
  addEventListener('unhandledrejection', ({ reason }) => uncaught.push(reason), { signal });
  try {
    await action();
    // The browser reports a rejection in a later task.
    await delay();
  } finally {
    watch.abort();
  }
  if (uncaught.length && !valueAt(parameters, 'test.dangerouslyIgnoreUnhandledErrors')) throw uncaught[0];
}

/** Nothing but a new page can stop a play that is waiting for something of its own, such as a timer. */
async function stop(played: Promise<void>): Promise<void> {
  const ended = Promise.allSettled([played]);
  if (await Promise.race([ended, delay(stoppingPatience)])) return;
  await reload();
}

export async function runPlay(play: () => Promise<void>, host: PlayHost): Promise<void> {
  const { context, signal } = host;
  signal.throwIfAborted();
  context.mount = async () => {
    signal.throwIfAborted();
    await host.draw();
    await nextFrame();
    return context.canvas;
  };
  playing.run = { note: host.onStep, left: signal, waits: 0 };
  playedWith = context;
  const played = failingOnUncaught(play, context).finally(() => {
    playing.run = undefined;
  });
  host.onCleanup(() => stop(played));
  await played;
}
