import { html, type TemplateResult } from 'lit';
import { live } from 'lit/directives/live.js';
import { valueOf } from '../../ui/value-of.js';
import { formatColor, parseColor } from './color-notation.js';
import { field } from './common-controls.js';
import type { ControlState } from './control-state.js';

export function colorControl(state: ControlState): TemplateResult {
  const { text, label, change } = state;
  const color = parseColor(text);
  const { alpha } = color;
  const notation = /^(rgb|hsl)/.exec(text)?.[1] ?? 'hex';
  const pick = (event: Event): void =>
    change(formatColor({ ...parseColor(valueOf(event)), alpha }, notation), true);
  const fade = (event: Event): void =>
    change(formatColor({ ...color, alpha: Number(valueOf(event)) }, notation), true);
  const isKnown = CSS.supports('color', text) && !text.includes('var(');
  const isOpen = state.view === 'open';
  return html`
    <label class="swatch" style="--color: ${isKnown ? formatColor(color, 'rgb') : 'transparent'}">
      <input
        type="color"
        aria-label="${label} picker"
        .value=${formatColor({ ...color, alpha: 1 }, 'hex')}
        @input=${pick}
      />
    </label>
    <span class="grow">${field(state, 'code')}</span>
    <button
      class="button"
      aria-label="Opacity and notation of ${label}"
      title="Opacity and notation"
      aria-expanded=${isOpen}
      @click=${() => state.setView(isOpen ? '' : 'open')}
    >
      α
    </button>
    <div class="line" ?hidden=${!isOpen}>
      <input
        class="slider"
        type="range"
        max="1"
        step="0.01"
        aria-label="${label} opacity"
        .value=${live(String(alpha))}
        @input=${fade}
      />
      <select
        class="field unit"
        aria-label="${label} notation"
        @change=${(event: Event) => change(formatColor(color, valueOf(event)))}
      >
        ${['hex', 'rgb', 'hsl'].map((each) => html`<option .selected=${each === notation}>${each}</option>`)}
      </select>
    </div>
  `;
}
