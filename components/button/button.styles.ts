import { css } from 'lit';
import { base, sizes } from '../shared/styles.js';

export const styles = css`
  ${base}
  ${sizes}

  :host {
    display: inline-flex;
    vertical-align: middle;
  }

  .control {
    --_fill: var(--_surface);
    display: grid;
    flex: 1;
    place-items: center;
    min-height: calc(var(--_control-height) * var(--_scale));
    padding: 0 var(--demo-button-padding, 1em);
    border: 1px solid transparent;
    border-radius: var(--demo-button-radius, var(--_radius));
    background: var(--_fill);
    color: var(--_text);
    font: inherit;
    font-size: calc(0.375rem + 0.5rem * var(--_scale));
    font-weight: 600;
    text-decoration: none;
    cursor: pointer;
    transition: background-color var(--_transition);
  }

  .control[data-variant='secondary'] {
    border-color: var(--_outline);
  }

  .control[data-variant='primary'] {
    --_fill: var(--_accent);
    color: var(--_on-solid);
  }

  .control[data-variant='danger'] {
    --_fill: var(--_danger);
    color: var(--_on-solid);
  }

  .control[data-variant='ghost'] {
    --_fill: transparent;
    color: var(--_accent);
  }

  .control[aria-disabled='false']:hover {
    background: color-mix(in srgb, var(--_fill), var(--_text) 8%);
  }

  .control[aria-disabled='false']:active {
    background: color-mix(in srgb, var(--_fill), var(--_text) 16%);
  }

  :host(:disabled) .control {
    opacity: 0.5;
    cursor: not-allowed;
  }

  .content,
  .spinner {
    grid-area: 1 / 1;
  }

  .content {
    display: flex;
    align-items: center;
    gap: 0.5em;
  }

  :host([loading]) .control {
    cursor: progress;
  }

  /* Transparent rather than hidden, so that the label still names the button. */
  :host([loading]) .content {
    opacity: 0;
  }

  .spinner {
    width: 1.15em;
    height: 1.15em;
    border: 2px solid;
    border-right-color: transparent;
    border-radius: 50%;
  }

  @media (prefers-reduced-motion: no-preference) {
    .spinner {
      animation: spin 800ms linear infinite;
    }
  }

  @keyframes spin {
    to {
      rotate: 1turn;
    }
  }
`;
