import type { Failure, InputAction, Step } from '../../../model/scenarios.js';
import type { AnyScenario } from './scenarios.js';

/** One play of one scenario, as the canvas sees it. The tester, which loads on demand, makes it. */
export interface Player {
  readonly steps: Step[];
  readonly events: Event[];
  readonly failure: Failure | undefined;
  readonly hasBegun: boolean;
  /** The args when the scenario began. */
  readonly args: Record<string, unknown>;
  play(scenario: AnyScenario, input?: (action: InputAction) => Promise<unknown>): Promise<void>;
  end(): void;
}
