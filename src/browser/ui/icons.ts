import { html, type TemplateResult } from 'lit';

export const iconPaths = {
  chevron: 'm6 4 4 4-4 4',
  search: 'M7 12A5 5 0 1 0 7 2a5 5 0 0 0 0 10Zm7 2-3.5-3.5',
  component: 'm5.5 4.5-3.5 3.5 3.5 3.5m5-7 3.5 3.5-3.5 3.5',
  folder: 'M2 4.5a1 1 0 0 1 1-1h3l1.5 1.5H13a1 1 0 0 1 1 1v5.5a1 1 0 0 1-1 1H3a1 1 0 0 1-1-1Z',
  page: 'M4.5 2h4.5l3.5 3.5V13a1 1 0 0 1-1 1h-7a1 1 0 0 1-1-1V3a1 1 0 0 1 1-1ZM6 8.5h4M6 11h4',
  story: 'M8 9a1 1 0 1 0 0-2 1 1 0 0 0 0 2Z',
  menu: 'M2.5 4h11M2.5 8h11M2.5 12h11',
  reset: 'M3 3v3.5h3.5M3.3 6.3A5 5 0 1 1 3.2 9.5',
  open: 'M9.5 2.5h4v4m0-4L8 8M6.5 3.5h-3a1 1 0 0 0-1 1v8a1 1 0 0 0 1 1h8a1 1 0 0 0 1-1v-3',
  pin: 'M5.5 2h5M6.5 2v4.5L4 10h8L9.5 6.5V2M8 10v4',
  more: 'M8 3.5v.1M8 8v.1M8 12.5v.1',
  close: 'm4 4 8 8m0-8-8 8',
  add: 'M8 3v10M3 8h10',
  rotate: 'M13 3v3.5H9.5M12.7 6.3A5 5 0 1 0 12.8 9.5',
  variants: 'M2.5 2.5h4v4h-4Zm7 0h4v4h-4Zm-7 7h4v4h-4Zm7 0h4v4h-4Z',
  copy: 'M5.5 5.5h8v8h-8Zm-3 5v-8h8',
  help: 'M8 14A6 6 0 1 0 8 2a6 6 0 0 0 0 12ZM6.3 6.5A1.7 1.7 0 1 1 8 8.2V9m0 2v.1',
  scenario: 'M5.5 4v8L12 8Z',
  share: 'M8 10V2M5 4.5 8 2l3 2.5M3 8.5v4a1 1 0 0 0 1 1h8a1 1 0 0 0 1-1v-4',
  board: 'M2.5 3h11v8H7l-3 2.5V11H2.5Z',
  image: 'M2.5 3h11v10h-11Zm0 8L6 7.5l5 5.5m-.5-7v.1',
  pick: 'M13 6V3.5a1 1 0 0 0-1-1H3.5a1 1 0 0 0-1 1V12a1 1 0 0 0 1 1H6m1.5-5.5 2.5 6.5 1-3 3-1Z',
  appearance: 'M8 14A6 6 0 1 0 8 2a6 6 0 0 0 0 12ZM8 2v12m0-9.5 3.5-1M8 8l5.5-2M8 11.5 14 9',
  null: 'M8 12.5a4.5 4.5 0 1 0 0-9 4.5 4.5 0 0 0 0 9ZM3 13 13 3',
};

export type IconName = keyof typeof iconPaths;

/** Decorative: whatever holds it carries the label. */
export function icon(name: IconName): TemplateResult {
  return html`<svg class="icon-${name}" viewBox="0 0 16 16" aria-hidden="true">
    <path d=${iconPaths[name]} />
  </svg>`;
}
