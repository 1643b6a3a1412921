import { css, html, LitElement, nothing, type TemplateResult } from 'lit';
import { customElement, property, state } from 'lit/decorators.js';
import type { FromCanvas } from '../../../model/messages.js';
import type { Params } from '../../../model/route.js';
import '../../ui/canvas-frame.js';

/** Each is a document of its own, so many at once would all be slow. */
const maxLoading = 3;
/** Milliseconds after which a story that is still loading stops holding the others up. */
const patience = 4000;

const waiting = new Set<Thumbnail>();
const loading = new Set<Thumbnail>();

/** Starts those that are highest on the page. */
function startNext(): void {
  const placed = [...waiting].map((thumbnail) => ({ thumbnail, box: thumbnail.getBoundingClientRect() }));
  // What has been scrolled past comes last.
  const heightOf = ({ top, bottom }: DOMRect): number => (bottom < 0 ? innerHeight - top : top);
  placed.sort((a, b) => heightOf(a.box) - heightOf(b.box) || a.box.left - b.box.left);
  for (const { thumbnail } of placed.slice(0, maxLoading - loading.size)) thumbnail.start();
}

const nearness = new IntersectionObserver(
  (entries) => {
    for (const { target, isIntersecting } of entries) (target as Thumbnail).setNear(isIntersecting);
    startNext();
  },
  { rootMargin: '200px', scrollMargin: '200px' } as IntersectionObserverInit,
);

/** A small live story. It is clear until that is drawn, so what lies behind it is its placeholder. */
@customElement('tagbook-thumbnail')
export class Thumbnail extends LitElement {
  static override styles = css`
    tagbook-frame {
      width: 150%;
      height: 150%;
      transform: scale(0.6667);
      transform-origin: 0 0;
      transition: opacity 0.15s;
    }
    .loading {
      opacity: 0;
    }
  `;

  @property() storyId = '';
  @property() label = '';
  @property({ attribute: false }) params: Params = {};
  @state() private status: 'away' | 'loading' | 'drawn' = 'away';
  private timer = 0;

  override connectedCallback(): void {
    super.connectedCallback();
    nearness.observe(this);
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    nearness.unobserve(this);
    this.setNear(false);
    queueMicrotask(startNext);
  }

  setNear(isNear: boolean): void {
    if (isNear && this.status === 'away') waiting.add(this);
    if (isNear) return;
    clearTimeout(this.timer);
    waiting.delete(this);
    loading.delete(this);
    this.status = 'away';
  }

  start(): void {
    waiting.delete(this);
    loading.add(this);
    this.status = 'loading';
    this.timer = window.setTimeout(() => this.finish(), patience);
  }

  private finish(): void {
    clearTimeout(this.timer);
    this.status = 'drawn';
    if (loading.delete(this)) startNext();
  }

  private onMessage({ detail }: CustomEvent<FromCanvas>): void {
    if (detail.type === 'status' && detail.status !== 'loading') this.finish();
  }

  override render(): TemplateResult | typeof nothing {
    if (this.status === 'away') return nothing;
    return html`<tagbook-frame
      lazy
      class=${this.status}
      .label=${this.label}
      .storyId=${this.storyId}
      .params=${this.params}
      @canvas-message=${this.onMessage}
    ></tagbook-frame>`;
  }
}
