import { css } from 'lit';

export const navStyles = css`
  :host {
    display: flex;
    flex-direction: column;
    min-height: 0;
  }
  .search {
    position: relative;
    margin: 0 12px 8px;
  }
  .search svg {
    position: absolute;
    top: 8px;
    left: 8px;
    color: var(--muted);
  }
  .search input {
    height: 32px;
    padding-left: 30px;
  }
  .rows {
    overflow: auto;
    padding: 0 8px 16px;
  }
  .row {
    display: flex;
    align-items: center;
    gap: 6px;
    height: 28px;
    padding: 0 8px 0 calc(2px + var(--depth) * 14px);
    border-radius: 6px;
    color: inherit;
    text-decoration: none;
    cursor: pointer;
    content-visibility: auto;
  }
  .row:hover {
    background: var(--hover);
  }
  .row svg {
    color: var(--muted);
  }
  .row[aria-selected='true'] {
    background: var(--accent-soft);
    font-weight: 500;
  }
  .row[aria-selected='true'],
  .row[aria-selected='true'] svg {
    color: var(--accent);
  }
  .twisty {
    display: flex;
    flex: none;
    align-items: center;
    justify-content: end;
    width: 14px;
    height: 100%;
    margin-right: -2px;
  }
  .twisty svg {
    width: 12px;
  }
  [aria-expanded='true'] .twisty svg {
    rotate: 90deg;
  }
  .category {
    margin-top: 12px;
    color: var(--muted);
    font-size: 11px;
    font-weight: 600;
    letter-spacing: 0.05em;
    text-transform: uppercase;
  }
  .category:first-child {
    margin-top: 0;
  }
  .badge {
    margin-left: auto;
  }
`;
