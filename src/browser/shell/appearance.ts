import { html, type TemplateResult } from 'lit';
import { icon } from '../ui/icons.js';
import { recall, remember } from '../ui/storage.js';
import { valueOf } from '../ui/value-of.js';

const choices = { '': 'As the system', light: 'Light', dark: 'Dark' };

function choose(event: Event): void {
  const scheme = valueOf(event);
  document.documentElement.style.colorScheme = scheme;
  remember('appearance', scheme || undefined);
}

/** Light or dark, for the catalog itself. A script in the document's head applies the choice before the first paint. */
export function appearanceMenu(): TemplateResult {
  const chosen = recall('appearance') ?? '';
  return html`<span class="button menu-button" title="Light or dark"
    >${icon('appearance')}
    <select aria-label="Appearance" @change=${choose}>
      ${Object.entries(choices).map(
        ([value, label]) => html`<option value=${value} ?selected=${value === chosen}>${label}</option>`,
      )}
    </select></span
  >`;
}
