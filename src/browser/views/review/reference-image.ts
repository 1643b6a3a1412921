import { css, html, LitElement, nothing, type TemplateResult } from 'lit';
import { customElement, property, state } from 'lit/decorators.js';
import { base } from '../../ui/theme.js';
import { valueOf } from '../../ui/value-of.js';

/** Pictures that were dropped in, by story. They never leave the page. */
const dropped = new Map<string, string>();

/** A picture of the design, over the canvas or beside it. */
@customElement('tagbook-reference')
export class ReferenceImage extends LitElement {
  static override styles = [
    base,
    css`
      :host,
      .picture {
        position: absolute;
        inset: 0;
        display: grid;
        grid-template: minmax(0, 1fr) / minmax(0, 1fr);
        place-items: center;
        overflow: hidden;
        pointer-events: none;
      }
      .beside {
        left: 50%;
        overflow: auto;
        border-left: 1px solid var(--line);
        background: var(--sunken);
        pointer-events: auto;
      }
      .bar {
        position: absolute;
        bottom: 8px;
        display: flex;
        flex-wrap: wrap;
        align-items: center;
        justify-content: center;
        gap: 4px;
        max-width: 96%;
        padding: 4px;
        border: 1px solid var(--field-line);
        border-radius: 8px;
        background: var(--surface);
        accent-color: var(--accent);
        pointer-events: auto;
      }
    `,
  ];

  @property() storyId = '';
  @property() image: string | undefined;
  @state() private isBeside = false;
  @state() private isDouble = false;
  @state() private opacity = '0.5';
  @state() private problem = '';
  /** The story view that this lies over. It is kept because `parentElement` is null once this is removed. */
  private owner: HTMLElement | null = null;

  private get source(): string | undefined {
    return dropped.get(this.storyId) ?? this.image;
  }

  private take(file: File | undefined): void {
    this.problem = file?.type.startsWith('image/') ? '' : 'That is not an image.';
    if (!file || this.problem) return;
    const previous = dropped.get(this.storyId);
    if (previous) URL.revokeObjectURL(previous);
    dropped.set(this.storyId, URL.createObjectURL(file));
    this.requestUpdate();
  }

  private onDrop(event: DragEvent): void {
    event.preventDefault();
    if (event.type === 'drop') this.take(event.dataTransfer?.files[0]);
  }

  /** Narrows the canvas to half while the picture, or the place to drop one, is beside it. */
  protected override updated(): void {
    this.owner = this.parentElement;
    this.owner?.style.setProperty('--frame-width', this.isBeside || !this.source ? '50%' : '');
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    this.owner?.style.removeProperty('--frame-width');
  }

  private renderSettings(): TemplateResult {
    const { isBeside, isDouble, opacity } = this;
    return html`<button class="button" aria-pressed=${!isBeside} @click=${() => (this.isBeside = false)}>
        Over
      </button>
      <button class="button" aria-pressed=${isBeside} @click=${() => (this.isBeside = true)}>Beside</button>
      <input
        type="range"
        aria-label="Opacity of the reference"
        max="1"
        step="0.01"
        ?disabled=${isBeside}
        .value=${opacity}
        @input=${(event: Event) => (this.opacity = valueOf(event))}
      />
      <button
        class="button"
        title="The picture was exported at twice its size"
        aria-pressed=${isDouble}
        @click=${() => (this.isDouble = !isDouble)}
      >
        2×
      </button>`;
  }

  override render(): TemplateResult {
    const { source, isBeside, isDouble, opacity } = this;
    const style = `opacity: ${isBeside ? 1 : opacity}; zoom: ${isDouble ? 0.5 : 1}`;
    return html`
      <div
        class="picture ${isBeside || !source ? 'beside' : ''}"
        @dragover=${this.onDrop}
        @drop=${this.onDrop}
      >
        ${source ? html`<img alt="Reference" src=${source} style=${style} />` : html`<p class="empty">Drop a picture of the design here.</p>`}
      </div>
      <div class="bar" @dragover=${this.onDrop} @drop=${this.onDrop}>
        ${source ? this.renderSettings() : nothing}
        <label class="button menu-button"
          >Choose a picture<input
            type="file"
            accept="image/*"
            @change=${({ target }: Event) => this.take((target as HTMLInputElement).files?.[0])}
        /></label>
        <span role="alert">${this.problem}</span>
      </div>
    `;
  }
}
