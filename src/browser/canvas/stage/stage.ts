import type { Status } from '../../../model/messages.js';

type MessageKind = 'error' | 'hint' | 'notice' | 'toast';

/** The canvas document: where the story stands, what is said beside it, and `data-status`. */
export class Stage {
  readonly element = document.getElementById('tagbook-stage') as HTMLElement;
  /** The height that open overlays need. */
  room = 0;
  private readonly messages = (document.getElementById('tagbook-messages') as HTMLElement).attachShadow({
    mode: 'open',
  });

  set status(status: Status) {
    document.documentElement.dataset.status = status;
  }

  /** Whether the story lays out the page itself, so that the stage makes no box. */
  private get hasOwnLayout(): boolean {
    return this.element.dataset.width === 'own';
  }

  /** The element whose box the story fills. */
  get box(): Element {
    return (this.hasOwnLayout && this.element.firstElementChild) || this.element;
  }

  /** How tall a frame must be to show all of the story. */
  get height(): number {
    return Math.max(this.room, this.heightInFlow);
  }

  private get heightInFlow(): number {
    if (!this.hasOwnLayout) return (this.element.parentElement as HTMLElement).offsetHeight;
    const { paddingTop, paddingBottom } = getComputedStyle(document.body);
    const heightOf = (element: Element): number =>
      Math.max(element.scrollHeight, element.getBoundingClientRect().height);
    const padding = parseFloat(paddingTop) + parseFloat(paddingBottom);
    return Math.ceil(heightOf(this.box) + heightOf(this.messages.host) + padding);
  }

  onResize(callback: () => void): void {
    const sizes = new ResizeObserver(callback);
    for (const element of [document.body, this.element.parentElement as Element, this.element])
      sizes.observe(element);
    let watched: Element | undefined;
    new MutationObserver(() => {
      if (watched) sizes.unobserve(watched);
      watched = this.hasOwnLayout ? this.box : undefined;
      if (watched) sizes.observe(watched);
    }).observe(this.element, { childList: true });
  }

  /** Empties the stage and keeps it unseen until `reveal`, so that the next story does not jump into place. */
  clear(): void {
    this.element.replaceChildren();
    // A dialog that was left open may have shut off all around it.
    for (const name of ['data-width', 'inert', 'aria-hidden']) this.element.removeAttribute(name);
    for (const kind of ['error', 'hint', 'notice', 'toast'] as const) this.say(kind, '');
  }

  /** Centred content shrinks to fit, which would collapse a block that expects to be given a width. */
  reveal(): void {
    if (this.hasOwnLayout) return;
    const isBlock = (element: Element): boolean => {
      const { display } = getComputedStyle(element);
      if (display === 'contents' || display === 'inline') {
        return [...(element.shadowRoot ?? element).children].some(isBlock);
      }
      return /^(block|flex|grid|table|list-item|flow-root)$/.test(display);
    };
    const children = [...this.element.children];
    const measure = (): number => Math.max(...children.map((child) => child.getBoundingClientRect().width));
    const { dataset, style } = this.element;
    dataset.width = 'fill';
    const fills = measure() >= this.element.clientWidth - 1;
    const blockWidth = fills || children.some(isBlock) ? measure() : 0;
    // A block that keeps to a width of its own is centred like anything else.
    if (blockWidth < this.element.clientWidth - 1) dataset.width = 'fit';
    style.minWidth = dataset.width === 'fit' ? `min(100%, ${blockWidth}px)` : '';
  }

  toast(text: string): void {
    this.say('toast', text);
    const box = this.messages.lastChild as HTMLElement;
    box.hidden = true;
    void import('./toast.js').then(({ asToast }) => asToast(box));
  }

  /** The text is there at once. It resolves when the message has its look. */
  async say(kind: MessageKind, text: string): Promise<void> {
    this.messages.querySelector(`.${kind}`)?.remove();
    if (!text) return;
    const role = kind === 'error' ? 'alert' : 'status';
    const box = Object.assign(document.createElement('div'), { className: kind, role, textContent: text });
    this.messages.append(box);
    const look = await import('./message-look.js').catch(() => undefined);
    look?.dress(box, this.messages);
  }
}
