import type { StoryContext } from '../../api/story/context.js';
import { Cleanups } from '../../base/cleanups.js';
import type { CanvasModes } from '../modes.js';

export interface OwnedContext {
  context: StoryContext;
  cleanups: Cleanups;
  /** Whether a mode has changed that this build depends on. Others, such as zoom, need no new build. */
  isStale(): boolean;
}

export function makeContext(story: StoryContext['story'], modes: CanvasModes): OwnedContext {
  const cleanups = new Cleanups();
  const readers: Record<string, () => unknown> = {
    theme: () =>
      modes.values.theme ?? (matchMedia('(prefers-color-scheme: dark)').matches ? 'dark' : 'light'),
    locale: () => modes.values.locale ?? navigator.language,
    direction: () => modes.direction,
    viewport: () => ({ width: modes.size?.width ?? innerWidth, height: modes.size?.height ?? innerHeight }),
    modes: () => modes.values,
  };
  // Many elements read `lang` and `dir` only as they connect, so those count as read by every story.
  const always = (): string => `${modes.wrapping} ${modes.values.locale} ${modes.direction}`;
  const seen = new Map<() => unknown, string>([[always, JSON.stringify(always())]]);
  const context = {
    story,
    signal: cleanups.signal,
    onCleanup: (cleanup: () => unknown) => cleanups.add(cleanup),
  };
  for (const [name, read] of Object.entries(readers)) {
    const get = (): unknown => {
      seen.set(read, JSON.stringify(read()));
      return read();
    };
    Object.defineProperty(context, name, { get, enumerable: true });
  }
  return {
    context: context as StoryContext,
    cleanups,
    isStale: () => [...seen].some(([read, value]) => JSON.stringify(read()) !== value),
  };
}
