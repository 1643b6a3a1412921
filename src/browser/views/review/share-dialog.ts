import { css, html, LitElement, nothing, type TemplateResult } from 'lit';
import { customElement, property, state } from 'lit/decorators.js';
import { keyed } from 'lit/directives/keyed.js';
import type { AddonView } from '../../../model/controls.js';
import { markdownLink } from '../../../model/markdown-text.js';
import { hashOfParams } from '../../../model/page-address.js';
import { formatRoute, type Route } from '../../../model/route.js';
import '../../ui/copy-button.js';
import { dialog, dialogStyles } from '../../ui/dialog.js';
import { emit } from '../../ui/emit.js';
import { base } from '../../ui/theme.js';
import { allPanels } from '../story/story-view.js';
import { asSeen } from './as-seen.js';

function attribute(text: string): string {
  return `"${text.replaceAll('&', '&amp;').replaceAll('"', '&quot;').replaceAll('<', '&lt;')}"`;
}

function urlOf(path: string): string {
  return new URL(path, document.baseURI).href;
}

/** Every way to pass on exactly what is showing. Fires `dismiss`. */
@customElement('tagbook-share')
export class ShareDialog extends LitElement {
  static override styles = [
    base,
    dialogStyles,
    css`
      :host {
        --dialog-width: 760px;
        display: contents;
      }
      .ways {
        display: grid;
        grid-template-columns: auto minmax(0, 1fr) auto;
        align-items: center;
        gap: 8px;
      }
      .field {
        font: 12px var(--mono);
      }
      fieldset {
        display: flex;
        flex-wrap: wrap;
        gap: 4px 16px;
        margin: 16px 0 8px;
        padding: 0;
        border: 0;
        accent-color: var(--accent);
      }
      fieldset label {
        display: flex;
        align-items: center;
        gap: 2px;
      }
      iframe {
        display: block;
        width: 100%;
        height: min(320px, 40vh);
        border: 1px solid var(--line);
        border-radius: 8px;
      }
    `,
  ];

  @property({ attribute: false }) route!: Route;
  @property({ attribute: false }) addons: AddonView[] = [];
  @property() name = '';
  @state() private panels: string[] = [];

  private toggle(panel: string): void {
    const chosen = new Set(this.panels);
    if (!chosen.delete(panel)) chosen.add(panel);
    this.panels = allPanels.filter((each) => chosen.has(each));
  }

  override render(): TemplateResult {
    const { name, panels } = this;
    const route = asSeen(this.route, this.addons);
    const params = panels.length ? { ...route.params, panels: panels.join() } : route.params;
    const hash = formatRoute({ ...route, params });
    // Docs have an address of their own, which other sites can show a preview of.
    const hasOwnAddress = route.view === 'docs' && !location.hash.startsWith('#/');
    const link = hasOwnAddress
      ? location.href.replace(/#.*/, '') + hashOfParams(route.params)
      : urlOf(`index.html${formatRoute(route)}`);
    const embed = urlOf(`embed.html${hash}`);
    const script = urlOf('embed.js');
    const ways = {
      Link: link,
      Markdown: markdownLink(name, link),
      'Embed link': embed,
      Iframe: `<iframe src=${attribute(embed)} title=${attribute(name)} width="100%" height="320" loading="lazy" style="border: 0"></iframe>`,
      Element: `<script src=${attribute(script)} async></script><tagbook-embed link=${attribute(hash)}></tagbook-embed>`,
    };
    const isStory = route.view === 'story';
    const checkbox = (panel: string): TemplateResult =>
      html`<label><input type="checkbox" @change=${() => this.toggle(panel)} /> ${panel}</label>`;
    const content = html`
      <div class="ways">
        ${Object.entries(ways).map(
          ([label, text], index) =>
            html`<label class="muted" for="way-${index}">${label}</label>
              <input
                class="field"
                id="way-${index}"
                readonly
                .value=${text}
                @focus=${({ target }: Event) => (target as HTMLInputElement).select()}
              />
              <tagbook-copy .text=${text}></tagbook-copy>`,
        )}
      </div>
      <fieldset aria-label="Panels of the embed">
        <span class="muted">${isStory ? 'The embed, with' : 'The embed'}</span>
        ${isStory ? allPanels.map(checkbox) : nothing}
      </fieldset>
      ${keyed(embed, html`<iframe src=${embed} title="Preview of the embed"></iframe>`)}
    `;
    return dialog(`Share ${name}`, content, () => emit(this, 'dismiss'));
  }
}
