import { html, LitElement, type TemplateResult } from 'lit';
import { customElement, property } from 'lit/decorators.js';
import { emit } from '../shared/emit.js';
import { icon } from '../shared/icons.js';
import { SlotController } from '../shared/slot-controller.js';
import { styles } from './counter.styles.js';

/** The detail of a counter's `demo-change` event. */
export interface CounterChangeDetail {
  value: number;
}

/**
 * A number with a button on either side, for small quantities such as guests or tickets.
 *
 * @summary Steps a number up and down.
 *
 * @slot hint - Help shown below the buttons.
 *
 * @fires {CustomEvent<CounterChangeDetail>} demo-change - The user changed the value.
 *
 * @csspart label - The label.
 * @csspart control - The box around the buttons and the value.
 * @csspart button - Each of the two buttons.
 * @csspart value - The number.
 *
 * @cssprop {<length>} [--demo-counter-value-width=3em] - The least width of the number.
 * @cssprop [--demo-counter-radius=0.5rem] - The corner radius of the box.
 *
 * @example <caption>A party of up to ten</caption>
 * ```html
 * <demo-counter label="Guests" value="2" min="1" max="10">
 *   <span slot="hint">Children count too</span>
 * </demo-counter>
 * ```
 */
@customElement('demo-counter')
export class DemoCounter extends LitElement {
  static override styles = styles;

  /** Says what is being counted. */
  @property() label = '';

  /** The current number. */
  @property({ type: Number, useDefault: true }) value = 0;

  /** The lowest value that the buttons reach. */
  @property({ type: Number, useDefault: true }) min = 0;

  /** The highest value that the buttons reach. */
  @property({ type: Number, useDefault: true }) max = 100;

  /** How much one press adds or removes. */
  @property({ type: Number, useDefault: true }) step = 1;

  /** Turns both buttons off. */
  @property({ type: Boolean, reflect: true }) disabled = false;

  readonly #slots = new SlotController(this);

  protected override render(): TemplateResult {
    return html`
      <div class="counter" role="group" aria-labelledby="label" aria-describedby="hint">
        <span id="label" class="label" part="label" ?hidden=${!this.label}>${this.label}</span>
        <div class="control" part="control">
          ${this.#renderButton('Remove', -1)}
          <output part="value" aria-labelledby="label">${this.value}</output>
          ${this.#renderButton('Add', 1)}
        </div>
        <div id="hint" class="hint" ?hidden=${!this.#slots.has('hint')}><slot name="hint"></slot></div>
      </div>
    `;
  }

  #renderButton(name: string, direction: 1 | -1): TemplateResult {
    // At a limit the button is only aria-disabled, because `disabled` would drop the focus.
    return html`
      <button
        type="button"
        part="button"
        aria-label=${name}
        aria-disabled=${this.disabled || this.#isAtLimit(direction)}
        ?disabled=${this.disabled}
        @click=${() => this.#move(direction)}
      >
        ${icon(direction > 0 ? 'plus' : 'minus')}
      </button>
    `;
  }

  #isAtLimit(direction: 1 | -1): boolean {
    return direction > 0 ? this.value >= this.max : this.value <= this.min;
  }

  #move(direction: 1 | -1): void {
    if (this.#isAtLimit(direction)) return;
    // Rounding keeps 0.1 + 0.2 from showing as 0.30000000000000004.
    const next = Number((this.value + direction * this.step).toFixed(10));
    const value = Math.min(this.max, Math.max(this.min, next));
    if (value === this.value) return;
    this.value = value;
    emit<CounterChangeDetail>(this, 'demo-change', { value });
  }
}

declare global {
  interface HTMLElementTagNameMap {
    'demo-counter': DemoCounter;
  }
}
