import { css, html, LitElement, nothing, type PropertyValues, type TemplateResult } from 'lit';
import { customElement, property, query, state } from 'lit/decorators.js';
import { keyed } from 'lit/directives/keyed.js';
import type { KnobView } from '../../model/controls.js';
import type { FromCanvas, Problem, Status } from '../../model/messages.js';
import { formatRoute, keepStateKey, type Route } from '../../model/route.js';
import './canvas-frame.js';
import { emit } from './emit.js';
import './event-log.js';
import type { EventLog } from './event-log.js';
import { icon } from './icons.js';
import './knob-panel.js';
import type { KnobEdit } from './knob-row.js';
import { base } from './theme.js';

/** A story with its knobs and events. Fires `knob-edit`, and `story-change` for changes that the story made. */
@customElement('tagbook-story')
export class StoryView extends LitElement {
  static override styles = [
    base,
    css`
      :host {
        display: grid;
        grid-template-columns: minmax(0, 1fr) auto;
        min-height: 0;
      }
      .middle {
        display: flex;
        flex-direction: column;
        min-height: 0;
      }
      header {
        display: flex;
        flex: none;
        align-items: center;
        gap: 4px;
        height: var(--bar);
        padding: 0 8px 0 16px;
        border-bottom: 1px solid var(--line);
      }
      .canvas {
        position: relative;
        flex: 1;
        min-height: 0;
      }
      .loading::after {
        content: '';
        position: absolute;
        inset: 0 auto auto 0;
        height: 2px;
        background: var(--accent);
        animation: load 8s 0.25s cubic-bezier(0, 0.8, 0.2, 1) forwards;
      }
      @keyframes load {
        from {
          width: 0;
        }
        to {
          width: 92%;
        }
      }
      .notice {
        padding: 8px 16px;
        border-bottom: 1px solid var(--line);
        background: color-mix(in srgb, var(--warning) 8%, transparent);
        color: var(--warning);
        overflow-wrap: anywhere;
      }
      tagbook-knobs {
        width: 336px;
        border-left: 1px solid var(--line);
      }
      @media (max-width: 800px) {
        :host {
          grid-template: minmax(0, 1fr) auto / minmax(0, 1fr);
        }
        header {
          padding-left: 8px;
        }
        .keep span {
          display: none;
        }
        tagbook-knobs {
          --bar: 36px;
          width: auto;
          height: 42vh;
          border: solid var(--line);
          border-width: 1px 0 0;
        }
      }
    `,
  ];

  @property({ attribute: false }) route!: Route;
  @query('tagbook-events') private log!: EventLog | null;
  @state() private status: Status = 'loading';
  @state() private knobs: KnobView[] | undefined;
  /** The story that `knobs` belong to. They stay in view while the next one loads, so that the layout holds still. */
  @state() private knobsOf = '';
  @state() private problems: Problem[] = [];
  @state() private keepState = false;
  private editedKey: string | undefined;

  protected override willUpdate(changed: PropertyValues): void {
    if (!changed.has('route') || (changed.get('route') as Route | undefined)?.id === this.route.id) return;
    this.log?.clear();
    this.problems = [];
    this.editedKey = undefined;
  }

  private onCanvasMessage({ detail: message }: CustomEvent<FromCanvas>): void {
    if (message.type === 'status') this.status = message.status;
    else if (message.type === 'event') this.log?.add(message.event);
    else if (message.type === 'params') emit(this, 'story-change', message.changes);
    else if (message.type === 'knobs') {
      const { knobs, problems, keepState } = message;
      Object.assign(this, { knobs, problems, keepState, knobsOf: this.route.id });
    }
  }

  private toggleKeepState(): void {
    // A second press takes the choice out of the link, back to the story's own.
    const value = keepStateKey in this.route.params ? null : String(!this.keepState);
    emit<KnobEdit>(this, 'knob-edit', { changes: { [keepStateKey]: value } });
  }

  override render(): TemplateResult {
    const { route, knobs, problems } = this;
    const fromLink = problems.filter(({ key }) => key !== this.editedKey);
    return html`
      <div class="middle">
        <header>
          <slot></slot>
          <button
            class="button keep"
            title="Update the element in place when a knob changes, instead of making a fresh one"
            aria-label="Keep state"
            aria-pressed=${this.keepState}
            @click=${this.toggleKeepState}
          >
            ${icon('pin')}<span>Keep state</span>
          </button>
          <a
            class="button"
            href="embed.html${formatRoute(route)}"
            target="_blank"
            title="Open by itself"
            aria-label="Open by itself"
          >
            ${icon('open')}
          </a>
        </header>
        ${
          fromLink.length
            ? html`<div class="notice" role="status">
                ${fromLink.slice(0, 5).map(({ key, message }) => html`<div>Ignored <code>${key}</code> in the link. ${message}</div>`)}
              </div>`
            : nothing
        }
        <div class="canvas ${this.status}">
          <tagbook-frame
            .storyId=${route.id}
            .params=${route.params}
            @canvas-message=${this.onCanvasMessage}
          ></tagbook-frame>
        </div>
        <tagbook-events></tagbook-events>
      </div>
      ${
        knobs?.length === 0
          ? nothing
          : keyed(
              this.knobsOf,
              html`<tagbook-knobs
                role="region"
                aria-label="Knobs"
                ?inert=${this.knobsOf !== route.id}
                .knobs=${knobs ?? []}
                .params=${route.params}
                .problems=${problems}
                @knob-edit=${({ detail }: CustomEvent<KnobEdit>) => (this.editedKey = detail.key)}
              ></tagbook-knobs>`,
            )
      }
    `;
  }
}
