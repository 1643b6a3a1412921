import { css, html, LitElement, nothing, type TemplateResult } from 'lit';
import { customElement, property } from 'lit/decorators.js';
import { live } from 'lit/directives/live.js';
import { changesToSet, type AddonView, type Choice } from '../../../model/controls.js';
import { paramsDiffer, type Params } from '../../../model/route.js';
import { emit } from '../../ui/emit.js';
import type { KnobEdit } from '../../ui/knob-edit.js';
import { base } from '../../ui/theme.js';
import { valueOf } from '../../ui/value-of.js';
import { addonIcons } from '../knobs/addon-icons.js';

/** An addon's icon, or its label if it has none. */
function faceOf({ icon, key, label }: AddonView): TemplateResult | string {
  const path = icon ?? addonIcons[key];
  return path ? html`<svg viewBox="0 0 16 16" aria-hidden="true"><path d=${path} /></svg>` : label;
}

function titleOf({ label, isPinned }: AddonView): string {
  return isPinned ? `${label}: set by this story` : label;
}

/** The addons, each as its knob's control. Fires `knob-edit`. */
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
      .pinned {
        outline: 1px dashed var(--field-line);
        outline-offset: -1px;
      }
    `,
  ];

  @property({ attribute: false }) addons: AddonView[] = [];
  /** The modes. A knob's change must not redraw the toolbar. */
  @property({ attribute: false, hasChanged: paramsDiffer }) params: Params = {};

  private textOf({ key, isPinned, initial }: AddonView): string {
    return isPinned ? initial : (this.params[key] ?? initial);
  }

  private classesOf(addon: AddonView): string {
    if (addon.isPinned) return 'button pinned';
    return this.textOf(addon) === addon.initial ? 'button' : 'button active';
  }

  private set(addon: AddonView, text: string): void {
    emit<KnobEdit>(this, 'knob-edit', { key: addon.key, changes: changesToSet(addon, text) });
  }

  private renderToggle(addon: AddonView): TemplateResult {
    const isOn = this.textOf(addon) === 'true';
    return html`<button
      class=${this.classesOf(addon)}
      title=${titleOf(addon)}
      aria-label=${addon.label}
      aria-pressed=${isOn}
      ?disabled=${addon.isPinned}
      @click=${() => this.set(addon, String(!isOn))}
    >
      ${faceOf(addon)}
    </button>`;
  }

  private renderMenu(addon: AddonView, listed: Choice[]): TemplateResult {
    const { label, isPinned, initial } = addon;
    const text = this.textOf(addon);
    const current = listed.find(({ value }) => value === text);
    const choices = current ? listed : [...listed, { value: text, label: text }];
    const showsValue = isPinned || text !== initial;
    const option = ({ value, label }: Choice): TemplateResult =>
      html`<option value=${value} .selected=${live(value === text)}>${label}</option>`;
    return html`<span class="${this.classesOf(addon)} menu-button" title=${titleOf(addon)}>
      ${faceOf(addon)}${showsValue ? html`<span aria-hidden="true">${current?.label ?? text}</span>` : nothing}
      <select
        aria-label=${label}
        ?disabled=${isPinned}
        @change=${(event: Event) => this.set(addon, valueOf(event))}
      >
        ${choices.map(option)}
      </select>
    </span>`;
  }

  private renderPopover(addon: AddonView): TemplateResult {
    const { key, label, isPinned } = addon;
    void import('./addon-popover.js');
    return html`<button
        class=${this.classesOf(addon)}
        title=${titleOf(addon)}
        aria-label=${label}
        popovertarget=${key}
        ?disabled=${isPinned}
      >
        ${faceOf(addon)}
      </button>
      <tagbook-addon-popover
        id=${key}
        popover
        .addon=${addon}
        .params=${this.params}
      ></tagbook-addon-popover>`;
  }

  private renderAddon(addon: AddonView): TemplateResult {
    const { control } = addon;
    if (control.type === 'boolean') return this.renderToggle(addon);
    if (control.type === 'select' || control.type === 'viewport')
      return this.renderMenu(addon, control.choices);
    return this.renderPopover(addon);
  }

  override render(): TemplateResult {
    return html`${this.addons.map((addon) => this.renderAddon(addon))}`;
  }
}
