import { html, type TemplateResult } from 'lit';
import { live } from 'lit/directives/live.js';
import { changesToSet, type AddonView, type Choice } from '../../../model/controls.js';
import type { Params } from '../../../model/route.js';
import { emit } from '../../ui/emit.js';
import type { KnobEdit } from '../../ui/knob-edit.js';
import { valueOf } from '../../ui/value-of.js';

export function textOfMode({ key, isPinned, initial }: AddonView, params: Params): string {
  return isPinned ? initial : (params[key] ?? initial);
}

/** Fires `knob-edit` on the control that the event came from. */
export function setMode({ target }: Event, addon: AddonView, text: string): void {
  emit<KnobEdit>(target as Element, 'knob-edit', { key: addon.key, changes: changesToSet(addon, text) });
}

/** With the present value, if a link has one that is not listed. Nothing, for an addon that is no menu. */
export function choicesOf({ control }: AddonView, text: string): Choice[] | undefined {
  if (control.type !== 'select' && control.type !== 'viewport') return undefined;
  const isListed = control.choices.some(({ value }) => value === text);
  return isListed ? control.choices : [...control.choices, { value: text, label: text }];
}

export function modeSelect(addon: AddonView, choices: Choice[], text: string): TemplateResult {
  return html`<select
    class="field"
    aria-label=${addon.label}
    ?disabled=${addon.isPinned}
    @change=${(event: Event) => setMode(event, addon, valueOf(event))}
  >
    ${choices.map(({ value, label }) => html`<option value=${value} .selected=${live(value === text)}>${label}</option>`)}
  </select>`;
}
