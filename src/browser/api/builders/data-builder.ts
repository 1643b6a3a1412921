import type { Primitive, ValueKind } from '../../../model/elements.js';
import type { Knob } from '../knobs/knob.js';

/** The arg or slot that a builder is asked about. */
export interface BuilderTarget {
  tag?: string;
  name: string;
  kind: ValueKind | 'slot';
  /** The type as its author wrote it, without `| null` and `| undefined`. */
  type?: string;
  nullable: boolean;
  /** The story's value, else the element's own. */
  value: unknown;
  /** Whether the story gave the value. */
  isGiven: boolean;
  /** The knob that the type calls for, if there is one. */
  knob?: Knob<unknown>;
  /** From `@knob ID name=value` or `arg({ builder, options })`. */
  options: Readonly<Record<string, Primitive>>;
  /** Adds a line to the event log, and shows it on the canvas for a moment. */
  log(name: string, detail?: unknown): void;
}

/** One way to make an arg's value. */
export interface DataBuilder<Settings = unknown> {
  /** Its name in links and after `@knob`. */
  id: string;
  label: string;
  fits(target: BuilderTarget): boolean;
  /** True when it should be in the menu and never the default. */
  onlyOnRequest?(target: BuilderTarget): boolean;
  /** The knob for its settings. Without `build`, the settings are the value. */
  knob?(target: BuilderTarget): Knob<Settings> | undefined;
  build?(settings: Settings, target: BuilderTarget): unknown;
  /** @internal Gives it `knob` and `build`, where they are not part of a first story's code. */
  load?(): Promise<unknown>;
}

export function defineBuilder<Settings>(builder: DataBuilder<Settings>): DataBuilder<Settings> {
  return builder;
}
