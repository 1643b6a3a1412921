import { html, LitElement, nothing, type TemplateResult } from 'lit';
import { customElement, query, state } from 'lit/decorators.js';
import { formatRoute, modeParams, type Route } from '../../model/route.js';
import { icon } from '../ui/icons.js';
import { nodeOf, routeOf } from '../ui/links.js';
import { Router } from '../ui/router.js';
import { base, tokens } from '../ui/theme.js';
import { flattenTree, type TreeNode } from '../../model/tree.js';
import { ReviewTools } from '../views/review/review-tools.js';
import '../views/story/story-view.js';
import { appearanceMenu } from './appearance.js';
import { CatalogController } from './catalog-controller.js';
import { heading, otherView } from './heading.js';
import './nav.js';
import type { Nav } from './nav.js';
import { shellStyles } from './shell.styles.js';
import { shortcutOf, type Shortcut } from './shortcuts.js';

const noRows: TreeNode[] = [];
const isNarrow = matchMedia('(max-width: 800px)');

@customElement('tagbook-shell')
export class Shell extends LitElement {
  static override styles = [tokens, base, shellStyles];

  readonly router = new Router(this);
  private readonly review = new ReviewTools(this);
  private readonly index = new CatalogController(this);
  /** On a phone the navigation is a drawer, and shut unless this is set; elsewhere it is the other way round. */
  @state() private isNavToggled = false;
  /** On a phone the tree is drawn when it is first opened. */
  private hasShownNav = false;
  @state() private showsHelp = false;
  @state() private notFound: typeof import('./not-found.js').notFound | undefined;
  @query('tagbook-nav') private nav!: Nav;
  @query('header button') private navButton!: HTMLElement;

  constructor() {
    super();
    isNarrow.addEventListener('change', () => {
      this.isNavToggled = false;
      this.requestUpdate();
    });
    addEventListener('keydown', (event) => {
      const shortcut = shortcutOf(event);
      if (!shortcut || this.showsHelp) return;
      if (shortcut !== 'close') event.preventDefault();
      void this.run(shortcut);
    });
  }

  private get isNavShown(): boolean {
    return isNarrow.matches === this.isNavToggled;
  }

  private async showNav(isShown: boolean): Promise<void> {
    this.isNavToggled = isShown === isNarrow.matches;
    await this.updateComplete;
    await this.nav.updateComplete;
  }

  /** The focus goes along, since what had it is now hidden or covered. */
  private async toggleNav(): Promise<void> {
    await this.showNav(!this.isNavShown);
    if (this.isNavShown) await this.nav.focusTree();
    else this.navButton.focus();
  }

  private get node(): TreeNode | undefined {
    return nodeOf(this.router.route, this.index.nodes);
  }

  hasPage(id: string): boolean {
    return ['page', 'component'].some((kind) => this.index.nodes.has(`${kind}:${id}`));
  }

  /** Moves the focus past the navigation, to the view or to its knobs. */
  private skipTo(selector: string): void {
    const view = this.renderRoot.querySelector<HTMLElement>('.view > :last-child');
    const target = view?.shadowRoot?.querySelector<HTMLElement>(selector) ?? view;
    target?.setAttribute('tabindex', '-1');
    target?.focus();
  }

  private renderSkip(label: string, selector: string): TemplateResult {
    return html`<button class="skip" @click=${() => this.skipTo(selector)}>Skip to ${label}</button>`;
  }

  private renderVersions(): unknown {
    const list = this.index.catalog?.versions;
    if (!list) return nothing;
    void import('./version-menu.js');
    return html`<tagbook-versions .list=${list} .link=${formatRoute(this.router.route)}></tagbook-versions>`;
  }

  private async goToNeighbour(isNext: boolean): Promise<void> {
    const { neighbourOf } = await import('./neighbour.js');
    const next = neighbourOf(this.node, flattenTree(this.index.tree), isNext);
    if (next) this.router.go(routeOf(next, this.router.route.params));
  }

  private async run(shortcut: Shortcut): Promise<void> {
    const { router } = this;
    switch (shortcut) {
      case 'help':
        this.showsHelp = true;
        break;
      case 'navigation':
        await this.toggleNav();
        break;
      case 'docs':
        router.go(otherView(router.route, this.node) ?? router.route);
        break;
      case 'close':
        if (isNarrow.matches && this.isNavShown) await this.toggleNav();
        break;
      case 'search':
        await this.showNav(true);
        this.nav.focusSearch();
        break;
      case 'next':
      case 'previous':
        await this.goToNeighbour(shortcut === 'next');
    }
  }

  protected override updated(): void {
    const { node, index } = this;
    if (!index.catalog) return;
    const names = [node?.name, index.catalog.title];
    if (node?.component && node.kind !== 'component') names.splice(1, 0, node.component.name);
    document.title = names.filter(Boolean).join(' · ');
  }

  private renderHeader(route: Route, node: TreeNode | undefined): TemplateResult {
    return html`<header>
      <button
        class="button"
        aria-label="Navigation"
        aria-expanded=${this.isNavShown}
        ?hidden=${this.isNavShown && !isNarrow.matches}
        @click=${() => this.run('navigation')}
      >
        ${icon('menu')}
      </button>
      ${heading(route, node)} ${node ? this.review.renderButtons(route, node) : nothing}
    </header>`;
  }

  private renderPage(route: Route, node: TreeNode | undefined): unknown {
    const { catalog, tree, failure } = this.index;
    if (!catalog) {
      if (!failure) return nothing;
      return html`<div class="empty">
        <h1>The catalog could not be loaded</h1>
        <p>${failure}</p>
      </div>`;
    }
    if (route.view === 'board') return this.review.renderBoards(route, catalog);
    if (!route.view || (node && route.view === 'folder')) {
      void import('../views/docs/overview.js');
      return html`<tagbook-overview
        .name=${node?.name ?? catalog.title}
        .nodes=${node?.children ?? tree}
        .params=${modeParams(route.params)}
      ></tagbook-overview>`;
    }
    if (node) {
      void import('../views/docs/docs-view.js');
      void import('./real-urls.js').then(({ useRealUrls }) =>
        useRealUrls(this.router, (id) => this.hasPage(id)),
      );
      return html`<tagbook-docs .docsId=${node.id} .params=${route.params} .tree=${tree}></tagbook-docs>`;
    }
    if (!this.notFound) void import('./not-found.js').then(({ notFound }) => (this.notFound = notFound));
    return html`<div class="empty">${this.notFound?.(route, tree)}</div>`;
  }

  private renderMain(route: Route, node: TreeNode | undefined): TemplateResult {
    const { catalog, failure } = this.index;
    const header = this.renderHeader(route, node);
    // A story is rendered while the catalog is still loading, so that the two load in parallel.
    const isLoading = !catalog && !failure;
    return route.view === 'story' && (node || isLoading)
      ? html`<tagbook-story .storyId=${route.id} .params=${route.params}
          >${header}${this.review.renderOverlay(route)}</tagbook-story
        >`
      : html`${header}${this.renderPage(route, node)}`;
  }

  private renderHelp(): unknown {
    if (!this.showsHelp) return nothing;
    void import('./help-sheet.js');
    return html`<tagbook-help @dismiss=${() => (this.showsHelp = false)}></tagbook-help>`;
  }

  override render(): TemplateResult {
    const { router, node, isNavShown } = this;
    const { catalog, tree } = this.index;
    const { route } = router;
    this.hasShownNav ||= isNavShown;
    const close = (): Promise<void> => this.run('close');
    return html`
      ${this.renderSkip('content', 'main')}
      ${route.view === 'story' ? this.renderSkip('knobs', 'tagbook-knobs') : nothing}
      <nav aria-label="Catalog" ?hidden=${!isNavShown}>
        <div class="brand">
          <a
            class="title"
            href=${formatRoute({ view: '', id: '', params: modeParams(route.params) })}
            @click=${close}
          >
            ${catalog?.logo && html`<img src=${catalog.logo} alt="" />`}<span class="truncate"
              >${catalog?.title ?? document.title}</span
            >
          </a>
          <button
            class="button help"
            title="Keyboard shortcuts"
            aria-label="Keyboard shortcuts"
            @click=${() => this.run('help')}
          >
            ${icon('help')}
          </button>
        </div>
        <tagbook-nav
          .tree=${this.hasShownNav ? tree : noRows}
          .current=${this.hasShownNav ? node : undefined}
          .params=${modeParams(route.params)}
          @navigate=${close}
        ></tagbook-nav>
        <div class="foot">
          <a class="button boards" href="#/board/" @click=${close}>${icon('board')} Review boards</a>
          ${this.renderVersions()} ${appearanceMenu()}
        </div>
      </nav>
      <div class="scrim" ?hidden=${!isNavShown} @click=${close}></div>
      <main
        ?inert=${isNavShown && isNarrow.matches}
        @knob-edit=${router.onEdit}
        @story-change=${router.onStoryChange}
      >
        <tagbook-splitter
          name="nav"
          initial="256"
          min="180"
          max="480"
          aria-label="Resize the navigation"
          ?hidden=${!isNavShown || isNarrow.matches}
        ></tagbook-splitter>
        <div class="view">${this.renderMain(route, node)}</div>
      </main>
      ${this.renderHelp()}
    `;
  }
}
