import { Meta } from 'tagbook';
import { Story } from './card.stories.g.js';

export const meta = Meta('demo-card', { path: '[Components]/Layout' });

export const $Default = Story({
  slots: {
    header: 'Team plan',
    default: 'Unlimited projects for up to twenty people, billed monthly.',
    footer:
      '<demo-button variant="ghost">Compare</demo-button>\n<demo-button variant="primary">Upgrade</demo-button>',
  },
});
