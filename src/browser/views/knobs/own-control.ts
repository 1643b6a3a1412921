import { html, LitElement, type TemplateResult } from 'lit';
import { customElement, property, state } from 'lit/decorators.js';
import type { KnobView } from '../../../model/controls.js';
import type { FromCanvas } from '../../../model/messages.js';
import type { Params } from '../../../model/route.js';
import '../../ui/canvas-frame.js';
import { emit } from '../../ui/emit.js';
import type { KnobEdit } from '../../ui/knob-edit.js';

/** A control that is the user's own element, in a canvas of its own. Fires `knob-edit`. */
@customElement('tagbook-own-control')
export class OwnControl extends LitElement {
  @property({ attribute: false }) knob!: KnobView;
  @property({ attribute: false }) params: Params = {};
  @property() storyId = '';
  @state() private height = 28;

  private onMessage(event: CustomEvent<FromCanvas>): void {
    const message = event.detail;
    event.stopPropagation();
    if (message.type === 'size') this.height = message.height;
    if (message.type === 'params')
      emit<KnobEdit>(this, 'knob-edit', { key: this.knob.key, changes: message.changes, typing: true });
  }

  override render(): TemplateResult {
    return html`<tagbook-frame
      style="height: ${this.height}px"
      label="${this.knob.label} control"
      .controlOf=${this.knob.key}
      .storyId=${this.storyId}
      .params=${this.params}
      @canvas-message=${this.onMessage}
    ></tagbook-frame>`;
  }
}
