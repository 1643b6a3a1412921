import { html, nothing, type TemplateResult } from 'lit';
import { live } from 'lit/directives/live.js';
import type { Control } from '../../../model/controls.js';

export interface ControlState {
  text: string;
  label: string;
  isNull: boolean;
  isInvalid: boolean;
  /** What an empty field is for. */
  hint?: string;
  /** `typing` marks a change that more of the same is likely to follow. `null` empties the field. */
  change(text: string | null, typing?: boolean): void;
  /** How the control is being viewed, such as a duration's unit. It is not part of the link. */
  view: string | undefined;
  setView(view: string): void;
}

export type ControlOf<Type> = Extract<Control, { type: Type }>;

export const valueOf = ({ target }: Event): string => (target as HTMLInputElement).value;

export function field(state: ControlState, className = '', list?: string): TemplateResult {
  return html`<input
    id="control"
    class="field ${className}"
    autocomplete="off"
    spellcheck="false"
    list=${list ?? nothing}
    placeholder=${state.isNull ? 'null' : nothing}
    aria-invalid=${state.isInvalid}
    .value=${live(state.isNull ? '' : state.text)}
    @input=${(event: Event) => state.change(valueOf(event), true)}
  />`;
}

export function textControl(
  { multiline, code, suggestions }: ControlOf<'text'>,
  state: ControlState,
): TemplateResult {
  // A one-line field would drop the line breaks of a link's value.
  if (multiline || state.text.includes('\n')) {
    return html`<textarea
      id="control"
      class="field ${code ? 'code' : ''}"
      rows="1"
      spellcheck="false"
      placeholder=${state.isNull ? 'null' : (state.hint ?? nothing)}
      aria-invalid=${state.isInvalid}
      .value=${live(state.isNull ? '' : state.text)}
      @input=${(event: Event) => state.change(valueOf(event), true)}
    ></textarea>`;
  }
  return html`${field(state, '', suggestions && 'suggestions')}
  ${suggestions && html`<datalist id="suggestions">${suggestions.map((each) => html`<option value=${each}></option>`)}</datalist>`}`;
}

export function numberControl(
  { integer, slider, min, max, step }: ControlOf<'number'>,
  state: ControlState,
): TemplateResult {
  const onInput = (event: Event): void => {
    // The browser hides text such as "1e" or "-" that is not a number yet.
    if (!(event.target as HTMLInputElement).validity.badInput) state.change(valueOf(event) || null, true);
  };
  const input = (type: string): TemplateResult =>
    html`<input
      id=${type === 'number' ? 'control' : nothing}
      class=${type === 'number' ? 'field' : 'slider'}
      type=${type}
      aria-label=${type === 'number' ? nothing : `${state.label} slider`}
      aria-invalid=${state.isInvalid}
      placeholder=${state.isNull ? 'null' : Number.isFinite(Number(state.text)) ? nothing : state.text}
      min=${min ?? nothing}
      max=${max ?? nothing}
      step=${step ?? (integer ? 1 : 'any')}
      .value=${state.isNull || !Number.isFinite(Number(state.text)) ? '' : state.text}
      @input=${onInput}
    />`;
  return html`${slider ? input('range') : nothing}${input('number')}`;
}

function selectControl(
  { choices, style = 'dropdown' }: ControlOf<'select' | 'viewport'> & { style?: string },
  state: ControlState,
): TemplateResult {
  const text = state.isNull ? undefined : state.text;
  if (style !== 'dropdown') {
    return html`<div class=${style} role="radiogroup" aria-label=${state.label}>
      ${choices.map(
        ({ value, label }) =>
          html`<label
            ><input
              type="radio"
              name="choice"
              .checked=${live(value === text)}
              @change=${() => state.change(value)}
            />${label}</label
          >`,
      )}
    </div>`;
  }
  // The element may start at a value that its type does not list, or at none.
  const extra = choices.some(({ value }) => value === text)
    ? []
    : [{ value: text ?? '', label: text ?? 'null' }];
  return html`<select id="control" class="field" @change=${(event: Event) => state.change(valueOf(event))}>
    ${[...extra, ...choices].map(
      ({ value, label }) =>
        html`<option value=${value} .selected=${live(value === (text ?? ''))}>${label || '—'}</option>`,
    )}
  </select>`;
}

function lengthControl(state: ControlState): TemplateResult {
  const nudge = (event: KeyboardEvent): void => {
    const [, amount, unit = ''] = /^(-?[\d.]+)([a-z%]*)$/i.exec(state.text) ?? [];
    const direction = { ArrowUp: 1, ArrowDown: -1 }[event.key];
    if (!amount || !direction) return;
    event.preventDefault();
    state.change(
      `${Number((Number(amount) + direction * (unit.endsWith('em') ? 0.125 : 1)).toFixed(3))}${unit}`,
      true,
    );
  };
  return html`<span class="grow" @keydown=${nudge}>${field(state, 'code')}</span>`;
}

/** The controls that most stories have. Nothing for the rest, which load on demand. */
export function commonControl(control: Control, state: ControlState): TemplateResult | undefined {
  if (control.type === 'number') return numberControl(control, state);
  if (control.type === 'length') return lengthControl(state);
  if (control.type === 'text') return textControl(control, state);
  if (control.type === 'select' || control.type === 'viewport') return selectControl(control, state);
  if (control.type !== 'boolean') return undefined;
  return html`<input
    id="control"
    class="switch"
    type="checkbox"
    .checked=${live(state.text === 'true' && !state.isNull)}
    @change=${({ target }: Event) => state.change(String((target as HTMLInputElement).checked))}
  />`;
}
