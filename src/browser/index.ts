export { knobs } from './knobs/knobs.js';
export { arg, computed, fixed } from './story/arg.js';
export { Meta, MetaWithArgs } from './story/meta.js';
export { definePreview } from './story/preview.js';
export { spread } from './story/spread.js';

export type { Knob } from './knobs/knob.js';
export type { StoryContext } from './story/context.js';
