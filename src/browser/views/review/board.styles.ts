import { css } from 'lit';

/** A title that can be typed in, and looks like plain text until then. */
export const titleStyles = css`
  .title {
    flex: 1;
    min-width: 0;
    padding: 2px 6px;
    border: 1px solid transparent;
    border-radius: 6px;
    background: none;
    font-weight: 600;
    text-overflow: ellipsis;
  }
  .title:hover {
    border-color: var(--field-line);
  }
  .warning {
    margin: 0;
    padding: 8px 12px;
    background: color-mix(in srgb, var(--warning) 8%, transparent);
    color: var(--warning);
    overflow-wrap: anywhere;
  }
`;

export const pinStyles = css`
  :host {
    display: block;
    overflow: hidden;
    border: 1px solid var(--line);
    border-radius: 8px;
  }
  header,
  footer,
  li,
  .actions {
    display: flex;
    align-items: center;
    gap: 4px;
  }
  header {
    padding: 4px 6px;
    border-bottom: 1px solid var(--line);
  }
  .earlier svg {
    rotate: 180deg;
  }
  .layer {
    position: absolute;
    inset: 0;
    pointer-events: none;
  }
  .placing {
    width: 100%;
    border: 0;
    outline: 2px dashed var(--accent);
    outline-offset: -4px;
    background: none;
    cursor: crosshair;
    pointer-events: auto;
  }
  .number {
    flex: none;
    min-width: 20px;
    border-radius: 10px;
    background: var(--accent);
    color: var(--surface);
    font-size: 11px;
    font-weight: 600;
    line-height: 20px;
    text-align: center;
  }
  .layer .number {
    position: absolute;
    box-shadow: 0 0 0 2px var(--surface);
    translate: -50% -50%;
  }
  .number.resolved {
    background: var(--muted);
  }
  ol {
    margin: 0;
    padding: 0;
  }
  li {
    align-items: start;
    gap: 8px;
    padding: 8px 12px;
    border-top: 1px solid var(--line);
  }
  li p {
    flex: 1;
    margin: 0;
    white-space: pre-wrap;
    overflow-wrap: anywhere;
  }
  li label {
    display: flex;
    align-items: center;
    gap: 2px;
    flex: none;
    accent-color: var(--accent);
  }
  footer,
  form {
    padding: 6px;
    border-top: 1px solid var(--line);
  }
  form {
    display: grid;
    gap: 6px;
  }
  textarea.field {
    height: 64px;
    padding: 4px 8px;
    resize: vertical;
  }
`;

export const boardsStyles = css`
  :host {
    display: block;
    overflow: auto;
    padding: 32px clamp(16px, 4%, 40px) 96px;
  }
  h1 {
    display: flex;
    margin: 0;
    font-size: 24px;
    letter-spacing: -0.02em;
  }
  h1 .title {
    margin-left: -7px;
  }
  .actions {
    display: flex;
    flex-wrap: wrap;
    gap: 4px;
    margin: 8px 0 16px -6px;
  }
  .warning {
    margin-bottom: 16px;
    border-radius: 8px;
  }
  .pins {
    display: grid;
    grid-template-columns: repeat(auto-fill, minmax(min(100%, 340px), 1fr));
    align-items: start;
    gap: 16px;
  }
  .board {
    display: flex;
    justify-content: space-between;
    gap: 16px;
    max-width: 640px;
    padding: 12px 0;
    border-top: 1px solid var(--line);
    color: inherit;
    text-decoration: none;
  }
  .board:hover {
    color: var(--accent);
  }
  .board .muted {
    flex: none;
  }
`;
