import { html, LitElement, nothing, type PropertyValues, type TemplateResult } from 'lit';
import { customElement, property, state } from 'lit/decorators.js';
import { repeat } from 'lit/directives/repeat.js';
import type { AddonPanel, Command, LoggedEvent } from '../../../model/messages.js';
import { emit } from '../emit.js';
import { icon } from '../icons.js';
import { valueOf } from '../knobs/common-controls.js';
import { base } from '../theme.js';
import type { CanvasState } from './canvas-state.js';
import { dockStyles } from './dock.styles.js';

interface Tab {
  id: string;
  title: string;
  count?: number;
  render(): unknown;
}

function panelsOf(canvas: CanvasState | undefined): AddonPanel[] {
  return [...(canvas?.steps ? [canvas.steps] : []), ...(canvas?.panels ?? [])];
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

  protected override willUpdate(changed: PropertyValues): void {
    const before = panelsOf(changed.get('canvas') as CanvasState | undefined);
    const added =
      changed.has('canvas') &&
      panelsOf(this.canvas).find(({ id }) => !before.some((panel) => panel.id === id));
    if (added) Object.assign(this, { selected: added.id, open: true });
  }

  private renderEvents(): TemplateResult {
    const events = this.canvas.events.filter(({ name }) =>
      name.toLowerCase().includes(this.filter.toLowerCase()),
    );
    const row = ({ name, time, detail, isError }: LoggedEvent): TemplateResult => {
      const head = html`<time class="muted">${new Date(time).toTimeString().slice(0, 8)}</time><b>${name}</b
        ><span class="truncate">${detail}</span>`;
      const classes = `row ${isError ? 'error' : ''}`;
      return detail
        ? html`<details class=${classes}>
            <summary>${head}</summary>
            <pre>${detail}</pre>
          </details>`
        : html`<div class=${classes}>${head}</div>`;
    };
    return html`<div class="events" role="log" aria-label="Events">
        ${repeat(events, (event) => event, row)}
      </div>
      ${events.length ? nothing : html`<p class="empty">${this.canvas.events.length ? 'No event matches.' : 'Events that the story fires appear here.'}</p>`}`;
  }

  private renderPanel({ id, items, emptyText }: AddonPanel): unknown {
    const point = (item: number): void =>
      emit<Command>(this, 'canvas-command', { type: 'point', panel: id, item });
    if (!items.length) return html`<p class="empty">${emptyText}</p>`;
    return items.map(({ title, detail, badge, canPoint }, index) => {
      const head = html`${badge && html`<span class="badge ${badge}">${badge}</span>`}${title}`;
      return detail || canPoint
        ? html`<details class="row">
            <summary @click=${() => canPoint && point(index)}>${head}</summary>
            <pre>${detail}</pre>
          </details>`
        : html`<div class="row">${head}</div>`;
    });
  }

  private renderCode(): TemplateResult {
    void import('../../code/code-view.js');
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
      render: () => this.renderPanel(panel),
    }));
    return [...own.filter(({ id }) => this.shows.includes(id)), ...added];
  }

  private onTabKey({ key, target }: KeyboardEvent): void {
    const tab = target as HTMLElement;
    const next = (
      key === 'ArrowRight' ? tab.nextElementSibling : key === 'ArrowLeft' ? tab.previousElementSibling : null
    ) as HTMLElement | null;
    next?.focus();
    next?.click();
  }

  override render(): TemplateResult {
    const { tabs, open } = this;
    const current = tabs.find(({ id }) => id === this.selected) ?? tabs[0];
    const hasEvents = open && current?.id === 'events' && !!current.count;
    const select = (tab: Tab): unknown =>
      Object.assign(this, { selected: tab.id, open: !open || tab !== current || tabs.length > 1 });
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
