import { css } from 'lit';

/** For the controls that load on demand. */
export const rareControlStyles = css`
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
    grid-template-columns: fit-content(45%) minmax(0, 1fr);
    column-gap: 8px;
    padding-left: 8px;
    border-left: 2px solid var(--line);
  }
  .item {
    display: flex;
    gap: 4px;
  }
  .item:has(> .fields) {
    align-items: start;
    margin-bottom: 8px;
  }
  .add {
    justify-self: start;
  }
  .field[type='datetime-local'] {
    padding: 0 4px 0 8px;
    font-size: 12px;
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
  .control:has(.line) {
    flex-wrap: wrap;
  }
  .control:has(.stack, .fields) {
    align-items: start;
  }
`;
