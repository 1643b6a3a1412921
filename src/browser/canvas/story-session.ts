import type { KnobView } from '../../model/controls.js';
import type { Problem, Report } from '../../model/messages.js';
import { keepStateKey, withChanges, type ParamChanges, type Params } from '../../model/route.js';
import type { AnyStory } from '../story/story.js';
import { makeContext, modesOf, type OwnedContext } from './context.js';
import type { Input } from './input.js';
import type { LoadedComponent } from './library.js';
import { liveElementOf, type LiveElement } from './live-element.js';
import { makeInputs, slotInput } from './make-inputs.js';
import { Mount } from './mount.js';
import { changesFor, OwnChanges } from './own-changes.js';
import { resolveInputs, unknownKeys } from './resolve-inputs.js';
import { settle } from './settle.js';
import { slotNamesOf } from './slots.js';

export interface SessionHost {
  stage: HTMLElement;
  report(report: Report): void;
  /** Asks for another render with these params, in place where that is possible. */
  refresh(params: Params): void;
}

function withDefaults(story: AnyStory, defaults: AnyStory = {}): AnyStory {
  const merged = { ...defaults, ...story };
  for (const key of ['args', 'slots', 'css', 'events', 'modes'] as const) {
    Object.assign(merged, { [key]: { ...defaults[key], ...story[key] } });
  }
  return merged;
}

/** A story for as long as it is on the canvas, through any number of knob changes. */
export class StorySession {
  readonly story: AnyStory;
  readonly inputs: Input[];
  mount: Mount | undefined;
  params: Params = {};
  private readonly live: LiveElement | undefined;
  private owned: OwnedContext | undefined;
  private problems: Problem[] = [];
  private ownChanges: OwnChanges | undefined;

  constructor(
    readonly component: LoadedComponent,
    readonly entry: LoadedComponent['stories'][number],
    private readonly host: SessionHost,
  ) {
    const { tag } = component.spec;
    // An element's own example is complete as it is.
    this.story = withDefaults(entry.story, entry.story.markup === undefined ? component.defaults : undefined);
    this.live = tag ? liveElementOf(tag) : undefined;
    this.inputs = makeInputs(component.spec, this.story, this.live);
  }

  get keepState(): boolean {
    const chosen = this.params[keepStateKey];
    return chosen ? chosen === 'true' : (this.story.keepState ?? this.component.preview.keepState ?? false);
  }

  /** `signal` aborts when a later render has taken over. */
  async render(params: Params, inPlace: boolean, signal: AbortSignal): Promise<void> {
    this.params = params;
    this.ownChanges = undefined;
    const modes = modesOf(this.story.modes, params);
    const { mount, owned } = this;
    const mayUpdate =
      (inPlace || this.keepState) && JSON.stringify(modes) === JSON.stringify(owned?.context.modes);
    let isUpdated = false;
    if (mount && owned && mayUpdate) {
      this.problems = await resolveInputs(this.inputs, this.linkParams, owned.context);
      isUpdated = await mount.update(this.host.stage);
    }
    signal.throwIfAborted();
    if (!isUpdated)
      await this.remount(makeContext({ id: this.entry.id, name: this.entry.name }, modes), signal);
    await settle(this.host.stage);
    signal.throwIfAborted();
    await this.learnFromElement(signal, !isUpdated);
  }

  private get linkParams(): Params {
    return this.story.controls === false ? {} : this.params;
  }

  private async remount(owned: OwnedContext, signal: AbortSignal): Promise<void> {
    const { component, story, live, inputs } = this;
    const { context } = owned;
    // The last build cleans up first, so that a mock is gone before it is installed again.
    const cleanedUp = this.dispose();
    this.owned = owned;
    await cleanedUp;
    this.problems = await resolveInputs(inputs, this.linkParams, context);
    signal.throwIfAborted();
    const update = (input: Input, value: unknown): void => {
      if (!context.signal.aborted) this.change([[input, value]]);
    };
    const mount = new Mount({ component, story, live, inputs, context, update });
    await mount.build();
    signal.throwIfAborted();
    this.mount = mount;
    this.host.stage.replaceChildren(mount.fragment);
  }

  private async learnFromElement(signal: AbortSignal, isFresh: boolean): Promise<void> {
    const target = this.mount?.targets[0];
    if (!target || !this.owned) return;
    const known = new Set(
      this.inputs.filter(({ source }) => source.group === 'slot').map(({ name }) => name),
    );
    const found = slotNamesOf(target.element)
      .filter((name) => !known.has(name) && name !== 'default')
      .map((name) => slotInput({ name }, name ? undefined : this.story.sampleText, !!name));
    if (found.length) {
      if (this.story.markup || this.story.builder) {
        for (const input of found) input.startAt(target.read(input));
      }
      this.inputs.push(...found);
      this.problems.push(...(await resolveInputs(found, this.linkParams, this.owned.context)));
      await this.mount?.applyInputs(this.host.stage);
      await settle(this.host.stage);
      signal.throwIfAborted();
    }
    if (this.component.spec.customArgs) return;
    for (const input of isFresh ? this.inputs : []) {
      if (!input.isSet && input.source.group !== 'slot' && target.follows(input))
        input.startAt(target.read(input));
    }
    this.ownChanges = new OwnChanges(target, this.inputs);
  }

  /** Passes on what the element has changed by itself. */
  followElement(): void {
    const changed = this.ownChanges?.take() ?? [];
    for (const [input, value] of changed) this.mount?.targets[0]?.accept(input, value);
    if (changed.length) this.change(changed, true);
  }

  private change(values: [Input, unknown][], isByElement = false): void {
    let changes: ParamChanges = {};
    for (const [input, value] of values) {
      const own = this.story.controls === false ? undefined : changesFor(input, value, this.params);
      if (!own && isByElement) continue;
      input.updated = own ? undefined : { value };
      // Kept as it is, so that the element is not handed a decoded copy of its own object.
      Object.assign(input, { value, isSet: true, text: own?.[input.key] ?? undefined });
      changes = { ...changes, ...own };
    }
    this.params = withChanges(this.params, changes);
    this.host.report({ type: 'params', changes });
    // Markup that is not a Lit template could only follow the element by replacing it.
    if (!isByElement || this.mount?.hasTemplate) this.host.refresh(this.params);
  }

  /** The knobs that would do something, and what was wrong with the link. */
  describe(): { knobs: KnobView[]; problems: Problem[] } {
    const takesAll = !this.mount || this.mount.targets.length > 0;
    const isShown = ({ source, isUsed }: Input): boolean =>
      !source.options?.hidden && (takesAll || isUsed || (source.group === 'arg' && !!source.given));
    const inputs = this.story.controls === false ? [] : this.inputs;
    return {
      knobs: inputs.filter(isShown).flatMap((input) => input.view() ?? []),
      problems: [...this.problems, ...unknownKeys(inputs, this.params)],
    };
  }

  /** Puts the last good text back into the link for each knob whose new text was refused. */
  dropRefusedText(): void {
    const changes = Object.fromEntries(
      this.problems.map(({ key }) => [key, this.inputs.find((input) => input.key === key)?.text ?? null]),
    );
    if (!this.problems.length) return;
    this.params = withChanges(this.params, changes);
    this.host.report({ type: 'params', changes });
  }

  async dispose(): Promise<void> {
    const { owned } = this;
    this.owned = this.mount = this.ownChanges = undefined;
    await owned?.dispose();
  }
}
