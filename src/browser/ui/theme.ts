import { css } from 'lit';

/** Set once, on the shell, and inherited by everything in it. */
export const tokens = css`
  :host {
    --surface: light-dark(#ffffff, #161618);
    --sunken: light-dark(#f8f8f9, #101012);
    --hover: light-dark(#0000000a, #ffffff0f);
    --line: light-dark(#e5e5e8, #2a2a2f);
    --field-line: light-dark(#d0d0d6, #3c3c44);
    --text: light-dark(#1a1a1e, #ededf0);
    --muted: light-dark(#62626c, #a0a0aa);
    --accent: var(--tagbook-accent, light-dark(#4f46e5, #a5a0ff));
    --accent-soft: color-mix(in srgb, var(--accent) 11%, transparent);
    --danger: light-dark(#b42318, #fda29b);
    --warning: light-dark(#854a0e, #fec84b);
    --mono: ui-monospace, 'SF Mono', Menlo, Consolas, monospace;
    --bar: 48px;
    color: var(--text);
    font:
      13px/1.5 system-ui,
      -apple-system,
      'Segoe UI',
      sans-serif;
  }
  /* For older browsers: colours that do on light and on dark. */
  @supports not (color: light-dark(red, red)) {
    :host {
      --surface: Canvas;
      --sunken: Canvas;
      --hover: #8882;
      --line: #8884;
      --field-line: #8888;
      --text: CanvasText;
      --muted: color-mix(in srgb, CanvasText 65%, Canvas);
      --accent: var(--tagbook-accent, #746cf0);
      --danger: #e5484d;
      --warning: #b7791f;
    }
  }
`;

export const base = css`
  * {
    box-sizing: border-box;
    scrollbar-width: thin;
  }
  [hidden] {
    display: none !important;
  }
  :focus-visible {
    outline: 2px solid var(--accent);
    outline-offset: -1px;
  }
  a {
    color: var(--accent);
  }
  button,
  input,
  select,
  textarea {
    color: inherit;
    font: inherit;
  }
  code {
    font: 12px/1.6 var(--mono);
  }
  svg {
    flex: none;
    width: 16px;
    height: 16px;
    fill: none;
    stroke: currentColor;
    stroke-width: 1.5;
    stroke-linecap: round;
    stroke-linejoin: round;
  }
  .button {
    display: inline-flex;
    flex: none;
    align-items: center;
    justify-content: center;
    gap: 6px;
    min-width: 28px;
    height: 28px;
    padding: 0 6px;
    border: 0;
    border-radius: 6px;
    background: none;
    color: var(--muted);
    text-decoration: none;
    white-space: nowrap;
    cursor: pointer;
  }
  .button:hover {
    background: var(--hover);
    color: var(--text);
  }
  .button[aria-pressed='true'],
  .button.active {
    background: var(--accent-soft);
    color: var(--accent);
  }
  .field {
    width: 100%;
    min-width: 0;
    height: 28px;
    padding: 0 8px;
    border: 1px solid var(--field-line);
    border-radius: 6px;
    background: var(--surface);
  }
  .field::placeholder {
    color: var(--muted);
  }
  .badge {
    flex: none;
    padding: 0 6px;
    border: 1px solid var(--line);
    border-radius: 8px;
    color: var(--muted);
    font:
      11px/16px system-ui,
      sans-serif;
  }
  /* A native menu, unseen over a button that stands for it. */
  .menu-button {
    position: relative;
  }
  .menu-button select,
  .menu-button input {
    position: absolute;
    inset: 0;
    width: 100%;
    opacity: 0;
    color: var(--text);
    background: var(--surface);
    cursor: pointer;
  }
  .menu-button:has(:focus-visible) {
    outline: 2px solid var(--accent);
  }
  .button.outlined {
    padding: 0 10px;
    border: 1px solid var(--field-line);
    color: var(--text);
  }
  .button:disabled {
    opacity: 0.5;
    cursor: default;
  }
  .muted {
    color: var(--muted);
  }
  .truncate {
    min-width: 0;
    overflow: hidden;
    text-overflow: ellipsis;
    white-space: nowrap;
  }
  .empty {
    margin: auto;
    padding: 24px;
    color: var(--muted);
    text-align: center;
    overflow-wrap: anywhere;
  }
  .empty h1 {
    margin: 0;
    color: var(--text);
    font-size: 16px;
  }
`;
