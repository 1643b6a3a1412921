import type { Cleanup, StoryContext } from './types.js';

/** What one call of a hook keeps from one drawing to the next. */
export interface Slot {
  value?: unknown;
  dependencies?: readonly unknown[];
  cleanup?: Cleanup;
}

interface Call {
  state: HookState;
  slots: Slot[];
  next: number;
  context: StoryContext;
}

const calls: Call[] = [];

/** The decorator or render function that is running. */
export function currentCall(): Call {
  const call = calls.at(-1);
  if (!call) throw new Error("Storybook's hooks can be called only while a story or a decorator renders.");
  return call;
}

export function nextSlot(): Slot {
  const call = currentCall();
  const slot = call.slots[call.next] ?? {};
  call.slots[call.next++] = slot;
  return slot;
}

/** The hooks of one story and its decorators. Each function's are known by the order in which it calls them. */
export class HookState {
  /** To run once the story is in the document. */
  effects: (() => void)[] = [];
  private readonly slotsByOwner = new Map<unknown, Slot[]>();

  run<T>(owner: unknown, context: StoryContext, action: () => T): T {
    const slots = this.slotsByOwner.get(owner) ?? [];
    this.slotsByOwner.set(owner, slots);
    calls.push({ state: this, slots, next: 0, context });
    try {
      return action();
    } finally {
      calls.pop();
    }
  }

  runEffects(): void {
    for (const effect of this.effects.splice(0)) effect();
  }

  end(): void {
    for (const { cleanup } of [...this.slotsByOwner.values()].flat()) cleanup?.();
  }
}
