import { css, html, LitElement, type PropertyValues, type TemplateResult } from 'lit';
import { customElement, property, query, state } from 'lit/decorators.js';
import { receive, sendAtOnce, type Command, type FromCanvas, type Status } from '../../model/messages.js';
import { sameParams, withChanges, type Params } from '../../model/route.js';
import { emit } from './emit.js';
import { inlinedSite } from './fetch-json.js';
import { focusedElement } from './focused-element.js';

/** A story that leaves whenever it is shown would otherwise be loaded for ever. */
const maxRestores = 5;

/** The shell's end of a canvas. Fires `canvas-message` for all that the canvas says. */
@customElement('tagbook-frame')
export class CanvasFrame extends LitElement {
  static override styles = css`
    :host,
    iframe {
      display: block;
      width: 100%;
      height: 100%;
      border: 0;
    }
  `;

  @property() storyId = '';
  @property({ attribute: false }) params: Params = {};
  @property() label = 'Canvas';
  /** The key of a knob whose own control element is shown in place of the story. */
  @property() controlOf: string | undefined;
  /** Keeps a document only while it is near the viewport. */
  @property({ type: Boolean }) lazy = false;
  /** Its owner makes it as tall as the canvas asks. */
  @property({ type: Boolean }) fit = false;
  @state() private isNear = false;
  @query('iframe') private frame!: HTMLIFrameElement | null;
  private readonly nearness = new IntersectionObserver(
    (entries) => (this.isNear = !!entries.at(-1)?.isIntersecting),
    {
      rootMargin: '300px',
      scrollMargin: '300px',
    } as IntersectionObserverInit,
  );
  private status: Status = 'loading';
  private revision = 0;
  /** What the canvas has, so that its own changes are not echoed back to it. */
  private shown: { storyId: string; params: Params } | undefined;
  /** A sandbox hides the frame's document. */
  private isReadable = false;
  private restores = 0;
  private focusBefore: Element | null = null;

  override connectedCallback(): void {
    super.connectedCallback();
    addEventListener('message', this.onMessage);
    addEventListener('blur', this.onWindowBlur);
    if (this.lazy) this.nearness.observe(this);
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    removeEventListener('message', this.onMessage);
    removeEventListener('blur', this.onWindowBlur);
    this.nearness.disconnect();
  }

  send(command: Command): void {
    if (this.frame?.contentWindow) sendAtOnce(this.frame.contentWindow, command);
  }

  private readonly onMessage = (event: MessageEvent): void => {
    const message = receive<FromCanvas>(event, this.frame?.contentWindow);
    if (!message || ('revision' in message && message.revision !== this.revision)) return;
    if (message.type === 'hello') {
      this.isReadable = !!this.frame?.contentDocument;
      this.show();
    }
    if (message.type === 'params' && this.shown)
      this.shown.params = withChanges(this.shown.params, message.changes);
    if (message.type === 'status') this.status = message.status;
    if (message.type === 'status' && message.status !== 'loading') this.focusBefore = null;
    emit(this, 'canvas-message', message);
  };

  /** A story that opens a dialog or focuses a field as it mounts must not take the keyboard from a knob. */
  private readonly onWindowBlur = (): void => {
    const before = this.focusBefore;
    if (this.status !== 'loading' || !(before instanceof HTMLElement)) return;
    setTimeout(() => {
      if (focusedElement() !== this.frame) return;
      this.frame?.blur();
      before.focus({ preventScroll: true });
    });
  };

  /** Brings the canvas back if a story has managed to navigate it away. */
  private readonly restore = (): void => {
    const { frame } = this;
    const isLost = this.isReadable && frame && !frame.contentDocument?.getElementById('tagbook-stage');
    // A frame loads its source again when it is put back, and adds no step to the history.
    if (isLost && this.restores++ < maxRestores) frame.replaceWith(frame);
  };

  private show(): void {
    const { storyId, params, frame, controlOf } = this;
    const focused = focusedElement();
    this.shown = { storyId, params };
    this.status = 'loading';
    if (focused !== frame) this.focusBefore = focused;
    if (frame?.contentWindow)
      sendAtOnce(frame.contentWindow, {
        type: 'show',
        storyId,
        params,
        controlOf,
        isInPage: this.lazy || this.fit,
        revision: ++this.revision,
      });
  }

  protected override willUpdate(changed: PropertyValues): void {
    const { shown } = this;
    if (!shown || (!changed.has('storyId') && !changed.has('params'))) return;
    if (shown.storyId === this.storyId && sameParams(shown.params, this.params)) return;
    const hadGivenUp = this.restores > maxRestores;
    this.restores = 0;
    if (hadGivenUp) this.restore();
    this.show();
  }

  override render(): TemplateResult {
    // The frame's URL never changes: its navigations would join the page's history.
    if (this.lazy && !this.isNear) return html``;
    return inlinedSite
      ? html`<iframe srcdoc=${inlinedSite.canvas} title=${this.label} @load=${this.restore}></iframe>`
      : html`<iframe src="canvas.html" title=${this.label} @load=${this.restore}></iframe>`;
  }
}
