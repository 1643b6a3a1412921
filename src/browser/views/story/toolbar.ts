import { css, html, LitElement, nothing, type TemplateResult } from 'lit';
import { customElement, property } from 'lit/decorators.js';
import { live } from 'lit/directives/live.js';
import { changesToSet, type AddonView } from '../../../model/controls.js';
import { paramsDiffer, type Params } from '../../../model/route.js';
import { emit } from '../../ui/emit.js';
import type { KnobEdit } from '../../ui/knob-edit.js';
import { base } from '../../ui/theme.js';
import { addonIcons } from '../knobs/addon-icons.js';
import { valueOf } from '../knobs/common-controls.js';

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
      [popover] {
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
        [popover] {
          inset: auto;
          margin: 4px 8px;
          position-area: bottom;
        }
      }
    `,
  ];

  @property({ attribute: false }) addons: AddonView[] = [];
  /** The modes. A knob's change must not redraw the toolbar. */
  @property({ attribute: false, hasChanged: paramsDiffer }) params: Params = {};

  private renderAddon(addon: AddonView): TemplateResult {
    const { key, label, control, isPinned, initial } = addon;
    const text = (isPinned ? undefined : this.params[key]) ?? initial;
    const set = (next: string): void =>
      emit<KnobEdit>(this, 'knob-edit', { key, changes: changesToSet(addon, next) });
    const path = addon.icon ?? addonIcons[key];
    const face = path ? html`<svg viewBox="0 0 16 16" aria-hidden="true"><path d=${path} /></svg>` : label;
    const title = isPinned ? `${label}: set by this story` : label;
    const classes = `button ${isPinned ? 'pinned' : text === initial ? '' : 'active'}`;
    if (control.type === 'boolean') {
      return html`<button
        class=${classes}
        title=${title}
        aria-label=${label}
        aria-pressed=${text === 'true'}
        ?disabled=${isPinned}
        @click=${() => set(String(text !== 'true'))}
      >
        ${face}
      </button>`;
    }
    if (control.type !== 'select' && control.type !== 'viewport') {
      return html`<button
          class=${classes}
          title=${title}
          aria-label=${label}
          popovertarget=${key}
          ?disabled=${isPinned}
        >
          ${face}
        </button>
        <div id=${key} popover>
          <tagbook-knob data-key=${key} .knob=${addon} .params=${this.params}></tagbook-knob>
        </div>`;
    }
    const current = control.choices.find(({ value }) => value === text);
    const choices = current ? control.choices : [...control.choices, { value: text, label: text }];
    return html`<span class="${classes} menu-button" title=${title}>
      ${face}${isPinned || text !== initial ? html`<span aria-hidden="true">${current?.label ?? text}</span>` : nothing}
      <select aria-label=${label} ?disabled=${isPinned} @change=${(event: Event) => set(valueOf(event))}>
        ${choices.map((choice) => html`<option value=${choice.value} .selected=${live(choice.value === text)}>${choice.label}</option>`)}
      </select>
    </span>`;
  }

  override render(): TemplateResult {
    return html`${this.addons.map((addon) => this.renderAddon(addon))}`;
  }
}
