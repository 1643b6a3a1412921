import type { Renderable } from '../../api/story/story.js';
import type { LiveElement } from '../elements/live-element.js';
import type { Input } from '../inputs/input.js';
import { fillSlot, nodesBySlot, readSlot, type SlotNodes } from './slots.js';

/** An element that takes the story's inputs. It remembers what it was given, so an update writes only changes. */
export class Target {
  /** Args that `spread({ ...args, … })` changed or left out for this element. */
  overrides = new Map<string, unknown>();
  omitted = new Set<string>();
  private readonly written = new Map<Input, unknown>();
  private readonly filled: SlotNodes;

  constructor(
    readonly element: HTMLElement,
    private readonly live: LiveElement | undefined,
  ) {
    this.filled = nodesBySlot(element);
  }

  follows(input: Input): boolean {
    return input.source.group !== 'arg' || !(this.overrides.has(input.name) || this.omitted.has(input.name));
  }

  read(input: Input): unknown {
    const { group, model } = input.source;
    if (model) return this.live?.read(this.element, model);
    if (group === 'slot') return readSlot(this.element, input.name);
    if (group === 'part') return '';
    return getComputedStyle(this.element).getPropertyValue(input.name).trim() || input.start;
  }

  /** Notes a value that the element took by itself, so that it is not assigned back. */
  accept(input: Input, value: unknown): void {
    this.written.set(input, value);
  }

  /** Returns whether anything had to be written. */
  async apply(inputs: readonly Input[]): Promise<boolean> {
    let hasWritten = false;
    for (const input of inputs) {
      const isArg = input.source.group === 'arg';
      if (input.source.group === 'part' || (isArg && this.omitted.has(input.name))) continue;
      const isOverridden = isArg && this.overrides.has(input.name);
      const isSet = isOverridden || input.isSet;
      const value = isOverridden ? this.overrides.get(input.name) : input.value;
      const needsWrite = this.written.has(input)
        ? !isSet || !Object.is(this.written.get(input), value)
        : isSet;
      if (!needsWrite) continue;
      hasWritten = true;
      if (isSet) this.written.set(input, value);
      else this.written.delete(input);
      if (input.source.group === 'slot')
        await fillSlot(this.element, input.name, value as Renderable, this.filled);
      else this.write(input, value, isSet);
    }
    return hasWritten;
  }

  private write(input: Input, value: unknown, isSet: boolean): void {
    const { model } = input.source;
    if (!model) this.element.style.setProperty(input.name, isSet ? String(value) : '');
    else if (this.live) this.live.write(this.element, model, value);
    else if (input.name in this.element) Reflect.set(this.element, input.name, value);
  }
}
