import type { Params } from '../../model/route.js';
import type { Modes, StoryContext } from '../story/context.js';

export interface OwnedContext {
  context: StoryContext;
  /** Runs the cleanups, newest first. One that is added afterwards runs at once. */
  dispose(): Promise<void>;
}

export function modesOf(storyModes: Modes | undefined, params: Params): Modes {
  const fromLink = Object.entries(params).flatMap(([key, value]) =>
    key.startsWith('mode.') ? [[key.slice(5), value]] : [],
  );
  return { ...storyModes, ...Object.fromEntries(fromLink) };
}

export function makeContext(story: StoryContext['story'], modes: Modes): OwnedContext {
  const cleanups: (() => unknown)[] = [];
  const ended = new AbortController();
  const run = async (cleanup: () => unknown): Promise<void> => {
    try {
      await cleanup();
    } catch (error) {
      console.error(`A cleanup of ${story.id} failed.`, error);
    }
  };
  return {
    context: {
      story,
      modes,
      theme: String(modes.theme ?? (matchMedia('(prefers-color-scheme: dark)').matches ? 'dark' : 'light')),
      locale: String(modes.locale ?? navigator.language),
      direction: modes.direction === 'rtl' ? 'rtl' : 'ltr',
      viewport: { width: innerWidth, height: innerHeight },
      signal: ended.signal,
      onCleanup: (cleanup) => void (ended.signal.aborted ? run(cleanup) : cleanups.unshift(cleanup)),
    },
    async dispose() {
      ended.abort();
      for (const cleanup of cleanups.splice(0)) await run(cleanup);
    },
  };
}
