import { html, type TemplateResult } from 'lit';
import { valueOf } from '../../ui/value-of.js';
import type { ControlOf, ControlState } from './control-state.js';

const minute = 60_000;

/** The text in the form that the browser's input takes: a day in UTC, or a date and time in the local zone. */
function inputText({ text, isNull }: ControlState, { part }: ControlOf<'date'>): string {
  if (part === 'time') return text;
  const date = new Date(text);
  if (isNull || Number.isNaN(date.getTime())) return '';
  if (part === 'date') return date.toJSON().slice(0, 'YYYY-MM-DD'.length);
  const local = new Date(date.getTime() - date.getTimezoneOffset() * minute);
  // `toJSON` gives null where the shift leaves the range of dates.
  return local.toJSON()?.slice(0, 'YYYY-MM-DDTHH:MM'.length) ?? '';
}

export function dateControl(state: ControlState, control: ControlOf<'date'>): TemplateResult {
  const onChange = (event: Event): void => {
    const text = valueOf(event);
    // The value is empty while a part of the date is being retyped.
    if (text) state.change(control.part === 'time' ? text : new Date(text).toJSON(), true);
  };
  return html`<input
    id="control"
    class="field"
    type=${control.part ?? 'datetime-local'}
    .value=${inputText(state, control)}
    @change=${onChange}
  />`;
}
