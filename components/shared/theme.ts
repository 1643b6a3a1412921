import { css } from 'lit';

/** Gives each token a private alias with a fallback, so that elements look right without tokens.css. */
export const theme = css`
  :host {
    --_font-family: var(--demo-font-family, system-ui, -apple-system, 'Segoe UI', sans-serif);
    --_radius: var(--demo-radius, 0.5rem);
    --_radius-large: var(--demo-radius-large, 0.75rem);
    --_control-height: var(--demo-control-height, 2.5rem);
    --_transition: var(--demo-transition, 150ms);
    --_surface: var(--demo-color-surface, light-dark(#ffffff, #1c1d22));
    --_subtle: var(--demo-color-subtle, light-dark(#f1f2f5, #2b2d34));
    --_text: var(--demo-color-text, light-dark(#1a1c22, #eceef2));
    --_muted: var(--demo-color-muted, light-dark(#5a606e, #a4a9b6));
    --_border: var(--demo-color-border, light-dark(#dfe1e7, #383b44));
    --_outline: var(--demo-color-outline, light-dark(#8a909e, #737988));
    --_accent: var(--demo-color-accent, light-dark(#4f46e5, #a5a8ff));
    --_success: var(--demo-color-success, light-dark(#146c3a, #62d391));
    --_warning: var(--demo-color-warning, light-dark(#8a5200, #f2bd5a));
    --_danger: var(--demo-color-danger, light-dark(#b92424, #ff9690));
    --_on-solid: var(--demo-color-on-solid, light-dark(#ffffff, #15161a));
    --_shadow: var(--demo-color-shadow, light-dark(#14182824, #00000080));
  }
`;
