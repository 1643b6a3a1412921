import { css } from 'lit';

export const controlStyles = css`
  .grow {
    flex: 1;
    min-width: 0;
  }
  .line {
    display: flex;
    flex-basis: 100%;
    min-width: 0;
    align-items: center;
    gap: 8px;
  }
  .field.unit {
    flex: none;
    width: 56px;
  }
  .stack,
  .fields {
    display: grid;
    flex: 1;
    align-items: center;
    grid-template-columns: minmax(0, 1fr);
    gap: 4px;
    min-width: 0;
  }
  .fields {
    grid-template-columns: 72px minmax(0, 1fr);
    padding-left: 8px;
    border-left: 2px solid var(--line);
  }
  .item {
    display: flex;
    gap: 4px;
  }
  .add {
    justify-self: start;
  }
  .code {
    font: 12px/18px var(--mono);
  }
  [aria-invalid='true'] {
    border-color: var(--danger);
    outline-color: var(--danger);
  }
  .field[type='datetime-local'] {
    padding: 0 4px 0 8px;
    font-size: 12px;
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
      light-dark(#92929c, #6a6a75);
    outline-offset: 2px;
    cursor: pointer;
    transition: background 0.12s;
  }
  .switch:checked {
    background-color: var(--accent);
    background-position: 100% 0;
  }
  .swatch {
    flex: none;
    width: 28px;
    height: 28px;
    border: 1px solid var(--field-line);
    border-radius: 6px;
    background:
      linear-gradient(var(--color), var(--color)),
      repeating-conic-gradient(var(--line) 0 25%, transparent 0 50%) 0 0 / 8px 8px;
  }
  .swatch input {
    width: 100%;
    height: 100%;
    opacity: 0;
    cursor: pointer;
  }
  .swatch:has(:focus-visible),
  .segments label:has(:focus-visible) {
    outline: 2px solid var(--accent);
  }
  .radio {
    display: grid;
    padding: 4px 0;
  }
  .radio input {
    margin: 0 6px 0 0;
    vertical-align: -2px;
    accent-color: var(--accent);
  }
  .segments {
    display: flex;
    flex: 1;
    flex-wrap: wrap;
    padding: 2px;
    border-radius: 6px;
    background: var(--hover);
  }
  .segments label {
    position: relative;
    flex: 1;
    padding: 0 4px;
    border-radius: 4px;
    color: var(--muted);
    font-size: 12px;
    line-height: 24px;
    text-align: center;
  }
  .segments label:has(:checked) {
    background: var(--surface);
    box-shadow: 0 0 0 1px var(--field-line);
    color: var(--text);
  }
  .segments input {
    position: absolute;
    inset: 0;
    width: 100%;
    height: 100%;
    margin: 0;
    opacity: 0;
    cursor: pointer;
  }
`;
