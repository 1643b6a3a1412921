import { html, LitElement, nothing, type TemplateResult } from 'lit';
import { customElement, property, query } from 'lit/decorators.js';
import { FormController } from '../shared/form-controller.js';
import type { Size } from '../shared/types.js';
import { styles } from './button.styles.js';

/**
 * Starts an action, submits or resets the form around it, or, given an `href`, follows a link.
 *
 * @summary Starts an action or follows a link.
 *
 * @slot - The label.
 * @slot prefix - An icon before the label.
 * @slot suffix - An icon after the label.
 *
 * @csspart control - The native button or link.
 * @csspart spinner - The ring shown while loading.
 *
 * @cssprop [--demo-button-radius=0.5rem] - The corner radius.
 * @cssprop {<length>} [--demo-button-padding=1em] - The room on either side of the content.
 *
 * @example <caption>The actions of a form</caption>
 * ```html
 * <demo-button type="reset">Start over</demo-button>
 * <demo-button type="submit" variant="primary">Save</demo-button>
 * ```
 */
@customElement('demo-button')
export class DemoButton extends LitElement {
  /** @internal */
  static formAssociated = true;
  /** @internal */
  static override shadowRootOptions = { ...LitElement.shadowRootOptions, delegatesFocus: true };
  static override styles = styles;

  /** How much attention the button asks for. */
  @property() variant: 'primary' | 'secondary' | 'ghost' | 'danger' = 'secondary';

  /** The height of the button and the size of its text. */
  @property() size: Size = 'medium';

  /** Turns the button off and takes it out of the tab order. */
  @property({ type: Boolean, reflect: true }) disabled = false;

  /** Shows a spinner and ignores presses. The button keeps its width and its focus. */
  @property({ type: Boolean, reflect: true }) loading = false;

  /** Makes the button a link to this address. */
  @property() href?: string;

  /** What a press does to the form around the button. A link ignores it. */
  @property() type: 'button' | 'submit' | 'reset' = 'button';

  @query('.control') private control!: HTMLElement | null;

  readonly #form = new FormController(this);

  /** Presses the button, as a user would. */
  override click(): void {
    this.control?.click();
  }

  /** @internal */
  formDisabledCallback(): void {
    this.requestUpdate();
  }

  protected override render(): TemplateResult {
    const { disabled } = this.#form;
    const content = html`
      <span class="content"><slot name="prefix"></slot><slot></slot><slot name="suffix"></slot></span>
      ${this.loading ? html`<span class="spinner" part="spinner"></span>` : nothing}
    `;
    if (this.href) {
      return html`
        <a
          class="control"
          part="control"
          role=${disabled ? 'link' : nothing}
          href=${disabled ? nothing : this.href}
          data-variant=${this.variant}
          data-size=${this.size}
          aria-disabled=${disabled || this.loading}
          aria-busy=${this.loading}
          @click=${this.#onClick}
          >${content}</a
        >
      `;
    }
    return html`
      <button
        class="control"
        part="control"
        type="button"
        data-variant=${this.variant}
        data-size=${this.size}
        aria-disabled=${disabled || this.loading}
        aria-busy=${this.loading}
        ?disabled=${disabled}
        @click=${this.#onClick}
      >
        ${content}
      </button>
    `;
  }

  #onClick(event: MouseEvent): void {
    if (this.loading || this.#form.disabled) {
      event.preventDefault();
      event.stopPropagation();
      return;
    }
    if (this.href) return;
    // As with a native button, any listener on the click's way up may still cancel the action.
    setTimeout(() => {
      if (event.defaultPrevented) return;
      const { form } = this.#form.internals;
      if (this.type === 'submit') form?.requestSubmit();
      if (this.type === 'reset') form?.reset();
    });
  }
}

declare global {
  interface HTMLElementTagNameMap {
    'demo-button': DemoButton;
  }
}
