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
import type { ValueShape } from '../../../model/elements.js';
import type { ParamChanges, Params } from '../../../model/route.js';
import { emit } from '../../ui/emit.js';
import { icon } from '../../ui/icons.js';
import type { KnobEdit } from '../../ui/knob-edit.js';
import { base } from '../../ui/theme.js';
import { valueOf } from '../../ui/value-of.js';
import { commonControl, isCommon } from './common-controls.js';
import type { ControlState } from './control-state.js';
import { controlStyles } from './control.styles.js';
import { knobRowStyles } from './knob-row.styles.js';

const hints: Partial<Record<KnobGroup, string>> = { slot: 'Text or HTML', part: 'property: value' };

const listShape: ValueShape = { kind: 'array', items: { kind: 'string' } };

/** Each is loaded when a story first has one of its controls. */
let forms: typeof import('./form-control.js') | undefined;
let rare: typeof import('./rare-controls.js') | undefined;

/** A long name wraps between its words, and not inside one. */
function breakable(name: string): unknown[] {
  return name.split(/(?<=[a-z\d])(?=[A-Z])|(?<=[_.])/).map((word) => html`${word}<wbr />`);
}

/** A name with a longer word than fits beside its control stands above it. */
const longWord = /[A-Za-z][a-z]{10}|[A-Z]{9}/;

/** An array or an object, which needs the panel's whole width. */
function isData({ control, group }: KnobView): boolean {
  const isJson = control.type === 'text' && !!control.code && !!control.multiline && group === 'arg';
  return isJson || control.type === 'form' || control.type === 'list';
}

const longestJsonLine = 36;

function indented(json: string): string {
  try {
    return json.length > longestJsonLine ? JSON.stringify(JSON.parse(json), null, 2) : json;
  } catch {
    return json;
  }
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

  private edit(changes: ParamChanges, typing?: boolean): void {
    if (!typing) this.draft = undefined;
    emit<KnobEdit>(this, 'knob-edit', { key: this.knob.key, changes, typing });
  }

  private readonly change = (text: string | null, typing?: boolean): void => {
    this.draft = text ?? '';
    this.edit(text === null ? changesToReset(this.knob) : changesToSet(this.knob, text), typing);
  };

  private async toggleNull(): Promise<void> {
    const { knob, params } = this;
    if (!isNull(knob, params)) return this.edit(changesToNull(knob, params));
    const text = params[knob.key] ?? (knob.initial || (await import('./blank-text.js')).blankText(knob));
    this.edit(changesToSet(knob, text));
  }

  private reset(): void {
    this.edit(changesToBuilder(this.knob, null));
    this.renderRoot.querySelector<HTMLElement>('.control :is(input, select, textarea)')?.focus();
  }

  /** Each keystroke gives every row new params. Only the row that they concern draws, so the canvas need not wait. */
  protected override shouldUpdate(changed: PropertyValues<this>): boolean {
    const before = changed.get('params');
    if (!before || changed.size > 1 || this.knob.control.type === 'element') return true;
    return keysOf(this.knob).some((key) => before[key] !== this.params[key]);
  }

  /** Drops the draft when the link's text has been changed from elsewhere, as by the Back button. */
  protected override willUpdate(changed: PropertyValues<this>): void {
    const { key, initial } = this.knob;
    const text = this.params[key];
    if (!changed.has('params') || text === changed.get('params')?.[key] || this.problem) return;
    const isTyped = (text ?? initial) === this.draft;
    const isEmptied = this.draft === '' && text === undefined;
    if (!isTyped && !isEmptied) this.draft = undefined;
  }

  private onFocusOut(): void {
    if (!this.problem) this.draft = undefined;
  }

  private async loadForms(): Promise<void> {
    forms = await import('./form-control.js');
    this.requestUpdate();
  }

  private async loadRareControls(): Promise<void> {
    rare = await import('./rare-controls.js');
    this.requestUpdate();
  }

  private adoptRareStyles(): void {
    const sheet = (forms ?? rare)?.rareControlStyles.styleSheet;
    const { adoptedStyleSheets } = this.renderRoot as ShadowRoot;
    if (sheet && !adoptedStyleSheets.includes(sheet)) adoptedStyleSheets.push(sheet);
  }

  private renderControl(): unknown {
    const { knob, params, view } = this;
    const { control, label, key, caption } = knob;
    if (control.type === 'none')
      return html`<code class="muted truncate grow" title=${caption ?? ''}>${caption}</code>`;
    if (control.type === 'element') {
      void import('./own-control.js');
      return html`<tagbook-own-control
        class="grow"
        .knob=${knob}
        .storyId=${this.storyId}
        .params=${params}
      ></tagbook-own-control>`;
    }
    const text = params[key] ?? knob.initial;
    const state: ControlState = {
      text: this.draft ?? (isData(knob) ? indented(text) : text),
      label,
      isNull: isNull(knob, params),
      isInvalid: !!this.problem,
      hint: hints[knob.group],
      change: this.change,
      view,
      setView: (next) => (this.view = next),
    };
    if (isCommon(control)) return commonControl(state, control);
    this.adoptRareStyles();
    if (control.type === 'list' || control.type === 'form') {
      if (!forms) void this.loadForms();
      return forms?.formControl(state, control.type === 'form' ? control.shape : listShape);
    }
    if (!rare) void this.loadRareControls();
    return rare?.rareControl(state, control);
  }

  private renderBuilders({ choices, current, initial }: NonNullable<KnobView['builders']>): TemplateResult {
    const choose = (event: Event): void =>
      this.edit(changesToBuilder(this.knob, valueOf(event) === initial ? null : valueOf(event)));
    // Every row offers its knob and "Read-only". A menu with no more than those two is hidden until it is wanted.
    const isQuiet = choices.length <= 2 && this.knob.control.type !== 'none';
    const restingClass = isQuiet ? 'quiet' : '';
    return html`<span
      class="button menu-button builders ${current === initial ? restingClass : 'active'}"
      title="How to make the value"
    >
      ${icon('more')}
      <select aria-label="Builder for ${this.knob.label}" @change=${choose}>
        ${choices.map(({ value, label }) => html`<option value=${value} .selected=${value === current}>${label}</option>`)}
      </select>
    </span>`;
  }

  private renderReset(): TemplateResult {
    return html`<button
      class="button reset"
      title="Reset"
      aria-label="Reset ${this.knob.label}"
      @click=${this.reset}
    >
      ${icon('reset')}
    </button>`;
  }

  private renderNullSwitch(): TemplateResult {
    return html`<button
      class="button"
      title="No value"
      aria-label="No value for ${this.knob.label}"
      aria-pressed=${isNull(this.knob, this.params)}
      @click=${this.toggleNull}
    >
      ${icon('null')}
    </button>`;
  }

  override render(): TemplateResult {
    const { knob, params, problem } = this;
    const { label, description, group, control, caption } = knob;
    const changed = isChanged(knob, params);

    const isWide =
      group === 'css' ||
      isData(knob) ||
      (group === 'slot' && knob.initial.includes('</')) ||
      longWord.test(label);
    return html`
      <div
        class="name ${group} ${isWide ? 'wide' : ''} ${changed ? 'changed' : ''} ${knob.deprecated ? 'deprecated' : ''}"
      >
        <label for="control" title=${description ?? nothing}>${breakable(label)}</label>
        ${changed || problem ? this.renderReset() : nothing}
      </div>
      <div class="control" @focusout=${this.onFocusOut}>
        ${this.renderControl()} ${knob.nullable ? this.renderNullSwitch() : nothing}
      </div>
      ${knob.builders ? this.renderBuilders(knob.builders) : nothing}
      ${caption && control.type !== 'none' ? html`<p class="below">${caption}</p>` : nothing}
      ${problem ? html`<p class="below problem" role="alert">${problem}</p>` : nothing}
    `;
  }
}
