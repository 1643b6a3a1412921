import { html, LitElement, nothing, type PropertyValues, type TemplateResult } from 'lit';
import { customElement, property, state } from 'lit/decorators.js';
import {
  changesToBuilder,
  changesToNull,
  changesToReset,
  changesToSet,
  isChanged,
  isNull,
  keysOf,
  type KnobGroup,
  type KnobView,
} from '../../../model/controls.js';
import type { FromCanvas } from '../../../model/messages.js';
import type { ParamChanges, Params } from '../../../model/route.js';
import '../../ui/canvas-frame.js';
import { emit } from '../../ui/emit.js';
import { icon } from '../../ui/icons.js';
import type { KnobEdit } from '../../ui/knob-edit.js';
import { base } from '../../ui/theme.js';
import { commonControl, valueOf, type ControlState } from './common-controls.js';
import { controlStyles } from './control.styles.js';
import { knobRowStyles } from './knob-row.styles.js';

const hints: Partial<Record<KnobGroup, string>> = { slot: 'Text or HTML', part: 'property: value' };

/** Each is loaded when a story first has one of its controls. */
let forms: typeof import('./form-control.js') | undefined;
let rare: typeof import('./rare-controls.js') | undefined;

/** What a knob that has never had a value takes when null is switched off. */
function naturalText({ control }: KnobView): string {
  if (control.type === 'select') return control.choices[0]?.value ?? '';
  if (control.type === 'boolean') return 'false';
  if (control.type === 'date') return control.part === 'time' ? '12:00' : new Date().toISOString();
  if (control.type === 'form') return JSON.stringify(forms?.blankValue(control.shape));
  return /number|duration|percentage/.test(control.type) ? '0' : /list|multi/.test(control.type) ? '[]' : '';
}

/** One knob. Fires `knob-edit`. */
@customElement('tagbook-knob')
export class KnobRow extends LitElement {
  static override styles = [base, controlStyles, knobRowStyles];

  @property({ attribute: false }) knob!: KnobView;
  @property({ attribute: false }) params: Params = {};
  @property() storyId = '';
  @property() problem: string | undefined;
  /** What is being typed. The URL keeps the last good value, and the field must not jump back to it. */
  @state() private draft: string | undefined;
  @state() private view: string | undefined;
  @state() private frameHeight = 28;

  private edit(changes: ParamChanges, typing?: boolean): void {
    if (!typing) this.draft = undefined;
    emit<KnobEdit>(this, 'knob-edit', { key: this.knob.key, changes, typing });
  }

  private readonly change = (text: string | null, typing?: boolean): void => {
    this.draft = text ?? '';
    this.edit(text === null ? changesToReset(this.knob) : changesToSet(this.knob, text), typing);
  };

  private toggleNull(): void {
    const { knob, params } = this;
    this.edit(
      isNull(knob, params)
        ? changesToSet(knob, params[knob.key] ?? (knob.initial || naturalText(knob)))
        : changesToNull(knob, params),
    );
  }

  private reset(): void {
    this.edit(changesToBuilder(this.knob, null));
    this.renderRoot.querySelector<HTMLElement>('.control :is(input, select, textarea)')?.focus();
  }

  private onControlMessage(event: CustomEvent<FromCanvas>): void {
    const message = event.detail;
    event.stopPropagation();
    if (message.type === 'size') this.frameHeight = message.height;
    if (message.type === 'params') this.edit(message.changes, true);
  }

  /** Every row is given the new params at each keystroke, and the canvas would wait for them all to draw. */
  protected override shouldUpdate(changed: PropertyValues): boolean {
    const before = changed.size === 1 && (changed.get('params') as Params | undefined);
    if (!before || this.knob.control.type === 'element') return true;
    return keysOf(this.knob).some((key) => before[key] !== this.params[key]);
  }

  protected override willUpdate(changed: PropertyValues): void {
    const textBefore = (changed.get('params') as Params | undefined)?.[this.knob.key];
    const text = this.params[this.knob.key];
    const cameFromElsewhere =
      changed.has('params') && text !== textBefore && (text ?? this.knob.initial) !== this.draft;
    if (cameFromElsewhere && !this.problem && (this.draft !== '' || text !== undefined))
      this.draft = undefined;
  }

  private renderControl(): unknown {
    const { knob, params, view } = this;
    const { control, label, key, caption } = knob;
    if (control.type === 'none')
      return html`<code class="muted truncate grow" title=${caption ?? ''}>${caption}</code>`;
    if (control.type === 'element') {
      return html`<tagbook-frame
        class="grow"
        style="height: ${this.frameHeight}px"
        label="${label} control"
        .controlOf=${key}
        .storyId=${this.storyId}
        .params=${params}
        @canvas-message=${this.onControlMessage}
      ></tagbook-frame>`;
    }
    const state: ControlState = {
      text: this.draft ?? params[key] ?? knob.initial,
      label,
      isNull: isNull(knob, params),
      isInvalid: !!this.problem,
      hint: hints[knob.group],
      change: this.change,
      view,
      setView: (next) => (this.view = next),
    };
    if (control.type === 'list' || control.type === 'form') {
      if (!forms) void import('./form-control.js').then((module) => ((forms = module), this.requestUpdate()));
      return forms?.formControl(
        control.type === 'form' ? control.shape : { kind: 'array', items: { kind: 'string' } },
        state,
      );
    }
    const common = commonControl(control, state);
    if (!common && !rare)
      void import('./rare-controls.js').then((module) => ((rare = module), this.requestUpdate()));
    return common ?? rare?.rareControl(control, state);
  }

  private renderBuilders({ choices, current, initial }: NonNullable<KnobView['builders']>): TemplateResult {
    const choose = (event: Event): void =>
      this.edit(changesToBuilder(this.knob, valueOf(event) === initial ? null : valueOf(event)));
    // Every row can be made read-only. A menu that offers no more than that stays out of sight.
    const isQuiet = choices.length < 3 && this.knob.control.type !== 'none';
    return html`<span
      class="button menu-button builders ${current !== initial ? 'active' : isQuiet ? 'quiet' : ''}"
      title="How to make the value"
    >
      ${icon('more')}
      <select aria-label="Builder for ${this.knob.label}" @change=${choose}>
        ${choices.map(({ value, label }) => html`<option value=${value} .selected=${value === current}>${label}</option>`)}
      </select>
    </span>`;
  }

  override render(): TemplateResult {
    const { knob, params, problem } = this;
    const { label, description, group, control, caption } = knob;
    const changed = isChanged(knob, params);
    const isWide = group === 'css' || control.type === 'form';
    const classes = [group, isWide && 'wide', changed && 'changed', knob.deprecated && 'deprecated'].filter(
      Boolean,
    );
    return html`
      <div class="name ${classes.join(' ')}">
        <label for="control" title=${description ?? nothing}>${label}</label>
        ${changed || problem ? html`<button class="button reset" title="Reset" aria-label="Reset ${label}" @click=${this.reset}>${icon('reset')}</button>` : nothing}
      </div>
      <div class="control" @focusout=${() => !problem && (this.draft = undefined)}>
        ${this.renderControl()}
        ${
          knob.nullable
            ? html`<button
                class="button"
                title="No value"
                aria-label="No value for ${label}"
                aria-pressed=${isNull(knob, params)}
                @click=${this.toggleNull}
              >
                ${icon('null')}
              </button>`
            : nothing
        }
      </div>
      ${knob.builders && this.renderBuilders(knob.builders)}
      ${caption && control.type !== 'none' ? html`<p class="below">${caption}</p>` : nothing}
      ${problem ? html`<p class="below problem" role="alert">${problem}</p>` : nothing}
    `;
  }
}
