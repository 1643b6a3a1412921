import type { Control } from '../../../model/controls.js';

/** Tells an arg from a plain value. Registered, so that two copies of this module agree. */
export const argKind: unique symbol = Symbol.for('tagbook.arg');

export interface ArgOptions {
  /** Shown in the panel instead of the name. */
  label?: string;
  description?: string;
  /** Keeps the knob out of the panel. A link can still set it. */
  hidden?: boolean;
}

/** Turns a value into the text of a link, and back. */
export interface Codec<T> {
  encode(value: T): string;
  /** Throws an error that says what is wrong with the text. */
  decode(text: string): T;
}

/** It shows its `value` property, and fires `input` or `change` once a person has changed that. */
export type ControlElement<T> = HTMLElement & { value: T };

export interface Knob<T> extends Codec<T>, ArgOptions {
  readonly [argKind]: 'knob';
  readonly value: T;
  /** @internal */
  readonly control: Control;
  /** @internal */
  readonly nullable?: { initiallyNull: boolean };
  /** @internal The value in words. */
  caption?(value: T): string;
  /** @internal For the `element` control. */
  createControl?(): ControlElement<T>;
  /** @internal Makes the knob for one showing of a story, for a value that can change by itself. */
  open?(changed: () => void, signal: AbortSignal): Knob<T>;
}

export function makeKnob<T>(value: T, codec: Codec<T>, control: Control, options: ArgOptions = {}): Knob<T> {
  const { label, description, hidden } = options;
  return { [argKind]: 'knob', value, ...codec, control, label, description, hidden };
}
