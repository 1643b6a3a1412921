import { html, LitElement, nothing, type TemplateResult } from 'lit';
import { customElement, property, state } from 'lit/decorators.js';
import { styleMap } from 'lit/directives/style-map.js';
import { icon } from '../shared/icons.js';
import type { Size } from '../shared/types.js';
import { styles } from './avatar.styles.js';

/** The person that an avatar stands for. */
export interface User {
  /** The full name, from which the initials are taken. */
  name: string;
  /** The address of a picture. */
  image?: string;
  /** Whether the person can be reached. */
  status?: 'online' | 'away' | 'busy' | 'offline';
}

/**
 * A person's picture. Without one, or if it fails to load, their initials stand in, and without a
 * name a silhouette does.
 *
 * @summary Shows a person as a picture or initials.
 *
 * @csspart avatar - The coloured disc.
 * @csspart image - The picture.
 * @csspart status - The status dot.
 *
 * @cssprop [--demo-avatar-radius=50%] - The corner radius.
 * @cssprop {<color>} [--demo-avatar-online-color=#22a55b] - The dot of someone who is online.
 * @cssprop {<color>} [--demo-avatar-away-color=#e09b13] - The dot of someone who is away.
 * @cssprop {<color>} [--demo-avatar-busy-color=#e5484d] - The dot of someone who is busy.
 */
@customElement('demo-avatar')
export class DemoAvatar extends LitElement {
  static override styles = styles;

  /** The person to show. */
  @property({ attribute: false }) user!: User;

  /** The diameter of the avatar. */
  @property() size: Size = 'medium';

  /** The CSS colour behind the initials, which turn black or white to suit it. */
  @property() color = '#4f46e5';

  @state() private brokenImage?: string;

  protected override render(): TemplateResult {
    // `user` is required, but it often arrives after the first render.
    const { name = '', image, status }: Partial<User> = this.user ?? {};
    const label = [name.trim() || 'Unknown user', status].filter(Boolean).join(', ');
    const color = CSS.supports('color', this.color) ? this.color : undefined;
    return html`
      <span
        class="avatar"
        part="avatar"
        role="img"
        aria-label=${label}
        data-size=${this.size}
        style=${styleMap({ '--_color': color })}
      >
        ${
          image && image !== this.brokenImage
            ? html`<img part="image" src=${image} alt="" @error=${() => (this.brokenImage = image)} />`
            : initials(name) || icon('person')
        }
        ${status ? html`<span class="status" part="status" data-status=${status}></span>` : nothing}
      </span>
    `;
  }
}

function initials(name: string): string {
  // Spreading keeps a character outside the Basic Multilingual Plane whole.
  const [first = '', ...rest] = name
    .normalize()
    .trim()
    .split(/\s+/)
    .map((word) => [...word][0]);
  return (first + (rest.at(-1) ?? '')).toUpperCase();
}

declare global {
  interface HTMLElementTagNameMap {
    'demo-avatar': DemoAvatar;
  }
}
