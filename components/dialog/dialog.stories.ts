import { html } from 'lit';
import { Meta, spread } from 'tagbook';
import { Scenario, Story } from './dialog.stories.g.js';

export const meta = Meta('demo-dialog', { path: '[Components]/Layout', tags: ['modal'] });

export const $Default = Story({
  args: { heading: 'Discard the draft?', open: true },
  slots: { default: 'Your changes since this morning will be lost.' },
  builder: (args) => html`
    <demo-button @click=${() => args.$.open.update(true)}>Open the dialog</demo-button>
    <demo-dialog ${spread(args)}>
      <demo-button slot="footer" @click=${() => args.$.open.update(false)}>Keep it</demo-button>
      <demo-button slot="footer" variant="danger" @click=${() => args.$.open.update(false)}
        >Discard</demo-button
      >
    </demo-dialog>
  `,
  scenarios: [
    Scenario({
      name: 'By keyboard',
      args: { open: false },
      async run({ tester, expect }) {
        await tester.press('Tab');
        await tester.press('Enter');
        await tester.settle();
        expect(tester.getAllByRole('dialog')).to.have.length(1);
        await tester.press('Escape');
        await tester.settle();
        expect(tester.element.open).to.equal(false);
      },
    }),
  ],
});
