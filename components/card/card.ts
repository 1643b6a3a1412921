import { html, LitElement, type TemplateResult } from 'lit';
import { customElement, property } from 'lit/decorators.js';
import { SlotController } from '../shared/slot-controller.js';
import { styles } from './card.styles.js';

/**
 * A surface that holds what belongs to one subject. Every section is optional, and an empty one
 * takes no room.
 *
 * @summary Groups related content on a surface.
 *
 * @slot - The main content.
 * @slot media - A picture or video that spans the top.
 * @slot header - The title.
 * @slot footer - Actions.
 *
 * @csspart card - The surface.
 * @csspart media - The box around the media.
 * @csspart header - The box around the title.
 * @csspart body - The box around the main content.
 * @csspart footer - The box around the actions.
 *
 * @cssprop {<length>} [--demo-card-padding=1.25rem] - The room around the content.
 * @cssprop [--demo-card-radius=0.75rem] - The corner radius.
 */
@customElement('demo-card')
export class DemoCard extends LitElement {
  static override styles = styles;

  /** How far the card rises from the page. At 0 it has a border and no shadow. */
  @property({ type: Number }) elevation: 0 | 1 | 2 = 1;

  readonly #slots = new SlotController(this);

  protected override render(): TemplateResult {
    const slots = this.#slots;
    return html`
      <div class="card" part="card" data-elevation=${this.elevation}>
        <div class="media" part="media" ?hidden=${!slots.has('media')}><slot name="media"></slot></div>
        <div class="header" part="header" ?hidden=${!slots.has('header')}><slot name="header"></slot></div>
        <div class="body" part="body" ?hidden=${!slots.has()}><slot></slot></div>
        <div class="footer" part="footer" ?hidden=${!slots.has('footer')}><slot name="footer"></slot></div>
      </div>
    `;
  }
}

declare global {
  interface HTMLElementTagNameMap {
    'demo-card': DemoCard;
  }
}
