// Storybook's event channel, as far as stories use it.
import { running } from './running-story.js';
import type { Values } from './types.js';

type Listener = (...values: never[]) => void;

const listeners = new Map<string, Set<Listener>>();

/** The events by which a story asks Storybook for something. */
const requests: Record<string, (payload: Values) => void> = {
  updateStoryArgs: ({ updatedArgs }) => running.story?.updateArgs(updatedArgs as Values),
  resetStoryArgs: ({ argNames }) => running.story?.resetArgs(argNames as string[] | undefined),
  updateGlobals: ({ globals }) => running.story?.updateGlobals(globals as Values),
  forceReRender: () => running.story?.redraw(),
};

export const channel = {
  on(type: string, listener: Listener): void {
    listeners.set(type, (listeners.get(type) ?? new Set<Listener>()).add(listener));
  },
  off(type: string, listener: Listener): void {
    listeners.get(type)?.delete(listener);
  },
  once(type: string, listener: Listener): void {
    const first: Listener = (...values) => {
      channel.off(type, first);
      listener(...values);
    };
    channel.on(type, first);
  },
  addListener: (type: string, listener: Listener): void => channel.on(type, listener),
  removeListener: (type: string, listener: Listener): void => channel.off(type, listener),
  emit(type: string, ...values: unknown[]): void {
    const payload = Object(values[0]) as Values;
    // A timer of a story that has been left may still ask.
    if ((payload.storyId ?? running.story?.id) === running.story?.id) requests[type]?.(payload);
    for (const listener of [...(listeners.get(type) ?? [])]) listener(...(values as never[]));
  },
};

// Stories reach it by this name too, and Storybook's page defines `global`.
Object.assign(window, { __STORYBOOK_ADDONS_CHANNEL__: channel, global: window });
