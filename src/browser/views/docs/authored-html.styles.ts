import { css } from 'lit';

export const authoredStyles = css`
  :host {
    display: block;
  }
  * {
    box-sizing: border-box;
    scrollbar-width: thin;
  }
  :focus-visible {
    outline: 2px solid var(--accent);
  }
  a {
    color: var(--accent);
  }
  code {
    font: 12px/1.6 var(--mono);
  }
  :is(h1, h2, h3, h4) code {
    font-size: 0.9em;
    font-weight: inherit;
  }
  h1 small {
    color: var(--muted);
    font-size: 0.55em;
    font-weight: 400;
    letter-spacing: 0;
  }
  :is(h1, h2, h3, p, div) ~ h1 {
    margin-top: 40px;
  }
  :is(td, th, summary) > p {
    margin: 0;
  }
  .lead {
    margin-bottom: 16px;
  }

  img,
  video {
    max-width: 100%;
    object-fit: contain;
  }
  /* In a row or a grid, a story takes its share of the width. It has none of its own. */
  ::slotted(*),
  :where(div, section):has(> slot) {
    width: 100%;
    min-width: 0;
  }
  .facts code,
  .tagbook-note {
    color: var(--muted);
  }
  .facts .badge {
    padding: 0 6px;
    border: 1px solid var(--line);
    border-radius: 8px;
    color: var(--muted);
    font-size: 11px;
    line-height: 16px;
  }
  .api-title {
    margin-top: 24px;
    font-size: 13px;
    font-weight: 600;
  }
  .tagbook-color-item {
    display: flex;
    flex-wrap: wrap;
    gap: 8px 16px;
    margin: 24px 0;
  }
  .tagbook-color-item > :first-child {
    flex: 0 0 160px;
  }
  .tagbook-colors {
    display: grid;
    flex: 1 1 320px;
    grid-template-columns: repeat(auto-fit, minmax(80px, 1fr));
    gap: 8px;
    font-size: 12px;
    overflow-wrap: anywhere;
  }
  .tagbook-color code {
    color: var(--muted);
  }
  .tagbook-paint {
    margin-bottom: 4px;
    overflow: hidden;
    border: 1px solid var(--line);
    border-radius: 8px;
    background: repeating-conic-gradient(var(--line) 0 25%, transparent 0 50%) 0 0 / 16px 16px;
  }
  .tagbook-paint > div {
    height: 48px;
  }
  .tagbook-typeset {
    margin: 16px 0;
    padding: 8px 16px;
    border: 1px solid var(--line);
    border-radius: 8px;
  }
  .tagbook-typeset > div {
    display: grid;
    grid-template-columns: 56px minmax(0, 1fr);
    align-items: baseline;
    margin: 8px 0;
    line-height: 1.25;
  }
  .tagbook-typeset > div > :last-child {
    overflow: hidden;
    text-overflow: ellipsis;
    white-space: nowrap;
  }
  .tagbook-icons {
    display: grid;
    grid-template-columns: repeat(auto-fill, minmax(160px, 1fr));
    gap: 16px;
    margin: 16px 0;
  }
  .tagbook-icon {
    display: flex;
    align-items: center;
    gap: 8px;
    font-size: 13px;
    overflow-wrap: anywhere;
  }
  /* Icons were drawn for Storybook's white page. */
  .tagbook-glyph {
    color-scheme: light;
    background: var(--surface);
    color: var(--text);
    display: grid;
    flex: none;
    place-items: center;
    width: 40px;
    height: 40px;
    border: 1px solid var(--line);
    border-radius: 8px;
  }
  .tagbook-glyph:empty {
    display: none;
  }
  .tagbook-glyph > :is(svg, img) {
    width: 20px;
    height: 20px;
  }
`;
