import { css } from 'lit';
import { base, sizes } from '../shared/styles.js';

export const styles = css`
  ${base}
  ${sizes}

  :host {
    display: inline-block;
    vertical-align: middle;
  }

  label {
    display: flex;
    align-items: center;
    gap: 0.625em;
    font-size: calc(0.3125rem + 0.625rem * var(--_scale));
    cursor: pointer;
  }

  input {
    --_width: calc(var(--demo-switch-width, 2.5rem) * var(--_scale));
    --_height: calc(1.5rem * var(--_scale));
    --_duration: var(--demo-switch-duration, var(--_transition));
    flex: none;
    width: var(--_width);
    height: var(--_height);
    margin: 0;
    padding: 2px;
    border: 1px solid transparent;
    border-radius: var(--_height);
    appearance: none;
    background: var(--_outline);
    cursor: inherit;
    transition: background-color var(--_duration);
  }

  input::before {
    content: '';
    display: block;
    height: 100%;
    aspect-ratio: 1;
    border-radius: 50%;
    background: var(--_on-solid);
    transition: margin var(--_duration);
  }

  input:checked {
    background: var(--_accent);
  }

  input:checked::before {
    margin-inline-start: calc(var(--_width) - var(--_height));
  }

  :host(:disabled) label {
    opacity: 0.5;
    cursor: not-allowed;
  }

  @media (prefers-reduced-motion: reduce) {
    input {
      --_duration: 0s;
    }
  }

  @media (forced-colors: active) {
    input::before {
      background: CanvasText;
    }
  }
`;
