import type { Combined } from './annotations.js';
import type { HookState } from './hook-state.js';
import type { StoryContext } from './types.js';

/** Calls the decorators from the outermost in, and the render function last. Each may change the context for the rest. */
export function renderDecorated(
  { render, decorators }: Combined,
  hooks: HookState,
  start: StoryContext,
): unknown {
  const renderAt = (depth: number, context: StoryContext): unknown => {
    const decorator = decorators[depth];
    if (depth < 0) return hooks.run(render, context, () => render(context.args, context));
    const inner = (update?: Partial<StoryContext>): unknown =>
      renderAt(depth - 1, { ...context, ...Object(update) });
    return decorator ? hooks.run(depth, context, () => decorator(inner, context)) : inner();
  };
  return renderAt(decorators.length - 1, start);
}
