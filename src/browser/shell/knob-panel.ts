import { css, html, LitElement, nothing, type TemplateResult } from 'lit';
import { customElement, property } from 'lit/decorators.js';
import { repeat } from 'lit/directives/repeat.js';
import { changesToReset, isChanged, type KnobView } from '../../model/controls.js';
import type { Problem } from '../../model/messages.js';
import type { Params } from '../../model/route.js';
import { emit } from './emit.js';
import { icon } from './icons.js';
import './knob-row.js';
import type { KnobEdit } from './knob-row.js';
import { base } from './theme.js';

const groupTitles = { arg: 'Properties', slot: 'Slots', css: 'CSS properties', undocumented: 'Undocumented' };
/** More CSS properties than this would bury everything after them. */
const longGroup = 12;

@customElement('tagbook-knobs')
export class KnobPanel extends LitElement {
  static override styles = [
    base,
    css`
      :host {
        display: flex;
        flex-direction: column;
        min-height: 0;
      }
      header {
        display: flex;
        flex: none;
        align-items: center;
        justify-content: space-between;
        height: var(--bar);
        padding: 0 8px 0 16px;
        border-bottom: 1px solid var(--line);
      }
      h2 {
        margin: 0;
        font-size: inherit;
        font-weight: 600;
      }
      .groups {
        overflow: auto;
      }
      details {
        border-bottom: 1px solid var(--line);
      }
      details[open] {
        padding-bottom: 8px;
      }
      summary {
        display: flex;
        align-items: center;
        gap: 6px;
        height: 36px;
        padding: 0 12px 0 16px;
        font-size: 12px;
        font-weight: 600;
        cursor: pointer;
      }
      summary .muted {
        flex: 1;
        font-weight: 400;
      }
      summary svg {
        width: 12px;
        color: var(--muted);
      }
      [open] summary svg {
        rotate: 90deg;
      }
    `,
  ];

  @property({ attribute: false }) knobs: KnobView[] = [];
  @property({ attribute: false }) params: Params = {};
  @property({ attribute: false }) problems: Problem[] = [];
  private readonly toggled = new Map<string, boolean>();

  private resetAll(): void {
    emit<KnobEdit>(this, 'knob-edit', { changes: Object.assign({}, ...this.knobs.map(changesToReset)) });
  }

  private renderGroup(group: string, title: string): TemplateResult | typeof nothing {
    const knobs = this.knobs.filter((knob) => (knob.undocumented ? 'undocumented' : knob.group) === group);
    if (!knobs.length) return nothing;
    const startsOpen = group !== 'undocumented' && (group !== 'css' || knobs.length <= longGroup);
    if (!this.toggled.has(group) && knobs.some((knob) => isChanged(knob, this.params)))
      this.toggled.set(group, true);
    const isOpen = this.toggled.get(group) ?? startsOpen;
    const onToggle = ({ target }: Event): void => {
      this.toggled.set(group, (target as HTMLDetailsElement).open);
      this.requestUpdate();
    };
    return html`<details ?open=${isOpen} aria-label=${title} @toggle=${onToggle}>
      <summary>${title} <span class="muted">${knobs.length}</span>${icon('chevron')}</summary>
      ${repeat(
        isOpen ? knobs : [],
        ({ key }) => key,
        (knob) =>
          html`<tagbook-knob
            data-key=${knob.key}
            .knob=${knob}
            .params=${this.params}
            .problem=${this.problems.find(({ key }) => key === knob.key)?.message}
          ></tagbook-knob>`,
      )}
    </details>`;
  }

  override render(): TemplateResult {
    return html`
      <header>
        <h2>Knobs</h2>
        <button
          class="button"
          ?hidden=${!this.knobs.some((knob) => isChanged(knob, this.params))}
          @click=${this.resetAll}
        >
          ${icon('reset')} Reset all
        </button>
      </header>
      <div class="groups">
        ${Object.entries(groupTitles).map(([group, title]) => this.renderGroup(group, title))}
      </div>
    `;
  }
}
