import { html, type TemplateResult } from 'lit';

const paths = {
  plus: 'M3 8h10M8 3v10',
  minus: 'M3 8h10',
  close: 'M4 4l8 8M12 4l-8 8',
  person: 'M8 7.5a2.5 2.5 0 1 0 0-5 2.5 2.5 0 0 0 0 5ZM3 13.5c.7-2 2.5-3 5-3s4.3 1 5 3',
};

/** A decorative icon. Whatever holds it supplies the accessible name. */
export function icon(name: keyof typeof paths): TemplateResult {
  return html`<svg class="icon" viewBox="0 0 16 16" aria-hidden="true"><path d=${paths[name]} /></svg>`;
}
