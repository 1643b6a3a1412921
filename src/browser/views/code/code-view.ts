import { css, html, LitElement, type PropertyValues, type TemplateResult } from 'lit';
import { customElement, property, state } from 'lit/decorators.js';
import { unsafeHTML } from 'lit/directives/unsafe-html.js';
import { docsFileOf, type Docs } from '../../../model/catalog.js';
import { componentIdOf } from '../../../model/ids.js';
import type { Command } from '../../../model/messages.js';
import '../../ui/copy-button.js';
import { emit } from '../../ui/emit.js';
import { fetchJson } from '../../ui/fetch-json.js';
import { recall, remember } from '../../ui/storage.js';
import { base } from '../../ui/theme.js';
import type { CanvasState } from '../story/canvas-state.js';
import { highlightStyles } from './code.styles.js';
import { highlightCode } from './highlight-code.js';
import { flavours, writeSnippet, type Flavour } from './write-snippet.js';

/** `Story` is the story's own source. */
type Choice = Flavour | 'Story';

const choices: Choice[] = [...flavours, 'Story'];

/** What is on the canvas now, as code to copy. Fires `canvas-command` to ask for it. */
@customElement('tagbook-code')
export class CodeView extends LitElement {
  static override styles = [
    base,
    highlightStyles,
    css`
      :host {
        display: block;
        flex: 1;
        background: var(--sunken);
      }
      header {
        position: sticky;
        top: 0;
        display: flex;
        padding: 4px 8px;
        background: inherit;
        font-size: 12px;
      }
      [role='group'] {
        display: flex;
        flex-wrap: wrap;
      }
      tagbook-copy {
        margin-left: auto;
      }
      pre {
        margin: 0;
        padding: 4px 16px 16px;
        white-space: pre-wrap;
        overflow-wrap: anywhere;
      }
    `,
  ];

  @property({ attribute: false }) canvas!: CanvasState;
  @property() storyId = '';
  @state() private flavour = choices.find((each) => each === recall('flavour')) ?? 'HTML';
  @state() private docs = new Map<string, Docs | undefined>();

  private choose(flavour: Choice): void {
    this.flavour = flavour;
    remember('flavour', flavour);
  }

  protected override updated(changed: PropertyValues<this>): void {
    if (changed.has('canvas')) this.askForSnippet(changed.get('canvas'));
    this.loadDocs();
  }

  private askForSnippet(before: CanvasState | undefined): void {
    const { status, controls, ownChanges } = this.canvas;
    const mayDiffer =
      before?.status !== status || before.controls !== controls || before.ownChanges !== ownChanges;
    if (status === 'ready' && mayDiffer) emit<Command>(this, 'canvas-command', { type: 'snippet' });
  }

  /** A component's docs hold its import statement and the source of its stories. */
  private loadDocs(): void {
    const used = this.canvas.snippet?.componentIds ?? [];
    for (const id of [componentIdOf(this.storyId), ...used]) {
      if (this.docs.has(id)) continue;
      this.docs.set(id, undefined);
      fetchJson<Docs>(docsFileOf(id)).then(
        (docs) => (this.docs = new Map(this.docs).set(id, docs)),
        // The markup is still worth showing without its import.
        () => undefined,
      );
    }
  }

  override render(): TemplateResult {
    const { snippet, status } = this.canvas;
    const source = this.docs.get(componentIdOf(this.storyId))?.sources?.[this.storyId];
    // A story that failed has left nothing on the canvas to write.
    const offered = choices.filter((each) => (each === 'Story' ? source : status !== 'error'));
    const flavour = offered.includes(this.flavour) ? this.flavour : offered[0];
    if (!flavour) return html`<p class="empty">The story failed, so it has no code to show.</p>`;
    const imports = [...new Set(snippet?.componentIds.flatMap((id) => this.docs.get(id)?.importCode ?? []))];
    const code =
      flavour === 'Story' ? (source ?? '') : snippet ? writeSnippet(snippet, imports, flavour) : '';
    const isMarkup = flavour === 'Story' ? code.startsWith('<') : /HTML|Vue|Svelte/.test(flavour);
    const button = (each: Choice): TemplateResult =>
      html`<button class="button" aria-pressed=${each === flavour} @click=${() => this.choose(each)}>
        ${each}
      </button>`;
    return html`
      <header>
        <div role="group" aria-label="Form of the code">${offered.map(button)}</div>
        <tagbook-copy .text=${code}></tagbook-copy>
      </header>
      <pre><code>${unsafeHTML(highlightCode(code, isMarkup))}</code></pre>
    `;
  }
}
