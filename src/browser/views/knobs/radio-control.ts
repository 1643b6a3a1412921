import { html, type TemplateResult } from 'lit';
import { live } from 'lit/directives/live.js';
import type { Choice } from '../../../model/controls.js';
import type { ControlOf, ControlState } from './control-state.js';

/** A choice as radio buttons or as segments. */
export function radioControl(state: ControlState, { choices, style }: ControlOf<'select'>): TemplateResult {
  const radio = ({ value, label }: Choice): TemplateResult =>
    html`<label
      ><input
        type="radio"
        name="choice"
        .checked=${live(!state.isNull && value === state.text)}
        @change=${() => state.change(value)}
      />${label}</label
    >`;
  return html`<div class=${style ?? ''} role="radiogroup" aria-label=${state.label}>
    ${choices.map(radio)}
  </div>`;
}
