import { html, type TemplateResult } from 'lit';
import { live } from 'lit/directives/live.js';
import { field, valueOf, type ControlState } from './common-controls.js';

type Rgba = [red: number, green: number, blue: number, alpha: number];

/** The browser's own parser, so that names, `hsl()` and the rest all work. */
function parse(text: string): Rgba {
  const brush = document.createElement('canvas').getContext('2d') as CanvasRenderingContext2D;
  brush.fillStyle = text;
  const color = String(brush.fillStyle);
  const channels = color.startsWith('#')
    ? color.match(/\w\w/g)?.map((pair) => parseInt(pair, 16))
    : /^rgb/.test(color) && color.match(/[\d.]+/g)?.map(Number);
  const [red = 0, green = 0, blue = 0, alpha = 1] = channels || [];
  return [red, green, blue, alpha];
}

function toHsl([red, green, blue]: Rgba): string {
  const [max, min] = [Math.max(red, green, blue), Math.min(red, green, blue)];
  const [spread, lightness] = [max - min, (max + min) / 510];
  const sixth =
    max === red
      ? (green - blue) / spread + 6
      : max === green
        ? (blue - red) / spread + 2
        : (red - green) / spread + 4;
  const saturation = spread && spread / 255 / (1 - Math.abs(2 * lightness - 1));
  const round = (amount: number): number => Number(amount.toFixed(1));
  return `${round(spread && (sixth % 6) * 60)} ${round(saturation * 100)}% ${round(lightness * 100)}%`;
}

function format(color: Rgba, notation: string): string {
  const [red, green, blue, alpha] = color;
  const opacity = alpha < 1 ? ` / ${Number(alpha.toFixed(2))}` : '';
  if (notation === 'rgb') return `rgb(${red} ${green} ${blue}${opacity})`;
  if (notation === 'hsl') return `hsl(${toHsl(color)}${opacity})`;
  const bytes = [red, green, blue, ...(alpha < 1 ? [Math.round(alpha * 255)] : [])];
  return `#${bytes.map((byte) => byte.toString(16).padStart(2, '0')).join('')}`;
}

export function colorControl(state: ControlState): TemplateResult {
  const { text, label, change } = state;
  const color = parse(text);
  const [red, green, blue, alpha] = color;
  const notation = /^(rgb|hsl)/.exec(text)?.[1] ?? 'hex';
  const pick = (event: Event): void =>
    change(format([...parse(valueOf(event)).slice(0, 3), alpha] as Rgba, notation), true);
  const isOpen = state.view === 'open';
  return html`
    <label
      class="swatch"
      style="--color: ${CSS.supports('color', text) && !text.includes('var(') ? format(color, 'rgb') : 'transparent'}"
    >
      <input
        type="color"
        aria-label="${label} picker"
        .value=${format([red, green, blue, 1], 'hex')}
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
        @input=${(event: Event) => change(format([red, green, blue, Number(valueOf(event))], notation), true)}
      />
      <select
        class="field unit"
        aria-label="${label} notation"
        @change=${(event: Event) => change(format(color, valueOf(event)))}
      >
        ${['hex', 'rgb', 'hsl'].map((each) => html`<option .selected=${each === notation}>${each}</option>`)}
      </select>
    </div>
  `;
}
