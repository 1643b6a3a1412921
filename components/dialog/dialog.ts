import { html, LitElement, nothing, type TemplateResult } from 'lit';
import { customElement, property, query } from 'lit/decorators.js';
import { icon } from '../shared/icons.js';
import { SlotController } from '../shared/slot-controller.js';
import { styles } from './dialog.styles.js';

/** The detail of a `demo-close` event. */
export interface DialogCloseDetail {
  /** What was passed to `close()`. Empty if the user dismissed the dialog. */
  returnValue: string;
}

// A plain boolean attribute could never turn off something that is on by default.
const trueUnlessFalse = { fromAttribute: (value: string | null): boolean => value !== 'false' };

/**
 * A modal window for a question or a short task. It is a native `<dialog>`, so the page behind it is
 * inert and the focus returns to where it was.
 *
 * @summary Interrupts with a question or a short task.
 *
 * @slot - The main content.
 * @slot footer - Actions.
 *
 * @fires {CustomEvent<DialogCloseDetail>} demo-close - The dialog closed, for whatever reason. Does not bubble.
 *
 * @csspart dialog - The native dialog.
 * @csspart heading - The title.
 * @csspart close-button - The button that dismisses the dialog.
 * @csspart body - The box around the main content.
 * @csspart footer - The box around the actions.
 *
 * @cssprop {<length>} [--demo-dialog-width=28rem] - The width, where the viewport allows it.
 * @cssprop {<color>} [--demo-dialog-backdrop-color=#0b0c1099] - The veil over the page.
 */
@customElement('demo-dialog')
export class DemoDialog extends LitElement {
  static override styles = styles;

  /** Whether the dialog is showing. */
  @property({ type: Boolean, reflect: true }) open = false;

  /** The title, which also names the dialog for assistive technology. */
  @property() heading = '';

  /**
   * Lets the user close the dialog with Escape, the close button or a click outside.
   * In HTML, turn it off with `dismissible="false"`.
   */
  @property({ converter: trueUnlessFalse }) dismissible = true;

  @query('dialog') private dialog!: HTMLDialogElement;

  readonly #slots = new SlotController(this);
  #returnValue = '';
  #pressedBackdrop = false;

  /** Opens the dialog. */
  show(): void {
    this.open = true;
  }

  /**
   * Closes the dialog, whether or not it is dismissible.
   * @param returnValue - The answer that `demo-close` reports.
   */
  close(returnValue?: string): void {
    if (!this.open) return;
    this.#returnValue = returnValue ?? '';
    this.open = false;
  }

  protected override render(): TemplateResult {
    return html`
      <dialog
        part="dialog"
        aria-labelledby="heading"
        closedby=${this.dismissible ? 'closerequest' : 'none'}
        @cancel=${this.#onCancel}
        @close=${this.#onClose}
        @pointerdown=${this.#onPointerDown}
        @click=${this.#onClick}
      >
        <div class="header">
          <h2 id="heading" part="heading" ?hidden=${!this.heading}>${this.heading}</h2>
          ${this.dismissible ? this.#renderCloseButton() : nothing}
        </div>
        <div class="body" part="body"><slot></slot></div>
        <div class="footer" part="footer" ?hidden=${!this.#slots.has('footer')}>
          <slot name="footer"></slot>
        </div>
      </dialog>
    `;
  }

  protected override updated(): void {
    if (!this.open) {
      this.dialog.close(this.#returnValue);
    } else if (this.isConnected && !this.dialog.matches(':modal')) {
      // A dialog that was moved is still open but no longer modal, and showModal() would throw.
      this.dialog.removeAttribute('open');
      this.#returnValue = '';
      this.dialog.showModal();
    }
  }

  #renderCloseButton(): TemplateResult {
    return html`
      <button type="button" part="close-button" aria-label="Close" @click=${() => this.close()}>
        ${icon('close')}
      </button>
    `;
  }

  #onCancel(event: Event): void {
    // A file input among the content fires `cancel` too.
    if (event.target !== this.dialog) return;
    if (this.dismissible) this.close();
    else event.preventDefault();
  }

  #onClose(): void {
    // The native event comes late, so the dialog may be open again by now.
    this.open = this.dialog.open;
    const detail: DialogCloseDetail = { returnValue: this.dialog.returnValue };
    this.dispatchEvent(new CustomEvent('demo-close', { detail }));
  }

  #onPointerDown(event: PointerEvent): void {
    this.#pressedBackdrop = event.target === this.dialog;
  }

  #onClick(event: MouseEvent): void {
    // A text selection dragged out over the backdrop also ends in a click on the dialog.
    if (this.dismissible && this.#pressedBackdrop && event.target === this.dialog) this.close();
  }
}

declare global {
  interface HTMLElementTagNameMap {
    'demo-dialog': DemoDialog;
  }
}
