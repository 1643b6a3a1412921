import type { ScenarioEntry } from './catalog.js';
import type { Json } from './elements.js';

export interface Step {
  text: string;
  passed: boolean;
}

export interface Failure {
  message: string;
  stack?: string;
}

export interface Box {
  x: number;
  y: number;
  width: number;
  height: number;
}

/** A place in a picture, in per cent of its width and height. */
export interface Focus {
  x: number;
  y: number;
}

/** What `tagbook diff` learns of a story by showing it, besides its picture. */
export interface Showing {
  size: { width: number; height: number };
  failure?: string;
  /** Each kind that it fired: the name, and the keys and types of its detail. */
  events: string[];
  /** The theme that it has, and the others that a link could give it. */
  theme?: string;
  themes: string[];
}

/** What a scenario does to the page. Positions are in the canvas's viewport. */
export type InputAction =
  | { type: 'move' | 'click' | 'down' | 'up'; x: number; y: number }
  | { type: 'type'; text: string }
  /** As in `Enter`, `a` or `Shift+Tab`. */
  | { type: 'press'; key: string };

export interface AccessibilityViolation {
  rule: string;
  help: string;
  html: string;
}

export interface AccessibleNode {
  role: string;
  name?: string;
  states?: string[];
  children?: AccessibleNode[];
}

/** What the canvas saw of one run. */
export interface Outcome {
  steps: Step[];
  failure?: Failure;
  /** The fonts and images that did not load. */
  warnings: string[];
  args: Record<string, Json>;
  modes: Record<string, Json>;
  threshold?: number;
  accessibilityTree: AccessibleNode[];
  violations: AccessibilityViolation[];
  /** What the story says that violations do to it. */
  accessibilityVerdict?: 'warn' | 'fail' | 'off';
}

export interface ScenarioJob {
  storyId: string;
  scenario: ScenarioEntry;
  timeout: number;
  /** Selectors of what to paint over before the picture is taken. */
  masks: string[];
  checksAccessibility: boolean;
}

export interface ListedScenario extends ScenarioEntry {
  timeout?: number;
}

/** The scenarios of each story that has its own, and of the rest. Only running the files can tell. */
export interface ScenarioList {
  byStory: Record<string, ListedScenario[]>;
  others: ListedScenario[];
  /** The components whose story files would not load. */
  unloaded: string[];
}

/** What a page of `tagbook test` can ask of the command, and the answers. */
export interface RunnerCommands {
  next(): { list: string[] } | { job: ScenarioJob } | { isOver: true };
  listed(list: ScenarioList): true;
  input(action: InputAction): true;
  fit(size: { width: number; height: number }): true;
  capture(): true;
  done(outcome: Outcome): true;
}

/** Where no mode gives a size. */
export const defaultCanvasSize = { width: 800, height: 600 };

export function failedOutcome(failure: Failure): Outcome {
  return { steps: [], failure, warnings: [], args: {}, modes: {}, accessibilityTree: [], violations: [] };
}
