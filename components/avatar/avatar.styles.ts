import { css } from 'lit';
import { base, sizes } from '../shared/styles.js';

export const styles = css`
  ${base}
  ${sizes}

  :host {
    display: inline-flex;
    flex: none;
    vertical-align: middle;
  }

  .avatar {
    --_color: var(--_accent);
    position: relative;
    display: grid;
    place-items: center;
    width: calc(2.5rem * var(--_scale));
    height: calc(2.5rem * var(--_scale));
    border-radius: var(--demo-avatar-radius, 50%);
    background: var(--_color);
    /* White below the lightness at which black and white contrast equally, black above it. */
    color: lch(from var(--_color) clamp(0, (49.4 - l) * 1000, 100) 0 0 / 1);
    font-size: calc(0.875rem * var(--_scale));
    font-weight: 600;
    user-select: none;
  }

  .icon {
    font-size: 1.5em;
    stroke-width: 1.25;
  }

  img {
    position: absolute;
    width: 100%;
    height: 100%;
    border-radius: inherit;
    object-fit: cover;
  }

  .status {
    position: absolute;
    inset-block-end: 0;
    inset-inline-end: 0;
    width: 25%;
    height: 25%;
    border-radius: 50%;
    outline: 2px solid var(--_surface);
  }

  [data-status='online'] {
    background: var(--demo-avatar-online-color, #22a55b);
  }

  [data-status='away'] {
    background: var(--demo-avatar-away-color, #e09b13);
  }

  [data-status='busy'] {
    background: var(--demo-avatar-busy-color, #e5484d);
  }

  [data-status='offline'] {
    border: 2px solid var(--_outline);
    background: var(--_surface);
  }
`;
