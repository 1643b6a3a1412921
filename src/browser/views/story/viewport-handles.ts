import { css, html, LitElement, type TemplateResult } from 'lit';
import { customElement, property } from 'lit/decorators.js';
import type { Size } from '../../../model/messages.js';
import { emit } from '../../ui/emit.js';
import { icon } from '../../ui/icons.js';
import type { KnobEdit } from '../../ui/knob-edit.js';
import { drag } from '../../ui/splitter.js';
import { base } from '../../ui/theme.js';

/** Lies over a sized canvas: its edges can be dragged, and its size typed or rotated. Fires `knob-edit`. */
@customElement('tagbook-viewport')
export class ViewportHandles extends LitElement {
  static override styles = [
    base,
    css`
      :host {
        position: absolute;
        inset: 0;
        pointer-events: none;
      }
      div {
        position: absolute;
        pointer-events: auto;
        touch-action: none;
      }
      .size {
        inset: -36px auto auto 0;
        display: flex;
        align-items: center;
        gap: 4px;
        color: var(--muted);
      }
      .field {
        width: 68px;
      }
      .right {
        inset: 0 -12px 0 100%;
        cursor: ew-resize;
      }
      .bottom {
        inset: 100% 0 -12px;
        cursor: ns-resize;
      }
      .corner {
        inset: 100% -12px -12px 100%;
        cursor: nwse-resize;
      }
      .right::after,
      .bottom::after {
        content: '';
        position: absolute;
        inset: calc(50% - 20px) 4px;
        border-radius: 2px;
        background: var(--field-line);
      }
      .bottom::after {
        inset: 4px calc(50% - 20px);
      }
    `,
  ];

  @property({ attribute: false }) size!: Size;
  @property() key = '';

  private resize(width: number, height: number, typing = true): void {
    const text = [width, height].map((length) => Math.max(1, Math.round(length))).join('x');
    emit<KnobEdit>(this, 'knob-edit', { key: this.key, changes: { [this.key]: text }, typing });
  }

  override render(): TemplateResult {
    const { width, height = this.offsetHeight } = this.size;
    // The canvas is centred, so its right edge moves by half of what the width does.
    const handle = (name: string, across: number, along: number): TemplateResult =>
      html`<div
        class=${name}
        @pointerdown=${(event: PointerEvent) => drag(event, (right, down) => this.resize(width + right * across, height + down * along))}
      ></div>`;
    const field = (name: string, length: number, change: (length: number) => void): TemplateResult =>
      html`<input
        class="field"
        type="number"
        aria-label="Viewport ${name}"
        .value=${String(length)}
        @change=${({ target }: Event) => {
          const input = target as HTMLInputElement;
          if (input.value) change(Number(input.value));
          // Show the old size until the canvas reports another: it reports none when it is already at its limit.
          input.value = String(length);
        }}
      />`;
    return html`
      <div class="size">
        ${field('width', width, (next) => this.resize(next, height))} ×
        ${field('height', height, (next) => this.resize(width, next))}
        <button
          class="button"
          title="Rotate"
          aria-label="Rotate"
          @click=${() => this.resize(height, width, false)}
        >
          ${icon('rotate')}
        </button>
      </div>
      ${handle('right', 2, 0)}${handle('bottom', 0, 1)}${handle('corner', 2, 1)}
    `;
  }
}
