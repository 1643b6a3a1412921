import { html, LitElement, nothing, type TemplateResult } from 'lit';
import { customElement, property, query } from 'lit/decorators.js';
import { emit } from '../shared/emit.js';
import { DemoTab } from '../tab/tab.js';
import { styles } from './tabs.styles.js';

/** The detail of a `demo-select` event. */
export interface TabsSelectDetail {
  index: number;
  label: string;
}

/**
 * A row of tabs, one for each `<demo-tab>` child, above the panel of the selected one.
 * The arrow keys, Home and End move between the tabs, and Tab moves on to the panel.
 *
 * @summary Shows one of several panels at a time.
 *
 * @slot - The `<demo-tab>` elements.
 *
 * @fires {CustomEvent<TabsSelectDetail>} demo-select - The user selected another tab.
 *
 * @csspart list - The row of tabs.
 * @csspart tab - Each tab.
 * @csspart selected-tab - The selected tab.
 * @csspart panel - The box around the selected panel.
 *
 * @cssprop {<length>} [--demo-tabs-indicator-size=2px] - The thickness of the line under the selected tab.
 */
@customElement('demo-tabs')
export class DemoTabs extends LitElement {
  // Assigning the one panel by hand hides the rest without touching the user's elements.
  /** @internal */
  static override shadowRootOptions: ShadowRootInit = { mode: 'open', slotAssignment: 'manual' };
  static override styles = styles;

  /** The index of the selected tab. If that is missing or disabled, the first enabled tab shows. */
  @property({ type: Number }) selected = 0;

  /** Names the row of tabs for assistive technology. */
  @property() label = '';

  /** Whether the arrow keys select a tab at once, or only focus it until Enter or Space is pressed. */
  @property() activation: 'auto' | 'manual' = 'auto';

  @query('slot') private panelSlot!: HTMLSlotElement;

  readonly #observer = new MutationObserver(() => this.requestUpdate());

  override connectedCallback(): void {
    super.connectedCallback();
    this.#observer.observe(this, { subtree: true, childList: true, attributeFilter: ['label', 'disabled'] });
    this.requestUpdate();
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    this.#observer.disconnect();
  }

  protected override render(): TemplateResult {
    const shown = this.#shownIndex;
    return html`
      <div role="tablist" part="list" aria-label=${this.label || nothing}>
        ${this.#tabs.map(
          (tab, index) => html`
            <button
              id="tab-${index}"
              type="button"
              role="tab"
              part=${index === shown ? 'tab selected-tab' : 'tab'}
              tabindex=${index === shown ? 0 : -1}
              aria-selected=${index === shown}
              aria-controls="panel"
              ?disabled=${tab.disabled}
              @click=${() => this.#select(index)}
              @keydown=${(event: KeyboardEvent) => this.#onKeyDown(event, index)}
            >
              ${tab.label}
            </button>
          `,
        )}
      </div>
      <div
        id="panel"
        role="tabpanel"
        part="panel"
        tabindex="0"
        aria-labelledby="tab-${shown}"
        ?hidden=${shown < 0}
      >
        <slot></slot>
      </div>
    `;
  }

  protected override updated(): void {
    const tab = this.#tabs[this.#shownIndex];
    if (this.panelSlot.assignedElements()[0] !== tab) this.panelSlot.assign(...(tab ? [tab] : []));
  }

  get #tabs(): DemoTab[] {
    return [...this.children].filter((child) => child instanceof DemoTab);
  }

  get #enabledIndexes(): number[] {
    return this.#tabs.flatMap((tab, index) => (tab.disabled ? [] : [index]));
  }

  get #shownIndex(): number {
    const enabled = this.#enabledIndexes;
    return enabled.includes(this.selected) ? this.selected : (enabled[0] ?? -1);
  }

  #select(index: number): void {
    const tab = this.#tabs[index];
    if (!tab || index === this.#shownIndex) return;
    this.selected = index;
    emit<TabsSelectDetail>(this, 'demo-select', { index, label: tab.label });
  }

  #onKeyDown(event: KeyboardEvent, from: number): void {
    if (event.altKey || event.ctrlKey || event.metaKey) return;
    const enabled = this.#enabledIndexes;
    const here = enabled.indexOf(from);
    const right = getComputedStyle(this).direction === 'rtl' ? -1 : 1;
    const position = { ArrowRight: here + right, ArrowLeft: here - right, Home: 0, End: -1 }[event.key];
    const index = position === undefined ? undefined : enabled.at(position % enabled.length);
    if (index === undefined) return;
    event.preventDefault();
    this.renderRoot.querySelector<HTMLElement>(`#tab-${index}`)?.focus();
    if (this.activation !== 'manual') this.#select(index);
  }
}

declare global {
  interface HTMLElementTagNameMap {
    'demo-tabs': DemoTabs;
  }
}
