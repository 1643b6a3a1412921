/** What the fixture's components have in common, as a design system's do. */
export const sharedCode: Record<string, string> = {
  'src/shared/types.ts': `export type Size = 'small' | 'medium' | 'large';

export enum Variant {
  Primary = 'primary',
  Secondary = 'secondary',
  Danger = 'danger',
}

export interface Item {
  /** What the list shows. */
  label: string;
  /** What the event carries. */
  value: number;
  disabled?: boolean;
}

export interface PickDetail {
  item: Item;
}

export type Constructor<T> = new (...args: any[]) => T;
`,
  'src/shared/base.styles.ts': `import { css } from 'lit';

export const baseStyles = css\`
  :host { box-sizing: border-box; font: 14px/1.5 system-ui; }
  :host([disabled]) { opacity: 0.5; }
  [hidden] { display: none; }
\`;
`,
  'src/shared/base-element.ts': `import { LitElement, type CSSResultGroup } from 'lit';
import { property } from 'lit/decorators.js';
import { baseStyles } from './base.styles.js';
import type { Size } from './types.js';

export class BaseElement extends LitElement {
  static override styles: CSSResultGroup = baseStyles;

  /** How large it is. */
  @property({ reflect: true }) size: Size = 'medium';

  protected emit<Detail>(name: string, detail: Detail): void {
    this.dispatchEvent(new CustomEvent(name, { detail, bubbles: true, composed: true }));
  }
}
`,
  'src/shared/disabled.ts': `import type { LitElement, PropertyValues } from 'lit';
import { property } from 'lit/decorators.js';
import type { Constructor } from './types.js';

export declare class DisabledInterface {
  /** Whether it ignores clicks. */
  disabled: boolean;
}

export function Disabled<Base extends Constructor<LitElement>>(base: Base) {
  class DisabledElement extends base {
    /** Whether it ignores clicks. */
    @property({ type: Boolean, reflect: true }) disabled = false;

    protected override willUpdate(changed: PropertyValues): void {
      super.willUpdate(changed);
      this.ariaDisabled = String(this.disabled);
    }
  }
  return DisabledElement as Constructor<DisabledInterface> & Base;
}
`,
  'src/shared/slot-controller.ts': `import type { ReactiveController, ReactiveElement } from 'lit';

/** Tells whether a slot has content. */
export class SlotController implements ReactiveController {
  private readonly onChange = (): void => this.host.requestUpdate();

  constructor(private readonly host: ReactiveElement) {
    host.addController(this);
  }

  has(name: string): boolean {
    return [...this.host.children].some((child) => child.slot === name);
  }

  hostConnected(): void {
    this.host.renderRoot.addEventListener('slotchange', this.onChange);
  }

  hostDisconnected(): void {
    this.host.renderRoot.removeEventListener('slotchange', this.onChange);
  }
}
`,
};
