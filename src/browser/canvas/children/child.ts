import type { ComponentSpec } from '../../../model/registry.js';
import type { DataBuilder } from '../../api/builders/data-builder.js';
import { liveElementOf, type LiveElement } from '../elements/live-element.js';
import type { Input, InputScope } from '../inputs/input.js';
import { makeInputs, slotInput } from '../inputs/make-inputs.js';
import { readSlot, slotNamesOf } from '../mount/slots.js';
import { Target } from '../mount/target.js';
import { OwnChanges } from '../session/own-changes.js';
import { asWritten } from './as-written.js';

/** Choosing an element must not change it, so no builder that makes a value is its default. */
function onRequestOnly(builder: DataBuilder): DataBuilder {
  const keepsValue = builder.id === 'knob' || builder.id === 'readonly';
  return keepsValue ? builder : Object.create(builder, { onlyOnRequest: { value: () => true } });
}

/** The knobs of one element besides the story's own. They outlast the element, which each build makes anew. */
export class Child {
  private readonly all: Input[];
  private readonly live: LiveElement;
  private readonly scope: InputScope;
  private target: Target | undefined;
  private ownChanges: OwnChanges | undefined;
  /** What the story gave each input in the last build. */
  private readonly written = new Map<Input, string | undefined>();
  private hasSettled = false;
  private isLocked: (input: Input) => boolean = () => false;

  constructor(
    readonly spec: ComponentSpec,
    tag: string,
    prefix: string,
    storyScope: InputScope,
  ) {
    this.live = liveElementOf(tag);
    const builders = storyScope.builders.map(onRequestOnly);
    this.scope = { ...storyScope, tag, prefix, builders, keepsValue: () => true };
    // A part is styled by its element's tag, which cannot tell one child from the next.
    this.all = makeInputs(this.scope, { ...spec, customArgs: false, cssParts: [] }, {}, this.live);
  }

  get element(): HTMLElement | undefined {
    return this.target?.element;
  }

  get inputs(): Input[] {
    return this.all.filter((input) => !this.isLocked(input));
  }

  /** Call it before anything is assigned to the element, since what the story gave it is where the knobs start. */
  use(element: HTMLElement, isLocked: (input: Input) => boolean): void {
    this.isLocked = isLocked;
    this.ownChanges = undefined;
    if (element === this.element) return;
    const target = new Target(element, this.live);
    this.target = target;
    this.hasSettled = false;
    const markup = asWritten(element);
    for (const input of this.all) {
      if (input.source.group === 'css') continue;
      const value = input.source.group === 'slot' ? readSlot(markup, input.name) : target.read(input);
      const text = input.encode(value);
      // Otherwise it keeps the start that it took from the settled element.
      if (!this.written.has(input) || this.written.get(input) !== text) input.startAt(value);
      this.written.set(input, text);
    }
  }

  /** Returns whether the element was given anything new. */
  async write(): Promise<boolean> {
    return (await this.target?.apply(this.inputs)) ?? false;
  }

  /** Starts unset knobs at the drawn element's values, and adds the slots that its manifest missed. Once for each element. */
  learn(): boolean {
    const { target, all } = this;
    if (!target || this.hasSettled) return false;
    this.hasSettled = true;
    for (const input of all)
      if (!input.isSet && input.source.group !== 'slot') input.startAt(target.read(input));
    // A parent may set its children's properties as they connect. The link's value is then written again.
    for (const input of all) if (input.isSet && input.source.model) target.accept(input, target.read(input));
    const known = all.filter(({ source }) => source.group === 'slot').map(({ name }) => name);
    for (const name of slotNamesOf(target.element)) {
      if (known.includes(name) || name === 'default') continue;
      const input = slotInput(this.scope, { name }, undefined, !!name);
      input.startAt(readSlot(asWritten(target.element), name));
      all.push(input);
    }
    return true;
  }

  watch(): void {
    const inputs = this.inputs.filter(({ builder }) => !builder?.build);
    this.ownChanges = this.target && new OwnChanges(this.target, inputs);
  }

  /** Parents keep changing their children, so only what is in the link or in view in the panel is followed. */
  takeChanges(isChosen: boolean): [Input, unknown][] {
    const isFollowed = ({ isSet, source: { model } }: Input): boolean =>
      isSet || (isChosen && !!(model?.attribute ?? model?.description));
    const changed = this.ownChanges?.take().filter(([input]) => isFollowed(input)) ?? [];
    for (const [input, value] of changed) this.target?.accept(input, value);
    return changed;
  }
}
