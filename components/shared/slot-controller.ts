import type { ReactiveController, ReactiveElement } from 'lit';

/**
 * Tells which slots have content, so that an empty one can take no room.
 * It reads the children rather than waiting for `slotchange`, so the first render is already right.
 */
export class SlotController implements ReactiveController {
  readonly #host: ReactiveElement;
  readonly #observer = new MutationObserver(() => this.#host.requestUpdate());

  constructor(host: ReactiveElement) {
    this.#host = host;
    host.addController(this);
  }

  /** Without a name, asks about the default slot. Whitespace and comments are not content. */
  has(name = ''): boolean {
    return [...this.#host.childNodes].some((node) =>
      node instanceof Element
        ? node.slot === name
        : name === '' && node instanceof Text && node.data.trim() !== '',
    );
  }

  hostConnected(): void {
    this.#observer.observe(this.#host, {
      subtree: true,
      childList: true,
      characterData: true,
      attributeFilter: ['slot'],
    });
    // The children may have changed while nothing was watching.
    this.#host.requestUpdate();
  }

  hostDisconnected(): void {
    this.#observer.disconnect();
  }
}
