import { html, LitElement, nothing, type TemplateResult } from 'lit';
import { customElement, property } from 'lit/decorators.js';
import { styleMap } from 'lit/directives/style-map.js';
import { SlotController } from '../shared/slot-controller.js';
import { Tone } from '../shared/types.js';
import { styles } from './progress.styles.js';

/** A value from which the ring takes another colour. */
export interface Threshold {
  /** The value, from 0 to 1, at which the tone starts to apply. */
  from: number;
  /** The tone of the ring from there on. */
  tone: Tone;
}

/**
 * A ring that fills as a task advances, or spins while nobody knows how long it will take.
 * For people who prefer reduced motion it stands still.
 *
 * @summary Shows how far a task has come.
 *
 * @slot - What stands in the middle of the ring, in place of the percentage.
 *
 * @csspart track - The whole circle.
 * @csspart indicator - The filled arc.
 * @csspart text - The box in the middle.
 *
 * @cssprop {<length>} [--demo-progress-size=4rem] - The diameter of the ring.
 */
@customElement('demo-progress')
export class DemoProgress extends LitElement {
  static override styles = styles;

  /** The share that is done, from 0 to 1. */
  @property({ type: Number }) value = 0;

  /** Spins instead of showing a value. */
  @property({ type: Boolean }) indeterminate = false;

  /**
   * How long one turn or one change of value takes, in milliseconds.
   * @knob duration
   */
  @property({ type: Number, useDefault: true }) duration = 800;

  /** The width of the line as a share of the diameter, up to 0.5. */
  @property({ type: Number, useDefault: true }) thickness = 0.1;

  /** Names the task for assistive technology. */
  @property() label = 'Progress';

  /** Recolours the ring as it fills. The highest threshold that the value has reached applies. */
  @property({ type: Array }) thresholds: Threshold[] = [];

  readonly #slots = new SlotController(this);

  protected override render(): TemplateResult {
    const share = clamp(this.value, 0, 1);
    const percent = Math.round(share * 100);
    const width = clamp(this.thickness, 0, 0.5) * 100;
    const radius = 50 - width / 2;
    return html`
      <div
        class="ring"
        role="progressbar"
        aria-label=${this.label}
        aria-valuenow=${this.indeterminate ? nothing : percent}
        data-tone=${this.indeterminate ? Tone.Accent : this.#toneAt(share)}
        ?data-indeterminate=${this.indeterminate}
        style=${styleMap({ '--_duration': `${this.duration}ms`, '--_share': this.indeterminate ? 0.3 : share })}
      >
        <svg viewBox="0 0 100 100" stroke-width=${width} aria-hidden="true">
          <circle class="track" part="track" cx="50" cy="50" r=${radius} />
          <circle class="indicator" part="indicator" cx="50" cy="50" r=${radius} pathLength="100" />
        </svg>
        <span part="text">
          <slot></slot>${this.indeterminate || this.#slots.has() ? nothing : `${percent}%`}
        </span>
      </div>
    `;
  }

  #toneAt(share: number): Tone {
    const reached = (this.thresholds ?? []).filter(({ from }) => from <= share);
    return reached.sort((a, b) => b.from - a.from)[0]?.tone ?? Tone.Accent;
  }
}

function clamp(value: number, min: number, max: number): number {
  return Math.min(max, Math.max(min, value || 0));
}

declare global {
  interface HTMLElementTagNameMap {
    'demo-progress': DemoProgress;
  }
}
