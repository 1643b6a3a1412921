import { css } from 'lit';

export const dockStyles = css`
  :host {
    display: block;
    flex: none;
  }
  header,
  [role='tablist'] {
    display: flex;
    align-items: center;
    gap: 4px;
  }
  header {
    height: 36px;
    padding: 0 8px;
  }
  [role='tablist'] {
    margin-right: auto;
  }
  [role='tab'] {
    padding: 0 8px;
    font-size: 12px;
    font-weight: 600;
  }
  [aria-selected='true'] {
    background: var(--hover);
    color: var(--text);
  }
  header .field {
    width: min(140px, 24vw);
    height: 24px;
  }
  .fold svg {
    width: 12px;
    rotate: -90deg;
  }
  .fold[aria-expanded='true'] svg {
    rotate: 90deg;
  }
  [role='tabpanel'] {
    display: flex;
    flex-direction: column;
    height: var(--dock-size, auto);
    max-height: min(480px, 60vh);
    overflow: auto;
    border-top: 1px solid var(--line);
  }
  .empty {
    padding: 16px;
  }
`;
