import { css, html, LitElement, type TemplateResult } from 'lit';
import { customElement, property, state } from 'lit/decorators.js';
import { formatRoute, gridKeys, withChanges, type ParamChanges, type Params } from '../../../model/route.js';
import { icon } from '../../ui/icons.js';
import type { KnobEdit } from '../../ui/knob-edit.js';
import { base } from '../../ui/theme.js';
import '../story/story-view.js';
import { previewSizes } from './preview.styles.js';

/** A live story in a page. It keeps its own changes to itself, unless the page's URL is its state. */
@customElement('tagbook-preview')
export class StoryPreview extends LitElement {
  static override styles = [
    base,
    previewSizes,
    css`
      :host {
        display: block;
        overflow: hidden;
        margin: 16px 0;
        border: 1px solid var(--line);
        border-radius: 8px;
        font-size: 13px;
        line-height: 1.5;
        break-inside: avoid;
        --reserved: calc(var(--preview-height) - 2px);
      }
      a.button {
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
  @property({ type: Boolean, reflect: true, attribute: 'data-knobs' }) knobs = false;
  /** The page shows its code. */
  @property({ type: Boolean, reflect: true, attribute: 'data-has-code' }) hasCode = false;
  @property({ type: Boolean }) ownsUrl = false;
  @state() private changes: ParamChanges = {};

  private keep(event: Event, changes: ParamChanges): void {
    if (this.ownsUrl) return;
    event.stopPropagation();
    this.changes = { ...this.changes, ...changes };
  }

  override render(): TemplateResult {
    const { storyId, name } = this;
    const params = withChanges(this.params, this.changes);
    const isGrid = gridKeys.some((key) => key in params);
    const panels = [...(this.knobs ? ['knobs'] : []), ...(this.hasCode ? [] : ['code'])];
    return html`<tagbook-story
      fit
      lazy
      label="Preview: ${name}"
      .storyId=${storyId}
      .params=${params}
      .panels=${isGrid ? [] : panels}
      @knob-edit=${(event: CustomEvent<KnobEdit>) => this.keep(event, event.detail.changes)}
      @story-change=${(event: CustomEvent<ParamChanges>) => this.keep(event, event.detail)}
    >
      <a
        slot="overlay"
        class="button"
        href=${formatRoute({ view: 'story', id: storyId, params })}
        title="Open as a story"
        aria-label="Open ${name} as a story"
        >${icon('open')}</a
      >
    </tagbook-story>`;
  }
}
