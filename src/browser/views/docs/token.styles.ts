import { css } from 'lit';

/** The samples in a table of design tokens. */
export const tokenStyles = css`
  .token {
    display: flex;
    flex-wrap: wrap;
    align-items: center;
    gap: 4px 12px;
    overflow-wrap: anywhere;
  }
  .token > :last-child {
    flex: 1 1 96px;
    min-width: 0;
  }
  .api tr:has(.token) > * {
    vertical-align: middle;
  }
  .swatch,
  .shape,
  .corner {
    flex: none;
    width: 40px;
    height: 28px;
  }
  .swatch {
    border-radius: 6px;
    box-shadow: inset 0 0 0 1px #8884;
  }
  .shape {
    margin: 8px 4px;
    border-radius: 6px;
    background: light-dark(#fff, #3c3c44);
  }
  .corner {
    height: 40px;
    border: solid var(--accent);
    border-width: 2px 0 0 2px;
    background: var(--accent-soft);
  }
  .bar {
    flex: none;
    max-width: 100%;
    height: 12px;
    background: var(--accent);
  }
  .letters {
    max-width: 100%;
    overflow: hidden;
    font-size: 18px;
    line-height: 1.25;
    white-space: nowrap;
  }
  .token > span {
    print-color-adjust: exact;
  }
`;
