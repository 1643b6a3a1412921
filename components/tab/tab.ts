import { html, LitElement, type TemplateResult } from 'lit';
import { customElement, property } from 'lit/decorators.js';
import { styles } from './tab.styles.js';

/**
 * One panel of a `<demo-tabs>`, which draws its tab and decides when it shows.
 *
 * @summary A labelled panel in a set of tabs.
 *
 * @slot - The content of the panel.
 *
 * @cssprop {<length>} [--demo-tab-padding=1em] - The room above and below the content.
 */
@customElement('demo-tab')
export class DemoTab extends LitElement {
  static override styles = styles;

  // Both properties reflect, because the parent watches the attributes.

  /** The text of the tab. */
  @property({ reflect: true, useDefault: true }) label = '';

  /** Keeps the tab from being selected. */
  @property({ type: Boolean, reflect: true }) disabled = false;

  protected override render(): TemplateResult {
    return html`<slot></slot>`;
  }
}

declare global {
  interface HTMLElementTagNameMap {
    'demo-tab': DemoTab;
  }
}
