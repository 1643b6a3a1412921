import { css, html, LitElement, nothing, type TemplateResult } from 'lit';
import { customElement, property, state } from 'lit/decorators.js';
import { repeat } from 'lit/directives/repeat.js';
import { isChanged, keysOf, type KnobView } from '../../../model/controls.js';
import type { MethodModel } from '../../../model/elements.js';
import type { Command, Problem, StoryControls } from '../../../model/messages.js';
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
  minor: 'More properties',
  undocumented: 'Undocumented',
};
/** A panel with more knobs than this gets a filter, and a group of more CSS properties starts folded. */
const longList = 12;
export const rowsAtOnce = 5;
/** Milliseconds. */
const rowInterval = 40;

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

  /** Those of the chosen element. */
  @property({ attribute: false }) knobs: KnobView[] = [];
  @property({ attribute: false }) ownKnobs: KnobView[] = [];
  @property({ attribute: false }) elements: StoryControls['elements'];
  @property({ attribute: false }) isPicking = false;
  @property({ attribute: false }) methods: MethodModel[] = [];
  @property({ attribute: false }) results: Record<string, CallResult> = {};
  @property({ attribute: false }) params: Params = {};
  @property({ attribute: false }) problems: Problem[] = [];
  @property() storyId = '';
  /** So many rows are drawn. Where it starts low, more follow a few at a time, so that the page stays responsive. */
  @property({ attribute: false }) rowLimit = Infinity;
  private rowCount = 0;
  @state() private filter = '';
  private readonly toggled = new Map<string, boolean>();
  /** By key: whether the link set the knob when it was first listed, and whether it did at the last render. */
  private readonly setAtFirst = new Map<string, boolean>();
  private readonly wasSet = new Set<string>();

  /** The keys in the link that belong to a knob, of whichever element. */
  private get changedKeys(): string[] {
    const own = this.ownKnobs.flatMap(keysOf);
    return Object.keys(this.params).filter((key) => own.includes(key) || key.startsWith('child.'));
  }

  private resetAll(): void {
    const changes = Object.fromEntries(this.changedKeys.map((key) => [key, null]));
    emit<KnobEdit>(this, 'knob-edit', { changes });
  }

  private pick(isOn: boolean): void {
    if (isOn) this.toggled.set('Elements', true);
    emit<Command>(this, 'canvas-command', { type: 'pick', isOn });
  }

  /** Its heading names the chosen child, so that it is clear whose knobs these are when it is folded. */
  private renderElements(): unknown {
    const { elements, params, problems } = this;
    if (!elements) return nothing;
    const name = elements.chosen && elements.rows?.find(({ isChosen }) => isChosen)?.tag;
    const tree = (): TemplateResult => {
      void import('./element-tree.js');
      return html`<tagbook-elements
        .rows=${elements.rows}
        .params=${params}
        .problems=${problems}
      ></tagbook-elements>`;
    };
    return this.renderGroup('Elements', name ?? elements.count, !!elements.rows, tree, false);
  }

  private passesFilter(name: string): boolean {
    return name.toLowerCase().includes(this.filter.trim().toLowerCase());
  }

  /** A folded group's rows are not rendered, because an element may have hundreds of CSS properties. */
  private renderGroup(
    title: string,
    size: number | string,
    startsOpen: boolean,
    rows: () => unknown,
    isFiltered = !!this.filter,
  ): unknown {
    if (!size) return nothing;
    const isOpen = isFiltered || (this.toggled.get(title) ?? startsOpen);
    const onToggle = ({ target }: Event): void => {
      if (!isFiltered) this.toggled.set(title, (target as HTMLDetailsElement).open);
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
      const { key, category, group, isMinor, undocumented } = knob;
      if (!this.setAtFirst.has(key)) this.setAtFirst.set(key, isChanged(knob, this.params));
      const folded = (isMinor && 'minor') || (undocumented && 'undocumented');
      // What a link was sent to show comes first, however minor it is.
      if (folded && this.setAtFirst.get(key)) groups.get(groupTitles[group as 'arg' | 'slot'])?.unshift(knob);
      else groups.get(category ?? groupTitles[folded || (group as keyof typeof groupTitles)])?.push(knob);
    }
    return groups;
  }

  private startsOpen(title: string, [first, ...others]: KnobView[]): boolean {
    // Without a manifest, these are all the properties that there are.
    if (title === groupTitles.undocumented)
      return (
        !this.knobs.some(({ group, undocumented }) => group === 'arg' && !undocumented) &&
        first?.group === 'arg'
      );
    if (first?.group === 'css') return others.length < longList;
    return !first?.isMinor && first?.group !== 'part';
  }

  private renderKnobs(title: string, knobs: KnobView[]): unknown {
    const { params, problems, storyId } = this;
    for (const knob of knobs) {
      const isSet = isChanged(knob, params);
      if (isSet && !this.wasSet.has(knob.key)) this.toggled.set(title, true);
      this.wasSet[isSet ? 'add' : 'delete'](knob.key);
    }
    const startsOpen = this.startsOpen(title, knobs);
    const row = (knob: KnobView): TemplateResult =>
      html`<tagbook-knob
        data-key=${knob.key}
        .knob=${knob}
        .params=${params}
        .storyId=${storyId}
        .problem=${problems.find(({ key }) => key === knob.key)?.message}
      ></tagbook-knob>`;
    return this.renderGroup(title, knobs.length, startsOpen, () =>
      repeat(
        knobs.filter(() => this.rowCount++ < this.rowLimit),
        ({ key }) => key,
        row,
      ),
    );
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

  protected override updated(): void {
    if (this.rowCount > this.rowLimit) setTimeout(() => (this.rowLimit += rowsAtOnce), rowInterval);
    else this.rowLimit = Infinity;
  }

  override render(): TemplateResult {
    this.rowCount = 0;
    const groups = [
      ...[...this.groupedKnobs()].map(([title, knobs]) => this.renderKnobs(title, knobs)),
      this.renderMethods(),
    ];
    const hasNoMatch = this.filter && groups.every((group) => group === nothing);
    return html`
      <header>
        <h2>Knobs</h2>
        <button class="button" ?hidden=${!this.changedKeys.length} @click=${this.resetAll}>
          ${icon('reset')} Reset all
        </button>
        <input
          class="field"
          type="search"
          placeholder="Filter"
          aria-label="Filter knobs"
          ?hidden=${this.knobs.length <= longList && !this.filter}
          @input=${(event: Event) => (this.filter = valueOf(event))}
        />
        <button
          class="button"
          title="Pick an element on the canvas"
          aria-label="Pick an element"
          aria-pressed=${this.isPicking}
          ?hidden=${!this.elements}
          @click=${() => this.pick(!this.isPicking)}
          @keydown=${({ key }: KeyboardEvent) => key === 'Escape' && this.pick(false)}
        >
          ${icon('pick')}
        </button>
      </header>
      <div class="groups">
        ${this.renderElements()}${groups}${hasNoMatch ? html`<p class="empty">No knob matches.</p>` : nothing}
      </div>
    `;
  }
}
