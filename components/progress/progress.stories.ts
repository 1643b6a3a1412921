import { Meta, knobs } from 'tagbook';
import { Defaults, Story } from './progress.stories.g.js';

export const meta = Meta('demo-progress', { path: '[Components]/Display', tags: ['spinner', 'loading'] });

// A fresh element would jump to each value instead of moving there.
export const defaults = Defaults({ args: { label: 'Upload' }, keepState: true });

export const $Default = Story({
  args: { value: knobs.number(0.65, { min: 0, max: 1, step: 0.01, slider: true }) },
});

export const $Indeterminate = Story({ args: { indeterminate: true } });

export const $Uploading = Story({
  setup(_, { args, onCleanup }) {
    const timer = setInterval(() => args.$.value.update(Math.min(1, args.value + 0.25)), 2000);
    onCleanup(() => clearInterval(timer));
  },
});
