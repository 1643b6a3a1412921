import { css } from 'lit';

/** The room that a live story takes before it has loaded, so that the page does not move when it has. */
export const previewSizes = css`
  :host {
    --preview-height: 135px;
    --knobs-height: 318px;
  }
  :host([data-has-code]) {
    --preview-height: 98px;
  }
  :host([data-knobs]) {
    --preview-height: 320px;
  }
  @container (max-width: 720px) {
    :host([data-knobs]) {
      --preview-height: 376px;
      --knobs-height: 240px;
    }
  }
`;
