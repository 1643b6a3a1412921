import { css, html, LitElement, nothing, type PropertyValues, type TemplateResult } from 'lit';
import { customElement, property, state } from 'lit/decorators.js';
import {
  changesToNull,
  changesToReset,
  changesToSet,
  isChanged,
  isNull,
  type KnobView,
} from '../../model/controls.js';
import type { ParamChanges, Params } from '../../model/route.js';
import { controlStyles } from './controls/control.styles.js';
import { renderControl } from './controls/render-control.js';
import { emit } from './emit.js';
import { icon } from './icons.js';
import { base } from './theme.js';

export interface KnobEdit {
  key?: string;
  changes: ParamChanges;
  typing?: boolean;
}

/** One knob. Fires `knob-edit`. */
@customElement('tagbook-knob')
export class KnobRow extends LitElement {
  static override styles = [
    base,
    controlStyles,
    css`
      :host {
        display: grid;
        grid-template-columns: 108px minmax(0, 1fr) 24px;
        align-items: start;
        gap: 0 4px;
        padding: 4px 4px 4px 16px;
      }
      .name {
        padding: 5px 4px 5px 0;
        color: var(--muted);
        line-height: 18px;
        overflow-wrap: anywhere;
      }
      .name.wide {
        grid-column: 1 / -1;
        padding: 0 0 2px;
        font: 12px/18px var(--mono);
      }
      .wide + .control {
        grid-column: 1 / 3;
      }
      .changed {
        color: var(--text);
        font-weight: 600;
      }
      .deprecated {
        text-decoration: line-through;
      }
      .control {
        display: flex;
        align-items: center;
        gap: 4px;
        min-height: 28px;
      }
      .reset {
        min-width: 24px;
        padding: 0;
        color: var(--accent);
      }
      .problem {
        grid-column: 2 / -1;
        margin: 2px 0 0;
        color: var(--danger);
        font-size: 12px;
        overflow-wrap: anywhere;
      }
    `,
  ];

  @property({ attribute: false }) knob!: KnobView;
  @property({ attribute: false }) params: Params = {};
  @property() problem: string | undefined;
  /** What is being typed. The URL keeps the last good value, and the field must not jump back to it. */
  @state() private draft: string | undefined;

  private edit(changes: ParamChanges, typing?: boolean): void {
    emit<KnobEdit>(this, 'knob-edit', { key: this.knob.key, changes, typing });
  }

  private readonly change = (text: string | null, typing?: boolean): void => {
    this.draft = typing ? (text ?? '') : undefined;
    this.edit(text === null ? changesToReset(this.knob) : changesToSet(this.knob, text), typing);
  };

  private toggleNull(): void {
    const { knob, params } = this;
    const { control } = knob;
    const natural =
      control.type === 'select'
        ? control.choices[0]?.value
        : { number: '0', date: new Date().toISOString() }[control.type as string];
    this.draft = undefined;
    this.edit(
      isNull(knob, params)
        ? changesToSet(knob, params[knob.key] ?? (knob.initial || (natural ?? '')))
        : changesToNull(knob, params),
    );
  }

  private reset(): void {
    this.draft = undefined;
    this.edit(changesToReset(this.knob));
    this.renderRoot.querySelector<HTMLElement>('#control')?.focus();
  }

  protected override willUpdate(changed: PropertyValues): void {
    const textBefore = (changed.get('params') as Params | undefined)?.[this.knob.key];
    const text = this.params[this.knob.key];
    const cameFromElsewhere =
      changed.has('params') && text !== textBefore && (text ?? this.knob.initial) !== this.draft;
    if (cameFromElsewhere && !this.problem && this.draft !== '') this.draft = undefined;
  }

  override render(): TemplateResult {
    const { knob, params, problem } = this;
    const { label, description } = knob;
    const [changed, isEmpty] = [isChanged(knob, params), isNull(knob, params)];
    const text = this.draft ?? params[knob.key] ?? knob.initial;
    const classes = [
      knob.group === 'css' && 'wide',
      changed && 'changed',
      knob.deprecated && 'deprecated',
    ].filter(Boolean);
    return html`
      <label for="control" class="name ${classes.join(' ')}" title=${description ?? nothing}>${label}</label>
      <div class="control" @focusout=${() => !problem && (this.draft = undefined)}>
        ${renderControl(knob.control, { text, label, isNull: isEmpty, isInvalid: !!problem, change: this.change })}
        ${
          knob.nullable
            ? html`<button
                class="button"
                title="No value"
                aria-label="No value for ${label}"
                aria-pressed=${isEmpty}
                @click=${this.toggleNull}
              >
                ${icon('null')}
              </button>`
            : nothing
        }
      </div>
      ${
        changed || problem
          ? html`<button class="button reset" title="Reset" aria-label="Reset ${label}" @click=${this.reset}>
              ${icon('reset')}
            </button>`
          : nothing
      }
      ${problem ? html`<p class="problem" role="alert">${problem}</p>` : nothing}
    `;
  }
}
