import { html, LitElement, nothing, type PropertyValues, type TemplateResult } from 'lit';
import { customElement, property, state } from 'lit/decorators.js';
import { repeat } from 'lit/directives/repeat.js';
import { unsafeHTML } from 'lit/directives/unsafe-html.js';
import { docsFileOf, type ComponentDocs, type Docs } from '../../model/catalog.js';
import type { Params } from '../../model/route.js';
import { fetchJson } from '../shell/fetch-json.js';
import { base } from '../shell/theme.js';
import type { TreeNode } from '../shell/tree.js';
import { apiTables } from './api-tables.js';
import { docsStyles } from './docs.styles.js';
import './story-preview.js';

/** A component's docs, or a Markdown page. */
@customElement('tagbook-docs')
export class DocsView extends LitElement {
  static override styles = [base, docsStyles];

  @property({ attribute: false }) node!: TreeNode;
  @property({ attribute: false }) params: Params = {};
  @state() private shown: { node: TreeNode; docs?: Docs; failure?: string } | undefined;

  protected override willUpdate(changed: PropertyValues): void {
    if (changed.has('node')) void this.load(this.node);
  }

  private async load(node: TreeNode): Promise<void> {
    const result = await fetchJson<Docs>(docsFileOf(node.id ?? '')).then(
      (docs) => ({ docs }),
      (error: unknown) => ({ failure: String(error) }),
    );
    if (node !== this.node) return;
    if (node.id !== this.shown?.node.id) this.scrollTop = 0;
    this.shown = { node, ...result };
  }

  private renderComponent(
    { name, component }: TreeNode,
    { description, designLink, api, stories }: ComponentDocs,
  ): TemplateResult {
    const renderStory = (story: ComponentDocs['stories'][number], hasTitle: boolean): TemplateResult =>
      html`${hasTitle ? html`<h3>${story.name}</h3>` : nothing}
        <div class="prose">${unsafeHTML(story.description)}</div>
        <tagbook-preview .storyId=${story.id} .name=${story.name} .params=${this.params}></tagbook-preview>`;
    return html`
      <h1>${name}</h1>
      <div class="facts">
        ${component?.tag && html`<code class="muted">&lt;${component.tag}&gt;</code>`}
        ${component?.status && html`<span class="badge">${component.status}</span>`}
        ${designLink && html`<a href=${designLink} target="_blank" rel="noreferrer">Design</a>`}
      </div>
      ${typeof api.deprecated === 'string' ? html`<p class="deprecation">${api.deprecated}</p>` : nothing}
      <div class="prose">${unsafeHTML(description)}</div>
      ${repeat(
        stories.slice(0, 1),
        ({ id }) => id,
        (story) => renderStory(story, false),
      )}
      ${stories.length > 1 ? html`<h2>Stories</h2>` : nothing}
      ${repeat(
        stories.slice(1),
        ({ id }) => id,
        (story) => renderStory(story, true),
      )}
      ${apiTables(api)}
    `;
  }

  override render(): TemplateResult | typeof nothing {
    if (!this.shown) return nothing;
    const { node, docs, failure } = this.shown;
    if (!docs)
      return html`<div class="empty">
        <h1>The docs could not be loaded</h1>
        <p>${failure}</p>
      </div>`;
    return docs.kind === 'page'
      ? html`<article class="prose">${unsafeHTML(docs.html)}</article>`
      : html`<article>${this.renderComponent(node, docs)}</article>`;
  }
}
