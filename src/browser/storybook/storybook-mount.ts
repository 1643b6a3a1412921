import type { Step } from '../../model/scenarios.js';
import { printValue } from '../base/print-value.js';
import { specsByTag } from '../canvas/elements/library.js';
import type { Input } from '../canvas/inputs/input.js';
import { noteAuthored } from '../canvas/mount/authored.js';
import type { StoryArgs } from '../canvas/mount/story-args.js';
import type { MountOptions, StoryMount } from '../canvas/mount/story-mount.js';
import type { Target } from '../canvas/mount/target.js';
import { payloadOf } from '../canvas/stage/event-payload.js';
import { tidy } from '../canvas/stage/tidy.js';
import { claimFor, type Trace } from '../canvas/traces.js';
import { valueAt, type Combined } from './annotations.js';
import { liveElementIfDefined } from './arg-inputs.js';
import { channel } from './channel.js';
import { renderDecorated } from './decorate.js';
import type { Globals } from './globals.js';
import { HookState } from './hook-state.js';
import { ManifestKnobs } from './manifest-knobs.js';
import { followLinksIn, isOnDocsPage } from './navigate.js';
import { StoryPage } from './page.js';
import { beforeEachStory, running, type RunningStory } from './running-story.js';
import { argsToRender, impliedActions, isMet } from './story-args.js';
import { drawsItself, loadTestTools, testContext } from './test-tools.js';
import type { Cleanup, StoryContext, StoryEntry, Values } from './types.js';

/** Authors give a story room on its docs page for what opens over it. */
function heightInDocs({ parameters }: Combined): string {
  const { height, iframeHeight } = Object(valueAt(parameters, 'docs.story')) as Values;
  const given = height ?? iframeHeight ?? '';
  return typeof given === 'number' ? `${given}px` : String(given);
}

/** Runs a story as Storybook does: loaders, `beforeEach`, decorators and render, effects, then `play`. */
export class StorybookMount implements StoryMount, RunningStory {
  readonly hasTemplate = false;
  play: StoryMount['play'];
  private readonly page = new StoryPage();
  private readonly hooks = new HookState();
  /** Args that have no knob: actions, and what the story has added with `updateArgs`. */
  private readonly unlisted: Values;
  private readonly manifestKnobs: ManifestKnobs;
  /** What `beforeEach` and effects have added to the page. They do not run again for each drawing. */
  private readonly kept = new Set<Trace>();
  private loaded: Values = {};
  private drawnWith = '';
  private isOutdated = false;

  constructor(
    private readonly story: Combined,
    private readonly entry: StoryEntry,
    private readonly globals: Globals,
    private readonly options: MountOptions,
  ) {
    this.unlisted = impliedActions(story);
    const own = options.inputs.filter(
      ({ name, source }) => source.group === 'arg' && Object.hasOwn(story.argTypes, name),
    );
    this.manifestKnobs = new ManifestKnobs(options, own);
    for (const input of own) this.watchCondition(input);
  }

  get id(): string {
    return this.entry.id;
  }

  get targets(): Target[] {
    const { target } = this.manifestKnobs;
    return target ? [target] : [];
  }

  get subject(): HTMLElement | undefined {
    return this.manifestKnobs.target?.element;
  }

  private get rawArgs(): Values {
    const set = this.options.inputs.filter(({ isSet, source }) => isSet && source.group === 'arg');
    return { ...Object.fromEntries(set.map(({ name, value }) => [name, value])), ...this.unlisted };
  }

  get args(): StoryArgs {
    return argsToRender(this.rawArgs, this.story, this.globalValues) as StoryArgs;
  }

  private get globalValues(): Values {
    return this.globals.values(this.options.modes.values);
  }

  /** Every arg of the story's has a knob, and one with `if` has it only while that holds. */
  private watchCondition(input: Input): void {
    const { options } = input.source;
    const condition = this.story.argTypes[input.name]?.if;
    input.isUsed = true;
    if (!condition || !options || Object.getOwnPropertyDescriptor(options, 'hidden')?.value) return;
    Object.defineProperty(options, 'hidden', {
      get: () => !isMet(condition, this.rawArgs, this.globalValues),
    });
  }

  private context(): StoryContext {
    const { story, entry, page, loaded } = this;
    const context: StoryContext = {
      ...entry,
      componentId: this.options.component.spec.id,
      kind: entry.title,
      story: entry.name,
      component: story.component,
      initialArgs: story.args,
      argTypes: story.argTypes,
      parameters: story.parameters,
      globals: this.globalValues,
      storyGlobals: story.globals,
      loaded,
      canvasElement: page.root,
      viewMode: isOnDocsPage() ? 'docs' : 'story',
      abortSignal: this.options.context.signal,
      originalStoryFn: story.render,
      ...testContext(page.root, this.args),
    };
    return Object.assign(context, { context });
  }

  async build(): Promise<void> {
    const { story, options } = this;
    const isPlayed = story.play && (!isOnDocsPage() || valueAt(story.parameters, 'docs.story.autoplay'));
    if (isPlayed) this.play = (onStep) => this.playOnce(onStep);
    await Promise.all([this.page.load(), isPlayed && loadTestTools()]);
    running.story = this;
    options.context.onCleanup(() => {
      if (running.story === this) running.story = undefined;
      this.hooks.end();
      this.page.close();
    });
    for (const prepare of beforeEachStory) prepare(story);
    await this.runLoaders();
    const endClaim = claimFor(this.kept);
    for (const hook of story.beforeEach) {
      const cleanup = await hook(this.context());
      if (typeof cleanup === 'function') options.context.onCleanup(cleanup as Cleanup);
    }
    endClaim();
  }

  private async runLoaders(): Promise<void> {
    for (const loaders of this.story.loaders) {
      const results = await Promise.all(loaders.map((loader) => loader(this.context())));
      this.loaded = Object.assign({}, this.loaded, ...results) as Values;
    }
  }

  async attach(stage: HTMLElement): Promise<void> {
    this.page.open(stage, this.story.parameters.layout);
    followLinksIn(this.page.root);
    if (isOnDocsPage()) this.page.root.style.minHeight = heightInDocs(this.story);
    this.page.root.toggleAttribute('data-playing', !!this.play);
    if (this.play && drawsItself(this.story.play)) return;
    await this.draw();
    if (!this.play) await this.finish();
  }

  /** A change of a mode that is no global, such as zoom, draws nothing again. */
  async update(): Promise<boolean> {
    if (this.state() === this.drawnWith && !this.isOutdated) return true;
    if (!this.page.drawsInPlace && !this.isOutdated)
      await tidy.beforeBuild(this.page.root, this.options.context.signal, this.kept);
    await this.runLoaders();
    await this.draw();
    return true;
  }

  private state(): string {
    const texts = this.options.inputs.map(({ text, isSet, builder, value }) => [
      text,
      isSet,
      builder?.id,
      value === null,
    ]);
    return JSON.stringify(texts) + printValue(this.globalValues);
  }

  private async draw(context = this.context()): Promise<void> {
    this.drawnWith = this.state();
    this.isOutdated = false;
    const content = renderDecorated(this.story, this.hooks, context);
    if (content instanceof Element) this.noteMade(content);
    const drawn = this.page.draw(content);
    noteAuthored(this.page.root.querySelectorAll('*'));
    await drawn;
    await this.applyInputs();
    const endClaim = claimFor(this.kept);
    this.hooks.runEffects();
    endClaim();
  }

  /** What a render function assigned to its nodes can be told from their own doing only before they connect. */
  private noteMade(root: Element): void {
    const { spec } = this.options.component;
    if (spec.tag && liveElementIfDefined(spec.tag)) specsByTag.set(spec.tag, spec);
    noteAuthored([root, ...root.querySelectorAll('*')], true);
  }

  applyInputs(): Promise<void> {
    return this.manifestKnobs.applyIn(this.page.root);
  }

  ownNodes(): Node[] {
    return this.page.nodes;
  }

  private async playOnce(onStep: (step: Step) => void): Promise<void> {
    const { root } = this.page;
    this.play = undefined;
    const { signal, onCleanup } = this.options.context;
    root.dataset.playing = '';
    try {
      const { runPlay } = await loadTestTools();
      const context = this.context();
      const play = async (): Promise<void> => {
        await this.story.play?.(context);
        await this.finish();
      };
      await runPlay(play, { context, signal, onStep, onCleanup, draw: () => this.draw(context) });
    } finally {
      delete root.dataset.playing;
    }
  }

  private async finish(): Promise<void> {
    for (const hook of this.story.afterEach) await hook(this.context());
    channel.emit('storyRendered', this.id);
  }

  log(name: string, values: unknown[]): void {
    const [first] = values;
    const only = first instanceof Event ? payloadOf(first) : first;
    const shown = values.length > 1 ? values : only;
    const detail = shown === undefined || shown === null ? undefined : printValue(shown);
    this.options.report({
      type: 'event',
      event: { name, time: Date.now(), detail, isCall: !(first instanceof Event) },
    });
  }

  updateArgs(values: Values): void {
    const changed: [Input, unknown][] = [];
    for (const [name, value] of Object.entries(values)) {
      const input = this.options.inputs.find((each) => each.name === name && each.source.group === 'arg');
      if (Object.is(this.rawArgs[name], value) && value !== Object(value)) continue;
      this.isOutdated = true;
      if (input) changed.push([input, value]);
      else this.unlisted[name] = value;
    }
    if (this.isOutdated) this.options.update(changed);
  }

  resetArgs(names = Object.keys(this.rawArgs)): void {
    const starts = { ...impliedActions(this.story), ...this.story.args };
    this.updateArgs(Object.fromEntries(names.map((name) => [name, starts[name]])));
  }

  updateGlobals(values: Values): void {
    this.options.changeParams(this.globals.changesFor(values));
  }

  redraw(): void {
    this.isOutdated = true;
    this.options.update([]);
  }
}
