import type { StoryContext } from './context.js';
import type { Renderable, StoryPlaceholder } from './story.js';

export interface Preview {
  /** Wraps every story, outside the story's own `setup`. */
  setup?(story: StoryPlaceholder, context: StoryContext): Renderable | void | Promise<Renderable | void>;
  /** Whether a knob updates the element in place instead of making a fresh one. A story can overrule it. */
  keepState?: boolean;
}

/** The default export of `preview.ts`. */
export function definePreview(preview: Preview): Preview {
  return preview;
}
