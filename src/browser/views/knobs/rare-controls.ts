// Loaded when a story first has one of these.
import { html, type TemplateResult } from 'lit';
import { live } from 'lit/directives/live.js';
import type { Control } from '../../../model/controls.js';
import { colorControl } from './color-control.js';
import { numberControl, valueOf, type ControlOf, type ControlState } from './common-controls.js';
import { parseList } from './form-control.js';

function dateControl({ part }: ControlOf<'date'>, state: ControlState): TemplateResult {
  const date = new Date(state.isNull ? NaN : state.text);
  const local = new Date(date.getTime() - date.getTimezoneOffset() * 60_000);
  const shown =
    part === 'time'
      ? state.text
      : part === 'date'
        ? date.toJSON()?.slice(0, 10)
        : local.toJSON()?.slice(0, 16);
  const onChange = (event: Event): void => {
    const text = valueOf(event);
    // It is empty while a part of it is being retyped.
    if (text) state.change(part === 'time' ? text : new Date(text).toJSON(), true);
  };
  return html`<input
    id="control"
    class="field"
    type=${part ?? 'datetime-local'}
    .value=${shown ?? ''}
    @change=${onChange}
  />`;
}

/** A number field in another unit than the link's. */
function scaled(state: ControlState, factor: number): ControlState {
  const convert = (text: string, by: number): string => String(Number((Number(text) * by).toPrecision(12)));
  return {
    ...state,
    text: state.text && convert(state.text, 1 / factor),
    change: (text, typing) => state.change(text && convert(text, factor), typing),
  };
}

const units: Record<string, number> = { ms: 1, s: 1000, min: 60_000, h: 3_600_000 };

function durationControl(state: ControlState): TemplateResult {
  const unit =
    state.view ??
    Object.keys(units).findLast(
      (name) => Number(state.text) && Number(state.text) % (units[name] ?? 1) === 0,
    ) ??
    'ms';
  // The unit holds still once someone is typing in it.
  return html`<span class="grow" @focusin=${() => state.setView(unit)}
      >${numberControl({ type: 'number', min: 0 }, scaled(state, units[unit] ?? 1))}</span
    >
    <select
      class="field unit"
      aria-label="${state.label} unit"
      @change=${(event: Event) => state.setView(valueOf(event))}
    >
      ${Object.keys(units).map((name) => html`<option .selected=${name === unit}>${name}</option>`)}
    </select>`;
}

function multiControl({ choices }: ControlOf<'multi'>, state: ControlState): TemplateResult {
  const chosen = state.isNull ? [] : parseList(state.text).map((item) => JSON.stringify(item));
  const toggle = (toggled: string): void => {
    const values = choices
      .map(({ value }) => value)
      .filter((value) => chosen.includes(value) !== (value === toggled));
    state.change(`[${values.join()}]`);
  };
  return html`<div class="radio" role="group" aria-label=${state.label}>
    ${choices.map(({ value, label }) => html`<label><input type="checkbox" .checked=${live(chosen.includes(value))} @change=${() => toggle(value)} />${label}</label>`)}
  </div>`;
}

export function rareControl(control: Control, state: ControlState): TemplateResult | undefined {
  switch (control.type) {
    case 'color':
      return colorControl(state);
    case 'date':
      return dateControl(control, state);
    case 'duration':
      return durationControl(state);
    case 'percentage':
      return html`${numberControl({ type: 'number', slider: true, min: 0, max: 100, step: 1 }, scaled(state, 0.01))}<span
          class="muted"
          >%</span
        >`;
    case 'multi':
      return multiControl(control, state);
    default:
      return undefined;
  }
}
