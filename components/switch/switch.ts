import { html, LitElement, type TemplateResult } from 'lit';
import { customElement, property, query } from 'lit/decorators.js';
import { live } from 'lit/directives/live.js';
import { emit } from '../shared/emit.js';
import { FormController } from '../shared/form-controller.js';
import type { Size } from '../shared/types.js';
import { styles } from './switch.styles.js';

/** The detail of a switch's `demo-change` event. */
export interface SwitchChangeDetail {
  checked: boolean;
}

/**
 * A setting that is either on or off. In a form it behaves as a checkbox does.
 *
 * @summary Turns a setting on or off.
 *
 * @slot - The label.
 *
 * @fires {CustomEvent<SwitchChangeDetail>} demo-change - The user flipped the switch.
 *
 * @csspart track - The groove that the thumb moves in.
 * @csspart label - The box around the label.
 *
 * @cssprop {<length>} [--demo-switch-width=2.5rem] - The width of the track at the medium size.
 * @cssprop {<time>} [--demo-switch-duration=150ms] - How long the thumb takes to cross.
 *
 * @cssState checked - The switch is on.
 */
@customElement('demo-switch')
export class DemoSwitch extends LitElement {
  /** @internal */
  static formAssociated = true;
  /** @internal */
  static override shadowRootOptions = { ...LitElement.shadowRootOptions, delegatesFocus: true };
  static override styles = styles;

  /** Whether the switch is on. The attribute is what a form reset returns to. */
  @property({ type: Boolean }) checked = false;

  /** Stops the switch from being flipped and leaves it out of the form's data. */
  @property({ type: Boolean, reflect: true }) disabled = false;

  /** The size of the track and the label. */
  @property() size: Size = 'medium';

  /** The name under which the form submits the value. */
  @property({ reflect: true, useDefault: true }) name = '';

  /** What the form submits while the switch is on. */
  @property({ useDefault: true }) value = 'on';

  @query('input') private input!: HTMLInputElement | null;

  readonly #form = new FormController(this);

  /** Flips the switch, as a user would. */
  override click(): void {
    this.input?.click();
  }

  /** @internal */
  formResetCallback(): void {
    this.checked = this.hasAttribute('checked');
  }

  /** @internal */
  formStateRestoreCallback(checked: string): void {
    this.checked = checked === 'true';
  }

  /** @internal */
  formDisabledCallback(): void {
    this.requestUpdate();
  }

  protected override render(): TemplateResult {
    return html`
      <label data-size=${this.size}>
        <input
          type="checkbox"
          role="switch"
          part="track"
          ?disabled=${this.#form.disabled}
          .checked=${live(this.checked)}
          @change=${this.#onChange}
        />
        <span part="label"><slot></slot></span>
      </label>
    `;
  }

  protected override updated(): void {
    this.#form.internals.setFormValue(this.checked ? this.value : null, String(this.checked));
    this.#form.toggleState('checked', this.checked);
  }

  #onChange(event: Event): void {
    this.checked = (event.target as HTMLInputElement).checked;
    // Listeners should find the form's data current.
    this.performUpdate();
    emit<SwitchChangeDetail>(this, 'demo-change', { checked: this.checked });
  }
}

declare global {
  interface HTMLElementTagNameMap {
    'demo-switch': DemoSwitch;
  }
}
