// What Storybook's functions act on: the story that is on the canvas.
import type { Combined } from './annotations.js';
import type { Values } from './types.js';

export interface RunningStory {
  readonly id: string;
  log(name: string, values: unknown[]): void;
  updateArgs(values: Values): void;
  resetArgs(names?: string[]): void;
  updateGlobals(values: Values): void;
  /** Draws the story again, in place. */
  redraw(): void;
}

export const running: { story?: RunningStory } = {};

/** Each runs before a story is drawn afresh. Spies use it to forget their calls. */
export const beforeEachStory = new Set<(story: Combined) => void>();

export function action(name: string): (...values: unknown[]) => void {
  return Object.assign((...values: unknown[]) => running.story?.log(name, values), { isAction: true });
}
