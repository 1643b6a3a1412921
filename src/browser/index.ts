export { defineAddon } from './addons/addon.js';
export { addons } from './addons/addons.js';
export { defineBuilder } from './builders/data-builder.js';
export { publish, subscribe } from './builders/channel.js';
export { knobs } from './knobs/knobs.js';
export { arg, computed, fixed } from './story/arg.js';
export { Meta, MetaWithArgs } from './story/meta.js';
export { definePreview } from './story/preview.js';
export { spread } from './story/spread.js';

export type { Knob } from './knobs/knob.js';
export type { StoryContext } from './story/context.js';
