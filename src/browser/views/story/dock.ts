import { html, LitElement, nothing, type PropertyValues, type TemplateResult } from 'lit';
import { customElement, property, state } from 'lit/decorators.js';
import type { AddonPanel, Command } from '../../../model/messages.js';
import { emit } from '../../ui/emit.js';
import { icon } from '../../ui/icons.js';
import { base } from '../../ui/theme.js';
import { valueOf } from '../../ui/value-of.js';
import type { CanvasState } from './canvas-state.js';
import { dockStyles } from './dock.styles.js';

type Lists = typeof import('./dock-lists.js');

interface Tab {
  id: string;
  title: string;
  count?: number;
  render(): unknown;
}

function panelsOf(canvas: CanvasState | undefined): AddonPanel[] {
  if (!canvas) return [];
  return canvas.steps ? [canvas.steps, ...canvas.panels] : canvas.panels;
}

/** The tabs under the canvas: events, code, and what addons list. Fires `canvas-command` and `clear-events`. */
@customElement('tagbook-dock')
export class Dock extends LitElement {
  static override styles = [base, dockStyles];

  @property({ attribute: false }) canvas!: CanvasState;
  @property({ attribute: false }) shows: readonly string[] = [];
  @property() storyId = '';
  @property({ type: Boolean }) open = false;
  @state() private selected = '';
  @state() private filter = '';
  @state() private lists: Lists | undefined;
  private loading: Promise<void> | undefined;

  /** Opens a panel when it first appears. */
  protected override willUpdate(changed: PropertyValues<this>): void {
    if (!changed.has('canvas')) return;
    const before = panelsOf(changed.get('canvas'));
    const added = panelsOf(this.canvas).find(({ id }) => !before.some((panel) => panel.id === id));
    if (!added) return;
    this.selected = added.id;
    this.open = true;
  }

  /** The code that draws events and panels loads when there is first a row to draw. */
  private loadLists(): Lists | undefined {
    this.loading ??= import('./dock-lists.js').then((lists) => {
      (this.renderRoot as ShadowRoot).adoptedStyleSheets.push(lists.listStyles.styleSheet as CSSStyleSheet);
      this.lists = lists;
    });
    return this.lists;
  }

  private renderEvents(): TemplateResult {
    const { events } = this.canvas;
    const shown = events.filter(({ name }) => name.toLowerCase().includes(this.filter.toLowerCase()));
    const emptyText = events.length ? 'No event matches.' : 'Events that the story fires appear here.';
    return html`<div class="events" role="log" aria-label="Events">
        ${shown.length ? this.loadLists()?.eventRows(shown) : nothing}
      </div>
      ${shown.length ? nothing : html`<p class="empty">${emptyText}</p>`}`;
  }

  private renderCode(): TemplateResult {
    void import('../code/code-view.js');
    return html`<tagbook-code .canvas=${this.canvas} .storyId=${this.storyId}></tagbook-code>`;
  }

  private get tabs(): Tab[] {
    const own: Tab[] = [
      { id: 'events', title: 'Events', count: this.canvas.events.length, render: () => this.renderEvents() },
      { id: 'code', title: 'Code', render: () => this.renderCode() },
    ];
    const added = panelsOf(this.canvas).map((panel) => ({
      ...panel,
      count: panel.items.length,
      render: () => this.loadLists()?.panelRows(panel, this),
    }));
    return [...own.filter(({ id }) => this.shows.includes(id)), ...added];
  }

  private onTabKey({ key, target }: KeyboardEvent): void {
    const tab = target as HTMLElement;
    const next = { ArrowRight: tab.nextElementSibling, ArrowLeft: tab.previousElementSibling }[key];
    if (!(next instanceof HTMLElement)) return;
    next.focus();
    next.click();
  }

  override render(): TemplateResult {
    const { tabs, open } = this;
    const current = tabs.find(({ id }) => id === this.selected) ?? tabs[0];
    const hasEvents = open && current?.id === 'events' && !!current.count;
    const select = (tab: Tab): void => {
      this.selected = tab.id;
      // An only tab also folds the dock.
      this.open = tabs.length > 1 || !open;
    };
    return html`
      <header>
        <div role="tablist" @keydown=${this.onTabKey}>
          ${tabs.map(
            (tab) =>
              html`<button
                class="button"
                role="tab"
                tabindex=${tab === current ? 0 : -1}
                aria-selected=${open && tab === current}
                @click=${() => select(tab)}
              >
                ${tab.title}${tab.count ? html`<span class="badge">${tab.count}</span>` : nothing}
              </button>`,
          )}
        </div>
        <input
          class="field"
          type="search"
          placeholder="Filter"
          aria-label="Filter events"
          ?hidden=${!hasEvents}
          @input=${(event: Event) => (this.filter = valueOf(event))}
        />
        <button class="button" ?hidden=${!hasEvents} @click=${() => emit(this, 'clear-events')}>Clear</button>
        <button
          class="button"
          ?hidden=${!this.canvas.steps}
          @click=${() => emit<Command>(this, 'canvas-command', { type: 'replay' })}
        >
          ${icon('scenario')} Play again
        </button>
        <button
          class="button fold"
          aria-label=${open ? 'Fold' : 'Unfold'}
          aria-expanded=${open}
          @click=${() => (this.open = !open)}
        >
          ${icon('chevron')}
        </button>
      </header>
      ${open && current ? html`<div role="tabpanel" tabindex="0" aria-label=${current.title}>${current.render()}</div>` : nothing}
    `;
  }
}
