// For generated files only: they are rewritten by the version that reads them, so this may change.
export { storyTools, type StoryTools } from './story/story-tools.js';
export type { ArgsInput, PropertyOf, ResolvedArgs, ScenarioOf, StoryOf, DefaultsOf } from './story/story.js';
/** @internal */
export { Args, Defaults, Scenario, Story } from './story/story-tools.js';
