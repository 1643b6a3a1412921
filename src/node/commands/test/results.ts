import type { AccessibilityViolation, Focus, Step } from '../../../model/scenarios.js';

export type SnapshotState = 'same' | 'changed' | 'missing' | 'written' | 'skipped';

export interface ScenarioResult {
  /** `STORY-ID/SCENARIO-ID`. */
  id: string;
  story: string;
  scenario: string;
  browser: string;
  passed: boolean;
  /** Each reason that it failed. */
  errors: string[];
  /** The fonts, images and stylesheets that did not load. Absent when all did. */
  warnings?: string[];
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

export interface Run extends RunResults {
  /** The report's pictures, by path. */
  images: Map<string, Buffer>;
}
