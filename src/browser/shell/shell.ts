import { html, LitElement, nothing, type TemplateResult } from 'lit';
import { customElement, query, state } from 'lit/decorators.js';
import type { Catalog } from '../../model/catalog.js';
import { devUpdateEvent } from '../../model/dev-protocol.js';
import { formatRoute, modeParams, withChanges, type ParamChanges, type Route } from '../../model/route.js';
import { fetchJson } from './fetch-json.js';
import { icon } from './icons.js';
import type { KnobEdit } from './knob-row.js';
import { nodeOf, routeOf } from './links.js';
import './nav.js';
import type { Nav } from './nav.js';
import { Router } from './router.js';
import { shellStyles } from './shell.styles.js';
import './story-view.js';
import { base, tokens } from './theme.js';
import { buildTree, flattenTree, type TreeNode } from './tree.js';

@customElement('tagbook-shell')
export class Shell extends LitElement {
  static override styles = [tokens, base, shellStyles];

  private readonly router = new Router(this);
  @state() private catalog: Catalog | undefined;
  @state() private failure: string | undefined;
  @state() private isNavOpen = false;
  @query('tagbook-nav') private nav!: Nav;
  private tree: TreeNode[] = [];
  private nodes = new Map<string, TreeNode>();

  constructor() {
    super();
    void this.load();
    addEventListener(devUpdateEvent, () => void this.load());
    addEventListener('keydown', (event) => this.onKey(event));
  }

  private async load(): Promise<void> {
    try {
      const catalog = await fetchJson<Catalog>('catalog.json');
      this.tree = buildTree(catalog);
      this.nodes = new Map(flattenTree(this.tree).map((node) => [node.key, node]));
      this.catalog = catalog;
      this.failure = undefined;
    } catch (error) {
      this.failure = String(error);
    }
  }

  /** Keys pressed in the canvas never get here: it is another document. */
  private onKey(event: KeyboardEvent): void {
    const isTyping = (event.composedPath()[0] as Element).matches?.('input, textarea, select');
    if (event.key === 'Escape') this.isNavOpen = false;
    if (!(event.key === '/' && !isTyping) && !(event.key === 'k' && (event.ctrlKey || event.metaKey))) return;
    event.preventDefault();
    this.isNavOpen = true;
    void this.updateComplete.then(() => this.nav.focusSearch());
  }

  /** The home page is the first thing in the tree. */
  private get route(): Route {
    const { route } = this.router;
    const first = route.view ? undefined : [...this.nodes.values()].find(({ id }) => id);
    return (first && routeOf(first, route)) ?? route;
  }

  private withChanges(changes: ParamChanges): Route {
    const { route } = this;
    return { ...route, params: withChanges(route.params, changes) };
  }

  private onKnobEdit({ detail: { key, changes, typing } }: CustomEvent<KnobEdit>): void {
    this.router.go(this.withChanges(changes), typing ? key : undefined);
  }

  protected override updated(): void {
    const node = nodeOf(this.route, this.nodes);
    const names = [
      node?.kind === 'story' && node.name,
      node?.component?.name ?? node?.name,
      this.catalog?.title,
    ];
    if (this.catalog) document.title = names.filter(Boolean).join(' · ');
  }

  private renderHeading(route: Route, node?: TreeNode): TemplateResult {
    const component = node?.component;
    const link = (view: string, id: string | undefined, label: string): TemplateResult | typeof nothing => {
      const href = formatRoute(
        route.view === view ? route : { view, id: id ?? '', params: modeParams(route.params) },
      );
      return id
        ? html`<a href=${href} aria-current=${route.view === view ? 'page' : nothing}>${label}</a>`
        : nothing;
    };
    return html`<div class="heading">
      <button
        class="button menu"
        aria-label="Navigation"
        aria-expanded=${this.isNavOpen}
        @click=${() => (this.isNavOpen = true)}
      >
        ${icon('menu')}
      </button>
      ${component && html`<div class="views">${link('story', component.stories[0]?.id, 'Story')}${link('docs', component.id, 'Docs')}</div>`}
      <div
        class="crumbs truncate"
        role=${route.view === 'story' ? 'heading' : nothing}
        aria-level=${route.view === 'story' ? 1 : nothing}
      >
        ${node?.kind === 'story' ? html`<span class="muted">${component?.name} /</span>` : nothing}
        ${node?.name}
      </div>
    </div>`;
  }

  private renderMain(route: Route, node: TreeNode | undefined): TemplateResult {
    const heading = this.renderHeading(route, node);
    const message = (title: string, text: string): TemplateResult =>
      html`<header>${heading}</header>
        <div class="empty">
          <h1>${title}</h1>
          <p>${text}</p>
        </div>`;
    if (this.failure && !this.catalog) return message('The catalog could not be loaded', this.failure);
    // The canvas starts to load beside the catalog, not after it.
    if (route.view === 'story' && (node || !this.catalog)) {
      return html`<tagbook-story
        .route=${route}
        @knob-edit=${this.onKnobEdit}
        @story-change=${({ detail }: CustomEvent<ParamChanges>) => this.router.replace(this.withChanges(detail))}
        >${heading}</tagbook-story
      >`;
    }
    if (!this.catalog) return html``;
    if (!node)
      return message(
        'Nothing here',
        `This catalog has no “${route.id || route.view}”. It may have been renamed or removed.`,
      );
    void import('../docs/docs-view.js');
    return html`<header>${heading}</header>
      <tagbook-docs .node=${node} .params=${modeParams(route.params)}></tagbook-docs>`;
  }

  override render(): TemplateResult {
    const { route } = this;
    const node = nodeOf(route, this.nodes);
    const close = (): void => void (this.isNavOpen = false);
    return html`
      <nav class=${this.isNavOpen ? 'open' : ''} aria-label="Catalog">
        <a class="title truncate" href="#/" @click=${close}>${this.catalog?.title ?? document.title}</a>
        <tagbook-nav .tree=${this.tree} .current=${node} .route=${route} @navigate=${close}></tagbook-nav>
      </nav>
      <div class="scrim" @click=${close}></div>
      <main>${this.renderMain(route, node)}</main>
    `;
  }
}
