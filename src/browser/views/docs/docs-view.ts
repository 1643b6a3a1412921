import { html, LitElement, nothing, type PropertyValues, type TemplateResult } from 'lit';
import { customElement, property, state } from 'lit/decorators.js';
import { ifDefined } from 'lit/directives/if-defined.js';
import { keyed } from 'lit/directives/keyed.js';
import { unsafeHTML } from 'lit/directives/unsafe-html.js';
import { docsFileOf, type Docs, type DocsPart, type StoryPart } from '../../../model/catalog.js';
import { devDataEvent } from '../../../model/dev-protocol.js';
import { docsNodes } from '../../../model/page-address.js';
import { formatRoute, modeParams, parseRoute, withChanges, type Params } from '../../../model/route.js';
import type { TreeNode } from '../../../model/tree.js';
import { emit } from '../../ui/emit.js';
import { fetchJson } from '../../ui/fetch-json.js';
import { base } from '../../ui/theme.js';
import { highlightStyles } from '../code/code.styles.js';
import './authored-html.js';
import { docsStyles } from './docs.styles.js';
import { proseStyles } from './prose.styles.js';
import './story-preview.js';

/** A component's docs, or a Markdown page. The first story with knobs keeps them in the page's URL. */
@customElement('tagbook-docs')
export class DocsView extends LitElement {
  static override styles = [base, docsStyles, proseStyles, highlightStyles];

  @property() docsId = '';
  @property({ attribute: false }) params: Params = {};
  /** Where the page has neighbours to link to. */
  @property({ attribute: false }) tree: TreeNode[] = [];
  @state() private shown: { id: string; docs?: Docs; failure?: string } | undefined;
  private scrolledTo: string | undefined;
  /** What the link leads to. `:target` does not reach into a shadow root. */
  private marked: Element | undefined;

  override connectedCallback(): void {
    super.connectedCallback();
    addEventListener(devDataEvent, this.load);
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    removeEventListener(devDataEvent, this.load);
  }

  private readonly load = async (): Promise<void> => {
    const id = this.docsId;
    const result = await fetchJson<Docs>(docsFileOf(id)).then(
      (docs) => ({ docs }),
      (error: unknown) => ({ failure: String(error) }),
    );
    if (id !== this.docsId) return;
    this.shown = { id, ...result };
    emit(this, 'docs-shown', this.shown.failure);
  };

  protected override willUpdate(changed: PropertyValues): void {
    if (changed.has('docsId')) void this.load();
  }

  protected override updated(): void {
    const place = `${this.docsId} ${this.params.section}`;
    if (this.shown?.id !== this.docsId || place === this.scrolledTo) return;
    this.scrolledTo = place;
    // After the previews above the heading have taken their room.
    setTimeout(() => this.scrollToSection(this.params.section));
  }

  private scrollToSection(section: string | undefined): void {
    const hosts = [this, ...this.renderRoot.querySelectorAll('tagbook-authored')];
    const heading = section && hosts.map((host) => host.shadowRoot?.getElementById(section)).find(Boolean);
    this.marked?.classList.remove('linked');
    this.marked = heading || undefined;
    this.marked?.classList.add('linked');
    if (heading) heading.scrollIntoView();
    else this.scrollTop = 0;
  }

  /** Links in the text were written at build time, and know nothing of the modes and knobs in force. */
  private onClick(event: MouseEvent): void {
    const target = event.target as Element;
    const clicked = target.matches('tagbook-authored') ? (event.composedPath()[0] as Element) : target;
    const link = clicked.closest<HTMLAnchorElement>('a[href^="#/"]');
    if (!link) return;
    const route = parseRoute(link.hash);
    const isHere = route.view === 'docs' && route.id === this.docsId;
    const kept = isHere ? this.params : modeParams(this.params);
    link.setAttribute('href', formatRoute({ ...route, params: { ...kept, ...route.params } }));
    if (isHere) this.scrollToSection(route.params.section);
  }

  private renderPart(part: DocsPart, primary: StoryPart | undefined): unknown {
    if ('story' in part) return this.renderStory(part, part === primary);
    if (!part.stories) return unsafeHTML(part.html);
    const stories = part.stories.map((story, index) => this.renderStory(story, story === primary, index));
    return html`<div class="authored">
      <tagbook-authored .html=${part.html}>${stories}</tagbook-authored>
    </div>`;
  }

  private renderStory(part: StoryPart, ownsUrl: boolean, slot?: number): TemplateResult {
    const params = ownsUrl
      ? withChanges(this.params, { section: null })
      : { ...modeParams(this.params), ...part.params };
    return html`<tagbook-preview
      slot=${ifDefined(slot)}
      .storyId=${part.story}
      .name=${part.name}
      .params=${params}
      .knobs=${!!part.knobs}
      .hasCode=${!!part.hasCode}
      .ownsUrl=${ownsUrl}
    ></tagbook-preview>`;
  }

  private renderNeighbours(id: string): unknown {
    const all = docsNodes(this.tree);
    const at = all.findIndex((node) => node.id === id);
    if (at < 0 || all.length < 2) return nothing;
    const link = (node: TreeNode | undefined, rel: string, label: string): unknown =>
      node &&
      html`<a rel=${rel} href=${formatRoute({ view: 'docs', id: node.id, params: {} })}
        ><small>${label}</small>${node.name}</a
      >`;
    return html`<nav class="neighbours" aria-label="Neighbouring pages">
      ${link(all[at - 1], 'prev', 'Previous')}${link(all[at + 1], 'next', 'Next')}
    </nav>`;
  }

  override render(): unknown {
    if (!this.shown) return nothing;
    const { id, docs, failure } = this.shown;
    if (!docs)
      return html`<div class="empty">
        <h1>The docs could not be loaded</h1>
        <p>${failure}</p>
      </div>`;
    const stories = docs.parts.flatMap((part) => ('story' in part ? part : (part.stories ?? [])));
    const primary = stories.find(({ knobs, params }) => knobs && !params);
    const entry = ({ id: section, text, level }: Docs['headings'][number]): TemplateResult =>
      html`<a class="level-${level} truncate" href=${formatRoute({ view: 'docs', id, params: { section } })}
        >${text}</a
      >`;
    const contents = html`<nav class="contents" aria-label="On this page">${docs.headings.map(entry)}</nav>`;
    return keyed(
      id,
      html`<div class="page" @click=${this.onClick}>
        <article>
          ${docs.parts.map((part) => this.renderPart(part, primary))}${this.renderNeighbours(id)}
        </article>
        ${docs.headings.length > 1 ? contents : nothing}
      </div>`,
    );
  }
}
