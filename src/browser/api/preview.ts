import type { Addon } from './addons/addon.js';
import type { DataBuilder } from './builders/data-builder.js';
import type { StoryContext } from './story/context.js';
import type { ScenarioDefinition } from './story/scenario.js';
import type { Renderable, StoryPlaceholder } from './story/story.js';

export interface Preview {
  /** Wraps every story, outside the story's own `setup`. */
  setup?(story: StoryPlaceholder, context: StoryContext): Renderable | void | Promise<Renderable | void>;
  /** Whether a knob updates the element in place instead of making a fresh one. A story can overrule it. */
  keepState?: boolean;
  /** The toolbar, in order. The first wraps the others. By default, `addons.standard()`. */
  addons?: readonly Addon[];
  /** More ways to make an arg's value. They come before Tagbook's own. */
  builders?: readonly DataBuilder[];
  /** Scenarios that every story has, before its own. */
  scenarios?: readonly ScenarioDefinition[];
}

/** The default export of `preview.ts`. */
export function definePreview(preview: Preview): Preview {
  return preview;
}
