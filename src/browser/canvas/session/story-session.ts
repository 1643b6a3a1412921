import type { Problem, Report } from '../../../model/messages.js';
import {
  keepStateKey,
  modeParams,
  sameParams,
  withChanges,
  type ParamChanges,
  type Params,
} from '../../../model/route.js';
import { builtInBuilders } from '../../api/builders/built-in-builders.js';
import { channel } from '../../api/builders/channel.js';
import type { StoryContext } from '../../api/story/context.js';
import type { AnyStory } from '../../api/story/story.js';
import type { LoadedComponent } from '../elements/library.js';
import { liveElementOf, type LiveElement } from '../elements/live-element.js';
import type { Input, InputScope } from '../inputs/input.js';
import { makeInputs, slotInput } from '../inputs/make-inputs.js';
import { resolveInputs } from '../inputs/resolve-inputs.js';
import type { CanvasModes } from '../modes.js';
import type { CanvasStory } from '../mount/adapter.js';
import { Mount } from '../mount/mount.js';
import { slotNamesOf } from '../mount/slots.js';
import type { StoryMount } from '../mount/story-mount.js';
import type { Target } from '../mount/target.js';
import { settle } from '../stage/settle.js';
import type { ChildKnobs } from './child-knobs.js';
import { tidy } from '../stage/tidy.js';
import { makeContext, type OwnedContext } from './context.js';
import { takeValues } from './link-keeping.js';
import { OwnChanges } from './own-changes.js';
import type { AnyScenario } from './scenarios.js';

export interface SessionHost {
  stage: HTMLElement;
  modes: CanvasModes;
  report(report: Report): void;
  log: InputScope['log'];
  /** Asks for another render with these params, in place where that is possible. */
  refresh(params: Params): void;
}

function withDefaults(story: CanvasStory, defaults: AnyStory = {}): CanvasStory {
  const merged = { ...defaults, ...story };
  for (const key of ['args', 'slots', 'css', 'events', 'modes'] as const) {
    Object.assign(merged, { [key]: { ...defaults[key], ...story[key] } });
  }
  return merged;
}

function differInModesOnly(a: Params, b: Params): boolean {
  return sameParams({ ...a, ...modeParams(b) }, { ...modeParams(a), ...b });
}

/** A story for as long as it is on the canvas, through any number of knob changes. */
export class StorySession {
  readonly story: CanvasStory;
  readonly inputs: Input[];
  readonly scenario: AnyScenario | undefined;
  mount: StoryMount | undefined;
  params: Params = {};
  /** The link's texts that the story's own knobs have refused. */
  problems: Problem[] = [];
  /** What the element threw in this render, and may have got over. */
  tolerated: TypeError | undefined;
  /** The elements of the present build, before any of them connected. */
  made: Element[] = [];
  /** The knobs of the story's other elements, once a link or a person has asked for them. */
  children: ChildKnobs | undefined;
  readonly scope: InputScope;
  private readonly live: LiveElement | undefined;
  private readonly left = new AbortController();
  private owned: OwnedContext | undefined;
  /** The params that the DOM is known to agree with. */
  private shown: Params | undefined;
  private ownChanges: OwnChanges | undefined;

  constructor(
    readonly component: LoadedComponent,
    readonly entry: { id: string; name: string; story: CanvasStory },
    underScenario: ((story: AnyStory) => [AnyStory, AnyScenario]) | undefined,
    private readonly host: SessionHost,
  ) {
    const { tag } = component.spec;
    const { adapter, markup } = entry.story;
    // The file's `defaults` apply to its own stories, and not to an element's examples.
    const isWritten = markup === undefined && !adapter;
    this.story = withDefaults(entry.story, isWritten ? component.defaults : undefined);
    if (underScenario) [this.story, this.scenario] = underScenario(this.story);
    this.live = tag && !adapter ? liveElementOf(tag) : undefined;
    const builders = [...(component.preview.builders ?? []), ...builtInBuilders];
    const changed = (input: Input): void => this.change([[input, input.value]], true);
    this.scope = {
      tag,
      builders,
      keepsValue: this.keepsValue,
      log: host.log,
      changed,
      signal: this.left.signal,
    };
    this.inputs =
      adapter?.makeInputs(this.scope, component.spec) ??
      makeInputs(this.scope, component.spec, this.story, this.live);
    channel.onPublish = (key, value) =>
      this.change(
        this.inputs.filter(({ source }) => source.subscribes === key).map((input) => [input, value]),
      );
  }

  get keepState(): boolean {
    const chosen = this.params[keepStateKey];
    return chosen ? chosen === 'true' : (this.story.keepState ?? this.component.preview.keepState ?? false);
  }

  /** What an author wrote counts, in `args` or as an attribute. A generated story's values are only guesses. */
  private readonly keepsValue: InputScope['keepsValue'] = ({ attribute = '' }, isGiven) => {
    const { markup = '', foundSlots } = this.story;
    const written = new DOMParser().parseFromString(markup, 'text/html');
    const [own] = written.getElementsByTagName(this.component.spec.tag ?? '');
    return !foundSlots && (isGiven || !!own?.hasAttribute(attribute));
  };

  /** Whether the story stays on the stage although an element of it threw. */
  readonly tolerates = (error: unknown): boolean => {
    if (this.story.adapter) return true;
    // A generated story may lack a child or a parent that its element reaches for, which gives a TypeError.
    if (!this.story.foundSlots || !(error instanceof TypeError)) return false;
    this.tolerated ??= error;
    return true;
  };

  /** `signal` aborts when a later render has taken over. */
  async render(given: Params, inPlace: boolean, signal: AbortSignal): Promise<void> {
    const params = this.translated(given);
    const onlyModesChanged = !!this.shown && differInModesOnly(this.shown, params);
    this.params = params;
    this.ownChanges = undefined;
    this.tolerated = undefined;
    // `shown` outlasts a change of mode, so that a second change during this render keeps the element too.
    if (!onlyModesChanged || inPlace) this.shown = undefined;
    const { modes } = this.host;
    const namesChild = Object.keys(this.linkParams).some((key) => key.startsWith('child.'));
    if (namesChild && !this.story.adapter) await (await this.loadChildren()).defineLinked();
    signal.throwIfAborted();
    await modes.apply(this.story.modes ?? {}, params);
    signal.throwIfAborted();

    const keepsElement = inPlace || onlyModesChanged;
    const isUpdated =
      (keepsElement || this.keepState) && (await this.update(onlyModesChanged && !inPlace, signal));
    signal.throwIfAborted();
    if (!isUpdated)
      await this.remount(makeContext({ id: this.entry.id, name: this.entry.name }, modes), signal);
    // An element that stayed is watched at once, as a person may be typing in it. A new one is left to settle first.
    const stayed = isUpdated && keepsElement ? this.watchElement() : undefined;
    do await settle(this.host.stage, this.tolerates);
    while (!this.story.adapter && (await this.component.defineElementsIn(this.host.stage)));
    signal.throwIfAborted();
    await this.learnFromElement(signal, !isUpdated);
    await this.learnChildren(signal);
    this.ownChanges = stayed ?? this.watchElement();
    await modes.afterRender();
    signal.throwIfAborted();
    this.shown = this.params;
  }

  private translated(params: Params): Params {
    const changes = this.story.adapter?.translate(params, this.inputs) ?? {};
    if (Object.keys(changes).length) this.host.report({ type: 'params', changes });
    return withChanges(params, changes);
  }

  /** Gives the present build the link's values. Returns false when only a new build can show them. */
  private async update(hasSameValues: boolean, signal: AbortSignal): Promise<boolean> {
    const { mount, owned } = this;
    if (!mount || !owned || owned.isStale()) return false;
    this.problems = await resolveInputs(this.inputs, this.linkParams, owned.context, signal);
    // An adapted story reads the modes itself.
    return (hasSameValues && !this.story.adapter) || mount.update(this.host.stage);
  }

  private get linkParams(): Params {
    return this.story.controls === false ? {} : this.params;
  }

  private async remount(owned: OwnedContext, signal: AbortSignal): Promise<void> {
    const { component, story, live, inputs } = this;
    const { context } = owned;
    this.shown = undefined;
    // The last build cleans up first, so that a mock is gone before it is installed again.
    const cleanedUp = this.unmount();
    this.owned = owned;
    await cleanedUp;
    signal.throwIfAborted();
    await tidy.beforeBuild(this.host.stage, signal);
    this.problems = await resolveInputs(inputs, this.linkParams, context, signal);
    signal.throwIfAborted();
    const { modes, report, stage } = this.host;
    const update = (values: [Input, unknown][]): void => {
      if (!context.signal.aborted) this.change(values);
    };
    const changeParams = (changes: ParamChanges): void => {
      report({ type: 'params', changes });
      this.host.refresh(withChanges(this.params, changes));
    };
    const options = { component, story, live, inputs, context, modes, report, update, changeParams };
    const mount = story.adapter?.mount(options) ?? new Mount(options);
    await mount.build();
    signal.throwIfAborted();
    const root = story.adapter ? undefined : (mount.ownNodes()[0]?.getRootNode() as ParentNode | undefined);
    this.made = [...(root?.querySelectorAll('*') ?? [])];
    if (root) await this.children?.apply(root, mount, context, signal);
    signal.throwIfAborted();
    this.mount = mount;
    await mount.attach(stage);
  }

  async loadChildren(): Promise<ChildKnobs> {
    this.children ??= (await import('../children/children.js')).childrenOf(this);
    return this.children;
  }

  async learnChildren(signal?: AbortSignal): Promise<void> {
    const { mount, owned, children } = this;
    if (mount && owned) await children?.learn(this.host.stage, mount, owned.context, signal);
  }

  /** Adds knobs for the slots that the manifest missed, and starts unset knobs at the element's own values. */
  private async learnFromElement(signal: AbortSignal, isFresh: boolean): Promise<void> {
    const target = this.mount?.targets[0];
    if (!target || !this.owned) return;
    if (!this.story.adapter) await this.addFoundSlots(target, this.owned.context, signal);
    if (this.component.spec.customArgs || !isFresh) return;
    for (const input of this.inputs) {
      if (!input.isSet && input.source.group !== 'slot' && target.follows(input))
        input.startAt(target.read(input));
    }
  }

  private async addFoundSlots(target: Target, context: StoryContext, signal: AbortSignal): Promise<void> {
    const known = new Set(
      this.inputs.filter(({ source }) => source.group === 'slot').map(({ name }) => name),
    );
    // Sample text must not cover what the element puts in its slot by itself.
    const hasFallback = target.element.shadowRoot?.querySelector('slot:not([name])')?.textContent?.trim();
    const found = slotNamesOf(target.element)
      .filter((name) => !known.has(name) && name !== 'default')
      .map((name) => {
        const sample = !name && hasFallback ? undefined : this.story.foundSlots?.[name || 'default'];
        return slotInput(this.scope, { name }, sample, !!name && !sample);
      });
    if (found.length) {
      if (this.story.markup || this.story.builder) {
        for (const input of found) if (!input.source.given) input.startAt(target.read(input));
      }
      this.inputs.push(...found);
      this.problems.push(...(await resolveInputs(found, this.linkParams, context, signal)));
      await this.mount?.applyInputs(this.host.stage);
      await settle(this.host.stage, this.tolerates);
      signal.throwIfAborted();
    }
  }

  private watchElement(): OwnChanges | undefined {
    const areElementsArgs = !this.component.spec.customArgs && !this.story.adapter;
    const target = areElementsArgs ? this.mount?.targets[0] : undefined;
    const inputs = this.inputs.filter(({ builder }) => !builder?.build);
    return target && new OwnChanges(target, inputs);
  }

  /** Passes on what the element has changed by itself. */
  followElement(): void {
    const changed = this.ownChanges?.take() ?? [];
    for (const [input, value] of changed) this.mount?.targets[0]?.accept(input, value);
    changed.push(...(this.children?.takeChanges() ?? []));
    if (changed.length) this.change(changed, true);
  }

  private change(values: [Input, unknown][], isByElement = false): void {
    const changes = takeValues(this, values, isByElement);
    this.params = withChanges(this.params, changes);
    if (isByElement) this.shown &&= this.params;
    this.host.report({ type: 'params', changes });
    // After the element's own change only a Lit template is drawn again: other markup would replace the element.
    if (!isByElement || this.mount?.hasTemplate) this.host.refresh(this.params);
  }

  /** The inputs that knobs and links can reach. */
  get openInputs(): Input[] {
    return this.story.controls === false ? [] : this.inputs;
  }

  async dispose(): Promise<void> {
    this.left.abort();
    await this.unmount();
  }

  async unmount(): Promise<void> {
    const { owned } = this;
    this.owned = undefined;
    this.mount = undefined;
    this.ownChanges = undefined;
    await owned?.cleanups.run();
  }
}
