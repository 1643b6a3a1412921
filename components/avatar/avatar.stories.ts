import { Meta } from 'tagbook';
import { Story } from './avatar.stories.g.js';

export const meta = Meta('demo-avatar', { path: '[Components]/Display' });

export const $Default = Story({ args: { user: { name: 'Ada Lovelace', status: 'online' }, size: 'large' } });
