import { html, type TemplateResult } from 'lit';
import { valueOf } from '../../ui/value-of.js';
import { numberControl } from './common-controls.js';
import type { ControlState } from './control-state.js';
import { scaled } from './scaled.js';

const millisecondsIn = { ms: 1, s: 1000, min: 60_000, h: 3_600_000 };
type Unit = keyof typeof millisecondsIn;
const units = Object.keys(millisecondsIn) as Unit[];

function largestWholeUnit(milliseconds: number): Unit {
  if (!milliseconds) return 'ms';
  return units.findLast((unit) => milliseconds % millisecondsIn[unit] === 0) ?? 'ms';
}

export function durationControl(state: ControlState): TemplateResult {
  const unit = (state.view as Unit | undefined) ?? largestWholeUnit(Number(state.text));
  const field = numberControl(scaled(state, millisecondsIn[unit]), { type: 'number', min: 0 });
  // Focus fixes the unit, so that it does not change while someone types.
  return html`<span class="grow" @focusin=${() => state.setView(unit)}>${field}</span>
    <select
      class="field unit"
      aria-label="${state.label} unit"
      @change=${(event: Event) => state.setView(valueOf(event))}
    >
      ${units.map((name) => html`<option .selected=${name === unit}>${name}</option>`)}
    </select>`;
}
