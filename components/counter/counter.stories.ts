import { html } from 'lit';
import { Meta, arg, fixed, knobs, spread } from 'tagbook';
import { Args, Scenario, Story } from './counter.stories.g.js';

export const meta = Meta('demo-counter', {
  name: 'Step Counter',
  path: '[Components]/Inputs',
  tags: ['number', 'quantity', 'stepper'],
});

export const $Default = Story({
  args: { label: 'Guests', value: knobs.int(2, { min: 0, max: 10 }), max: 10, disabled: fixed(false) },
  slots: { hint: 'Up to ten' },
  scenarios: [
    Scenario({
      name: 'Incremented',
      async run({ tester, args, expect }) {
        await tester.click(tester.getByRole('button', { name: 'Add' }));
        expect(tester.element.value).to.equal(args.value + 1);
        expect(tester.events.map(({ type }) => type)).to.include('demo-change');
      },
    }),
    Scenario({ name: 'Full', args: { value: 10 } }),
  ],
});

/** The text and the button around the counter use the same arg as the counter does. */
export const $InAnOrder = Story({
  args: {
    label: 'Tickets',
    value: 3,
    max: arg({ value: 8, label: 'Seats left' }),
    step: arg({ hidden: true }),
  },
  builder: (args) => html`
    <demo-counter ${spread(args)}></demo-counter>
    <p>Total: €${args.value * 12}</p>
    <demo-button size="small" @click=${() => args.$.value.update(0)}>Empty the basket</demo-button>
  `,
});

export const $Disabled = Story({
  args: Args.fixed({ label: 'Rooms', value: 1, disabled: true }),
  controls: false,
});
