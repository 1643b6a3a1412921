import { css } from 'lit';
import { base } from '../shared/styles.js';

export const styles = css`
  ${base}

  :host {
    display: block;
  }

  [role='tablist'] {
    display: flex;
    gap: 0.75rem;
    overflow-x: auto;
    box-shadow: inset 0 -1px var(--_border);
    scrollbar-width: thin;
  }

  button {
    flex: none;
    min-height: var(--_control-height);
    padding: 0 0.5rem;
    border: 0;
    border-bottom: var(--demo-tabs-indicator-size, 2px) solid transparent;
    border-radius: var(--_radius) var(--_radius) 0 0;
    background: none;
    color: var(--_muted);
    font: inherit;
    font-size: 0.875rem;
    font-weight: 600;
    cursor: pointer;
    transition:
      color var(--_transition),
      border-color var(--_transition);
  }

  /* The row scrolls, so it would clip a ring drawn outside. */
  button:focus-visible {
    outline-offset: -2px;
  }

  button[aria-selected='false']:enabled:hover {
    color: var(--_text);
  }

  button[aria-selected='true'] {
    border-color: var(--_accent);
    color: var(--_accent);
  }

  button:disabled {
    opacity: 0.5;
    cursor: not-allowed;
  }

  @media (forced-colors: active) {
    button[aria-selected='false'] {
      border-color: Canvas;
    }
  }
`;
