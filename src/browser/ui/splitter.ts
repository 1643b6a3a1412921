import { css, LitElement } from 'lit';
import { customElement, property } from 'lit/decorators.js';
import { recall, remember } from './storage.js';

/** Follows a pointer until it is released, over frames too. */
export function drag(start: PointerEvent, onMove: (right: number, down: number) => void): void {
  const handle = start.currentTarget as HTMLElement;
  const dragging = new AbortController();
  start.preventDefault();
  handle.setPointerCapture(start.pointerId);
  handle.addEventListener(
    'pointermove',
    ({ clientX, clientY }) => onMove(clientX - start.clientX, clientY - start.clientY),
    dragging,
  );
  handle.addEventListener('lostpointercapture', () => dragging.abort(), dragging);
}

/** The edge of a panel. It sets `--NAME-size` on the element whose shadow root it is in, and remembers the size. */
@customElement('tagbook-splitter')
export class Splitter extends LitElement {
  static override styles = css`
    :host {
      position: relative;
      z-index: 1;
      flex: none;
      width: 1px;
      outline: 0;
      background: var(--line);
      cursor: col-resize;
      touch-action: none;
    }
    :host([side='bottom']) {
      width: auto;
      height: 1px;
      cursor: row-resize;
    }
    :host::after {
      content: '';
      position: absolute;
      inset: 0 -3px;
    }
    :host([side='bottom'])::after {
      inset: -3px 0;
    }
    :host(:hover),
    :host(:focus-visible) {
      background: var(--accent);
      box-shadow: 0 0 0 1px var(--accent);
    }
  `;

  @property() name = '';
  /** Where the panel is, seen from the splitter. */
  @property() side: 'left' | 'right' | 'bottom' = 'left';
  @property({ type: Number }) initial = 0;
  @property({ type: Number }) min = 0;
  @property({ type: Number }) max = 0;
  private size = 0;

  private resize(size: number, isChosen = true): void {
    this.size = Math.round(Math.min(this.max, Math.max(this.min, size)));
    this.ariaValueNow = String(this.size);
    ((this.getRootNode() as ShadowRoot).host as HTMLElement).style.setProperty(
      `--${this.name}-size`,
      `${this.size}px`,
    );
    if (isChosen) remember(`${this.name}-size`, String(this.size));
  }

  protected override firstUpdated(): void {
    const growth = (right: number, down: number): number =>
      ({ left: right, right: -right, bottom: -down })[this.side];
    const ariaOrientation = this.side === 'bottom' ? 'horizontal' : 'vertical';
    Object.assign(this, {
      role: 'separator',
      tabIndex: 0,
      ariaOrientation,
      ariaValueMin: this.min,
      ariaValueMax: this.max,
    });
    this.resize(Number(recall(`${this.name}-size`)) || this.initial, false);
    this.addEventListener('dblclick', () => this.resize(this.initial));
    this.addEventListener('pointerdown', (event) => {
      const { size } = this;
      drag(event, (right, down) => this.resize(size + growth(right, down)));
    });
    this.addEventListener('keydown', ({ key }) => {
      const step = (more: string, less: string): number => 16 * (Number(key === more) - Number(key === less));
      const change = growth(step('ArrowRight', 'ArrowLeft'), step('ArrowDown', 'ArrowUp'));
      if (change) this.resize(this.size + change);
    });
  }
}
