import { html, LitElement, nothing, type PropertyValues, type TemplateResult } from 'lit';
import { customElement, property, state } from 'lit/decorators.js';
import { oldestFirst, type BoardComment, type Message } from '../../../model/board.js';
import { emit } from '../../ui/emit.js';
import { base } from '../../ui/theme.js';
import { touched } from './board-store.js';
import { markStyles } from './board.styles.js';
import { formStyles, threadStyles } from './comment.styles.js';
import { messageForm } from './message-form.js';
import { writer } from './writer.js';

function timeOf({ created, edited }: Message): unknown {
  const date = new Date(created);
  if (Number.isNaN(date.getTime())) return nothing;
  const year = date.getFullYear() === new Date().getFullYear() ? undefined : 'numeric';
  const text = date.toLocaleString([], {
    year,
    month: 'short',
    day: 'numeric',
    hour: 'numeric',
    minute: '2-digit',
  });
  return html`<time class="muted" datetime=${date.toISOString()}>${text}${edited ? ', edited' : ''}</time>`;
}

/** A comment and its replies. Fires `comment-change` with the new comment, and `comment-show`. */
@customElement('tagbook-thread')
export class CommentThread extends LitElement {
  static override styles = [base, markStyles, formStyles, threadStyles];

  @property({ attribute: false }) comment!: BoardComment;
  @property({ type: Number }) number = 0;
  /** The ids of what a merge has brought. */
  @property({ attribute: false }) news: ReadonlySet<string> = new Set();
  /** What it points at is not drawn just now. */
  @property({ type: Boolean }) isHidden = false;
  /** It was written on another state of the story than the one that is showing. */
  @property({ type: Boolean }) isOfOtherState = false;
  /** The message that is being edited, or `reply`. */
  @state() private open: string | undefined;
  private readonly close = (): void => (this.open = undefined);

  /** A change is merged into the comment, so it need hold only the replies that are new or edited. */
  private change(changes: Partial<BoardComment>): void {
    emit(this, 'comment-change', { ...this.comment, ...changes });
  }

  private edit(message: Message, text: string): void {
    if (text === message.text) return;
    const changes = { text, edited: Math.max(Date.now(), (message.edited ?? 0) + 1) };
    this.change(message === this.comment ? changes : { replies: [{ ...message, ...changes }] });
  }

  protected override updated(changed: PropertyValues): void {
    if (changed.has('open') && (this.open ?? changed.get('open')))
      this.renderRoot.querySelector<HTMLElement>(this.open ? 'textarea' : '.reply')?.focus();
  }

  private renderMessage(message: Message): TemplateResult {
    const { id, author, text } = message;
    const onSave = (edited: string): void => this.edit(message, edited);
    const editButton = html`<button class="link" @click=${() => (this.open = id)}>Edit</button>`;
    return html`<div class="message">
      <div class="byline">
        ${author ? html`<b class="truncate">${author}</b>` : nothing} ${timeOf(message)}
        ${this.news.has(id) ? html`<span class="new">New</span>` : nothing}
        ${writer.owns(message) && !this.open ? editButton : nothing}
      </div>
      ${
        this.open === id
          ? messageForm({ label: 'Text', action: 'Save', text, onSave, onClose: this.close })
          : html`<p .textContent=${text}></p>`
      }
    </div>`;
  }

  private renderWhereabouts(): unknown {
    if (this.isOfOtherState)
      return html`<button class="link" @click=${() => emit(this, 'comment-show')}>Show as it was</button>`;
    return this.isHidden ? html`<span class="muted">Its spot is not showing</span>` : nothing;
  }

  private renderActions(): unknown {
    const { comment, number, open } = this;
    const onSave = (text: string): void => this.change({ replies: [writer.write(text)] });
    if (open === 'reply') return messageForm({ label: 'Reply', action: 'Add', onSave, onClose: this.close });
    return html`<div class="byline">
      <button
        class="link reply"
        aria-label="Reply to comment ${number}"
        @click=${() => (this.open = 'reply')}
      >
        Reply
      </button>
      ${this.renderWhereabouts()}
      <label class="muted"
        ><input
          type="checkbox"
          aria-label="Comment ${number} is resolved"
          .checked=${comment.resolved}
          @change=${() => this.change(touched(comment, { resolved: !comment.resolved }))}
        />
        Resolved</label
      >
    </div>`;
  }

  override render(): TemplateResult {
    const { comment, number } = this;
    return html`<span class="number ${comment.resolved ? 'resolved' : ''}">${number}</span>
      <div class="messages ${comment.resolved ? 'muted' : ''}">
        ${[comment, ...oldestFirst(comment.replies)].map((message) => this.renderMessage(message))}
        ${this.renderActions()}
      </div>`;
  }
}
