import { html, LitElement, nothing, type PropertyValues, type TemplateResult } from 'lit';
import { customElement, property, state } from 'lit/decorators.js';
import { repeat } from 'lit/directives/repeat.js';
import { packBoard, parseBoard, safeLinkLength, unpackBoard } from '../../../model/board-link.js';
import { boardMarkdown } from '../../../model/board-markdown.js';
import { commentNumbers, isRemoved, pinsOf, tallyOf, type Board, type Pin } from '../../../model/board.js';
import { boardFileOf, type Catalog } from '../../../model/catalog.js';
import { componentIdOf, kebabCase } from '../../../model/ids.js';
import { describeArrivals, mergeBoards } from '../../../model/merge-boards.js';
import { readBoard } from '../../../model/read-board.js';
import { formatRoute, parseRoute } from '../../../model/route.js';
import '../../ui/copy-button.js';
import { fetchJson } from '../../ui/fetch-json.js';
import { icon } from '../../ui/icons.js';
import { base } from '../../ui/theme.js';
import { valueOf } from '../../ui/value-of.js';
import { boards, touched } from './board-store.js';
import { boardsStyles, titleStyles } from './board.styles.js';
import './pin-card.js';

const hashOf = (id: string, params = {}): string => formatRoute({ view: 'board', id, params });
const catalogUrl = (): string => location.href.replace(/#.*/, '');

function download(board: Board): void {
  const file = new Blob([`${JSON.stringify(board, null, 2)}\n`], { type: 'application/json' });
  Object.assign(document.createElement('a'), {
    href: URL.createObjectURL(file),
    download: `${kebabCase(board.title) || 'review'}.board.json`,
  }).click();
}

function remove(board: Board): void {
  if (!confirm(`Delete “${board.title}” and its comments from this browser?`)) return;
  boards.remove(board.id);
  location.hash = hashOf('');
}

function savePins(board: Board, changed: Pin[]): void {
  boards.save({ ...board, pins: [...board.pins, ...changed] });
}

/** Only the pins whose order changes are saved, so that the others do not outdate a colleague's edits. */
function movePin(board: Board, pin: Pin, to: number): void {
  const others = pinsOf(board).filter(({ id }) => id !== pin.id);
  const moved = others.toSpliced(Math.max(0, to), 0, pin);
  const changed = moved.flatMap((each, index) =>
    each.order === index + 1 ? [] : touched(each, { order: index + 1 }),
  );
  savePins(board, changed);
}

/** The list of review boards, or one of them. */
@customElement('tagbook-boards')
export class BoardsView extends LitElement {
  static override styles = [base, titleStyles, boardsStyles];

  @property() link = '';
  @property({ attribute: false }) catalog!: Catalog;
  @state() private problem: string | undefined;
  @state() private isLoading = false;
  @state() private published: Board | undefined;
  /** What the last merge brought, and to which board. */
  @state() private merged: { id: string; text: string } | undefined;
  @state() packed = { json: '', link: '' };
  private readonly refresh = (): void => this.requestUpdate();

  override connectedCallback(): void {
    super.connectedCallback();
    boards.addEventListener('change', this.refresh);
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    boards.removeEventListener('change', this.refresh);
  }

  get board(): Board | undefined {
    return this.boardOf(parseRoute(this.link).id);
  }

  private boardOf(id: string): Board | undefined {
    const own = boards.get(id);
    const published = this.published?.id === id ? this.published : undefined;
    return own && published ? mergeBoards(own, published) : (own ?? published);
  }

  /** With no copy here to merge it into, all of it is new and nothing is marked. */
  private takeIn(theirs: Board, mine = this.boardOf(theirs.id)): void {
    if (mine) this.merged = { id: mine.id, text: describeArrivals(boards.takeIn(mine, theirs)) };
    else boards.save(theirs);
  }

  private readonly open = (board: Board): void => {
    location.hash = hashOf(board.id);
  };

  private async attempt(action: () => Promise<void>): Promise<void> {
    this.problem = undefined;
    await action().catch((error: Error) => (this.problem = error.message));
  }

  private async load(): Promise<void> {
    const { id, params } = parseRoute(this.link);
    this.isLoading = true;
    await this.attempt(async () => {
      if (this.catalog.boards?.some((each) => each.id === id))
        this.published = readBoard(await fetchJson(boardFileOf(id)));
      if (params.data === undefined) return;
      const sent = await unpackBoard(params.data);
      this.takeIn(sent);
      // While it cannot be stored, the link is the only copy that survives a reload.
      if (!boards.unsaved.has(sent.id)) location.replace(hashOf(sent.id));
      else if (sent.id !== id) location.replace(hashOf(sent.id, params));
    });
    this.isLoading = false;
  }

  protected override willUpdate(changed: PropertyValues): void {
    if (changed.has('link') || changed.has('catalog')) void this.load();
  }

  protected override updated(): void {
    void this.packLink();
  }

  private async packLink(): Promise<void> {
    const { board } = this;
    const json = JSON.stringify(board);
    if (!board || json === this.packed.json) return;
    const data = await packBoard(board);
    const isStillCurrent = json === JSON.stringify(this.board);
    if (isStillCurrent) this.packed = { json, link: catalogUrl() + hashOf(board.id, { data }) };
  }

  private renderFileButton(label: string, use: (board: Board) => void): TemplateResult {
    const onChange = ({ target }: Event): Promise<void> =>
      this.attempt(async () => {
        const input = target as HTMLInputElement;
        const text = await input.files?.[0]?.text();
        input.value = '';
        if (text !== undefined) use(parseBoard(text));
      });
    return html`<label class="button menu-button"
      >${icon('page')} ${label}<input type="file" accept=".json" @change=${onChange}
    /></label>`;
  }

  private renderList(): TemplateResult {
    const own = boards.all.map((board) => ({ ...board, note: `${pinsOf(board).length} pinned` }));
    const published = (this.catalog.boards ?? [])
      .filter(({ id }) => !boards.get(id))
      .map((board) => ({ ...board, note: 'published' }));
    const links = [...own, ...published].map(
      ({ id, title, note }) =>
        html`<a class="board" href=${hashOf(id)}
          ><span class="truncate">${title}</span><span class="muted">${note}</span></a
        >`,
    );
    const openFile = (board: Board): void => {
      this.takeIn(board);
      this.open(board);
    };
    const hint = html`<p class="muted">
      A board holds stories side by side, with comments. Open a story and press Pin to start one.
    </p>`;
    return html`<h1>Review boards</h1>
      <div class="actions">
        <button class="button" @click=${() => this.open(boards.create('Review'))}>
          ${icon('add')} New board
        </button>
        ${this.renderFileButton('Open a file', openFile)}
      </div>
      ${this.renderProblems()} ${links.length ? links : hint}`;
  }

  private renderProblems(another?: string): unknown {
    const problems = [this.problem, boards.problemWith(parseRoute(this.link).id), another].filter(Boolean);
    return problems.map((text) => html`<p class="warning" role="alert">${text}</p>`);
  }

  private renderNews({ id }: Board, news: Set<string>): TemplateResult {
    const earlier = news.size ? 'What a merge brought is marked as new.' : '';
    const text = this.merged?.id === id ? this.merged.text : earlier;
    const markRead = (): void => {
      this.merged = undefined;
      boards.setNews(id, []);
    };
    return html`<div class="news" ?hidden=${!text}>
      <span role="status">${text}</span>
      <button class="button" @click=${markRead}>${news.size ? 'Mark as read' : 'Dismiss'}</button>
    </div>`;
  }

  private whatBecameOf({ story }: Pin): string | undefined {
    const component = this.catalog.components.find(({ id }) => id === componentIdOf(story));
    if (!component) return `The component “${componentIdOf(story)}” is no longer in this catalog.`;
    const names = component.stories.map(({ name }) => name).join(', ');
    return component.stories.some(({ id }) => id === story)
      ? undefined
      : `${component.name} no longer has the story “${story}”. It now has: ${names}.`;
  }

  private renderBoard(board: Board): TemplateResult {
    const pins = pinsOf(board);
    const numbers = commentNumbers(board);
    const news = boards.newsOf(board.id);
    const removed = board.pins.filter(isRemoved);
    const restore = (): void =>
      savePins(
        board,
        removed.map((pin) => touched(pin, { removedWith: undefined })),
      );
    const { link } = this.packed;
    const linkProblem =
      link.length > safeLinkLength
        ? `The link has ${link.length} characters, and chat or mail may cut it. Send the file instead.`
        : undefined;
    return html`<h1>
        <input
          class="title"
          aria-label="Title of the board"
          .value=${board.title}
          @change=${(event: Event) => boards.save(touched(board, { title: valueOf(event) }))}
        />
      </h1>
      <p class="tally muted" ?hidden=${!pins.length}>${tallyOf(board)}</p>
      <div class="actions">
        <tagbook-copy label="Copy link" .text=${link}></tagbook-copy>
        <tagbook-copy label="Copy as Markdown" .text=${boardMarkdown(board, catalogUrl())}></tagbook-copy>
        <button class="button" @click=${() => download(board)}>${icon('share')} Download</button>
        ${this.renderFileButton('Merge a file', (theirs) => this.takeIn(theirs, board))}
        <button class="button" ?hidden=${!removed.length} @click=${restore}>
          ${icon('reset')} Restore ${removed.length} removed
        </button>
        <button class="button" ?hidden=${!boards.get(board.id)} @click=${() => remove(board)}>
          ${icon('close')} Delete
        </button>
      </div>
      ${this.renderProblems(linkProblem)} ${this.renderNews(board, news)}
      ${pins.length ? nothing : html`<p class="muted">Nothing is pinned yet. Open a story, set its knobs, and press Pin.</p>`}
      <div class="pins">
        ${repeat(
          pins,
          ({ id }) => id,
          (pin, index) =>
            html`<tagbook-pin
              class=${pin.wide ? 'wide' : ''}
              .pin=${pin}
              .news=${news}
              .numbers=${numbers}
              .gone=${this.whatBecameOf(pin)}
              @pin-change=${({ detail }: CustomEvent<Pin>) => savePins(board, [detail])}
              @pin-move=${({ detail }: CustomEvent<number>) => movePin(board, pin, index + detail)}
            ></tagbook-pin>`,
        )}
      </div>`;
  }

  override render(): unknown {
    const { board, isLoading } = this;
    if (board) return this.renderBoard(board);
    if (!parseRoute(this.link).id) return this.renderList();
    return isLoading
      ? nothing
      : html`${this.renderProblems()}
          <div class="empty">
            <h1>This browser does not have that board</h1>
            <p>Ask its author for the link that “Copy link” gives, or for the file.</p>
          </div>`;
  }
}
