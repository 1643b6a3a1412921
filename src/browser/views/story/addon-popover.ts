// For an addon whose control is neither a switch nor a menu. None of the built-in ones is.
import { css, html, LitElement, type TemplateResult } from 'lit';
import { customElement, property } from 'lit/decorators.js';
import type { AddonView } from '../../../model/controls.js';
import type { Params } from '../../../model/route.js';
import '../knobs/knob-row.js';

@customElement('tagbook-addon-popover')
export class AddonPopover extends LitElement {
  static override styles = css`
    :host {
      inset: 92px auto auto 50%;
      width: 320px;
      margin: 0 0 0 -160px;
      padding: 8px 0;
      border: 1px solid var(--field-line);
      border-radius: 8px;
      background: var(--surface);
      box-shadow: 0 4px 16px #0003;
      color: inherit;
    }
    @supports (position-area: bottom) {
      :host {
        inset: auto;
        margin: 4px 8px;
        position-area: bottom;
      }
    }
  `;

  @property({ attribute: false }) addon!: AddonView;
  @property({ attribute: false }) params: Params = {};

  override render(): TemplateResult {
    const { addon, params } = this;
    return html`<tagbook-knob data-key=${addon.key} .knob=${addon} .params=${params}></tagbook-knob>`;
  }
}
