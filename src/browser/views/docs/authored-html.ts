import { html, LitElement, type TemplateResult } from 'lit';
import { customElement, property } from 'lit/decorators.js';
import { unsafeHTML } from 'lit/directives/unsafe-html.js';
import { highlightStyles } from '../code/code.styles.js';
import { authoredStyles } from './authored-html.styles.js';
import { proseStyles } from './prose.styles.js';

/**
 * HTML that a project's author wrote. Its styles end at this shadow root, and the shell's class names do not reach
 * it. Its live stories are children, which go into its slots.
 */
@customElement('tagbook-authored')
export class AuthoredHtml extends LitElement {
  static override styles = [proseStyles, highlightStyles, authoredStyles];

  @property() html = '';

  override render(): TemplateResult {
    return html`${unsafeHTML(this.html)}`;
  }
}
