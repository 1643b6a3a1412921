import type { AccessibilityViolation, Step } from '../../model/scenarios.js';

export type SnapshotState = 'same' | 'changed' | 'missing' | 'written' | 'skipped';

/** A place in a picture, in per cent of its width and height. */
export interface Focus {
  x: number;
  y: number;
}

export interface ScenarioResult {
  /** `STORY-ID/SCENARIO-ID`. */
  id: string;
  story: string;
  scenario: string;
  browser: string;
  passed: boolean;
  /** Each reason that it failed. */
  errors: string[];
  /** The line of the story file, from the project's root. */
  place?: string;
  steps: Step[];
  violations: AccessibilityViolation[];
  snapshot: SnapshotState;
  /** Paths in the report's folder. */
  images?: { before?: string; after: string; difference?: string };
  /** Where a changed picture differs. */
  focus?: Focus;
  milliseconds: number;
}

/** The contents of `results.json`. */
export interface RunResults {
  generator: 'tagbook';
  formatVersion: 1;
  /** Such as `2/4`, when this is a part of a run. */
  shard?: string;
  results: ScenarioResult[];
  /** Baselines that no scenario has, from the project's root. */
  stale: string[];
}
