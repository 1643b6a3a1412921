import { Meta } from 'tagbook';
import { Story } from './switch.stories.g.js';

export const meta = Meta('demo-switch', { path: '[Components]/Inputs', tags: ['toggle'] });

export const $Default = Story({ args: { checked: true }, slots: { default: 'Email me about replies' } });
