import { css } from 'lit';
import { base, captions } from '../shared/styles.js';

export const styles = css`
  ${base}
  ${captions}

  :host {
    display: inline-block;
  }

  .counter {
    display: grid;
    justify-items: start;
    gap: 0.375rem;
  }

  .control {
    --_corner: var(--demo-counter-radius, var(--_radius));
    display: flex;
    align-items: center;
    height: var(--_control-height);
    padding: 3px;
    border: 1px solid var(--_outline);
    border-radius: var(--_corner);
    background: var(--_surface);
    color: var(--_text);
  }

  output {
    min-width: var(--demo-counter-value-width, 3em);
    font-size: 0.9375rem;
    font-variant-numeric: tabular-nums;
    font-weight: 600;
    text-align: center;
  }

  button {
    display: grid;
    place-items: center;
    height: 100%;
    aspect-ratio: 1;
    padding: 0;
    border: 0;
    border-radius: calc(var(--_corner) - 3px);
    background: var(--_subtle);
    color: inherit;
    font-size: 1rem;
    cursor: pointer;
    transition: background-color var(--_transition);
  }

  button:focus-visible {
    outline-offset: 0;
  }

  button[aria-disabled='false']:hover {
    background: var(--_border);
  }

  button[aria-disabled='true'] {
    background: none;
    color: var(--_outline);
    cursor: not-allowed;
  }

  :host([disabled]) .control {
    border-color: var(--_border);
    background: var(--_subtle);
    color: var(--_muted);
  }
`;
