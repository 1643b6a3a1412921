import { opensAttribute, startAttribute } from '../../../model/samples.js';
import type { SpreadReceiver } from '../../api/story/spread.js';
import type { Renderable, StoryPlaceholder } from '../../api/story/story.js';
import { tagOf } from '../../base/tag-of.js';
import type { Input } from '../inputs/input.js';
import type { CanvasStory } from './adapter.js';
import { noteAuthored } from './authored.js';
import { findPlaceholder, isTemplate, makePlaceholder, renderBefore } from './renderable.js';
import { makeStoryArgs, type StoryArgs } from './story-args.js';
import type { MountOptions, StoryMount } from './story-mount.js';
import { Target } from './target.js';

const spreadAttribute = 'data-tagbook-spread';
/** Loaded when a part is first styled. */
let parts: typeof import('./parts.js') | undefined;

type Values = Record<string, unknown>;
type Wrapper = (story: StoryPlaceholder) => Renderable | void | Promise<Renderable | void>;

/** Makes a story's DOM off the page, so that it can replace the last build without a flash. */
export class Mount implements StoryMount {
  private readonly fragment = new DocumentFragment();
  readonly args: StoryArgs;
  targets: Target[] = [];
  subject: HTMLElement | undefined;
  private anchor: ChildNode = this.fragment.appendChild(new Comment());
  /** The story's own nodes lie between this and `anchor`. */
  private readonly start: ChildNode = new Text();
  private content: Renderable | undefined;
  private spreads = new Map<Element, Values>();
  private spreadsInMarkup: Values[] = [];

  constructor(private readonly options: MountOptions) {
    const receiver: SpreadReceiver = {
      onElement: (element, values) => this.spreads.set(element, values),
      inMarkup: (values) => `${spreadAttribute}="${this.spreadsInMarkup.push(values) - 1}"`,
    };
    this.args = makeStoryArgs(options.inputs, receiver, (input, value) => options.update([[input, value]]));
  }

  get hasTemplate(): boolean {
    return isTemplate(this.content);
  }

  ownNodes(): Node[] {
    const siblings: Node[] = [...(this.anchor.parentNode?.childNodes ?? [])];
    return siblings.slice(siblings.indexOf(this.start) + 1, siblings.indexOf(this.anchor));
  }

  async build(): Promise<void> {
    const { component, story, context, inputs, modes, live } = this.options;
    for (const addon of modes.addons)
      if (addon.wrap) await this.wrap((inner) => addon.wrap?.(inner, modes.values[addon.id], context));
    await this.wrap((inner) => component.preview.setup?.(inner, context));
    // Inherits from the context: copying it would read every mode, and rebuild the story whenever one changes.
    await this.wrap((inner) => story.setup?.(inner, Object.create(context, { args: { value: this.args } })));
    const container = this.anchor.parentNode as ParentNode;
    const wrappers = new Set(container.querySelectorAll('*'));
    this.anchor.before(this.start);
    await this.render(this.makeContent());

    const own = [...container.querySelectorAll<HTMLElement>('*')].filter((element) => !wrappers.has(element));
    for (const element of own.filter((candidate) => candidate.hasAttribute(spreadAttribute))) {
      this.spreads.set(element, this.spreadsInMarkup[Number(element.getAttribute(spreadAttribute))] ?? {});
      element.removeAttribute(spreadAttribute);
    }
    await component.defineElementsIn(this.fragment);
    customElements.upgrade(this.fragment);
    for (const element of own) live?.markBuiltIn(element);
    noteAuthored(own, !!story.builder);
    const tagged = own.find((element) => tagOf(element) === component.spec.tag);
    if (tagged && !story.builder) this.spreads.set(tagged, this.args);
    this.collectTargets();
    this.subject = this.targets[0]?.element ?? tagged;
    if (story.markup || story.builder) this.startFromMarkup(inputs);
    await this.applyInputs(this.fragment);
    for (const [type, listener] of Object.entries(story.events ?? {})) {
      const sources = this.subject
        ? [this.subject]
        : own.filter((element) => element.parentNode === container);
      for (const source of sources) source.addEventListener(type, (event) => listener?.(event, this.args));
    }
  }

  async attach(stage: HTMLElement): Promise<void> {
    if ((this.options.story as CanvasStory).isAnchored) stage.dataset.width ??= 'fit';
    stage.replaceChildren(this.fragment);
    if (stage.querySelector(`[${opensAttribute}],[${startAttribute}]`))
      await (await import('./triggers.js')).wireTriggers(stage, this.options);
  }

  async update(root: ParentNode): Promise<boolean> {
    if (this.options.story.builder) {
      // A builder that makes nodes is not called again, so only `spread` can reach its elements.
      const isUpToDate =
        this.content instanceof Node ? this.targets.length > 0 : await this.callBuilderAgain(root);
      if (!isUpToDate) return false;
    }
    await this.applyInputs(root);
    return true;
  }

  /** A Lit template is updated in place. An HTML string must be the same as before. */
  private async callBuilderAgain(root: ParentNode): Promise<boolean> {
    const previous = this.content;
    this.spreadsInMarkup = [];
    const content = this.makeContent();
    if (isTemplate(content) && isTemplate(previous)) {
      const before = new Set(root.querySelectorAll('*'));
      this.spreads = new Map();
      await this.render(content);
      noteAuthored([...root.querySelectorAll('*')].filter((element) => !before.has(element)));
    } else if (content !== previous || this.spreadsInMarkup.some((values) => values !== this.args)) {
      return false;
    }
    this.collectTargets();
    return true;
  }

  async applyInputs(root: ParentNode): Promise<void> {
    const { inputs, component } = this.options;
    for (const target of this.targets) await target.apply(inputs);
    const styled = inputs.filter(({ source, isSet }) => source.group === 'part' && isSet);
    if (styled.length) parts ??= await import('./parts.js');
    parts?.styleParts(component.spec.tag, styled);
    await component.defineElementsIn(root);
  }

  private async wrap(wrapper: Wrapper): Promise<void> {
    const placeholder = makePlaceholder();
    const content = await wrapper(placeholder);
    if (content === undefined || content === placeholder) return;
    await this.renderAtAnchor(content);
    const anchor = findPlaceholder(placeholder, this.fragment);
    if (!anchor) throw (await import('../mistakes.js')).storyLeftOut();
    this.anchor = anchor;
  }

  private makeContent(): Renderable {
    const { story, component, context } = this.options;
    const { tag, customArgs } = component.spec;
    if (story.builder) return story.builder(this.args, context);
    if (story.markup !== undefined) return story.markup;
    if (!tag || customArgs)
      throw new Error('A story with MetaWithArgs needs a builder, its own or from `defaults`.');
    return new (customElements.get(tag) as CustomElementConstructor)();
  }

  private async render(content: Renderable): Promise<void> {
    this.content = content;
    await this.renderAtAnchor(content);
  }

  private async renderAtAnchor(content: Renderable): Promise<void> {
    const isFirst = !('_$litPart$' in this.anchor);
    const part = await renderBefore(this.anchor, content);
    if (part && isFirst) this.options.context.onCleanup(() => part.setConnected(false));
  }

  private collectTargets(): void {
    const { live, inputs, component } = this.options;
    const args = inputs.filter((input) => input.source.group === 'arg');
    this.targets = [...this.spreads].map(([element, values]) => {
      const isOwnKind = tagOf(element) === live?.tag && !component.spec.customArgs;
      const target =
        this.targets.find((known) => known.element === element) ??
        new Target(element as HTMLElement, isOwnKind ? live : undefined);
      const copied = values === this.args ? [] : args;
      target.omitted = new Set(copied.filter(({ name }) => !(name in values)).map(({ name }) => name));
      target.overrides = new Map(
        copied
          .filter(({ name, value }) => !Object.is(values[name], value))
          .map(({ name }) => [name, values[name]]),
      );
      return target;
    });
  }

  /** Attributes and children in the markup are where the knobs start, so read them before anything is assigned. */
  private startFromMarkup(inputs: Input[]): void {
    const [target] = this.targets;
    for (const input of inputs) {
      if (!target || input.source.given || input.source.group === 'css' || !target.follows(input)) continue;
      const value = target.read(input);
      if (value !== undefined) input.startAt(value);
    }
  }
}
