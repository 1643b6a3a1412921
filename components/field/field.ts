import { html, LitElement, nothing, type TemplateResult } from 'lit';
import { customElement, property, query, state } from 'lit/decorators.js';
import { live } from 'lit/directives/live.js';
import { emit } from '../shared/emit.js';
import { FormController } from '../shared/form-controller.js';
import { styles } from './field.styles.js';

/** The detail of a field's `demo-input` and `demo-change` events. */
export interface FieldChangeDetail {
  value: string;
}

interface Problem {
  flag: keyof ValidityStateFlags;
  message: string;
}

/**
 * A labelled text field that takes part in forms as a native input does: it is submitted, validated,
 * reset and disabled with them. An error shows once the user has made a change or tried to submit.
 *
 * @summary Takes one or more lines of text.
 *
 * @slot hint - Help shown below the field.
 *
 * @fires {CustomEvent<FieldChangeDetail>} demo-input - The user edited the text.
 * @fires {CustomEvent<FieldChangeDetail>} demo-change - The user finished an edit.
 *
 * @csspart label - The label.
 * @csspart control - The native input or text area.
 * @csspart error - The validation message.
 * @csspart count - The character count shown with `maxLength`.
 *
 * @cssprop [--demo-field-radius=0.5rem] - The corner radius.
 * @cssprop {<length>} [--demo-field-padding=0.75em] - The room on either side of the text.
 *
 * @cssState blank - The field is empty.
 * @cssState user-invalid - The field shows an error.
 *
 * @example <caption>A required message of limited length</caption>
 * ```html
 * <demo-field name="message" label="Message" max-length="200" multiline required>
 *   <span slot="hint">We reply within a day</span>
 * </demo-field>
 * ```
 */
@customElement('demo-field')
export class DemoField extends LitElement {
  /** @internal */
  static formAssociated = true;
  /** @internal */
  static override shadowRootOptions = { ...LitElement.shadowRootOptions, delegatesFocus: true };
  static override styles = styles;

  /** Says what to enter. */
  @property() label = '';

  /** The text, which may span several lines. The attribute is what a form reset returns to. */
  @property({ useDefault: true }) value = '';

  /** An example shown while the field is empty. */
  @property() placeholder = '';

  /** The name under which the form submits the value. */
  @property({ reflect: true, useDefault: true }) name = '';

  /** Takes several lines of text instead of one. */
  @property({ type: Boolean }) multiline = false;

  /** Makes an empty field invalid. */
  @property({ type: Boolean }) required = false;

  /** Turns the field off and leaves it out of the form's data. */
  @property({ type: Boolean, reflect: true }) disabled = false;

  /** The most characters allowed, or `null` for no limit. */
  @property({ type: Number, attribute: 'max-length' }) maxLength: number | null = null;

  /** Values that the browser offers while the user types. A multi-line field offers none. */
  @property({ type: Array }) suggestions: string[] = [];

  /** Checks a value that is not empty. Returns what is wrong with it, or nothing if it is fine. */
  @property({ attribute: false }) validator?: (value: string) => string | undefined;

  @state() private touched = false;
  @query('#control') private control!: HTMLInputElement | HTMLTextAreaElement;

  readonly #form = new FormController(this);
  #problem?: Problem;

  constructor() {
    super();
    this.addEventListener('invalid', () => (this.touched = true));
  }

  /** Which constraints the value breaks, as of the last update. */
  get validity(): ValidityState {
    return this.#form.internals.validity;
  }

  /** Returns whether the value is valid. If it is not, shows the error and fires `invalid`. */
  checkValidity(): boolean {
    this.performUpdate();
    return this.#form.internals.checkValidity();
  }

  /** Like `checkValidity()`, and also moves the focus to an invalid field. */
  reportValidity(): boolean {
    this.performUpdate();
    return this.#form.internals.reportValidity();
  }

  /** @internal */
  formResetCallback(): void {
    this.value = this.getAttribute('value') ?? '';
    this.touched = false;
  }

  /** @internal */
  formStateRestoreCallback(value: string): void {
    this.value = value;
  }

  /** @internal */
  formDisabledCallback(): void {
    this.requestUpdate();
  }

  protected override willUpdate(): void {
    this.#problem = this.#findProblem();
  }

  protected override render(): TemplateResult {
    const count = this.maxLength === null ? '' : `${this.value.length} / ${this.maxLength}`;
    return html`
      <label class="label" part="label" for="control" ?hidden=${!this.label}>
        ${this.label}${this.required ? html`<span class="required" aria-hidden="true">*</span>` : nothing}
      </label>
      ${this.multiline ? this.#renderTextArea() : this.#renderInput()}
      <div id="notes" class="hint">
        <div>
          <div class="error" part="error" aria-live="polite">${this.#shownError}</div>
          <slot name="hint"></slot>
        </div>
        <span class="count" part="count" ?hidden=${!count}>${count}</span>
      </div>
    `;
  }

  protected override updated(): void {
    const { internals } = this.#form;
    internals.setFormValue(this.value);
    if (this.#problem)
      internals.setValidity({ [this.#problem.flag]: true }, this.#problem.message, this.control);
    else internals.setValidity({});
    this.#form.toggleState('blank', this.value === '');
    this.#form.toggleState('user-invalid', this.#shownError !== '');
  }

  get #shownError(): string {
    return this.touched && !this.#form.disabled ? (this.#problem?.message ?? '') : '';
  }

  #renderInput(): TemplateResult {
    const suggestions = this.suggestions ?? [];
    return html`
      <input
        id="control"
        part="control"
        list=${suggestions.length > 0 ? 'suggestions' : nothing}
        placeholder=${this.placeholder || nothing}
        maxlength=${this.maxLength ?? nothing}
        aria-describedby="notes"
        aria-invalid=${this.#shownError !== ''}
        ?required=${this.required}
        ?disabled=${this.#form.disabled}
        .value=${live(this.value)}
        @input=${this.#onInput}
        @change=${this.#onChange}
        @keydown=${this.#onKeyDown}
      />
      <datalist id="suggestions">
        ${suggestions.map((value) => html`<option value=${value}></option>`)}
      </datalist>
    `;
  }

  #renderTextArea(): TemplateResult {
    return html`
      <textarea
        id="control"
        part="control"
        rows="3"
        placeholder=${this.placeholder || nothing}
        maxlength=${this.maxLength ?? nothing}
        aria-describedby="notes"
        aria-invalid=${this.#shownError !== ''}
        ?required=${this.required}
        ?disabled=${this.#form.disabled}
        .value=${live(this.value)}
        @input=${this.#onInput}
        @change=${this.#onChange}
      ></textarea>
    `;
  }

  #findProblem(): Problem | undefined {
    if (this.value === '') {
      return this.required ? { flag: 'valueMissing', message: 'Fill in this field.' } : undefined;
    }
    if (this.maxLength !== null && this.value.length > this.maxLength) {
      return { flag: 'tooLong', message: `Use at most ${this.maxLength} characters.` };
    }
    const message = this.validator?.(this.value);
    return message ? { flag: 'customError', message } : undefined;
  }

  #onInput(): void {
    this.value = this.control.value;
    // Listeners should find the form's data and validity current.
    this.performUpdate();
    emit<FieldChangeDetail>(this, 'demo-input', { value: this.value });
  }

  #onChange(): void {
    this.touched = true;
    emit<FieldChangeDetail>(this, 'demo-change', { value: this.value });
  }

  #onKeyDown(event: KeyboardEvent): void {
    if (event.key !== 'Enter' || event.isComposing) return;
    // The inner input belongs to no form, so Enter would not submit. Waiting lets `change` come first.
    setTimeout(() => {
      if (!event.defaultPrevented) this.#form.internals.form?.requestSubmit();
    });
  }
}

declare global {
  interface HTMLElementTagNameMap {
    'demo-field': DemoField;
  }
}
