import { css } from 'lit';
import { base, captions } from '../shared/styles.js';

export const styles = css`
  ${base}
  ${captions}

  :host {
    display: block;
  }

  .label {
    display: block;
    margin-bottom: 0.375rem;
  }

  .required {
    margin-inline-start: 0.2em;
    color: var(--_danger);
  }

  #control {
    display: block;
    width: 100%;
    min-height: var(--_control-height);
    margin: 0;
    padding: 0.4375rem var(--demo-field-padding, 0.75em);
    border: 1px solid var(--_outline);
    border-radius: var(--demo-field-radius, var(--_radius));
    outline-offset: -1px;
    background: var(--_surface);
    color: var(--_text);
    font: inherit;
    font-size: 0.9375rem;
  }

  textarea {
    resize: vertical;
  }

  ::placeholder {
    color: var(--_muted);
  }

  #control[aria-invalid='true'] {
    border-color: var(--_danger);
    outline-color: var(--_danger);
  }

  #control:disabled {
    border-color: var(--_border);
    background: var(--_subtle);
    color: var(--_muted);
    cursor: not-allowed;
  }

  #notes {
    display: flex;
    justify-content: space-between;
    gap: 1rem;
  }

  /* Each note brings its own margin, so a field without notes ends at its border. */
  .error:not(:empty),
  .count,
  ::slotted(*) {
    display: block;
    margin: 0.375rem 0 0;
  }

  .error {
    color: var(--_danger);
  }

  .count {
    font-variant-numeric: tabular-nums;
    white-space: nowrap;
  }
`;
