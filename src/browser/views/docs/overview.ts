import { css, html, LitElement, nothing, type PropertyValues, type TemplateResult } from 'lit';
import { customElement, property, state } from 'lit/decorators.js';
import { repeat } from 'lit/directives/repeat.js';
import { formatRoute, type Params } from '../../../model/route.js';
import '../../ui/canvas-frame.js';
import { icon } from '../../ui/icons.js';
import { routeOf } from '../../ui/links.js';
import { base } from '../../ui/theme.js';
import { flattenTree, isFolder, type TreeNode } from '../../ui/tree.js';

const pageSize = 60;
/** A folder inside the one that is shown gets this many cards, and a link to the rest. */
const sampleSize = 16;
/** A folder with no more cards than this gets no section of its own, since it would leave most of a row empty. */
const smallFolder = 8;

function leavesOf(nodes: TreeNode[]): TreeNode[] {
  return flattenTree(nodes, isFolder).filter((node) => !isFolder(node));
}

function hasSection(node: TreeNode): boolean {
  return node.kind === 'category' || (isFolder(node) && leavesOf(node.children).length > smallFolder);
}

/** The home page and each folder: live thumbnails of what is in it. */
@customElement('tagbook-overview')
export class Overview extends LitElement {
  static override styles = [
    base,
    css`
      :host {
        display: block;
        overflow: auto;
        padding: 40px clamp(16px, 4%, 40px) 96px;
      }
      h1 {
        margin: 0;
        font-size: 28px;
        font-weight: 650;
        letter-spacing: -0.02em;
        line-height: 1.25;
        overflow-wrap: anywhere;
      }
      h1 + p {
        margin: 4px 0 24px;
      }
      h2 {
        margin: 32px 0 12px;
        overflow-wrap: anywhere;
        font-size: 16px;
        font-weight: 600;
      }
      h2 a,
      .card a {
        color: inherit;
        text-decoration: none;
      }
      .cards {
        display: grid;
        grid-template-columns: repeat(auto-fill, minmax(clamp(150px, 20vw, 232px), 1fr));
        gap: 16px;
        margin-bottom: 16px;
      }
      .card {
        position: relative;
        overflow: hidden;
        border: 1px solid var(--line);
        border-radius: 8px;
      }
      .card:hover,
      .card:has(:focus-visible) {
        border-color: var(--accent);
      }
      .card a {
        display: flex;
        align-items: center;
        justify-content: space-between;
        gap: 8px;
        padding: 8px 12px;
        outline: 0;
        font-weight: 500;
      }
      .card a::after {
        content: '';
        position: absolute;
        inset: 0;
      }
      .badge {
        position: absolute;
        top: 8px;
        right: 8px;
        background: var(--surface);
      }
      .card p {
        display: -webkit-box;
        -webkit-box-orient: vertical;
        -webkit-line-clamp: 3;
        overflow: hidden;
        margin: -4px 12px 10px;
      }
      .thumbnail {
        height: 144px;
        overflow: hidden;
        border-bottom: 1px solid var(--line);
      }
      tagbook-frame {
        width: 150%;
        height: 150%;
        transform: scale(0.6667);
        transform-origin: 0 0;
      }
    `,
  ];

  @property() name = '';
  @property({ attribute: false }) nodes: TreeNode[] = [];
  @property({ attribute: false }) params: Params = {};
  @state() private limit = pageSize;

  protected override willUpdate(changed: PropertyValues): void {
    if (!changed.has('name')) return;
    this.limit = pageSize;
    this.scrollTop = 0;
  }

  private hrefOf(node: TreeNode): string {
    return formatRoute(routeOf(node, this.params));
  }

  private renderCard(node: TreeNode): TemplateResult {
    const { name, component, description } = node;
    const story = component?.stories.find(({ hidden }) => !hidden);
    const thumbnail = story
      ? html`<div class="thumbnail" inert>
          <tagbook-frame lazy label=${name} .storyId=${story.id} .params=${this.params}></tagbook-frame>
        </div>`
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
    const pages = nodes.filter(({ component }) => !component);
    const components = nodes.filter(({ component }) => component);
    const card = (node: TreeNode): TemplateResult => this.renderCard(node);
    return [pages, components].map((group) =>
      group.length ? html`<div class="cards">${repeat(group, ({ key }) => key, card)}</div>` : nothing,
    );
  }

  private renderSection(folder: TreeNode): TemplateResult {
    const leaves = leavesOf(folder.children);
    const href = this.hrefOf(folder);
    return html`<h2><a href=${href}>${folder.name}</a></h2>
      ${this.renderCards(leaves.slice(0, sampleSize))}
      ${leaves.length > sampleSize ? html`<a href=${href}>All ${leaves.length} in ${folder.name}</a>` : nothing}`;
  }

  override render(): TemplateResult {
    // A part has no card, since its parent's shows it, but it is counted.
    const count = new Set(flattenTree(this.nodes).flatMap(({ component }) => component ?? [])).size;
    const sections = this.nodes.filter(hasSection);
    const loose = leavesOf(this.nodes.filter((node) => !hasSection(node)));
    const more = html`<p>
      <button class="button outlined" @click=${() => (this.limit += pageSize)}>Show more</button>
    </p>`;
    return html`
      <h1>${this.name}</h1>
      <p class="muted">${count} component${count === 1 ? '' : 's'}</p>
      ${this.renderCards(loose.slice(0, this.limit))}
      ${sections.slice(0, this.limit).map((folder) => this.renderSection(folder))}
      ${Math.max(loose.length, sections.length) > this.limit ? more : nothing}
    `;
  }
}
