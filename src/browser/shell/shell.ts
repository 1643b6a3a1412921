import { html, LitElement, nothing, type TemplateResult } from 'lit';
import { customElement, query, state } from 'lit/decorators.js';
import { formatRoute, modeParams, type Route } from '../../model/route.js';
import { icon } from '../ui/icons.js';
import { nodeOf, routeOf } from '../ui/links.js';
import { Router } from '../ui/router.js';
import { base, tokens } from '../ui/theme.js';
import type { TreeNode } from '../ui/tree.js';
import { ReviewTools } from '../views/review/review-tools.js';
import '../views/story/story-view.js';
import { CatalogController } from './catalog-controller.js';
import { heading, otherView } from './heading.js';
import './nav.js';
import type { Nav } from './nav.js';
import { shellStyles } from './shell.styles.js';
import { shortcutOf, type Shortcut } from './shortcuts.js';

const isNarrow = matchMedia('(max-width: 800px)');

@customElement('tagbook-shell')
export class Shell extends LitElement {
  static override styles = [tokens, base, shellStyles];

  private readonly router = new Router(this);
  private readonly review = new ReviewTools(this);
  private readonly index = new CatalogController(this);
  /** On a phone the navigation is a drawer, and shut unless this is set; elsewhere it is the other way round. */
  @state() private isNavToggled = false;
  @state() private dialog: 'help' | undefined;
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
      if (!shortcut || this.dialog) return;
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
  }

  /** The focus goes along, since what had it is now hidden or covered. */
  private async toggleNav(): Promise<void> {
    await this.showNav(!this.isNavShown);
    if (this.isNavShown) await this.nav.focusTree();
    else this.navButton.focus();
  }

  private async run(shortcut: Shortcut): Promise<void> {
    const { router, index } = this;
    const node = (): TreeNode | undefined => nodeOf(router.route, index.nodes);
    if (shortcut === 'help') this.dialog = 'help';
    else if (shortcut === 'navigation') await this.toggleNav();
    else if (shortcut === 'docs') router.go(otherView(router.route, node()) ?? router.route);
    else if (shortcut === 'close') {
      if (isNarrow.matches && this.isNavShown) await this.toggleNav();
    } else if (shortcut === 'search') {
      await this.showNav(true);
      this.nav.focusSearch();
    } else {
      const { neighbourOf } = await import('./neighbour.js');
      const next = neighbourOf(node(), [...index.nodes.values()], shortcut === 'next');
      if (next) router.go(routeOf(next, router.route.params));
    }
  }

  protected override updated(): void {
    const { catalog, nodes } = this.index;
    const { route } = this.router;
    const node = nodeOf(route, nodes);
    const names = [
      node?.component && node.kind !== 'component' && node.name,
      node?.component?.name ?? node?.name,
      catalog?.title,
    ];
    if (catalog) document.title = names.filter(Boolean).join(' · ');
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
      ${heading(route, node)} ${node && this.review.renderButtons(route, node)}
    </header>`;
  }

  private renderPage(route: Route, node: TreeNode | undefined): unknown {
    const { catalog, tree, failure } = this.index;
    if (!catalog)
      return (
        failure &&
        html`<div class="empty">
          <h1>The catalog could not be loaded</h1>
          <p>${failure}</p>
        </div>`
      );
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
      return html`<tagbook-docs .docsId=${node.id} .params=${route.params}></tagbook-docs>`;
    }
    if (!this.notFound) void import('./not-found.js').then(({ notFound }) => (this.notFound = notFound));
    return html`<div class="empty">${this.notFound?.(route, tree)}</div>`;
  }

  private renderMain(route: Route, node: TreeNode | undefined): TemplateResult {
    const { catalog, failure } = this.index;
    const header = this.renderHeader(route, node);
    // The canvas starts to load beside the catalog, not after it.
    return route.view === 'story' && (node || (!catalog && !failure))
      ? html`<tagbook-story .storyId=${route.id} .params=${route.params}
          >${header}${this.review.renderOverlay(route)}</tagbook-story
        >`
      : html`${header}${this.renderPage(route, node)}`;
  }

  private renderDialog(): unknown {
    if (!this.dialog) return nothing;
    void import('./help-sheet.js');
    return html`<tagbook-help @dismiss=${() => (this.dialog = undefined)}></tagbook-help>`;
  }

  override render(): TemplateResult {
    const { router, isNavShown } = this;
    const { catalog, tree, nodes } = this.index;
    const { route } = router;
    const node = nodeOf(route, nodes);
    const close = (): Promise<void> => this.run('close');
    return html`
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
          .tree=${tree}
          .current=${node}
          .params=${modeParams(route.params)}
          @navigate=${close}
        ></tagbook-nav>
        <a class="button boards" href="#/board/" @click=${close}>${icon('board')} Review boards</a>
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
      ${this.renderDialog()}
    `;
  }
}
