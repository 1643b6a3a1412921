import { css, html, LitElement, type TemplateResult } from 'lit';
import { customElement, property, state } from 'lit/decorators.js';
import type { FromCanvas } from '../../model/messages.js';
import { formatRoute, type Params } from '../../model/route.js';
import '../shell/canvas-frame.js';
import { icon } from '../shell/icons.js';
import { base } from '../shell/theme.js';

const minHeight = 96;
/** An overlay takes no room in the page, so it is given some. */
const overlayHeight = 360;
/** Content sized in `vh` would otherwise grow with its frame for ever. */
const maxHeight = 720;

/** A live story in a docs page, as tall as its content. */
@customElement('tagbook-preview')
export class StoryPreview extends LitElement {
  static override styles = [
    base,
    css`
      :host {
        display: block;
        position: relative;
        overflow: hidden;
        margin: 16px 0;
        border: 1px solid var(--line);
        border-radius: 8px;
      }
      .button {
        position: absolute;
        top: 4px;
        right: 4px;
        background: var(--surface);
      }
    `,
  ];

  @property() storyId = '';
  @property() name = '';
  @property({ attribute: false }) params: Params = {};
  @state() private contentHeight = 0;
  @state() private mayOverlay = false;

  private onMessage({ detail: message }: CustomEvent<FromCanvas>): void {
    if (message.type === 'size') this.contentHeight = message.height;
    if (message.type === 'knobs')
      this.mayOverlay = message.knobs.some(({ key }) => /^arg\.open(ed)?$/.test(key));
  }

  override render(): TemplateResult {
    const { storyId, params, name } = this;
    const height = Math.min(
      maxHeight,
      Math.max(this.contentHeight, this.mayOverlay ? overlayHeight : minHeight),
    );
    return html`
      <tagbook-frame
        lazy
        style="height: ${height}px"
        label="Preview: ${name}"
        .storyId=${storyId}
        .params=${params}
        @canvas-message=${this.onMessage}
      ></tagbook-frame>
      <a
        class="button"
        href=${formatRoute({ view: 'story', id: storyId, params })}
        title="Open with knobs"
        aria-label="Open ${name} with knobs"
        >${icon('open')}</a
      >
    `;
  }
}
