// How a story in another tool's format takes part. The canvas knows no more of such tools than this.
import type { ComponentSpec } from '../../../model/registry.js';
import type { ParamChanges, Params } from '../../../model/route.js';
import type { StoryData } from '../../../model/samples.js';
import type { Addon } from '../../api/addons/addon.js';
import type { AnyStory } from '../../api/story/story.js';
import type { Input, InputScope } from '../inputs/input.js';
import type { MountOptions, StoryMount } from './story-mount.js';

export interface Adapter {
  /** The toolbar, given the one that the catalog has. */
  addons(usual: readonly Addon[]): readonly Addon[];
  makeInputs(scope: InputScope, spec: ComponentSpec): Input[];
  /** Changes that put what a link says in the other tool's way into Tagbook's. */
  translate(params: Params, inputs: Input[]): ParamChanges;
  mount(options: MountOptions): StoryMount;
}

export interface CanvasStory extends AnyStory, Omit<StoryData, 'args' | 'slots'> {
  adapter?: Adapter;
  /** Options for axe, and what its violations do to a test, in place of the config's. */
  accessibility?: { options?: object; verdict?: 'warn' | 'fail' | 'off' };
}
