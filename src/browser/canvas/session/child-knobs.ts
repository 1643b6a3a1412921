import type { ElementView } from '../../../model/controls.js';
import type { Problem } from '../../../model/messages.js';
import type { ComponentSpec } from '../../../model/registry.js';
import type { StoryContext } from '../../api/story/context.js';
import type { Input } from '../inputs/input.js';
import type { StoryMount } from '../mount/story-mount.js';

/** The knobs of a story's other elements, as the session sees them. `children/`, which loads on demand, makes them. */
export interface ChildKnobs {
  readonly inputs: Input[];
  readonly problems: Problem[];
  /** The child whose knobs the panel shows. */
  readonly chosen: { spec: ComponentSpec; inputs: Input[]; element: HTMLElement | undefined } | undefined;
  /** Defines the elements that the link names. One that was upgraded late could put a template's values over the link's. */
  defineLinked(): Promise<void>;
  /** Gives the elements under `root` the link's values. Returns whether that changed any. */
  apply(root: ParentNode, mount: StoryMount, context: StoryContext, signal?: AbortSignal): Promise<boolean>;
  /** As `apply`, for elements that have been drawn, and so can tell their defaults and slots. */
  learn(root: ParentNode, mount: StoryMount, context: StoryContext, signal?: AbortSignal): Promise<void>;
  /** What they have changed by themselves since `learn`. */
  takeChanges(): [Input, unknown][];
  /** What the knobs have given an element. */
  givenTo(element: Element): [Input, unknown][];
  tree(): ElementView[];
  choose(prefix: string): void;
  elementOf(prefix: string): HTMLElement | undefined;
  prefixOf(target: EventTarget): string | undefined;
}
