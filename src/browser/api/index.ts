export { defineAddon } from './addons/addon.js';
export { addons } from './addons/addons.js';
export { defineBuilder } from './builders/data-builder.js';
export { publish, subscribe } from './builders/channel.js';
export { knobs } from './knobs/knobs.js';
export { arg, computed, fixed } from './story/arg.js';
export { Meta, MetaWithArgs } from './story/meta.js';
export { definePreview } from './preview.js';
export { spread } from './story/spread.js';

// With `declaration` on, TypeScript must be able to name what each function above returns.
export type { Addon } from './addons/addon.js';
export type { DataBuilder } from './builders/data-builder.js';
export type { ComponentMeta } from './story/meta.js';
export type { Preview } from './preview.js';
export type { Knob } from './knobs/knob.js';
export type { StoryContext } from './story/context.js';
