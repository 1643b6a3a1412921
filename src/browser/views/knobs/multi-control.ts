import { html, type TemplateResult } from 'lit';
import { live } from 'lit/directives/live.js';
import type { Choice } from '../../../model/controls.js';
import type { ControlOf, ControlState } from './control-state.js';
import { parseList } from './form-control.js';

export function multiControl(state: ControlState, { choices }: ControlOf<'multi'>): TemplateResult {
  const chosen = state.isNull ? [] : parseList(state.text).map((item) => JSON.stringify(item));
  const toggle = (toggled: string): void => {
    const next = new Set(chosen);
    if (!next.delete(toggled)) next.add(toggled);
    const values = choices.map(({ value }) => value).filter((value) => next.has(value));
    state.change(`[${values.join()}]`);
  };
  const checkbox = ({ value, label }: Choice): TemplateResult =>
    html`<label
      ><input
        type="checkbox"
        .checked=${live(chosen.includes(value))}
        @change=${() => toggle(value)}
      />${label}</label
    >`;
  return html`<div class="radio" role="group" aria-label=${state.label}>${choices.map(checkbox)}</div>`;
}
