import { css } from 'lit';
import { theme } from './theme.js';

/** What every element starts from. */
export const base = css`
  ${theme}

  :host {
    box-sizing: border-box;
    font-family: var(--_font-family);
    line-height: 1.5;
  }

  *,
  ::before,
  ::after {
    box-sizing: inherit;
  }

  :host([hidden]),
  [hidden] {
    display: none !important;
  }

  :focus-visible {
    outline: 2px solid var(--_accent);
    outline-offset: 2px;
  }

  .icon {
    width: 1em;
    height: 1em;
    fill: none;
    stroke: currentColor;
    stroke-width: 1.75;
    stroke-linecap: round;
  }

  @media (prefers-reduced-motion: reduce) {
    :host {
      --_transition: 0s;
    }
  }
`;

/** The label above a control and the hint below it. */
export const captions = css`
  .label {
    font-size: 0.875rem;
    font-weight: 600;
  }

  .hint {
    color: var(--_muted);
    font-size: 0.8125rem;
  }
`;

/** Keeps the outer margins of slotted paragraphs from adding to a box's padding. */
export const prose = css`
  ::slotted(p:first-of-type) {
    margin-top: 0;
  }

  ::slotted(p:last-of-type) {
    margin-bottom: 0;
  }
`;

/** Turns `data-tone` into the colour `--_tone`. */
export const tones = css`
  [data-tone] {
    --_tone: var(--_muted);
  }

  [data-tone='accent'] {
    --_tone: var(--_accent);
  }

  [data-tone='success'] {
    --_tone: var(--_success);
  }

  [data-tone='warning'] {
    --_tone: var(--_warning);
  }

  [data-tone='danger'] {
    --_tone: var(--_danger);
  }
`;

/** Turns `data-size` into the factor `--_scale`. */
export const sizes = css`
  [data-size] {
    --_scale: 1;
  }

  [data-size='small'] {
    --_scale: 0.8;
  }

  [data-size='large'] {
    --_scale: 1.2;
  }
`;
