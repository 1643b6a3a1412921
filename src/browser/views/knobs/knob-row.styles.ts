import { css } from 'lit';

export const knobRowStyles = css`
  :host {
    display: grid;
    grid-template-columns: minmax(88px, 34%) minmax(0, 1fr) 20px;
    align-items: start;
    gap: 0 2px;
    padding: 4px 4px 4px 16px;
  }
  .name {
    display: flex;
    align-items: start;
    color: var(--muted);
  }
  .name label {
    min-width: 0;
    padding: 5px 2px 5px 0;
    line-height: 18px;
    overflow: hidden;
    text-overflow: ellipsis;
  }
  .wide {
    grid-column: 1 / -1;
  }
  .wide + .control {
    grid-column: 1 / 3;
  }
  .css label {
    padding: 5px 2px 2px 0;
    font: 12px/18px var(--mono);
  }
  .changed label {
    color: var(--text);
    font-weight: 600;
  }
  .deprecated label {
    text-decoration: line-through;
  }
  .control {
    display: flex;
    align-items: center;
    gap: 4px;
    min-height: 28px;
  }
  .reset,
  .builders {
    min-width: 20px;
    padding: 0;
  }
  .reset {
    min-width: 24px;
    color: var(--accent);
  }
  .builders {
    grid-column: 3;
  }
  .builders svg {
    stroke-width: 2;
  }
  @media (hover: hover) {
    :host(:not(:hover, :focus-within)) .quiet {
      opacity: 0;
    }
  }
  .below {
    grid-column: 2 / -1;
    margin: 2px 0 0;
    color: var(--muted);
    font-size: 12px;
    overflow-wrap: anywhere;
  }
  .problem {
    color: var(--danger);
  }
`;
