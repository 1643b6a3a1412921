import { css, html, LitElement, nothing, type TemplateResult } from 'lit';
import { customElement, state } from 'lit/decorators.js';
import { repeat } from 'lit/directives/repeat.js';
import type { LoggedEvent } from '../../model/messages.js';
import { icon } from './icons.js';
import { base } from './theme.js';

const maxEvents = 200;

/** The story's events, newest first. */
@customElement('tagbook-events')
export class EventLog extends LitElement {
  static override styles = [
    base,
    css`
      :host {
        display: block;
        border-top: 1px solid var(--line);
      }
      header {
        display: flex;
        align-items: center;
        justify-content: space-between;
        height: 36px;
        padding: 0 8px;
      }
      .toggle {
        color: var(--text);
        font-size: 12px;
        font-weight: 600;
      }
      .toggle svg {
        width: 12px;
        color: var(--muted);
      }
      [aria-expanded='true'] svg {
        rotate: 90deg;
      }
      .log {
        display: flex;
        flex-direction: column;
        height: 128px;
        overflow: auto;
      }
      .event {
        display: flex;
        gap: 16px;
        padding: 3px 16px;
        border-top: 1px solid var(--line);
        font: 12px/1.6 var(--mono);
      }
      b {
        flex: none;
        color: var(--accent);
        font-weight: 500;
      }
      .error b {
        color: var(--danger);
      }
      .detail {
        white-space: pre-wrap;
        overflow-wrap: anywhere;
      }
      .empty {
        padding: 0 16px 24px;
      }
    `,
  ];

  @state() private events: LoggedEvent[] = [];
  @state() private isOpen = matchMedia('(min-width: 801px) and (min-height: 600px)').matches;

  add(event: LoggedEvent): void {
    this.events = [event, ...this.events.slice(0, maxEvents - 1)];
  }

  clear(): void {
    this.events = [];
  }

  override render(): TemplateResult {
    const { events, isOpen } = this;
    return html`
      <header>
        <button class="button toggle" aria-expanded=${isOpen} @click=${() => (this.isOpen = !isOpen)}>
          ${icon('chevron')} Events
          ${events.length ? html`<span class="badge">${events.length}</span>` : nothing}
        </button>
        <button class="button" ?hidden=${!events.length} @click=${this.clear}>Clear</button>
      </header>
      <div class="log" role="log" aria-label="Events" tabindex="0" ?hidden=${!isOpen}>
        ${events.length ? nothing : html`<p class="empty">Events that the story fires appear here.</p>`}
        ${repeat(
          events,
          (event) => event,
          ({ name, time, detail, isError }) =>
            html`<div class="event ${isError ? 'error' : ''}">
              <time class="muted">${new Date(time).toTimeString().slice(0, 8)}</time>
              <b>${name}</b>
              <span class="detail">${detail}</span>
            </div>`,
        )}
      </div>
    `;
  }
}
