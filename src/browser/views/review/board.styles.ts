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

/** A comment's number, and the mark of what a merge has brought. */
export const markStyles = css`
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
  .number.resolved {
    background: var(--muted);
  }
  .new {
    flex: none;
    padding: 0 6px;
    border-radius: 8px;
    background: color-mix(in srgb, var(--accent) 12%, transparent);
    color: var(--accent);
    font-size: 11px;
    font-weight: 600;
    line-height: 16px;
  }
`;

export const stageStyles = css`
  :host {
    display: block;
  }
  .sized::part(canvas) {
    padding: var(--padding);
    overflow: clip;
  }
  /* Scaling leaves the frame's own size, and so its media queries, as they are. The margin gives back the height. */
  .sized::part(device) {
    margin: 0 0 calc(var(--content-height) * (var(--scale) - 1)) calc(var(--spare) / 2);
    scale: var(--scale);
    transform-origin: 0 0;
  }
  p {
    margin: -6px 0 0;
    position: relative;
    padding-bottom: 6px;
    background: var(--sunken);
    font-size: 11px;
    text-align: center;
  }
  .layer {
    position: absolute;
    inset: 0;
    overflow: clip;
    pointer-events: none;
  }
  .placing {
    width: 100%;
    border: 0;
    outline: calc(2px / var(--scale)) dashed var(--accent);
    outline-offset: calc(-4px / var(--scale));
    background: none;
    cursor: crosshair;
    pointer-events: auto;
  }
  .number {
    position: absolute;
    box-shadow: 0 0 0 2px var(--surface);
    translate: -50% -50%;
    scale: calc(1 / var(--scale));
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
  footer {
    display: flex;
    align-items: center;
    gap: 2px;
  }
  header {
    padding: 4px 6px;
    border-bottom: 1px solid var(--line);
  }
  .earlier svg {
    rotate: 180deg;
  }
  /* A phone has one column as it is. */
  @media (max-width: 720px) {
    .button.widen {
      display: none;
    }
  }
  footer,
  form {
    padding: 6px;
    border-top: 1px solid var(--line);
  }
  footer :first-child {
    margin-right: auto;
  }
  .verdict {
    margin: 0;
    padding: 6px 12px;
    border-top: 1px solid var(--line);
    background: color-mix(in srgb, currentColor 7%, transparent);
    color: var(--warning);
    font-weight: 600;
    overflow-wrap: anywhere;
  }
  .approved {
    color: light-dark(#0b6e4f, #7fd8b0);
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
  .tally {
    margin: 0;
  }
  .news {
    display: flex;
    align-items: center;
    justify-content: space-between;
    gap: 8px;
    margin-bottom: 16px;
    padding: 4px 4px 4px 12px;
    border-radius: 8px;
    background: color-mix(in srgb, var(--accent) 8%, transparent);
  }
  .wide {
    grid-column: 1 / -1;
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
