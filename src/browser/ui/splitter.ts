import { css, LitElement } from 'lit';
import { customElement, property } from 'lit/decorators.js';
import { clamp } from './clamp.js';
import { recall, remember } from './storage.js';

const keyStep = 16;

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

  private setSize(size: number): void {
    const owner = (this.getRootNode() as ShadowRoot).host as HTMLElement;
    this.size = Math.round(clamp(size, this.min, this.max));
    this.ariaValueNow = String(this.size);
    owner.style.setProperty(`--${this.name}-size`, `${this.size}px`);
  }

  private resize(size: number): void {
    this.setSize(size);
    remember(`${this.name}-size`, String(this.size));
  }

  /** How much the panel grows when the splitter moves so far. */
  private growth(right: number, down: number): number {
    if (this.side === 'bottom') return -down;
    return this.side === 'left' ? right : -right;
  }

  private onKey({ key }: KeyboardEvent): void {
    const right = { ArrowRight: keyStep, ArrowLeft: -keyStep }[key] ?? 0;
    const down = { ArrowDown: keyStep, ArrowUp: -keyStep }[key] ?? 0;
    const growth = this.growth(right, down);
    if (growth) this.resize(this.size + growth);
  }

  protected override firstUpdated(): void {
    this.role = 'separator';
    this.tabIndex = 0;
    this.ariaOrientation = this.side === 'bottom' ? 'horizontal' : 'vertical';
    this.ariaValueMin = String(this.min);
    this.ariaValueMax = String(this.max);
    this.setSize(Number(recall(`${this.name}-size`)) || this.initial);
    this.addEventListener('dblclick', () => this.resize(this.initial));
    this.addEventListener('keydown', (event) => this.onKey(event));
    this.addEventListener('pointerdown', (event) => {
      const { size } = this;
      drag(event, (right, down) => this.resize(size + this.growth(right, down)));
    });
  }
}
