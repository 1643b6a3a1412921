// The rows of the event log and of an addon's panel. They are drawn in the dock's shadow root.
import { css, html, type TemplateResult } from 'lit';
import { repeat } from 'lit/directives/repeat.js';
import type { AddonPanel, Command, LoggedEvent } from '../../../model/messages.js';
import { emit } from '../../ui/emit.js';

export const listStyles = css`
  .row {
    border-bottom: 1px solid var(--line);
  }
  summary,
  div.row {
    display: flex;
    align-items: center;
    gap: 12px;
    padding: 3px 16px;
  }
  summary {
    cursor: pointer;
  }
  .events {
    font: 12px/1.6 var(--mono);
  }
  b {
    flex: none;
    color: var(--accent);
    font-weight: 500;
  }
  .passed {
    color: light-dark(#0b6e4f, #7fd8b0);
  }
  .failed,
  .critical,
  .serious,
  .error b {
    color: var(--danger);
  }
  pre {
    margin: 0;
    padding: 0 16px 8px 32px;
    font: 12px/1.6 var(--mono);
    white-space: pre-wrap;
    overflow-wrap: anywhere;
  }
`;

function eventRow({ name, time, detail, isError, count }: LoggedEvent): TemplateResult {
  const clock = new Date(time).toTimeString().slice(0, 'HH:MM:SS'.length);
  const head = html`<time class="muted">${clock}</time><b>${name}${count && ` ×${count}`}</b
    ><span class="truncate">${detail}</span>`;
  const classes = `row ${isError ? 'error' : ''}`;
  return detail
    ? html`<details class=${classes}>
        <summary>${head}</summary>
        <pre>${detail}</pre>
      </details>`
    : html`<div class=${classes}>${head}</div>`;
}

/** Keyed, so that an open detail stays open as newer events push it down. */
export function eventRows(events: LoggedEvent[]): unknown {
  return repeat(events, (event) => event, eventRow);
}

export function panelRows({ id, items, emptyText }: AddonPanel, dock: HTMLElement): unknown {
  if (!items.length) return html`<p class="empty">${emptyText}</p>`;
  return items.map(({ title, detail, badge, canPoint }, index) => {
    const point = (): void => {
      if (canPoint) emit<Command>(dock, 'canvas-command', { type: 'point', panel: id, item: index });
    };
    const head = html`${badge && html`<span class="badge ${badge}">${badge}</span>`}${title}`;
    return detail || canPoint
      ? html`<details class="row">
          <summary @click=${point}>${head}</summary>
          <pre>${detail}</pre>
        </details>`
      : html`<div class="row">${head}</div>`;
  });
}
