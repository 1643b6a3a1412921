import { html, type TemplateResult } from 'lit';
import { numberControl } from './common-controls.js';
import type { ControlState } from './control-state.js';
import { scaled } from './scaled.js';

export function percentageControl(state: ControlState): TemplateResult {
  const fields = numberControl(scaled(state, 0.01), {
    type: 'number',
    slider: true,
    min: 0,
    max: 100,
    step: 1,
  });
  return html`${fields}<span class="muted">%</span>`;
}
