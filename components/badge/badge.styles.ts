import { css } from 'lit';
import { base, tones } from '../shared/styles.js';

export const styles = css`
  ${base}
  ${tones}

  :host {
    display: inline-flex;
    vertical-align: middle;
  }

  span {
    display: inline-flex;
    align-items: center;
    gap: 0.35em;
    min-height: 1.85em;
    padding: 0 0.65em;
    border: 1px solid color-mix(in srgb, var(--_tone) 25%, var(--_surface));
    border-radius: calc(var(--_radius) * 0.75);
    background: color-mix(in srgb, var(--_tone) 10%, var(--_surface));
    color: var(--_tone);
    font-size: var(--demo-badge-font-size, 0.75rem);
    font-weight: 600;
    white-space: nowrap;
  }

  span[data-pill] {
    border-radius: 1em;
  }
`;
