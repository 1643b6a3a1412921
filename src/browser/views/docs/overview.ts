import { html, LitElement, nothing, type PropertyValues, type TemplateResult } from 'lit';
import { customElement, property, state } from 'lit/decorators.js';
import { repeat } from 'lit/directives/repeat.js';
import { cardRows, leavesOf, overviewOf, overviewSize, sectionSize } from '../../../model/overview.js';
import { formatRoute, type Params } from '../../../model/route.js';
import { emit } from '../../ui/emit.js';
import { icon } from '../../ui/icons.js';
import { routeOf } from '../../ui/links.js';
import { base } from '../../ui/theme.js';
import type { TreeNode } from '../../../model/tree.js';
import { overviewStyles } from './overview.styles.js';
import './thumbnail.js';

/** The home page and each folder: live thumbnails of what is in it. */
@customElement('tagbook-overview')
export class Overview extends LitElement {
  static override styles = [base, overviewStyles];

  @property() name = '';
  @property({ attribute: false }) nodes: TreeNode[] = [];
  @property({ attribute: false }) params: Params = {};
  @state() private limit = overviewSize;

  protected override willUpdate(changed: PropertyValues): void {
    if (!changed.has('name')) return;
    this.limit = overviewSize;
    this.scrollTop = 0;
  }

  protected override firstUpdated(): void {
    emit(this, 'docs-shown');
  }

  private hrefOf(node: TreeNode): string {
    return formatRoute(routeOf(node, this.params));
  }

  private renderCard(node: TreeNode): TemplateResult {
    const { name, component, description } = node;
    const story = component?.stories.find(({ hidden }) => !hidden);
    const thumbnail = story
      ? html`<tagbook-thumbnail
          class="thumbnail"
          inert
          .label=${name}
          .storyId=${story.id}
          .params=${this.params}
        ></tagbook-thumbnail>`
      : nothing;
    const badge = component?.status ? html`<span class="badge">${component.status}</span>` : nothing;
    return html`<div class="card">
      ${thumbnail}
      <a href=${this.hrefOf(node)}>
        <span class="truncate" title=${name}>${name}</span>
        ${component ? badge : icon('page')}
      </a>
      ${description ? html`<p class="muted">${description}</p>` : nothing}
    </div>`;
  }

  private renderCards(nodes: TreeNode[]): unknown {
    const card = (node: TreeNode): TemplateResult => this.renderCard(node);
    return cardRows(nodes).map(
      (row) => html`<div class="cards">${repeat(row, ({ key }) => key, card)}</div>`,
    );
  }

  private renderSection(folder: TreeNode): TemplateResult {
    const leaves = leavesOf(folder.children);
    const href = this.hrefOf(folder);
    return html`<h2><a href=${href}>${folder.name}</a></h2>
      ${this.renderCards(leaves.slice(0, sectionSize))}
      ${leaves.length > sectionSize ? html`<a href=${href}>All ${leaves.length} in ${folder.name}</a>` : nothing}`;
  }

  override render(): TemplateResult {
    const { count, loose, sections } = overviewOf(this.nodes);
    const more = html`<p>
      <button class="button outlined" @click=${() => (this.limit += overviewSize)}>Show more</button>
    </p>`;
    return html`
      <h1>${this.name}</h1>
      <p class="muted">${count}</p>
      ${this.renderCards(loose.slice(0, this.limit))}
      ${sections.slice(0, this.limit).map((folder) => this.renderSection(folder))}
      ${Math.max(loose.length, sections.length) > this.limit ? more : nothing}
    `;
  }
}
