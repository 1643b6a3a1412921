import { html } from 'lit';
import { Meta, arg, spread } from 'tagbook';
import { Defaults, Story } from './button.stories.g.js';

export const meta = Meta('demo-button', {
  path: '[Components]/Actions',
  blocks: [
    {
      insertBefore: 'stories',
      blocks: [
        { type: 'text', text: '## Every variant and size' },
        { type: 'grid', rows: 'variant', columns: 'size' },
      ],
    },
  ],
});

export const defaults = Defaults({
  args: { size: arg({ control: 'segments' }) },
  slots: { default: 'Save changes' },
});

export const $Primary = Story({ args: { variant: 'primary' } });

/** Use one primary button in a view, and `danger` only for what cannot be undone. */
export const $Variants = Story({
  setup: (story) =>
    html`<div style="display: flex; flex-wrap: wrap; gap: 8px; justify-content: center">${story}</div>`,
  builder: (args) =>
    html`${(['primary', 'secondary', 'ghost', 'danger'] as const).map(
      (variant) => html`<demo-button ${spread({ ...args, variant })}></demo-button>`,
    )}`,
});

export const $Loading = Story({ args: { variant: 'primary', loading: true } });
