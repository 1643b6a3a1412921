import type { Size } from '../../../model/messages.js';
import type { Knob } from '../knobs/knob.js';
import type { StoryContext } from '../story/context.js';
import type { Renderable, StoryPlaceholder } from '../story/story.js';

export interface PanelItem {
  title: string;
  detail?: string;
  badge?: string;
  /** Pointed at on the canvas when a person chooses the item. */
  element?: Element;
}

export interface AddonContext {
  /** The element that holds the story. */
  readonly stage: HTMLElement;
  /** Runs `cleanup` before the addon's next value is applied. */
  onCleanup(cleanup: () => unknown): void;
  /** Runs `callback` each time that a story has rendered, before it counts as ready. */
  onRender(callback: () => unknown): void;
  /** Lists items in a tab under the canvas, until the cleanup. */
  showPanel(items: readonly PanelItem[], emptyText?: string): void;
  /** Sizes the canvas's frame, until the cleanup, so that media queries respond. */
  resize(size: Size): Promise<void>;
}

export interface Addon<T = unknown> {
  /** Its name in a link's `mode.NAME` and in a story's `modes`. */
  id: string;
  label: string;
  /** An SVG path, stroked on a 16 by 16 grid. Without one, the toolbar shows the label. */
  icon?: string;
  /** The addon's values, its default, and its control in the toolbar. */
  knob: Knob<T>;
  /** Changes the canvas's document. It runs when the value changes, and lasts from story to story. */
  apply?(value: T, context: AddonContext): unknown;
  /** Wraps each story, as `setup` does. A new value builds the story again. */
  wrap?(
    story: StoryPlaceholder,
    value: T,
    context: StoryContext,
  ): Renderable | void | Promise<Renderable | void>;
}

export function defineAddon<T>(addon: Addon<T>): Addon<T> {
  return addon;
}
