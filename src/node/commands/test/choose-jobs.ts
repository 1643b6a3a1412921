import picomatch from 'picomatch';
import { componentIdOf } from '../../../model/ids.js';
import type { ListedScenario, ScenarioJob, ScenarioList } from '../../../model/scenarios.js';
import { UserError, type Place } from '../../base/diagnostics.js';
import type { Generated } from '../../generate/generated.js';
import type { Accepted } from './accept.js';

export interface Selection {
  /** Parts of ids, or globs. A scenario runs when any matches. */
  filters: string[];
  /** For `--watch` and `--changed`: only these components. */
  only?: Set<string>;
  /** For `--accept`: only these scenarios. */
  accepted?: Accepted;
  shard?: { index: number; count: number };
}

const defaultTimeout = 15_000;

export function idOf({ storyId, scenario }: ScenarioJob): string {
  return `${storyId}/${scenario.id}`;
}

function assertOwnIds(scenarios: ListedScenario[], storyId: string, place: Place | undefined): void {
  const seen = new Set<string>();
  for (const { id, name } of scenarios) {
    if (!id || seen.has(id)) {
      throw new UserError({
        code: 'duplicate-id',
        ...place,
        message: `The scenario "${name}" of ${storyId} has no name of its own.`,
        remedy: 'Rename it. The scenarios in preview.ts count too.',
      });
    }
    seen.add(id);
  }
}

export function allJobs({ project, components }: Generated, list: ScenarioList): ScenarioJob[] {
  const { timeout = defaultTimeout, masks = [], accessibility } = project.config.test ?? {};
  const stories = components
    .flatMap((component) => component.stories)
    .filter(({ isUntested }) => !isUntested);
  return stories.flatMap(({ id: storyId, place }) => {
    const scenarios = list.byStory[storyId] ?? list.others;
    assertOwnIds(scenarios, storyId, place);
    return scenarios.map((scenario) => ({
      storyId,
      scenario,
      timeout: scenario.timeout ?? timeout,
      masks,
      checksAccessibility: accessibility !== 'off',
    }));
  });
}

function acceptedJobs(jobs: ScenarioJob[], accepted: Accepted): ScenarioJob[] {
  const known = new Set(jobs.map(idOf));
  const unknown = [...accepted.keys()].filter((id) => !known.has(id));
  if (!unknown.length) return jobs.filter((job) => accepted.has(idOf(job)));
  throw new UserError({
    code: 'no-scenarios',
    message: `There is no scenario ${unknown.join(', ')}, so nothing was accepted.`,
    remedy: 'Check out the commit that the report was made from. An id is STORY/SCENARIO, in full.',
  });
}

export function chosenJobs(
  jobs: ScenarioJob[],
  { filters, only, accepted, shard }: Selection,
): ScenarioJob[] {
  if (accepted) return acceptedJobs(jobs, accepted);
  const isMatch = (id: string): boolean =>
    !filters.length ||
    filters.some((filter) => id.includes(filter) || picomatch.isMatch(id, filter, { bash: true }));
  const matching = jobs.filter((job) => isMatch(idOf(job)));
  if (!matching.length) {
    throw new UserError({
      code: 'no-scenarios',
      message: `No scenario matches ${filters.join(' or ')}.`,
      remedy: `Give a part of an id such as ${jobs[0] ? idOf(jobs[0]) : 'STORY/SCENARIO'}.`,
    });
  }
  return matching
    .filter((_, index) => !shard || index % shard.count === shard.index - 1)
    .filter(({ storyId }) => !only || only.has(componentIdOf(storyId)));
}
