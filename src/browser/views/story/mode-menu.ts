import { css, html, LitElement, nothing, type TemplateResult } from 'lit';
import { customElement, property } from 'lit/decorators.js';
import { live } from 'lit/directives/live.js';
import type { AddonView } from '../../../model/controls.js';
import type { Params } from '../../../model/route.js';
import { base } from '../../ui/theme.js';
import { addonIcons } from '../knobs/addon-icons.js';
import { controlStyles } from '../knobs/control.styles.js';
import '../knobs/knob-row.js';
import { choicesOf, modeSelect, setMode, textOfMode } from './mode-choices.js';

/** The addons that have no place of their own in the toolbar, each by name. Fires `knob-edit`. */
@customElement('tagbook-mode-menu')
export class ModeMenu extends LitElement {
  static override styles = [
    base,
    controlStyles,
    css`
      :host {
        box-sizing: border-box;
        inset: 92px auto auto 50%;
        width: 340px;
        max-width: calc(100vw - 16px);
        max-height: calc(100vh - 108px);
        margin: 0 0 0 -170px;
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
      label {
        display: grid;
        grid-template-columns: 16px 1fr auto;
        align-items: center;
        gap: 8px;
        min-height: 34px;
        padding: 0 16px;
      }
      label > svg {
        color: var(--muted);
      }
      label select.field {
        width: 128px;
      }
      .changed > span {
        font-weight: 600;
      }
      small {
        display: block;
        font-weight: 400;
      }
    `,
  ];

  @property({ attribute: false }) addons: AddonView[] = [];
  @property({ attribute: false }) params: Params = {};

  private renderSwitch(addon: AddonView, text: string): TemplateResult {
    return html`<input
      class="switch"
      type="checkbox"
      aria-label=${addon.label}
      ?disabled=${addon.isPinned}
      .checked=${live(text === 'true')}
      @change=${(event: Event) => setMode(event, addon, String(text !== 'true'))}
    />`;
  }

  private renderAddon(addon: AddonView): TemplateResult {
    const { key, label, icon = addonIcons[key], control, initial, isPinned } = addon;
    const text = textOfMode(addon, this.params);
    const choices = choicesOf(addon, text);
    if (!choices && control.type !== 'boolean')
      return html`<tagbook-knob
        data-key=${key}
        ?inert=${isPinned}
        .knob=${addon}
        .params=${this.params}
      ></tagbook-knob>`;
    return html`<label class=${text === initial ? '' : 'changed'}>
      <svg viewBox="0 0 16 16" aria-hidden="true"><path d=${icon ?? nothing} /></svg>
      <span>${label}${isPinned ? html`<small class="muted">Set by this story</small>` : nothing}</span>
      ${choices ? modeSelect(addon, choices, text) : this.renderSwitch(addon, text)}
    </label>`;
  }

  override render(): TemplateResult {
    return html`${this.addons.map((addon) => this.renderAddon(addon))}`;
  }
}
