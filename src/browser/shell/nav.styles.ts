import { css } from 'lit';

export const rowHeight = 28;

export const navStyles = css`
  :host {
    display: flex;
    flex: 1;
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
    flex: 1;
    overflow: auto;
    padding: 0 8px 16px;
  }
  [role='tree'] {
    position: relative;
  }
  .row {
    position: absolute;
    inset-inline: 0;
    display: flex;
    align-items: center;
    gap: 6px;
    height: ${rowHeight}px;
    padding: 0 8px 0 calc(2px + var(--depth) * 14px);
    border-radius: 6px;
    color: inherit;
    text-decoration: none;
    cursor: pointer;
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
    color: var(--muted);
    font-size: 11px;
    font-weight: 600;
    letter-spacing: 0.05em;
    text-transform: uppercase;
  }
  .deprecated .truncate {
    color: var(--muted);
    text-decoration: line-through;
  }
  .empty {
    margin: 0;
  }
  .badge {
    margin-left: auto;
  }
`;
