import { Meta, knobs } from 'tagbook';
import { Defaults, Scenario, Story } from './progress.stories.g.js';

export const meta = Meta('demo-progress', { path: '[Components]/Display', tags: ['spinner', 'loading'] });

const weights = [0.05, 0.1, 0.2];

export const defaults = Defaults({
  args: {
    label: 'Upload',
    thickness: knobs.customSlider(0.1, {
      min: 0,
      max: 2,
      encode: (thickness) => weights.indexOf(thickness),
      decode: (position) => weights[Math.round(position)] ?? 0.1,
      label: (thickness) => ['Thin', 'Regular', 'Bold'][weights.indexOf(thickness)] ?? '',
    }),
  },
  // A fresh element would jump to each value instead of moving there.
  keepState: true,
});

export const $Default = Story({
  args: { value: knobs.percentage(0.65) },
  scenarios: [
    Scenario({
      name: 'Midway',
      args: { value: 0 },
      async run({ tester, args, expect }) {
        tester.element.value = 1;
        await tester.pump(args.duration / 2);
        expect(tester.element.shadowRoot?.getAnimations()[0]?.currentTime).to.equal(args.duration / 2);
      },
    }),
    Scenario({
      name: 'Finished',
      args: { value: 0 },
      async run({ tester, args, expect }) {
        tester.element.value = 1;
        await tester.pump(args.duration);
        expect(tester.element.shadowRoot?.getAnimations()).to.have.length(0);
      },
    }),
  ],
});

export const $Indeterminate = Story({ args: { indeterminate: true } });

export const $Uploading = Story({
  setup(_, { args, onCleanup }) {
    const timer = setInterval(() => args.$.value.update(Math.min(1, args.value + 0.25)), 2000);
    onCleanup(() => clearInterval(timer));
  },
});
