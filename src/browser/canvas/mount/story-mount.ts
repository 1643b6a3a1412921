import type { Report } from '../../../model/messages.js';
import type { ParamChanges } from '../../../model/route.js';
import type { Step } from '../../../model/scenarios.js';
import type { StoryContext } from '../../api/story/context.js';
import type { AnyStory } from '../../api/story/story.js';
import type { LoadedComponent } from '../elements/library.js';
import type { LiveElement } from '../elements/live-element.js';
import type { Input } from '../inputs/input.js';
import type { CanvasModes } from '../modes.js';
import type { StoryArgs } from './story-args.js';
import type { Target } from './target.js';

export interface MountOptions {
  component: LoadedComponent;
  story: AnyStory;
  live: LiveElement | undefined;
  inputs: Input[];
  context: StoryContext;
  modes: CanvasModes;
  report(report: Report): void;
  update(values: [Input, unknown][]): void;
  /** Changes the link, as a person would with the knobs or the toolbar. */
  changeParams(changes: ParamChanges): void;
}

/** One build of a story. */
export interface StoryMount {
  readonly args: StoryArgs;
  /** The elements that take the inputs. The first is the story's own. */
  readonly targets: Target[];
  /** The first element with the story's tag, whether or not it takes the inputs. */
  readonly subject: HTMLElement | undefined;
  readonly hasTemplate: boolean;
  /** Does all that can be done while the last build is still showing. */
  build(): Promise<void>;
  attach(stage: HTMLElement): void | Promise<void>;
  /** Brings the DOM up to date in place. Returns false when only a new build can. */
  update(stage: HTMLElement): Promise<boolean>;
  applyInputs(root: ParentNode): Promise<void>;
  /** What the story made, without what wraps it. */
  ownNodes(): Node[];
  /** Steps that the story takes by itself, once, after it is drawn. It rejects if one fails. */
  play?(onStep: (step: Step) => void): Promise<void>;
}
