import { Meta, computed } from 'tagbook';
import { Story } from './time.stories.g.js';

export const meta = Meta('demo-time', { path: '[Components]/Display', status: 'beta', tags: ['date'] });

export const $Default = Story({
  args: { date: new Date('2025-03-14T09:30:00Z'), locale: computed(({ locale }) => locale) },
});
