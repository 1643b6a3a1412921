import { css } from 'lit';
import { base, tones } from '../shared/styles.js';

export const styles = css`
  ${base}
  ${tones}

  :host {
    display: inline-flex;
    vertical-align: middle;
  }

  .ring {
    --_size: var(--demo-progress-size, 4rem);
    display: grid;
    grid-template: var(--_size) / var(--_size);
    place-items: center;
    font-size: calc(var(--_size) * 0.1875);
    font-variant-numeric: tabular-nums;
    font-weight: 600;
  }

  .ring > * {
    grid-area: 1 / 1;
  }

  svg {
    width: 100%;
    height: 100%;
    fill: none;
    rotate: -90deg;
  }

  .track {
    stroke: var(--_border);
  }

  .indicator {
    stroke: var(--_tone);
    stroke-dasharray: 100 200;
    stroke-dashoffset: calc(100px - var(--_share) * 100px);
    stroke-linecap: round;
    transform-origin: center;
    /* The round cap would leave a dot at zero. */
    opacity: calc(var(--_share) * 1000);
  }

  @media (prefers-reduced-motion: no-preference) {
    .indicator {
      transition: var(--_duration) ease-out;
      transition-property: stroke-dashoffset, stroke, opacity;
    }

    [data-indeterminate] .indicator {
      animation: spin var(--_duration) linear infinite;
    }
  }

  @keyframes spin {
    to {
      rotate: 1turn;
    }
  }
`;
