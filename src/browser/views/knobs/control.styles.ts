import { css } from 'lit';

export const controlStyles = css`
  .grow {
    flex: 1;
    min-width: 0;
  }
  .code {
    font: 12px/18px var(--mono);
  }
  [aria-invalid='true'] {
    border-color: var(--danger);
    outline-color: var(--danger);
  }
  select.field {
    padding: 0 4px;
    text-overflow: ellipsis;
  }
  textarea.field {
    height: auto;
    min-height: 28px;
    max-height: 160px;
    padding: 4px 8px;
    line-height: 18px;
    resize: none;
    field-sizing: content;
  }
  .slider {
    flex: 1;
    min-width: 0;
    margin: 0;
    accent-color: var(--accent);
  }
  .slider + input.field {
    flex: none;
    width: 64px;
  }
  .switch {
    width: 30px;
    height: 18px;
    margin: 0 auto 0 0;
    border-radius: 9px;
    appearance: none;
    background: radial-gradient(circle, var(--surface) 6.5px, transparent 7.2px) 0 0 / 18px 18px no-repeat
      #85858f;
    outline-offset: 2px;
    cursor: pointer;
    transition: background 0.12s;
  }
  .switch:checked {
    background-color: var(--accent);
    background-position: 100% 0;
  }
`;
