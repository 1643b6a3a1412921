import { kebabCase } from '../../../model/ids.js';
import type { Preview } from '../../api/preview.js';
import { fixed } from '../../api/story/arg.js';
import type { ScenarioDefinition } from '../../api/story/scenario.js';
import type { AnyStory } from '../../api/story/story.js';

export type AnyScenario = ScenarioDefinition & { id: string };

/** The catalog's scenarios, then the story's. A story that has none either way gets `Default`. */
export function scenariosOf(preview: Preview, story: Pick<AnyStory, 'scenarios'>): AnyScenario[] {
  const all = [...(preview.scenarios ?? []), ...(story.scenarios ?? [])] as ScenarioDefinition[];
  return (all.length ? all : [{ name: 'Default' }]).map((scenario) => ({
    ...scenario,
    id: kebabCase(scenario.name),
  }));
}

/** The story as a scenario plays it: no knob or link can change it. */
export function underScenario(preview: Preview, id: string, story: AnyStory): [AnyStory, AnyScenario] {
  const scenario = scenariosOf(preview, story).find((each) => each.id === id);
  if (!scenario) throw new Error(`This story has no scenario "${id}".`);
  const { args = {}, modes = {}, mergeModes } = scenario;
  const given = Object.entries(args).map(([name, value]) => [name, fixed(value)]);
  const played = {
    ...story,
    args: { ...story.args, ...Object.fromEntries(given) },
    modes: mergeModes ? mergeModes(story.modes ?? {}, modes) : { ...story.modes, ...modes },
    controls: false,
  };
  return [played, scenario];
}
