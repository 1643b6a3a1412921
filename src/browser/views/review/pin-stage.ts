import { html, LitElement, nothing, type PropertyValues, type TemplateResult } from 'lit';
import { customElement, property, query, state } from 'lit/decorators.js';
import type { Spot } from '../../../model/board.js';
import type { Command, FromCanvas, Places, Size } from '../../../model/messages.js';
import type { Params } from '../../../model/route.js';
import type { Box } from '../../../model/scenarios.js';
import { emit } from '../../ui/emit.js';
import { base } from '../../ui/theme.js';
import '../story/story-view.js';
import { markStyles, stageStyles } from './board.styles.js';

export interface Marker {
  id: string;
  spot: Spot;
  label: string;
  isResolved?: boolean;
}

/** Around a frame that has a viewport's size. */
const padding = 12;

/** A pin's live story, scaled to fit, under its markers. It passes the canvas's messages on. */
@customElement('tagbook-pin-stage')
export class PinStage extends LitElement {
  static override styles = [base, markStyles, stageStyles];

  @property() storyId = '';
  @property() label = '';
  @property({ attribute: false }) params: Params = {};
  @property({ attribute: false }) markers: Marker[] = [];
  /** The next click chooses a point, which the canvas answers with a `spot` message. */
  @property({ type: Boolean }) isPlacing = false;
  @state() private places: Places = {};
  @state() private viewport: Size | undefined;
  @state() private width = 0;
  @query('tagbook-story') private story!: HTMLElement;
  private box: Box = { x: 0, y: 0, width: 0, height: 0 };
  private followed = '';
  private readonly sizes = new ResizeObserver(() => (this.width = this.clientWidth));

  override connectedCallback(): void {
    super.connectedCallback();
    this.sizes.observe(this);
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    this.sizes.disconnect();
  }

  private send(command: Command): void {
    emit(this.story, 'canvas-command', command);
  }

  /** A pin with no comment does not make its canvas load the code for them. */
  private follow(): void {
    const spots = Object.fromEntries(this.markers.map(({ id, spot }) => [id, spot]));
    this.followed = JSON.stringify(this.markers);
    if (this.markers.length) this.send({ type: 'follow', spots });
  }

  private onMessage({ detail: message }: CustomEvent<FromCanvas>): void {
    if (message.type === 'size') this.box = message.box;
    if (message.type === 'viewport') this.viewport = message.size;
    if (message.type === 'places') this.places = message.places;
    // A frame that was scrolled out of sight comes back as a new document.
    if (message.type === 'status' && message.status !== 'loading') this.follow();
  }

  private place({ detail: clicks, offsetX, offsetY }: MouseEvent): void {
    const { x, y, width, height } = this.box;
    // By keyboard there is no point, so it is the middle of the story.
    const point = clicks ? { x: offsetX, y: offsetY } : { x: x + width / 2, y: y + height / 2 };
    this.send({ type: 'spot', ...point });
  }

  protected override updated(changed: PropertyValues): void {
    if (this.followed && this.followed !== JSON.stringify(this.markers)) this.follow();
    if (changed.has('isPlacing')) this.renderRoot.querySelector<HTMLElement>('.placing')?.focus();
  }

  private renderMarker({ id, label, isResolved }: Marker): unknown {
    const place = this.places[id];
    if (!place) return nothing;
    return html`<span
      class="number ${isResolved ? 'resolved' : ''}"
      style="left: ${place.x}px; top: ${place.y}px"
      >${label}</span
    >`;
  }

  private renderScale(scale: number): unknown {
    const { width, height } = this.viewport as Size;
    const size = height ? `${width} × ${height}` : `${width} wide`;
    return html`<p class="muted">${size}${scale < 1 ? `, at ${Math.round(scale * 100)}%` : ''}</p>`;
  }

  override render(): TemplateResult {
    const { viewport } = this;
    const room = Math.max(1, this.width - 2 * padding);
    const scale = viewport ? Math.min(1, room / viewport.width) : 1;
    const spare = viewport ? room - viewport.width * scale : 0;
    const placing = html`<button
      class="layer placing"
      slot="overlay"
      aria-label="Choose the point to comment on"
      @click=${this.place}
    ></button>`;
    return html`<tagbook-story
        fit
        lazy
        class=${viewport ? 'sized' : ''}
        style="--scale: ${scale}; --spare: ${spare}px; --padding: ${padding}px"
        .label=${this.label}
        .storyId=${this.storyId}
        .params=${this.params}
        .panels=${[]}
        @canvas-message=${this.onMessage}
      >
        <div class="layer" slot="overlay" aria-hidden="true">
          ${this.markers.map((marker) => this.renderMarker(marker))}
        </div>
        ${this.isPlacing ? placing : nothing}
      </tagbook-story>
      ${viewport ? this.renderScale(scale) : nothing}`;
  }
}
