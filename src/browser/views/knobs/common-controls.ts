import { html, nothing, type TemplateResult } from 'lit';
import { live } from 'lit/directives/live.js';
import type { Control } from '../../../model/controls.js';
import { valueOf } from '../../ui/value-of.js';
import type { ControlOf, ControlState } from './control-state.js';

/** How far an arrow key moves a length in `em` or `rem`. Any other moves by 1. */
const emStep = 0.125;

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
  state: ControlState,
  { multiline, code, suggestions }: ControlOf<'text'>,
): TemplateResult {
  // `rows` is for browsers without `field-sizing`.
  // A one-line field would drop the line breaks of a link's value.
  if (multiline || state.text.includes('\n')) {
    return html`<textarea
      id="control"
      class="field ${code ? 'code' : ''}"
      rows=${/\n|.{24}/.test(state.text) ? 3 : 1}
      spellcheck="false"
      placeholder=${state.isNull ? 'null' : (state.hint ?? nothing)}
      aria-invalid=${state.isInvalid}
      .value=${live(state.isNull ? '' : state.text)}
      @input=${(event: Event) => state.change(valueOf(event), true)}
    ></textarea>`;
  }
  const options = suggestions?.map((each) => html`<option value=${each}></option>`);
  return html`${field(state, '', options ? 'suggestions' : undefined)}
  ${options ? html`<datalist id="suggestions">${options}</datalist>` : nothing}`;
}

export function numberControl(
  state: ControlState,
  { integer, slider, min, max, step }: ControlOf<'number'>,
): TemplateResult {
  const onInput = (event: Event): void => {
    // The browser hides text such as "1e" or "-" that is not a number yet.
    if (!(event.target as HTMLInputElement).validity.badInput) state.change(valueOf(event) || null, true);
  };
  // A number field cannot hold `null` or `Infinity`, so it shows them as its placeholder.
  const text = state.isNull ? 'null' : state.text;
  const isNumber = Number.isFinite(Number(text));
  const input = (type: string): TemplateResult =>
    html`<input
      id=${type === 'number' ? 'control' : nothing}
      class=${type === 'number' ? 'field' : 'slider'}
      type=${type}
      aria-label=${type === 'number' ? nothing : `${state.label} slider`}
      aria-invalid=${state.isInvalid}
      placeholder=${isNumber ? nothing : text}
      min=${min ?? nothing}
      max=${max ?? nothing}
      step=${step ?? (integer ? 1 : 'any')}
      .value=${isNumber ? text : ''}
      @input=${onInput}
    />`;
  return html`${slider ? input('range') : nothing}${input('number')}`;
}

function selectControl(state: ControlState, { choices }: ControlOf<'select' | 'viewport'>): TemplateResult {
  const text = state.isNull ? undefined : state.text;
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
    const next = Number(amount) + direction * (unit.endsWith('em') ? emStep : 1);
    state.change(`${Number(next.toFixed(3))}${unit}`, true);
  };
  return html`<span class="grow" @keydown=${nudge}>${field(state, 'code')}</span>`;
}

function booleanControl(state: ControlState): TemplateResult {
  return html`<input
    id="control"
    class="switch"
    type="checkbox"
    .checked=${live(state.text === 'true' && !state.isNull)}
    @change=${({ target }: Event) => state.change(String((target as HTMLInputElement).checked))}
  />`;
}

/** The controls that most stories have, `select` as a dropdown. They load with the shell; `rare-controls.ts` lists the rest. */
const commonTypes = ['boolean', 'length', 'number', 'select', 'text', 'viewport'] as const;
export type CommonType = (typeof commonTypes)[number];

export function isCommon(control: Control): control is ControlOf<CommonType> {
  if (control.type === 'select') return (control.style ?? 'dropdown') === 'dropdown';
  return commonTypes.some((type) => type === control.type);
}

export function commonControl(state: ControlState, control: ControlOf<CommonType>): TemplateResult {
  if (control.type === 'boolean') return booleanControl(state);
  if (control.type === 'length') return lengthControl(state);
  if (control.type === 'number') return numberControl(state, control);
  if (control.type === 'text') return textControl(state, control);
  return selectControl(state, control);
}
