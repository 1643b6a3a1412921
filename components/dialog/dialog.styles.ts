import { css } from 'lit';
import { base, prose } from '../shared/styles.js';

export const styles = css`
  ${base}
  ${prose}

  :host {
    display: contents;
  }

  /* No padding: a click on the dialog itself is taken for a click on the backdrop. */
  dialog {
    width: var(--demo-dialog-width, 28rem);
    max-width: calc(100% - 2rem);
    max-height: calc(100% - 2rem);
    padding: 0;
    border: 1px solid var(--_border);
    border-radius: var(--_radius-large);
    background: var(--_surface);
    box-shadow: 0 20px 48px -8px var(--_shadow);
    color: var(--_text);
  }

  dialog[open] {
    display: flex;
    flex-direction: column;
    animation: enter var(--_transition) ease-out;
  }

  dialog::backdrop {
    background: var(--demo-dialog-backdrop-color, #0b0c1099);
  }

  .header {
    display: flex;
    align-items: start;
    gap: 1rem;
    padding: 1.25rem 1.5rem 0.25rem;
  }

  h2 {
    margin: 0;
    font-size: 1.125rem;
    font-weight: 600;
  }

  button {
    display: grid;
    flex: none;
    place-items: center;
    width: 2rem;
    height: 2rem;
    margin-block: -0.125rem;
    margin-inline: auto -0.5rem;
    padding: 0;
    border: 0;
    border-radius: var(--_radius);
    background: none;
    color: var(--_muted);
    font-size: 1rem;
    cursor: pointer;
  }

  button:hover {
    background: var(--_subtle);
    color: var(--_text);
  }

  .body {
    overflow: auto;
    padding: 0.25rem 1.5rem 1.5rem;
    outline-offset: -2px;
    font-size: 0.9375rem;
  }

  .footer {
    display: flex;
    flex-wrap: wrap;
    justify-content: end;
    gap: 0.5rem;
    padding: 1rem 1.5rem;
    border-top: 1px solid var(--_border);
  }

  @keyframes enter {
    from {
      translate: 0 0.5rem;
    }
  }
`;
