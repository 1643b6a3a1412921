import { html } from 'lit';
import { Meta, spread } from 'tagbook';
import { Story } from './dialog.stories.g.js';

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
});
