import { css, html, LitElement, type TemplateResult } from 'lit';
import { customElement, property, state } from 'lit/decorators.js';
import { copyText } from './copy-text.js';
import { icon } from './icons.js';
import { base } from './theme.js';

const outcomeTime = 1500;

@customElement('tagbook-copy')
export class CopyButton extends LitElement {
  static override styles = [
    base,
    css`
      :host {
        flex: none;
      }
    `,
  ];

  @property() text = '';
  @property() label = 'Copy';
  @state() private outcome: string | undefined;

  private async copy(): Promise<void> {
    this.outcome = (await copyText(this.text, this.renderRoot)) ? 'Copied' : 'Could not copy';
    setTimeout(() => (this.outcome = undefined), outcomeTime);
  }

  override render(): TemplateResult {
    return html`<button class="button" @click=${this.copy}>
      ${icon('copy')}<span aria-live="polite">${this.outcome ?? this.label}</span>
    </button>`;
  }
}
