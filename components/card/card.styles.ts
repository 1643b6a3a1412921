import { css } from 'lit';
import { base, prose } from '../shared/styles.js';

export const styles = css`
  ${base}
  ${prose}

  :host {
    display: grid;
  }

  .card {
    --_padding: var(--demo-card-padding, 1.25rem);
    display: flex;
    flex-direction: column;
    overflow: hidden;
    border: 1px solid var(--_border);
    border-radius: var(--demo-card-radius, var(--_radius-large));
    background: var(--_surface);
    color: var(--_text);
  }

  [data-elevation='1'] {
    box-shadow: 0 1px 3px var(--_shadow);
  }

  [data-elevation='2'] {
    box-shadow:
      0 1px 3px var(--_shadow),
      0 10px 24px -6px var(--_shadow);
  }

  .header,
  .body,
  .footer {
    padding: var(--_padding);
  }

  .header {
    font-size: 1.0625rem;
    font-weight: 600;
  }

  .header ::slotted(*) {
    margin: 0;
    font: inherit;
  }

  .body {
    flex: 1;
    font-size: 0.9375rem;
  }

  .header:not([hidden]) + .body {
    margin-top: calc(var(--_padding) * -0.7);
    padding-top: 0;
  }

  .footer {
    display: flex;
    flex-wrap: wrap;
    align-items: center;
    gap: 0.5rem;
    padding-block: calc(var(--_padding) * 0.6);
  }

  :not([hidden]) ~ .footer {
    border-top: 1px solid var(--_border);
  }

  .media ::slotted(*) {
    display: block;
    width: 100%;
    object-fit: cover;
  }
`;
