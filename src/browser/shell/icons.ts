import { html, type TemplateResult } from 'lit';

const paths = {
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
  null: 'M8 12.5a4.5 4.5 0 1 0 0-9 4.5 4.5 0 0 0 0 9ZM3 13 13 3',
};

export type IconName = keyof typeof paths;

/** Decorative: whatever holds it carries the label. */
export function icon(name: IconName): TemplateResult {
  return html`<svg class="icon-${name}" viewBox="0 0 16 16" aria-hidden="true">
    <path d=${paths[name]} />
  </svg>`;
}
