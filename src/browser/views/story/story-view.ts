import { html, LitElement, nothing, type PropertyValues, type TemplateResult } from 'lit';
import { customElement, property, query, state } from 'lit/decorators.js';
import { keyed } from 'lit/directives/keyed.js';
import type { Command, FromCanvas, Problem } from '../../../model/messages.js';
import { gridKeys, keepStateKey, modeParams, type ParamChanges, type Params } from '../../../model/route.js';
import '../../ui/canvas-frame.js';
import type { CanvasFrame } from '../../ui/canvas-frame.js';
import { emit } from '../../ui/emit.js';
import { icon } from '../../ui/icons.js';
import type { KnobEdit } from '../../ui/knob-edit.js';
import '../../ui/splitter.js';
import { base } from '../../ui/theme.js';
import '../knobs/knob-panel.js';
import { axesOf } from './axes.js';
import { afterMessage, forNextStory, initialState } from './canvas-state.js';
import './dock.js';
import { storyViewStyles } from './story-view.styles.js';
import './toolbar.js';

export const allPanels = ['knobs', 'modes', 'code', 'events'];

const minHeight = 96;
/** An overlay takes no room in the page, so it is given some. */
const overlayHeight = 360;
/** Content sized in `vh` would otherwise grow with its frame for ever. */
const maxHeight = 720;

/**
 * A story with any of its panels: the shell's main view, a docs preview and an embed are all this.
 * Fires `knob-edit`, and `story-change` for changes that the story made. The owner gives back the new `params`.
 */
@customElement('tagbook-story')
export class StoryView extends LitElement {
  static override styles = [base, storyViewStyles];

  @property() storyId = '';
  @property() label = 'Canvas';
  @property({ attribute: false }) params: Params = {};
  @property({ attribute: false }) panels: readonly string[] = allPanels;
  /** As tall as its content, in place of filling its box. */
  @property({ type: Boolean, reflect: true }) fit = false;
  @property({ type: Boolean }) lazy = false;
  @state() canvas = initialState;
  @query('tagbook-frame') private frame!: CanvasFrame;
  private editedKey: string | undefined;
  private readonly isDockOpen = matchMedia('(min-width: 801px) and (min-height: 600px)').matches;

  constructor() {
    super();
    this.addEventListener(
      'knob-edit',
      (event) => (this.editedKey = (event as CustomEvent<KnobEdit>).detail.key),
    );
    this.addEventListener('canvas-command', (event) =>
      this.frame.send((event as CustomEvent<Command>).detail),
    );
    this.addEventListener('clear-events', () => (this.canvas = { ...this.canvas, events: [] }));
  }

  protected override willUpdate(changed: PropertyValues): void {
    if (!changed.has('storyId')) return;
    this.canvas = forNextStory(this.canvas);
    this.editedKey = undefined;
  }

  private onCanvasMessage({ detail: message }: CustomEvent<FromCanvas>): void {
    if (message.type === 'params') emit(this, 'story-change', message.changes);
    this.canvas = afterMessage(this.canvas, message, this.storyId);
  }

  private edit(changes: ParamChanges): void {
    emit<KnobEdit>(this, 'knob-edit', { changes });
  }

  private get isGrid(): boolean {
    return gridKeys.some((key) => key in this.params);
  }

  private renderTools(): TemplateResult {
    const { params, isGrid } = this;
    const { controls } = this.canvas;
    const axes = axesOf(controls).filter(({ group }, index) => !index || (index === 1 && group === 'arg'));
    const toggleGrid = (): void =>
      this.edit(
        Object.fromEntries(gridKeys.map((key, index) => [key, isGrid ? null : (axes[index]?.key ?? null)])),
      );
    // A second press takes the choice out of the link, back to the story's own.
    const toggleKeepState = (): void =>
      this.edit({ [keepStateKey]: keepStateKey in params ? null : String(!controls?.keepState) });
    return html`<div class="tools" role="group" aria-label="Modes">
      <tagbook-toolbar .addons=${controls?.addons ?? []} .params=${modeParams(params)}></tagbook-toolbar>
      <button
        class="button"
        title="Show the story for each value of an arg or mode"
        aria-label="Variants"
        aria-pressed=${isGrid}
        @click=${toggleGrid}
      >
        ${icon('variants')}<span>Variants</span>
      </button>
      <button
        class="button"
        title="Update the element in place when a knob changes, instead of making a fresh one"
        aria-label="Keep state"
        aria-pressed=${!!controls?.keepState}
        @click=${toggleKeepState}
      >
        ${icon('pin')}<span>Keep state</span>
      </button>
    </div>`;
  }

  private renderCanvas(): TemplateResult {
    const { storyId, params, isGrid, canvas } = this;
    const hasModes = this.panels.includes('modes');
    const size = isGrid ? undefined : canvas.viewport;
    const viewport = canvas.controls?.addons.find(({ control }) => control.type === 'viewport');
    const canResize = size && hasModes && viewport && !viewport.isPinned;
    const mayOverlay = canvas.controls?.knobs.some(({ key }) => /^arg\.open(ed)?$/.test(key));
    const contentHeight = Math.min(
      maxHeight,
      Math.max(canvas.contentHeight, mayOverlay ? overlayHeight : minHeight),
    );
    const style = [
      `--content-height: ${size?.height ?? contentHeight}px`,
      size ? `width: ${size.width}px` : '',
      size?.height ? `height: ${size.height}px` : '',
    ].join(';');
    if (canResize) void import('./viewport-handles.js');
    if (isGrid) void import('./variants.js');
    return html`<div class="canvas ${canvas.status} ${size ? 'sized' : ''}">
      <div class="device ${isGrid ? 'aside' : ''}" style=${style}>
        <tagbook-frame
          ?lazy=${this.lazy}
          .label=${this.label}
          .storyId=${storyId}
          .params=${params}
          @canvas-message=${this.onCanvasMessage}
        ></tagbook-frame>
        ${canResize ? html`<tagbook-viewport .size=${size} .key=${viewport.key}></tagbook-viewport>` : nothing}
        <slot name="overlay"></slot>
      </div>
      ${
        isGrid && canvas.controlsOf === storyId
          ? html`<tagbook-variants
              .storyId=${storyId}
              .params=${params}
              .axes=${axesOf(canvas.controls)}
              .editable=${hasModes}
            ></tagbook-variants>`
          : nothing
      }
    </div>`;
  }

  private renderKnobs(): unknown {
    const { storyId, params, fit } = this;
    const { controls, controlsOf, results } = this.canvas;
    const isEmpty = controls ? !controls.knobs.length && !controls.methods.length : fit;
    if (isEmpty || !this.panels.includes('knobs')) return nothing;
    const splitter = html`<tagbook-splitter
      name="knobs"
      side="right"
      initial="336"
      min="260"
      max="640"
      aria-label="Resize the knobs"
    ></tagbook-splitter>`;
    return html`${fit ? nothing : splitter}
    ${keyed(
      controlsOf,
      html`<tagbook-knobs
        role=${this.lazy ? 'group' : 'region'}
        aria-label="Knobs"
        ?inert=${controlsOf !== storyId}
        .storyId=${controlsOf ?? ''}
        .knobs=${controls?.knobs ?? []}
        .methods=${controls?.methods ?? []}
        .problems=${controls?.problems ?? []}
        .results=${results}
        .params=${params}
      ></tagbook-knobs>`,
    )}`;
  }

  private renderProblems(): unknown {
    const fromLink = this.canvas.controls?.problems.filter(
      ({ key }) => key !== this.editedKey || key.startsWith('mode.'),
    );
    if (!fromLink?.length) return nothing;
    const line = ({ key, message }: Problem): TemplateResult =>
      html`<div>Ignored <code>${key}</code> in the link. ${message}</div>`;
    return html`<div class="notice" role="status">
      ${fromLink.slice(0, 5).map(line)} ${fromLink.length > 5 ? `And ${fromLink.length - 5} more.` : nothing}
    </div>`;
  }

  private renderDock(): unknown {
    const { canvas, panels, fit } = this;
    const hasDock =
      panels.includes('code') ||
      panels.includes('events') ||
      (panels.includes('modes') && canvas.panels.length > 0);
    if (!hasDock) return nothing;
    const splitter = html`<tagbook-splitter
      name="dock"
      side="bottom"
      initial="176"
      min="72"
      max="480"
      aria-label="Resize the events and code"
    ></tagbook-splitter>`;
    return html`${fit ? nothing : splitter}
      <tagbook-dock
        .canvas=${canvas}
        .shows=${panels}
        .storyId=${this.storyId}
        .open=${fit ? !this.lazy : this.isDockOpen}
      ></tagbook-dock>`;
  }

  override render(): TemplateResult {
    return html`<div class="layout">
      <div class="middle">
        <slot></slot>
        ${this.panels.includes('modes') ? this.renderTools() : nothing} ${this.renderProblems()}
        ${this.renderCanvas()} ${this.renderDock()}
      </div>
      ${this.renderKnobs()}
    </div>`;
  }
}
