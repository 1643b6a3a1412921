import { css, html, LitElement, nothing, type TemplateResult } from 'lit';
import { customElement, property, state } from 'lit/decorators.js';
import { repeat } from 'lit/directives/repeat.js';
import { changesToBuilder, isChanged, type KnobView } from '../../../model/controls.js';
import type { MethodModel } from '../../../model/elements.js';
import type { Problem } from '../../../model/messages.js';
import type { Params } from '../../../model/route.js';
import { emit } from '../../ui/emit.js';
import { icon } from '../../ui/icons.js';
import type { KnobEdit } from '../../ui/knob-edit.js';
import { base } from '../../ui/theme.js';
import { valueOf } from '../../ui/value-of.js';
import './knob-row.js';
import type { CallResult } from './method-row.js';

const groupTitles = {
  arg: 'Properties',
  slot: 'Slots',
  css: 'CSS properties',
  part: 'CSS parts',
  undocumented: 'Undocumented',
};
/** A panel with more knobs than this gets a filter, and a group of more CSS properties starts folded. */
const longList = 12;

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
        gap: 8px;
        height: var(--bar);
        padding: 0 8px 0 16px;
        border-bottom: 1px solid var(--line);
      }
      h2 {
        margin: 0 auto 0 0;
        font-size: inherit;
        font-weight: 600;
      }
      header .field {
        flex: 1;
        max-width: 160px;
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
  @property({ attribute: false }) methods: MethodModel[] = [];
  @property({ attribute: false }) results: Record<string, CallResult> = {};
  @property({ attribute: false }) params: Params = {};
  @property({ attribute: false }) problems: Problem[] = [];
  @property() storyId = '';
  @state() private filter = '';
  private readonly toggled = new Map<string, boolean>();

  private resetAll(): void {
    emit<KnobEdit>(this, 'knob-edit', {
      changes: Object.assign({}, ...this.knobs.map((knob) => changesToBuilder(knob, null))),
    });
  }

  private passesFilter(name: string): boolean {
    return name.toLowerCase().includes(this.filter.trim().toLowerCase());
  }

  /** A folded group's rows are not rendered, because an element may have hundreds of CSS properties. */
  private renderGroup(title: string, size: number, startsOpen: boolean, rows: () => unknown): unknown {
    if (!size) return nothing;
    const isOpen = !!this.filter || (this.toggled.get(title) ?? startsOpen);
    const onToggle = ({ target }: Event): void => {
      if (!this.filter) this.toggled.set(title, (target as HTMLDetailsElement).open);
      this.requestUpdate();
    };
    return html`<details ?open=${isOpen} aria-label=${title} @toggle=${onToggle}>
      <summary>${title} <span class="muted">${size}</span>${icon('chevron')}</summary>
      ${isOpen ? rows() : nothing}
    </details>`;
  }

  /** By their headings, in order. Categories come after the properties that have none. */
  private groupedKnobs(): Map<string, KnobView[]> {
    const { arg, ...later } = groupTitles;
    const categories = this.knobs.flatMap(({ category }) => category ?? []);
    const groups = new Map(
      [arg, ...categories, ...Object.values(later)].map((title) => [title, [] as KnobView[]]),
    );
    for (const knob of this.knobs.filter(({ label }) => this.passesFilter(label))) {
      const group = knob.undocumented ? 'undocumented' : (knob.group as keyof typeof groupTitles);
      groups.get(knob.category ?? groupTitles[group])?.push(knob);
    }
    return groups;
  }

  private renderKnobs(title: string, knobs: KnobView[]): unknown {
    const { params, problems, storyId } = this;
    const group = knobs[0]?.undocumented ? 'undocumented' : knobs[0]?.group;
    const startsOpen = group === 'arg' || group === 'slot' || (group === 'css' && knobs.length <= longList);
    if (!this.toggled.has(title) && knobs.some((knob) => isChanged(knob, params)))
      this.toggled.set(title, true);
    const row = (knob: KnobView): TemplateResult =>
      html`<tagbook-knob
        data-key=${knob.key}
        .knob=${knob}
        .params=${params}
        .storyId=${storyId}
        .problem=${problems.find(({ key }) => key === knob.key)?.message}
      ></tagbook-knob>`;
    return this.renderGroup(title, knobs.length, startsOpen, () => repeat(knobs, ({ key }) => key, row));
  }

  private renderMethods(): unknown {
    const methods = this.methods.filter(({ name }) => this.passesFilter(name));
    return this.renderGroup('Methods', methods.length, false, () => {
      void import('./method-row.js');
      return repeat(
        methods,
        ({ name }) => name,
        (method) =>
          html`<tagbook-method
            .method=${method}
            .result=${this.results[`${method.name}()`]}
          ></tagbook-method>`,
      );
    });
  }

  override render(): TemplateResult {
    const groups = [
      ...[...this.groupedKnobs()].map(([title, knobs]) => this.renderKnobs(title, knobs)),
      this.renderMethods(),
    ];
    const hasNoMatch = this.filter && groups.every((group) => group === nothing);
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
        <input
          class="field"
          type="search"
          placeholder="Filter"
          aria-label="Filter knobs"
          ?hidden=${this.knobs.length <= longList}
          @input=${(event: Event) => (this.filter = valueOf(event))}
        />
      </header>
      <div class="groups">${groups}${hasNoMatch ? html`<p class="empty">No knob matches.</p>` : nothing}</div>
    `;
  }
}
