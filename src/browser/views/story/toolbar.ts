import { css, html, LitElement, nothing, type TemplateResult } from 'lit';
import { customElement, property } from 'lit/decorators.js';
import type { AddonView } from '../../../model/controls.js';
import { paramsDiffer, type Params } from '../../../model/route.js';
import { icon } from '../../ui/icons.js';
import { base } from '../../ui/theme.js';
import { choicesOf, modeSelect, textOfMode } from './mode-choices.js';

/** These decide what a story is seen as, so they are always in view. */
const named = /^mode\.(theme|viewport|locale)$/;

function loadMenu(): void {
  void import('./mode-menu.js');
}

/** Theme, viewport and locale by name with their value, and a menu of the other addons. Fires `knob-edit`. */
@customElement('tagbook-toolbar')
export class Toolbar extends LitElement {
  static override styles = [
    base,
    css`
      :host {
        display: flex;
        align-items: center;
        gap: 2px;
        min-width: 0;
        padding: 2px;
      }
      .value {
        color: var(--text);
      }
      .active .value {
        color: inherit;
      }
      svg {
        width: 12px;
        margin-left: -2px;
        rotate: 90deg;
      }
      .pinned {
        outline: 1px dashed var(--field-line);
        outline-offset: -1px;
      }
    `,
  ];

  @property({ attribute: false }) addons: AddonView[] = [];
  /** The modes. A knob's change must not redraw the toolbar. */
  @property({ attribute: false, hasChanged: paramsDiffer }) params: Params = {};

  private renderNamed(addon: AddonView): TemplateResult {
    const { label, isPinned, initial } = addon;
    const text = textOfMode(addon, this.params);
    const choices = choicesOf(addon, text) ?? [];
    const look = isPinned ? 'pinned' : text === initial ? '' : 'active';
    return html`<span
      class="button menu-button ${look}"
      title=${isPinned ? `${label}: set by this story` : nothing}
    >
      <span aria-hidden="true"
        >${label} <span class="value">${choices.find(({ value }) => value === text)?.label}</span></span
      >
      ${icon('chevron')}${modeSelect(addon, choices, text)}
    </span>`;
  }

  private renderMenu(addons: AddonView[]): TemplateResult {
    const inUse = addons.filter(
      (addon) => addon.isPinned || textOfMode(addon, this.params) !== addon.initial,
    );
    return html`<button
        class="button ${inUse.length ? 'active' : ''}"
        popovertarget="menu"
        title=${inUse.map(({ label }) => label).join(', ') || nothing}
        @pointerenter=${loadMenu}
        @focus=${loadMenu}
        @click=${loadMenu}
      >
        More modes ${inUse.length ? html`<b>${inUse.length}</b>` : nothing}${icon('chevron')}
      </button>
      <tagbook-mode-menu
        id="menu"
        popover
        role="group"
        aria-label="More modes"
        .addons=${addons}
        .params=${this.params}
      ></tagbook-mode-menu>`;
  }

  override render(): TemplateResult {
    const shown = this.addons.filter((addon) => named.test(addon.key) && choicesOf(addon, ''));
    const others = this.addons.filter((addon) => !shown.includes(addon));
    return html`${shown.map((addon) => this.renderNamed(addon))}${others.length ? this.renderMenu(others) : nothing}`;
  }
}
