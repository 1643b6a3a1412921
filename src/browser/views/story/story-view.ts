import { html, LitElement, nothing, type PropertyValues, type TemplateResult } from 'lit';
import { customElement, property, query, state } from 'lit/decorators.js';
import { keyed } from 'lit/directives/keyed.js';
import type { Command, FromCanvas, Problem, Size } from '../../../model/messages.js';
import { gridKeys, keepStateKey, modeParams, type ParamChanges, type Params } from '../../../model/route.js';
import '../../ui/canvas-frame.js';
import type { CanvasFrame } from '../../ui/canvas-frame.js';
import { clamp } from '../../ui/clamp.js';
import { emit } from '../../ui/emit.js';
import { icon } from '../../ui/icons.js';
import type { KnobEdit } from '../../ui/knob-edit.js';
import '../../ui/splitter.js';
import { base } from '../../ui/theme.js';
import { rowsAtOnce } from '../knobs/knob-panel.js';
import { axesOf } from './axes.js';
import { afterMessage, forNextStory, initialState } from './canvas-state.js';
import './dock.js';
import { storyViewStyles } from './story-view.styles.js';
import './toolbar.js';

export const allPanels = ['knobs', 'modes', 'code', 'events'];

const minHeight = 96;
/** Content sized in `vh` would otherwise grow with its frame for ever. */
const maxHeight = 720;
const maxProblems = 5;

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

  /** A grid starts with the first axis as its rows, and the second as its columns if that is an arg. */
  private toggleGrid(): void {
    const [rowsKey, columnsKey] = gridKeys;
    const [rows, columns] = this.isGrid ? [] : axesOf(this.canvas.controls);
    this.edit({ [rowsKey]: rows?.key ?? null, [columnsKey]: columns?.group === 'arg' ? columns.key : null });
  }

  /** A second press takes the choice out of the link, back to the story's own. */
  private toggleKeepState(): void {
    const isInLink = keepStateKey in this.params;
    this.edit({ [keepStateKey]: isInLink ? null : String(!this.canvas.controls?.keepState) });
  }

  private renderTools(): TemplateResult {
    const { params, isGrid } = this;
    const { controls } = this.canvas;
    return html`<div class="tools" role="group" aria-label="Modes">
      <tagbook-toolbar .addons=${controls?.addons ?? []} .params=${modeParams(params)}></tagbook-toolbar>
      <button
        class="button"
        title="Show the story for each value of an arg or mode"
        aria-label="Variants"
        aria-pressed=${isGrid}
        @click=${this.toggleGrid}
      >
        ${icon('variants')}<span>Variants</span>
      </button>
      <button
        class="button"
        title="Update the element in place when a knob changes, instead of making a fresh one"
        aria-label="Keep state"
        aria-pressed=${!!controls?.keepState}
        @click=${this.toggleKeepState}
      >
        ${icon('pin')}<span>Keep state</span>
      </button>
    </div>`;
  }

  /** `size` is the viewport's, where a mode gives one. */
  private deviceStyle(size: Size | undefined): string {
    const fittedHeight = clamp(this.canvas.contentHeight, minHeight, maxHeight);
    const declarations = [`--content-height: ${size?.height ?? fittedHeight}px`];
    if (size) declarations.push(`width: ${size.width}px`);
    if (size?.height) declarations.push(`height: ${size.height}px`);
    return declarations.join(';');
  }

  private renderVariants(): unknown {
    const { storyId, params, canvas } = this;
    void import('./variants.js');
    if (canvas.controlsOf !== storyId) return nothing;
    return html`<tagbook-variants
      .storyId=${storyId}
      .params=${params}
      .axes=${axesOf(canvas.controls)}
      .editable=${this.panels.includes('modes')}
    ></tagbook-variants>`;
  }

  private renderCanvas(): TemplateResult {
    const { storyId, params, isGrid, canvas } = this;
    const hasModes = this.panels.includes('modes');
    const size = isGrid ? undefined : canvas.viewport;
    const viewport = canvas.controls?.addons.find(({ control }) => control.type === 'viewport');
    const canResize = size && hasModes && viewport && !viewport.isPinned;
    if (canResize) void import('./viewport-handles.js');
    return html`<div part="canvas" class="canvas ${canvas.status} ${size ? 'sized' : ''}">
      <div part="device" class="device ${isGrid ? 'aside' : ''}" style=${this.deviceStyle(size)}>
        <tagbook-frame
          ?lazy=${this.lazy}
          ?fit=${this.fit}
          .label=${this.label}
          .storyId=${storyId}
          .params=${params}
          @canvas-message=${this.onCanvasMessage}
        ></tagbook-frame>
        ${canResize ? html`<tagbook-viewport .size=${size} .key=${viewport.key}></tagbook-viewport>` : nothing}
        <slot name="overlay"></slot>
      </div>
      ${isGrid ? this.renderVariants() : nothing}
    </div>`;
  }

  private renderKnobs(): unknown {
    const { storyId, params, fit } = this;
    const { controls, controlsOf, results } = this.canvas;
    const isEmpty = controls ? !controls.knobs.length && !controls.methods.length && !controls.elements : fit;
    const shown = controls?.elements?.chosen ?? controls;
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
        .knobs=${shown?.knobs ?? []}
        .methods=${shown?.methods ?? []}
        .ownKnobs=${controls?.knobs ?? []}
        .elements=${controls?.elements}
        .isPicking=${!!this.canvas.isPicking}
        .problems=${controls?.problems ?? []}
        .results=${results}
        .rowLimit=${this.lazy ? rowsAtOnce : Infinity}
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
    const unlisted = fromLink.length - maxProblems;
    return html`<div class="notice" role="status">
      ${fromLink.slice(0, maxProblems).map(line)} ${unlisted > 0 ? `And ${unlisted} more.` : nothing}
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
