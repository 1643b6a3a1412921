import { fixed } from './arg.js';
import type { ArgsInput, ArgValues, DefaultsOf, ScenarioOf, StoryOf, StoryShape } from './story.js';

type RequiredValues<S extends StoryShape> = Pick<S['args'], S['required'] & keyof S['args']>;

export interface StoryTools<S extends StoryShape> {
  Story: object extends StoryOf<S> ? (story?: StoryOf<S>) => StoryOf<S> : (story: StoryOf<S>) => StoryOf<S>;
  Scenario: (scenario: ScenarioOf<S>) => ScenarioOf<S>;
  Defaults: (defaults: DefaultsOf<S>) => DefaultsOf<S>;
  Args: {
    (args: ArgsInput<S>): ArgsInput<S>;
    /** Gives each of these args its value and no knob. */
    fixed(values: ArgValues<S> & RequiredValues<S>): ArgsInput<S>;
  };
}

const asGiven = (value: object = {}): object => value;

const tools = {
  Story: asGiven,
  Scenario: asGiven,
  Defaults: asGiven,
  Args: Object.assign((args: object) => args, {
    fixed: (values: object) =>
      Object.fromEntries(Object.entries(values).map(([name, value]) => [name, fixed(value)])),
  }),
};

/** @internal The bundler points a story file's imports here. */
export const { Story, Scenario, Defaults, Args } = tools;

/** A story is plain data, so the tools of all files differ in their types only. */
export function storyTools<S extends StoryShape>(): StoryTools<S> {
  return tools as unknown as StoryTools<S>;
}
