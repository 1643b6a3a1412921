import { Meta, arg } from 'tagbook';
import { Tone } from '../shared/types.js';
import { Story } from './badge.stories.g.js';

export const meta = Meta('demo-badge', { path: '[Components]/Display' });

export const $Default = Story({
  args: { tone: arg({ value: Tone.Success, control: 'radio' }) },
  slots: { default: 'Paid' },
});
