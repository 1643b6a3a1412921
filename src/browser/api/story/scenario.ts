import type { expect } from 'chai';
import type { Modes } from './context.js';

/** A string must match the whole text, whatever its white space. */
export type TextMatch = string | RegExp;

export interface RoleOptions {
  name?: TextMatch;
}

/** Queries see through open shadow roots. `getBy…` throws unless exactly one element matches. */
export interface Tester<StoryElement> {
  /** The story's element. */
  readonly element: StoryElement;
  /** The events that the story has fired so far, oldest first. */
  readonly events: readonly Event[];

  getByRole(role: string, options?: RoleOptions): HTMLElement;
  getAllByRole(role: string, options?: RoleOptions): HTMLElement[];
  getByText(text: TextMatch): HTMLElement;
  getAllByText(text: TextMatch): HTMLElement[];
  getByLabel(label: TextMatch): HTMLElement;
  getAllByLabel(label: TextMatch): HTMLElement[];
  /** Unlike the others, these two find hidden elements too. */
  getBySelector(selector: string): HTMLElement;
  getAllBySelector(selector: string): HTMLElement[];

  click(target: Element): Promise<void>;
  hover(target: Element): Promise<void>;
  /** Focuses the target and types at the end of its text. */
  type(target: Element, text: string): Promise<void>;
  /** Presses a key, such as `Enter` or `Shift+Tab`, wherever the focus is. */
  press(key: string): Promise<void>;
  /** Drags to another element, or by so many pixels. */
  drag(source: Element, to: Element | { x: number; y: number }): Promise<void>;

  /** Lets updates, fonts, images, short timers and finite animations finish. */
  settle(): Promise<void>;
  /** Moves timers, animation frames and animations on by exactly this much. Time stands still otherwise. */
  pump(milliseconds: number): Promise<void>;
}

export interface ScenarioRun<StoryElement, Args> {
  tester: Tester<StoryElement>;
  /** As they were when the scenario began. */
  args: Args;
  expect: typeof expect;
}

export interface ScenarioDefinition<
  StoryElement = HTMLElement,
  Args = Readonly<Record<string, unknown>>,
  Given = Args,
> {
  name: string;
  args?: Given;
  modes?: Modes;
  /** By default the scenario's modes are laid over the story's. */
  mergeModes?(storyModes: Modes, scenarioModes: Modes): Modes;
  /** `false` starts `run` with the story's opening animations at their first frame, not their last. */
  settled?: boolean;
  /** Selectors of what to paint over in the snapshot. */
  masks?: readonly string[];
  /** The share of the snapshot's pixels, from 0 to 1, that may differ. */
  threshold?: number;
  /** Milliseconds for this scenario under `tagbook test`, in place of the config's. */
  timeout?: number;
  run?(tools: ScenarioRun<StoryElement, Args>): void | Promise<void>;
}
