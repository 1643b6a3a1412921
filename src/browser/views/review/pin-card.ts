import { html, LitElement, nothing, type PropertyValues, type TemplateResult } from 'lit';
import { customElement, property, state } from 'lit/decorators.js';
import { repeat } from 'lit/directives/repeat.js';
import {
  messagesOf,
  oldestFirst,
  verdictLines,
  type BoardComment,
  type Decision,
  type Pin,
  type PinVerdict,
  type Spot,
} from '../../../model/board.js';
import { verdictKey } from '../../../model/merge-boards.js';
import type { FromCanvas, Places } from '../../../model/messages.js';
import {
  formatRoute,
  sameParams,
  withChanges,
  type ParamChanges,
  type Params,
} from '../../../model/route.js';
import { emit } from '../../ui/emit.js';
import { icon } from '../../ui/icons.js';
import { base } from '../../ui/theme.js';
import { valueOf } from '../../ui/value-of.js';
import { touched } from './board-store.js';
import { markStyles, pinStyles, titleStyles } from './board.styles.js';
import './comment-thread.js';
import { formStyles } from './comment.styles.js';
import { messageForm } from './message-form.js';
import './pin-stage.js';
import type { Marker } from './pin-stage.js';
import { writer } from './writer.js';

const middle: Spot = { x: 0.5, y: 0.5 };
const newMark = html`<span class="new">New</span>`;
const widenIcon = html`<svg viewBox="0 0 16 16" aria-hidden="true">
  <path d="M2 8h12M4.5 5.5 2 8l2.5 2.5m7-5L14 8l-2.5 2.5" />
</svg>`;

/** One pin, live, with its comments and verdicts. Fires `pin-change` with the new pin, and `pin-move` with -1 or 1. */
@customElement('tagbook-pin')
export class PinCard extends LitElement {
  static override styles = [base, titleStyles, markStyles, formStyles, pinStyles];

  @property({ attribute: false }) pin!: Pin;
  @property({ attribute: false }) numbers = new Map<string, number>();
  /** The keys of what a merge has brought. */
  @property({ attribute: false }) news: ReadonlySet<string> = new Set();
  /** What has become of its story, when that is no longer in the catalog. */
  @property() gone: string | undefined;
  @state() private draft: Spot | 'placing' | undefined;
  @state() private places: Places = {};
  /** The story's state, once someone has played with it. That is no change of the pin. */
  @state() private played: Params | undefined;

  private get params(): Params {
    return this.played ?? this.pin.params;
  }

  private get ownVerdict(): PinVerdict {
    const own = this.pin.verdicts.find(({ id }) => id === writer.id);
    return own ?? { id: writer.id, author: '', decision: 'open', updated: 0 };
  }

  private change(changes: Partial<Pin>): void {
    emit(this, 'pin-change', touched(this.pin, changes));
  }

  /** A comment or a verdict is no edit of the pin, and must not outdate a colleague's. */
  private add(additions: Partial<Pick<Pin, 'comments' | 'verdicts'>>): void {
    emit(this, 'pin-change', { ...this.pin, ...additions });
  }

  private addComment(text: string, spot: Spot): void {
    const message = writer.write(text);
    const params = sameParams(this.params, this.pin.params) ? undefined : this.params;
    this.add({ comments: [{ ...message, ...spot, params, resolved: false, updated: 0, replies: [] }] });
  }

  /** A second press takes the verdict back. */
  private decide(pressed: Decision): void {
    const { ownVerdict } = this;
    const decision = ownVerdict.decision === pressed ? 'open' : pressed;
    this.add({ verdicts: [touched(ownVerdict, { decision, author: writer.name })] });
  }

  private toggleDraft(): void {
    if (this.draft) this.draft = undefined;
    // A story that is gone has nothing to point at.
    else this.draft = this.gone ? middle : 'placing';
  }

  private onMessage({ detail: message }: CustomEvent<FromCanvas>): void {
    if (message.type === 'spot') this.draft = message.spot;
    if (message.type === 'places') this.places = message.places;
  }

  private onPlayed(event: CustomEvent<ParamChanges>): void {
    event.stopPropagation();
    this.played = withChanges(this.params, event.detail);
  }

  protected override updated(changed: PropertyValues): void {
    const hasFormChanged = changed.has('draft') && (this.draft ?? changed.get('draft'));
    if (hasFormChanged && this.draft !== 'placing')
      this.renderRoot.querySelector<HTMLElement>('textarea, footer button')?.focus();
  }

  private renderStory(): TemplateResult {
    const { pin, draft } = this;
    const markers = pin.comments.map(({ id, x, y, anchor, resolved }): Marker => {
      return { id, spot: { x, y, anchor }, label: String(this.numbers.get(id)), isResolved: resolved };
    });
    if (typeof draft === 'object') markers.push({ id: '', spot: draft, label: '+' });
    return html`<tagbook-pin-stage
      .label=${pin.title}
      .storyId=${pin.story}
      .params=${this.params}
      .markers=${markers}
      .isPlacing=${draft === 'placing'}
      @canvas-message=${this.onMessage}
      @story-change=${this.onPlayed}
    ></tagbook-pin-stage>`;
  }

  private renderThread(comment: BoardComment): TemplateResult {
    const params = comment.params ?? this.pin.params;
    return html`<tagbook-thread
      role="listitem"
      .comment=${comment}
      .number=${this.numbers.get(comment.id) ?? 0}
      .news=${this.news}
      .isHidden=${this.places[comment.id] === null}
      .isOfOtherState=${!this.gone && !sameParams(params, this.params)}
      @comment-change=${({ detail }: CustomEvent<BoardComment>) => this.add({ comments: [detail] })}
      @comment-show=${() => (this.played = params)}
    ></tagbook-thread>`;
  }

  private renderVerdicts(): unknown {
    return verdictLines(this.pin).map(
      ({ verdict, text }) =>
        html`<p class="verdict ${verdict.decision}">
          ${text} ${this.news.has(verdictKey(this.pin, verdict.id)) ? newMark : nothing}
        </p>`,
    );
  }

  private renderFooter(): TemplateResult {
    const { draft } = this;
    if (typeof draft === 'object') {
      const onSave = (text: string): void => this.addComment(text, draft);
      return messageForm({
        label: 'Comment',
        action: 'Add',
        onSave,
        onClose: () => (this.draft = undefined),
      });
    }
    const choice = (decision: Decision, label: string): TemplateResult =>
      html`<button
        class="button"
        aria-pressed=${this.ownVerdict.decision === decision}
        @click=${() => this.decide(decision)}
      >
        ${label}
      </button>`;
    return html`<footer>
      <button class="button" aria-pressed=${!!draft} @click=${this.toggleDraft}>
        ${icon('add')} ${draft ? 'Click a point on the component' : 'Comment'}
      </button>
      ${draft ? nothing : [choice('approved', 'Approve'), choice('sent-back', 'Send back')]}
    </footer>`;
  }

  private renderHeader(): TemplateResult {
    const { pin } = this;
    const button = (label: string, picture: unknown, onClick: () => void, name = ''): TemplateResult =>
      html`<button class="button ${name}" title=${label} aria-label=${label} @click=${onClick}>
        ${picture}
      </button>`;
    return html`<header>
      <input
        class="title"
        aria-label="Title of the pin"
        .value=${pin.title}
        @change=${(event: Event) => this.change({ title: valueOf(event) })}
      />
      ${this.news.has(pin.id) ? newMark : nothing}
      ${button('Move earlier', icon('chevron'), () => emit(this, 'pin-move', -1), 'earlier')}
      ${button('Move later', icon('chevron'), () => emit(this, 'pin-move', 1))}
      ${button(pin.wide ? 'Narrow' : 'Widen', widenIcon, () => this.change({ wide: !pin.wide }), 'widen')}
      <a
        class="button"
        title="Open the story at full size"
        aria-label="Open the story at full size"
        href=${formatRoute({ view: 'story', id: pin.story, params: pin.params })}
        >${icon('open')}</a
      >
      ${button('Remove the pin', icon('close'), () => this.change({ removedWith: messagesOf(pin).length }))}
    </header>`;
  }

  override render(): TemplateResult {
    const { pin, gone } = this;
    return html`${this.renderHeader()} ${gone ? html`<p class="warning">${gone}</p>` : this.renderStory()}
      ${this.renderVerdicts()}
      <div role="list" aria-label="Comments" ?hidden=${!pin.comments.length}>
        ${repeat(
          oldestFirst(pin.comments),
          ({ id }) => id,
          (comment) => this.renderThread(comment),
        )}
      </div>
      ${this.renderFooter()}`;
  }
}
