import { css } from 'lit';

const stacked = css`
  .layout {
    flex-direction: column;
  }
  tagbook-splitter[side='right'],
  .tools .button span {
    display: none;
  }
  tagbook-knobs {
    --bar: 36px;
    width: auto;
    max-height: 38vh;
    border-top: 1px solid var(--line);
  }
  :host([fit]) tagbook-knobs {
    width: auto;
    max-height: var(--knobs-height, 280px);
    border-left: 0;
  }
`;

export const storyViewStyles = css`
  :host {
    display: block;
    min-height: 0;
    container-type: inline-size;
  }
  .layout,
  .middle {
    display: flex;
    min-width: 0;
    min-height: 0;
  }
  .layout {
    height: 100%;
    min-height: var(--reserved, 0);
  }
  .middle {
    flex: 1;
    flex-direction: column;
  }
  .tools {
    display: flex;
    flex: none;
    align-items: start;
    gap: 2px;
    padding: 4px 8px;
    border-bottom: 1px solid var(--line);
  }
  .tools > .button {
    margin-top: 2px;
  }
  tagbook-toolbar {
    margin-right: auto;
    flex-wrap: wrap;
  }
  /* A finger can scroll a row, and a phone has no height to spare. */
  @media (max-width: 500px) {
    tagbook-toolbar {
      flex-wrap: nowrap;
      overflow: auto hidden;
      scrollbar-width: none;
    }
  }
  .canvas {
    position: relative;
    flex: 1 1 auto;
    min-height: 0;
    overflow: auto;
  }
  :host(:not([fit])) .canvas {
    flex-basis: 0;
  }
  .device,
  tagbook-variants {
    position: relative;
    height: 100%;
  }
  :host([fit]) .device {
    min-height: var(--content-height);
  }
  :host([fit]) tagbook-frame {
    position: absolute;
  }
  tagbook-frame {
    width: var(--frame-width, 100%);
  }
  :host([fit]) .canvas:has(.aside) {
    min-height: 96px;
  }
  .sized {
    padding: 44px 24px 24px;
    background: var(--sunken);
  }
  .sized .device {
    margin: auto;
    box-shadow: 0 0 0 1px var(--field-line);
  }
  /* It is still the source of the knobs, so it must stay alive. */
  .device.aside {
    position: absolute;
    width: 100%;
    visibility: hidden;
  }
  .loading::after {
    content: '';
    position: absolute;
    inset: 0 auto auto 0;
    height: 2px;
    background: var(--accent);
    animation: load 8s 0.25s cubic-bezier(0, 0.8, 0.2, 1) forwards;
  }
  @keyframes load {
    from {
      width: 0;
    }
    to {
      width: 92%;
    }
  }
  .notice {
    padding: 8px 16px;
    border-bottom: 1px solid var(--line);
    background: color-mix(in srgb, var(--warning) 8%, transparent);
    color: var(--warning);
    overflow-wrap: anywhere;
  }
  tagbook-knobs {
    flex: none;
    width: var(--knobs-size, 336px);
  }
  :host([fit]) tagbook-knobs {
    --bar: 36px;
    width: 304px;
    max-height: var(--knobs-height, 400px);
    border-left: 1px solid var(--line);
  }
  :host([fit]) tagbook-dock {
    border-top: 1px solid var(--line);
  }
  @container (max-width: 640px) {
    ${stacked}
  }
`;
