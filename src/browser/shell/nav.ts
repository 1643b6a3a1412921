import { html, LitElement, nothing, type PropertyValues, type TemplateResult } from 'lit';
import { customElement, property, query, state } from 'lit/decorators.js';
import { repeat } from 'lit/directives/repeat.js';
import { formatRoute, paramsDiffer, type Params } from '../../model/route.js';
import { clamp } from '../ui/clamp.js';
import { emit } from '../ui/emit.js';
import { icon } from '../ui/icons.js';
import { routeOf } from '../ui/links.js';
import { base } from '../ui/theme.js';
import { ancestorsOf, flattenTree, isFolder, startsOpen, type TreeNode } from '../../model/tree.js';
import { navStyles, rowHeight } from './nav.styles.js';
import type { Match, Search } from './search.js';

/** So many rows are drawn on either side of the first one in view. */
const reach = 100;
/** Scrolling draws other rows only each time that it has gone this many. */
const scrollStep = 20;

/** The navigation tree and its search. Fires `navigate` when a row has been followed. */
@customElement('tagbook-nav')
export class Nav extends LitElement {
  static override styles = [base, navStyles];

  @property({ attribute: false }) tree: TreeNode[] = [];
  @property({ attribute: false }) current: TreeNode | undefined;
  /** The modes, which its links carry. A knob's change must not redraw the tree. */
  @property({ attribute: false, hasChanged: paramsDiffer }) params: Params = {};
  @state() private results: Match[] | undefined;
  @state() private focused: TreeNode | undefined;
  @state() private firstInView = 0;
  @state() private toggled = new Map<string, boolean>();
  @query('input') private input!: HTMLInputElement;
  @query('.rows') private list!: HTMLElement;
  private search: Promise<Search> | undefined;
  private isOpenAtFirst = startsOpen([]);
  private rows: TreeNode[] = [];

  focusSearch(): void {
    this.input.focus();
    this.input.select();
  }

  focusTree(): Promise<void> {
    return this.focusRow(this.tabStop);
  }

  /** -1 for a node that has no row. */
  private indexOf(node: TreeNode | undefined): number {
    return node ? this.rows.indexOf(node) : -1;
  }

  private get tabStop(): number {
    return Math.max(0, this.indexOf(this.focused ?? this.current));
  }

  /** Search results are a flat list. */
  private canOpen(node: TreeNode): boolean {
    return !this.results && node.children.length > 0;
  }

  private isOpen(node: TreeNode): boolean {
    return this.toggled.get(node.key) ?? this.isOpenAtFirst(node);
  }

  private setOpen(isOpen: boolean, ...nodes: TreeNode[]): void {
    this.toggled = new Map([...this.toggled, ...nodes.map(({ key }) => [key, isOpen] as const)]);
  }

  protected override willUpdate(changed: PropertyValues): void {
    const { current, tree } = this;
    if (changed.has('tree')) {
      this.isOpenAtFirst = startsOpen(tree);
      this.search = undefined;
    }
    if (changed.has('current') && current) {
      this.setOpen(true, ...ancestorsOf(current));
      // Scenarios stay folded until they are asked for.
      if (current.children[0]?.kind !== 'scenario') this.setOpen(true, current);
      this.focused = undefined;
    }
    // Enter clicks the first result, so its row must be drawn without waiting for the scroll event.
    if (changed.has('results') && this.results) this.firstInView = 0;
    if (['tree', 'toggled', 'results'].some((name) => changed.has(name))) {
      this.rows = this.results?.map(({ node }) => node) ?? flattenTree(tree, (node) => this.isOpen(node));
    }
  }

  protected override updated(changed: PropertyValues): void {
    if (changed.has('current') || changed.has('results'))
      this.scrollToRow(this.results ? 0 : this.indexOf(this.current));
  }

  private scrollToRow(index: number): void {
    const { list } = this;
    if (index < 0) return;
    const withRowAtTop = index * rowHeight;
    const withNextRowAtBottom = (index + 2) * rowHeight - list.clientHeight;
    list.scrollTop = clamp(list.scrollTop, withNextRowAtBottom, withRowAtTop);
  }

  private async focusRow(index: number): Promise<void> {
    if (!this.rows[index]) return;
    this.focused = this.rows[index];
    this.scrollToRow(index);
    await this.updateComplete;
    this.renderRoot.querySelector<HTMLElement>('.row[tabindex="0"]')?.focus();
  }

  private async onSearch(): Promise<void> {
    this.search ??= import('./search.js').then(({ Search }) => new Search(this.tree));
    const search = await this.search;
    await search.hasIndex;
    const text = this.input.value.trim();
    this.results = text ? search.find(text) : undefined;
  }

  private async onSearchKey(event: KeyboardEvent): Promise<void> {
    if (event.key === 'ArrowDown') event.preventDefault();
    else if (event.key !== 'Enter') return;
    await this.onSearch();
    await this.updateComplete;
    if (event.key === 'ArrowDown') await this.focusRow(0);
    else if (this.results) this.renderRoot.querySelector<HTMLElement>('.row')?.click();
  }

  private async focusByLetter(letter: string, after: number): Promise<void> {
    const inTurn = [...this.rows.slice(after + 1), ...this.rows];
    const next = inTurn.find(({ name }) => name.toLowerCase().startsWith(letter.toLowerCase()));
    await this.focusRow(this.indexOf(next));
  }

  /** What a key does on a row, by the ARIA tree pattern. */
  private actionOf({ key, target }: KeyboardEvent, node: TreeNode): (() => unknown) | undefined {
    const index = this.indexOf(node);
    const isUnfolded = this.canOpen(node) && this.isOpen(node);
    const follow = (): void => (target as HTMLElement).click();
    const actions: Record<string, () => unknown> = {
      ArrowDown: () => this.focusRow(index + 1),
      ArrowUp: () => (index ? this.focusRow(index - 1) : this.focusSearch()),
      Home: () => this.focusRow(0),
      End: () => this.focusRow(this.rows.length - 1),
      ArrowRight: () => {
        if (isUnfolded) void this.focusRow(index + 1);
        else if (this.canOpen(node)) this.setOpen(true, node);
      },
      ArrowLeft: () => (isUnfolded ? this.setOpen(false, node) : this.focusRow(this.indexOf(node.parent))),
      '*': () => this.setOpen(true, ...(node.parent?.children ?? this.tree)),
      Enter: follow,
      ' ': follow,
    };
    const isLetterOrDigit = /^[\p{L}\p{N}]$/u.test(key);
    return isLetterOrDigit ? () => this.focusByLetter(key, index) : actions[key];
  }

  private onRowKey(event: KeyboardEvent, node: TreeNode): void {
    const action = this.actionOf(event, node);
    if (!action || event.altKey || event.metaKey || event.ctrlKey) return;
    event.preventDefault();
    action();
  }

  private onRowClick(event: MouseEvent, node: TreeNode): void {
    const isOnTwisty = this.canOpen(node) && (event.target as Element).closest('.twisty');
    if (isOnTwisty || (isFolder(node) && node === this.current)) {
      event.preventDefault();
      this.setOpen(!this.isOpen(node), node);
    } else if (!isFolder(node)) emit(this, 'navigate');
  }

  private onScroll(): void {
    this.firstInView = Math.round(this.list.scrollTop / rowHeight / scrollStep) * scrollStep;
  }

  private renderRow(index: number, isTabStop: boolean): TemplateResult {
    const node = this.rows[index] as TreeNode;
    const ancestors = this.results ? [] : ancestorsOf(node);
    const siblings = this.results ? this.rows : (node.parent?.children ?? this.tree);
    const canOpen = this.canOpen(node);
    const status = node.kind === 'component' ? node.component?.status : undefined;
    const { hint, section } = this.results?.[index] ?? {};
    const { id } = node;
    const route = hint
      ? { view: 'docs', id, params: { ...this.params, ...(section && { section }) } }
      : routeOf(node, this.params);
    const depth = ancestors.filter(({ kind }) => kind !== 'category').length;
    const owner = this.results && node.kind === 'story' ? node.component?.name : undefined;
    return html`<a
      class="row ${node.kind} ${status === 'deprecated' ? status : ''}"
      role="treeitem"
      href=${formatRoute(route)}
      title=${node.name}
      style="top: ${index * rowHeight}px; --depth: ${depth}"
      tabindex=${isTabStop ? 0 : -1}
      aria-level=${ancestors.length + 1}
      aria-setsize=${siblings.length}
      aria-posinset=${siblings.indexOf(node) + 1}
      aria-selected=${node === this.current}
      aria-expanded=${canOpen ? this.isOpen(node) : nothing}
      @focus=${() => (this.focused = node)}
      @click=${(event: MouseEvent) => this.onRowClick(event, node)}
      @keydown=${(event: KeyboardEvent) => this.onRowKey(event, node)}
    >
      <span class="twisty">${canOpen ? icon('chevron') : nothing}</span>
      ${node.kind === 'category' ? nothing : icon(node.kind)}
      <span class="truncate">
        ${owner && html`<span class="muted">${owner} /</span>`} ${node.name}
        ${hint && html`<small class="muted">${hint}</small>`}
      </span>
      ${status && html`<span class="badge">${status}</span>`}
    </a>`;
  }

  override render(): TemplateResult {
    const { rows, firstInView, tabStop } = this;
    const near = Array.from({ length: 2 * reach }, (_, offset) => firstInView - reach + offset);
    // The row that has the focus stays, however far it is scrolled away.
    const drawn = [...new Set([...near, tabStop])].filter((index) => rows[index]).sort((a, b) => a - b);
    return html`
      <div class="search">
        ${icon('search')}
        <input
          class="field"
          type="search"
          placeholder="Search"
          aria-label="Search"
          aria-keyshortcuts="/ Control+K"
          @input=${this.onSearch}
          @keydown=${this.onSearchKey}
        />
      </div>
      ${this.results?.length === 0 ? html`<p class="empty" role="status">Nothing matches.</p>` : nothing}
      <div class="rows" @scroll=${this.onScroll}>
        <div
          role="tree"
          aria-label="Catalog"
          style="height: ${rows.length * rowHeight}px"
          ?hidden=${!rows.length}
        >
          ${repeat(
            drawn,
            (index) => rows[index]?.key,
            (index) => this.renderRow(index, index === tabStop),
          )}
        </div>
      </div>
    `;
  }
}
