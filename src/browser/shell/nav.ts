import { html, LitElement, nothing, type PropertyValues, type TemplateResult } from 'lit';
import { customElement, property, state } from 'lit/decorators.js';
import { repeat } from 'lit/directives/repeat.js';
import { formatRoute, type Route } from '../../model/route.js';
import { emit } from './emit.js';
import { icon } from './icons.js';
import { routeOf } from './links.js';
import { navStyles } from './nav.styles.js';
import { base } from './theme.js';
import { ancestorsOf, flattenTree, type TreeNode } from './tree.js';

/** In a catalog larger than this, folders start closed. */
const smallCatalog = 40;

/** The navigation tree and its search. Fires `navigate` when a row has been followed. */
@customElement('tagbook-nav')
export class Nav extends LitElement {
  static override styles = [base, navStyles];

  @property({ attribute: false }) tree: TreeNode[] = [];
  @property({ attribute: false }) current: TreeNode | undefined;
  @property({ attribute: false }) route!: Route;
  @state() private results: TreeNode[] | undefined;
  @state() private focusedKey: string | undefined;
  private readonly toggled = new Map<string, boolean>();
  private foldersStartOpen = true;
  private rows: TreeNode[] = [];

  focusSearch(): void {
    this.renderRoot.querySelector('input')?.focus();
  }

  private isOpen(node: TreeNode): boolean {
    return (
      this.toggled.get(node.key) ??
      (node.kind === 'category' || (node.kind === 'folder' && this.foldersStartOpen))
    );
  }

  private setOpen(node: TreeNode, isOpen: boolean): void {
    this.toggled.set(node.key, isOpen);
    this.requestUpdate();
  }

  protected override willUpdate(changed: PropertyValues): void {
    if (changed.has('tree'))
      this.foldersStartOpen = flattenTree(this.tree, ({ id }) => !id).length <= smallCatalog;
    if (changed.has('current') && this.current) {
      for (const { key } of [...ancestorsOf(this.current), this.current]) this.toggled.set(key, true);
      this.focusedKey = undefined;
    }
    this.rows = this.results ?? flattenTree(this.tree, (node) => this.isOpen(node));
  }

  protected override updated(changed: PropertyValues): void {
    if (changed.has('current'))
      this.renderRoot.querySelector('[aria-selected=true]')?.scrollIntoView({ block: 'nearest' });
  }

  private async onSearch({ target }: Event): Promise<void> {
    const { search } = await import('./search.js');
    const query = (target as HTMLInputElement).value.trim();
    this.results = query ? search(query, flattenTree(this.tree)) : undefined;
  }

  private onSearchKey(event: KeyboardEvent): void {
    if (event.key === 'Enter' && this.results) this.rowElement(0)?.click();
    if (event.key !== 'ArrowDown') return;
    event.preventDefault();
    this.rowElement(0)?.focus();
  }

  private rowElement(index: number): HTMLElement | undefined {
    return this.renderRoot.querySelectorAll<HTMLElement>('.row')[index];
  }

  private onRowKey(event: KeyboardEvent, node: TreeNode): void {
    const index = this.rows.indexOf(node);
    const canOpen = !this.results && node.children.length > 0;
    const focus = (at: number): void => this.rowElement(at)?.focus();
    const actions: Record<string, () => void> = {
      ArrowDown: () => focus(index + 1),
      ArrowUp: () => (index ? focus(index - 1) : this.focusSearch()),
      Home: () => focus(0),
      End: () => focus(this.rows.length - 1),
      ArrowRight: () => canOpen && (this.isOpen(node) ? focus(index + 1) : this.setOpen(node, true)),
      ArrowLeft: () =>
        canOpen && this.isOpen(node)
          ? this.setOpen(node, false)
          : focus(this.rows.indexOf(node.parent as TreeNode)),
      Enter: () => this.rowElement(index)?.click(),
      ' ': () => this.rowElement(index)?.click(),
    };
    if (!(event.key in actions) || event.altKey || event.metaKey || event.ctrlKey) return;
    event.preventDefault();
    actions[event.key]?.();
  }

  private onRowClick(event: MouseEvent, node: TreeNode): void {
    const isOnTwisty = (event.target as Element).closest('.twisty') && node.children.length && !this.results;
    if (node.id && !isOnTwisty) return emit(this, 'navigate');
    event.preventDefault();
    this.setOpen(node, !this.isOpen(node));
  }

  private renderRow(node: TreeNode, tabStop: TreeNode | undefined): TemplateResult {
    const route = routeOf(node, this.route);
    const ancestors = this.results ? [] : ancestorsOf(node);
    const canOpen = !this.results && node.children.length > 0;
    const status = node.kind === 'component' && node.component?.status;
    return html`<a
      class="row ${node.kind}"
      role="treeitem"
      href=${route ? formatRoute(route) : nothing}
      title=${node.name}
      style="--depth: ${ancestors.filter(({ kind }) => kind !== 'category').length}"
      tabindex=${node === tabStop ? 0 : -1}
      aria-level=${ancestors.length + 1}
      aria-selected=${node === this.current}
      aria-expanded=${canOpen ? this.isOpen(node) : nothing}
      @focus=${() => (this.focusedKey = node.key)}
      @click=${(event: MouseEvent) => this.onRowClick(event, node)}
      @keydown=${(event: KeyboardEvent) => this.onRowKey(event, node)}
    >
      <span class="twisty">${canOpen ? icon('chevron') : nothing}</span>
      ${node.kind === 'category' ? nothing : icon(node.kind)}
      <span class="truncate">
        ${this.results && node.kind === 'story' ? html`<span class="muted">${node.component?.name} /</span>` : nothing}
        ${node.name}
      </span>
      ${status ? html`<span class="badge">${status}</span>` : nothing}
    </a>`;
  }

  override render(): TemplateResult {
    const { rows } = this;
    const tabStop = rows.find(({ key }) => key === (this.focusedKey ?? this.current?.key)) ?? rows[0];
    return html`
      <div class="search">
        ${icon('search')}
        <input
          class="field"
          type="search"
          placeholder="Search"
          aria-label="Search"
          @input=${this.onSearch}
          @keydown=${this.onSearchKey}
        />
      </div>
      ${
        rows.length
          ? html`<div class="rows" role="tree" aria-label="Catalog">
              ${repeat(
                rows,
                ({ key }) => key,
                (node) => this.renderRow(node, tabStop),
              )}
            </div>`
          : this.results && html`<p class="empty" role="status">Nothing matches.</p>`
      }
    `;
  }
}
