import { html, LitElement, type TemplateResult } from 'lit';
import { customElement, property } from 'lit/decorators.js';
import { Tone } from '../shared/types.js';
import { styles } from './badge.styles.js';

/**
 * A word or a number that tells the status of whatever it stands beside.
 * The text should carry the meaning alone, since not everyone sees the colour.
 *
 * @summary Marks something with a status or a count.
 *
 * @slot - The text.
 *
 * @csspart badge - The coloured box.
 *
 * @cssprop {<length>} [--demo-badge-font-size=0.75rem] - The size of the text, which the box follows.
 */
@customElement('demo-badge')
export class DemoBadge extends LitElement {
  static override styles = styles;

  /** What kind of news the badge brings, which sets its colour. */
  @property() tone: Tone = Tone.Neutral;

  /** Rounds the ends fully. */
  @property({ type: Boolean }) pill = false;

  /**
   * Rounds the ends fully.
   * @deprecated Use `pill` instead.
   */
  @property({ type: Boolean }) rounded = false;

  protected override render(): TemplateResult {
    return html`
      <span part="badge" data-tone=${this.tone} ?data-pill=${this.pill || this.rounded}><slot></slot></span>
    `;
  }
}

declare global {
  interface HTMLElementTagNameMap {
    'demo-badge': DemoBadge;
  }
}
