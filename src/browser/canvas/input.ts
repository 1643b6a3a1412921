import type { KnobGroup, KnobView } from '../../model/controls.js';
import type { ArgModel, Documented } from '../../model/elements.js';
import type { Knob } from '../knobs/knob.js';
import type { ArgOptions } from '../story/arg.js';
import type { StoryContext } from '../story/context.js';

export interface InputSource {
  group: KnobGroup;
  member: Documented;
  /** Present for the `arg` group. */
  model?: ArgModel;
  /** Picks the knob from the value that the input starts with. */
  chooseKnob(start: unknown): Knob<unknown> | undefined;
  /** The story's value. Without it, the element is left alone until a link sets the input. */
  given?: (context: StoryContext) => unknown;
  options?: ArgOptions;
  undocumented?: boolean;
}

/** One arg, slot or CSS property of the story on the canvas. */
export class Input {
  readonly key: string;
  readonly name: string;
  knob: Knob<unknown> | undefined;
  /** The value while the link says nothing. */
  start: unknown;
  /** `start` as text, taken before the element could change an object in place. */
  initial = '';
  value: unknown;
  /** Whether the story or the link gave the value. Only then is it assigned. */
  isSet = false;
  /** The link's text that `value` came from. */
  text: string | undefined;
  /** A value from `update()` for an input that has no knob, and so no place in the link. */
  updated: { value: unknown } | undefined;
  /** Whether the builder used it. If not, its knob would do nothing. */
  isUsed = false;

  constructor(
    readonly source: InputSource,
    start: unknown,
  ) {
    this.name = source.member.name;
    this.key = `${source.group}.${this.name || 'default'}`;
    this.startAt(start);
  }

  startAt(start: unknown): void {
    this.start = start;
    this.knob ??= this.source.chooseKnob(start);
    this.initial = this.encode(start) ?? '';
    if (!this.isSet) this.value = start;
  }

  /** The value's text, or nothing if the knob cannot write it. */
  encode(value: unknown): string | undefined {
    if (value === undefined || value === null) return this.knob?.control.type === 'boolean' ? 'false' : '';
    try {
      return this.knob?.encode(value);
    } catch {
      return undefined;
    }
  }

  /** What the null switch assigns. */
  get emptyValue(): null | undefined {
    return this.source.model?.optional && !this.source.model.nullable ? undefined : null;
  }

  get isNullable(): boolean {
    const { model } = this.source;
    if (!model || this.knob?.control.type === 'boolean') return !!model?.nullable && this.start !== undefined;
    return !!model.nullable || (!!model.optional && this.start !== undefined && this.start !== null);
  }

  view(): KnobView | undefined {
    const { group, member, options, undocumented } = this.source;
    if (!this.knob) return undefined;
    return {
      key: this.key,
      group,
      label: options?.label ?? (this.name || 'default'),
      description: options?.description ?? member.description,
      control: this.knob.control,
      initial: this.initial,
      nullable: this.isNullable,
      initiallyNull: this.isNullable && (this.start === null || this.start === undefined),
      deprecated: !!member.deprecated,
      undocumented,
    };
  }
}
