import { html, LitElement, nothing, type PropertyValues, type TemplateResult } from 'lit';
import { customElement, property, state } from 'lit/decorators.js';
import type { BoardComment, Pin } from '../../../model/board.js';
import type { FromCanvas } from '../../../model/messages.js';
import { formatRoute, withChanges, type ParamChanges } from '../../../model/route.js';
import type { Box } from '../../../model/scenarios.js';
import { emit } from '../../ui/emit.js';
import { icon } from '../../ui/icons.js';
import { recall, remember } from '../../ui/storage.js';
import { base } from '../../ui/theme.js';
import { valueOf } from '../../ui/value-of.js';
import '../story/story-view.js';
import { newId, touched } from './board-store.js';
import { pinStyles, titleStyles } from './board.styles.js';

type Point = Pick<BoardComment, 'x' | 'y'>;

const middle: Point = { x: 0.5, y: 0.5 };

/** One pin, live, with its comments. Fires `pin-change` with the new pin, and `pin-move` with -1 or 1. */
@customElement('tagbook-pin')
export class PinCard extends LitElement {
  static override styles = [base, titleStyles, pinStyles];

  @property({ attribute: false }) pin!: Pin;
  @property({ attribute: false }) numbers = new Map<string, number>();
  /** What has become of its story, when that is no longer in the catalog. */
  @property() gone: string | undefined;
  @state() private box: Box | undefined;
  @state() private draft: Point | 'placing' | undefined;
  /** What someone has done to the live story. It is not a change of the pin. */
  @state() private played: ParamChanges = {};

  private change(changes: Partial<Pin>): void {
    emit(this, 'pin-change', touched(this.pin, changes));
  }

  /** A comment is no edit of the pin, and must not outdate a colleague's. */
  private saveComment(comment: BoardComment): void {
    emit(this, 'pin-change', { ...this.pin, comments: [comment] });
  }

  private place(event: MouseEvent): void {
    const { x = 0, y = 0, width = 1, height = 1 } = this.box ?? {};
    // By keyboard there is no point, so it is the middle.
    this.draft = event.detail
      ? { x: (event.offsetX - x) / (width || 1), y: (event.offsetY - y) / (height || 1) }
      : middle;
  }

  private toggleDraft(): void {
    if (this.draft) this.draft = undefined;
    // A story that is gone has nothing to point at.
    else this.draft = this.gone ? middle : 'placing';
  }

  private submit(event: SubmitEvent, point: Point): void {
    const form = new FormData(event.target as HTMLFormElement);
    const text = String(form.get('text')).trim();
    const author = String(form.get('author')).trim();
    event.preventDefault();
    remember('author', author);
    this.draft = undefined;
    this.saveComment({
      id: newId(),
      ...point,
      text,
      author,
      created: Date.now(),
      resolved: false,
      updated: Date.now(),
    });
  }

  protected override updated(changed: PropertyValues): void {
    if (changed.has('draft') && this.hasUpdated && (this.draft || changed.get('draft')))
      this.renderRoot.querySelector<HTMLElement>('.placing, textarea, footer button')?.focus();
  }

  private renderStory(comments: BoardComment[]): TemplateResult {
    const { pin, box, draft } = this;
    const marker = ({ x, y }: Point, label: unknown, isResolved = false): unknown => {
      if (!box) return nothing;
      return html`<span
        class="number ${isResolved ? 'resolved' : ''}"
        style="left: ${box.x + x * box.width}px; top: ${box.y + y * box.height}px"
        >${label}</span
      >`;
    };
    const onMessage = ({ detail }: CustomEvent<FromCanvas>): void => {
      if (detail.type === 'size') this.box = detail.box;
    };
    const onPlayed = (event: CustomEvent<ParamChanges>): void => {
      event.stopPropagation();
      this.played = { ...this.played, ...event.detail };
    };
    return html`<tagbook-story
      fit
      lazy
      .label=${pin.title}
      .storyId=${pin.story}
      .params=${withChanges(pin.params, this.played)}
      .panels=${[]}
      @canvas-message=${onMessage}
      @story-change=${onPlayed}
    >
      <div class="layer" slot="overlay" aria-hidden="true">
        ${comments.map((comment) => marker(comment, this.numbers.get(comment.id), comment.resolved))}
        ${typeof draft === 'object' ? marker(draft, '+') : nothing}
      </div>
      ${draft === 'placing' ? html`<button class="layer placing" slot="overlay" aria-label="Choose the point to comment on" @click=${this.place}></button>` : nothing}
    </tagbook-story>`;
  }

  private renderComment(comment: BoardComment): TemplateResult {
    const { id, author, text, resolved } = comment;
    const number = this.numbers.get(id);
    return html`<li>
      <span class="number ${resolved ? 'resolved' : ''}">${number}</span>
      <p class=${resolved ? 'muted' : ''} .textContent=${author ? `${author}: ${text}` : text}></p>
      <label class="muted"
        ><input
          type="checkbox"
          aria-label="Comment ${number} is resolved"
          .checked=${resolved}
          @change=${() => this.saveComment(touched(comment, { resolved: !resolved }))}
        />
        Resolved</label
      >
    </li>`;
  }

  private renderFooter(): TemplateResult {
    const { draft } = this;
    if (typeof draft !== 'object') {
      return html`<footer>
        <button class="button" aria-pressed=${!!draft} @click=${this.toggleDraft}>
          ${icon('add')} ${draft ? 'Click a point on the component' : 'Comment'}
        </button>
      </footer>`;
    }
    return html`<form @submit=${(event: SubmitEvent) => this.submit(event, draft)}>
      <textarea class="field" name="text" required aria-label="Comment"></textarea>
      <div class="actions">
        <input
          class="field"
          name="author"
          placeholder="Your name"
          aria-label="Your name"
          .value=${recall('author') ?? ''}
        />
        <button class="button" type="button" @click=${() => (this.draft = undefined)}>Cancel</button>
        <button class="button outlined">Add</button>
      </div>
    </form>`;
  }

  override render(): TemplateResult {
    const { pin, gone, numbers } = this;
    const comments = [...pin.comments].sort((a, b) => (numbers.get(a.id) ?? 0) - (numbers.get(b.id) ?? 0));
    return html`
      <header>
        <input
          class="title"
          aria-label="Title of the pin"
          .value=${pin.title}
          @change=${(event: Event) => this.change({ title: valueOf(event) })}
        />
        <button
          class="button earlier"
          title="Move earlier"
          aria-label="Move earlier"
          @click=${() => emit(this, 'pin-move', -1)}
        >
          ${icon('chevron')}
        </button>
        <button
          class="button"
          title="Move later"
          aria-label="Move later"
          @click=${() => emit(this, 'pin-move', 1)}
        >
          ${icon('chevron')}
        </button>
        <a
          class="button"
          title="Open the story"
          aria-label="Open the story"
          href=${formatRoute({ view: 'story', id: pin.story, params: pin.params })}
          >${icon('open')}</a
        >
        <button
          class="button"
          title="Remove"
          aria-label="Remove the pin"
          @click=${() => this.change({ removedWith: comments.length })}
        >
          ${icon('close')}
        </button>
      </header>
      ${gone ? html`<p class="warning">${gone}</p>` : this.renderStory(comments)}
      <ol aria-label="Comments">
        ${comments.map((comment) => this.renderComment(comment))}
      </ol>
      ${this.renderFooter()}
    `;
  }
}
