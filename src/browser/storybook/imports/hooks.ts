// The hooks of `storybook/preview-api`.
import { channel } from '../channel.js';
import { currentCall, nextSlot, type Slot } from '../hook-state.js';
import { running } from '../running-story.js';
import type { Cleanup, StoryContext, Values } from '../types.js';

type Dependencies = readonly unknown[] | undefined;

/** Notes the dependencies, and tells whether they differ from the last. Without any, they always do. */
function hasChanged(slot: Slot, dependencies: Dependencies): boolean {
  const last = slot.dependencies;
  slot.dependencies = dependencies;
  if (!last || !dependencies || last.length !== dependencies.length) return true;
  return dependencies.some((each, index) => !Object.is(each, last[index]));
}

export function useMemo<T>(make: () => T, dependencies?: Dependencies): T {
  const slot = nextSlot();
  if (hasChanged(slot, dependencies)) slot.value = make();
  return slot.value as T;
}

export function useCallback<T>(callback: T, dependencies?: Dependencies): T {
  return useMemo(() => callback, dependencies);
}

export function useRef<T>(initial: T): { current: T } {
  return useMemo(() => ({ current: initial }), []);
}

export function useState<T>(initial: T | (() => T)): [T, (update: T | ((last: T) => T)) => void] {
  const state = useMemo(() => ({ current: initial instanceof Function ? initial() : initial }), []);
  const { story } = running;
  const setState = (update: T | ((last: T) => T)): void => {
    const value = update instanceof Function ? update(state.current) : update;
    if (Object.is(value, state.current) && value !== Object(value)) return;
    state.current = value;
    story?.redraw();
  };
  return [state.current, setState];
}

export function useReducer<T, Action>(
  reduce: (state: T, action: Action) => T,
  initial: T,
  start?: (initial: T) => T,
): [T, (action: Action) => void] {
  const [state, setState] = useState(() => (start ? start(initial) : initial));
  return [state, (action) => setState((last) => reduce(last, action))];
}

export function useEffect(effect: () => unknown, dependencies?: Dependencies): void {
  const slot = nextSlot();
  if (!hasChanged(slot, dependencies)) return;
  currentCall().state.effects.push(() => {
    slot.cleanup?.();
    const cleanup = effect();
    slot.cleanup = typeof cleanup === 'function' ? (cleanup as Cleanup) : undefined;
  });
}

export function useStoryContext(): StoryContext {
  return currentCall().context;
}

export function useParameter(name: string, fallback?: unknown): unknown {
  return useStoryContext().parameters[name] ?? fallback;
}

export function useArgs(): [Values, (values: Values) => void, (names?: string[]) => void] {
  const { story } = running;
  return [useStoryContext().args, (values) => story?.updateArgs(values), (names) => story?.resetArgs(names)];
}

export function useGlobals(): [Values, (values: Values) => void] {
  const { story } = running;
  return [useStoryContext().globals, (values) => story?.updateGlobals(values)];
}

export function useChannel(
  listeners: Record<string, () => void>,
  dependencies: Dependencies = [],
): typeof channel.emit {
  useEffect(() => {
    const entries = Object.entries(listeners);
    for (const [type, listener] of entries) channel.on(type, listener);
    return () => entries.forEach(([type, listener]) => channel.off(type, listener));
  }, dependencies);
  return channel.emit;
}
