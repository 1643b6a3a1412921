import { Meta, fixed, knobs } from 'tagbook';
import { Defaults, Scenario, Story } from './field.stories.g.js';

export const meta = Meta('demo-field', {
  path: '[Components]/Inputs',
  tags: ['input', 'textarea'],
});

export const defaults = Defaults({
  setup: (story) => `<form style="max-width: 20rem">${story}</form>`,
});

export const $Default = Story({
  args: { label: 'City', placeholder: 'Where to?', suggestions: ['Lisbon', 'Oslo', 'Quito'] },
  slots: { hint: 'We deliver within two days.' },
});

export const $Multiline = Story({
  args: {
    label: 'Message',
    multiline: fixed(true),
    maxLength: 280,
    value: knobs.text('Hello,\nis the room free in May?', { multiline: true }),
  },
});

/** Leave the field to see the message. */
export const $Validated = Story({
  args: {
    label: 'User name',
    value: 'ada lovelace',
    validator: (value) => (value.includes(' ') ? 'A user name has no spaces.' : undefined),
  },
  scenarios: [
    Scenario({
      name: 'Refused',
      args: { value: '' },
      async run({ tester, expect }) {
        await tester.type(tester.getByLabel('User name'), 'a b');
        await tester.press('Tab');
        expect(tester.getAllByText('A user name has no spaces.')).to.have.length(1);
      },
    }),
  ],
});
