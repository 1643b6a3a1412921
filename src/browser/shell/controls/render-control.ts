import { html, nothing, type TemplateResult } from 'lit';
import { live } from 'lit/directives/live.js';
import type { Control } from '../../../model/controls.js';

export interface ControlState {
  text: string;
  label: string;
  isNull: boolean;
  isInvalid: boolean;
  /** `typing` marks a change that more of the same is likely to follow. `null` empties the field. */
  change(text: string | null, typing?: boolean): void;
}

type ControlOf<Type> = Extract<Control, { type: Type }>;

const valueOf = ({ target }: Event): string => (target as HTMLInputElement).value;

function field(state: ControlState, className = '', list?: string): TemplateResult {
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

function textControl(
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
      placeholder=${state.isNull ? 'null' : nothing}
      aria-invalid=${state.isInvalid}
      .value=${live(state.isNull ? '' : state.text)}
      @input=${(event: Event) => state.change(valueOf(event), true)}
    ></textarea>`;
  }
  return html`${field(state, '', suggestions && 'suggestions')}
  ${suggestions && html`<datalist id="suggestions">${suggestions.map((each) => html`<option value=${each}></option>`)}</datalist>`}`;
}

function numberControl(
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
  { choices, style = 'dropdown' }: ControlOf<'select'>,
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

function colorControl(state: ControlState): TemplateResult {
  const brush = document.createElement('canvas').getContext('2d');
  if (brush) brush.fillStyle = state.text;
  const hex = String(brush?.fillStyle);
  return html`<label
      class="swatch"
      style="--color: ${CSS.supports('color', state.text) && !/url\(|[;{}]/.test(state.text) ? state.text : 'transparent'}"
    >
      <input
        type="color"
        aria-label="${state.label} picker"
        .value=${hex.startsWith('#') ? hex : '#000000'}
        @input=${(event: Event) => state.change(valueOf(event), true)}
      /> </label
    >${field(state, 'code')}`;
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

function dateControl(state: ControlState): TemplateResult {
  const date = new Date(state.isNull ? NaN : state.text);
  const local = new Date(date.getTime() - date.getTimezoneOffset() * 60_000);
  const onChange = (event: Event): void =>
    state.change(valueOf(event) ? new Date(valueOf(event)).toISOString() : null, true);
  return html`<input
    id="control"
    class="field"
    type="datetime-local"
    .value=${local.toJSON()?.slice(0, 16) ?? ''}
    @change=${onChange}
  />`;
}

export function renderControl(control: Control, state: ControlState): TemplateResult {
  switch (control.type) {
    case 'boolean':
      return html`<input
        id="control"
        class="switch"
        type="checkbox"
        .checked=${live(state.text === 'true' && !state.isNull)}
        @change=${({ target }: Event) => state.change(String((target as HTMLInputElement).checked))}
      />`;
    case 'number':
      return numberControl(control, state);
    case 'select':
      return selectControl(control, state);
    case 'color':
      return colorControl(state);
    case 'length':
      return lengthControl(state);
    case 'date':
      return dateControl(state);
    case 'text':
      return textControl(control, state);
  }
}
