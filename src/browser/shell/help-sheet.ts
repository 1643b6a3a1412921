import { css, html, LitElement, type TemplateResult } from 'lit';
import { customElement } from 'lit/decorators.js';
import { dialog, dialogStyles } from '../ui/dialog.js';
import { emit } from '../ui/emit.js';
import { base } from '../ui/theme.js';

const keys = [
  { key: '/', description: 'Search (also Ctrl K or ⌘ K)' },
  { key: '[', description: 'Previous story or page' },
  { key: ']', description: 'Next story or page' },
  { key: '.', description: 'Switch between story and docs' },
  { key: ',', description: 'Show or hide the navigation' },
  { key: '?', description: 'This sheet' },
  { key: '↑ ↓', description: 'Move in the tree' },
  { key: '← →', description: 'Fold and unfold' },
  { key: 'A–Z', description: 'Jump to a row by its first letter' },
];

/** Fires `dismiss`. */
@customElement('tagbook-help')
export class HelpSheet extends LitElement {
  static override styles = [
    base,
    dialogStyles,
    css`
      dl {
        display: grid;
        grid-template-columns: 1fr auto;
        gap: 8px 16px;
        margin: 0;
      }
      dd {
        margin: 0;
        text-align: right;
      }
      kbd {
        padding: 1px 8px;
        border: 1px solid var(--field-line);
        border-radius: 4px;
        font: 12px var(--mono);
      }
    `,
  ];

  override render(): TemplateResult {
    const rows = keys.map(
      ({ key, description }) =>
        html`<dt>${description}</dt>
          <dd><kbd>${key}</kbd></dd>`,
    );
    return dialog('Keyboard shortcuts', html`<dl>${rows}</dl>`, () => emit(this, 'dismiss'));
  }
}
