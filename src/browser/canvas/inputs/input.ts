import { kindFor } from '../../../model/choose-knob.js';
import type { KnobGroup, KnobView } from '../../../model/controls.js';
import type { ArgModel, Documented, KnobChoice } from '../../../model/elements.js';
import type { BuilderTarget, DataBuilder } from '../../api/builders/data-builder.js';
import type { ArgOptions, Knob } from '../../api/knobs/knob.js';
import type { StoryContext } from '../../api/story/context.js';

/** What the inputs of one showing of a story share. */
export interface InputScope {
  tag: string | undefined;
  /** What the keys start with, for an element that is not the story's own. */
  prefix?: string;
  builders: readonly DataBuilder[];
  /** Whether an arg has a value that wins over its `@knob` tag. `isGiven` says that the story's `args` have one. */
  keepsValue?(model: ArgModel, isGiven: boolean): boolean;
  log: BuilderTarget['log'];
  /** A stateful knob's value has changed by itself. */
  changed(input: Input): void;
  /** Aborts when the story is left. */
  signal: AbortSignal;
}

export interface InputSource {
  scope: InputScope;
  group: KnobGroup;
  member: Documented;
  /** Present for the `arg` group. */
  model?: ArgModel;
  /** Picks the plain knob from the value that the input starts with. */
  chooseKnob(start: unknown): Knob<unknown> | undefined;
  /** The story's value. Without it, the element is left alone until a link sets the input. */
  given?: (context: StoryContext) => unknown;
  /** Fixed, computed or a getter: it has no row in the panel, and a link cannot reach it. */
  isClosed?: boolean;
  /** The builder that the story or a `@knob` tag asks for. */
  choice?: KnobChoice;
  /** The story has a value for it, which the builder that a `@knob` tag names must not replace. */
  isKept?: boolean;
  subscribes?: string;
  options?: ArgOptions;
  undocumented?: boolean;
  /** Its text may be put into the page as HTML. */
  mayBeMarkup?: boolean;
  /** A heading in the panel, in place of its group's. */
  category?: string;
}

/** One arg, slot, CSS property or part of the story on the canvas. */
export class Input {
  readonly key: string;
  readonly name: string;
  /** The way in which the value is made now, and its knob. */
  builder: DataBuilder | undefined;
  knob: Knob<unknown> | undefined;
  /** The value while the link says nothing. */
  start: unknown;
  /** The knob's text while the link says nothing, taken before the element could change an object in place. */
  initial = '';
  value: unknown;
  /** What the knob holds. It differs from `value` where a builder makes that from settings. */
  setting: unknown;
  /** The builder that made `value`. */
  builtBy: DataBuilder | undefined;
  /** Whether the story or the link gave the value. Only then is it assigned. */
  isSet = false;
  /** The link's text that `value` came from. */
  text: string | undefined;
  /** A value from `update()` for an input that has no knob, and so no place in the link. */
  updated: { value: unknown } | undefined;
  /** Whether the story's builder used it. If not, its knob would do nothing. */
  isUsed = false;
  private plainKnob: Knob<unknown> | undefined;
  private requested: string | undefined;
  private readonly knobs = new Map<DataBuilder, Knob<unknown> | undefined>();

  constructor(
    readonly source: InputSource,
    start: unknown,
  ) {
    this.name = source.member.name;
    this.key = `${source.scope.prefix ?? ''}${source.group}.${this.name || 'default'}`;
    this.startAt(start);
  }

  startAt(start: unknown): void {
    this.start = start;
    if (!this.isSet) this.value = start;
    if (!this.source.isClosed) this.plainKnob ??= this.source.chooseKnob(start);
    this.useBuilder(this.requested, true);
  }

  private get kind(): BuilderTarget['kind'] {
    const { group, model } = this.source;
    if (group === 'slot') return 'slot';
    if (!model) return 'unknown';
    return kindFor(model, this.start);
  }

  get target(): BuilderTarget {
    const { scope, model, given, choice } = this.source;
    return {
      tag: scope.tag,
      name: this.name,
      kind: this.kind,
      type: model?.type?.replace(/\s*\|\s*(null|undefined)\b/g, ''),
      nullable: !!model?.nullable,
      value: this.start,
      isGiven: !!given,
      knob: this.plainKnob,
      options: choice?.options ?? {},
      log: scope.log,
    };
  }

  /** The builders that fit, with the default first. */
  get builders(): DataBuilder[] {
    const { scope, group, isClosed, choice, isKept } = this.source;
    const { target } = this;
    const offered =
      group === 'arg' || group === 'slot' ? scope.builders : scope.builders.filter(({ id }) => id === 'knob');
    const fitting = isClosed ? [] : offered.filter((builder) => builder.fits(target));
    const first =
      fitting.find(({ id }) => id === choice?.name && (!isKept || id === 'readonly')) ??
      fitting.find((builder) => !builder.onlyOnRequest?.(target));
    return first ? [first, ...fitting.filter((builder) => builder !== first)] : [];
  }

  /** Switches to the builder with this id, or to the default. Returns whether there is one. */
  useBuilder(id: string | undefined, hasNewStart = false): boolean {
    if (id === this.requested && !hasNewStart) return id === undefined || this.builder?.id === id;
    const { builders } = this;
    const builder = builders.find((each) => each.id === id) ?? builders[0];
    if (builder !== this.builder) {
      this.text = undefined;
      this.setting = undefined;
    }
    this.requested = id;
    this.builder = builder;
    if (builder?.knob && !this.knobs.has(builder)) {
      const { scope } = this.source;
      const knob = builder.knob(this.target);
      this.knobs.set(builder, knob?.open?.(() => scope.changed(this), scope.signal) ?? knob);
    }
    this.knob = builder && this.knobs.get(builder);
    this.initial = this.encode(this.startsFromKnob ? this.knob?.value : this.start) ?? '';
    return id === undefined || builder?.id === id;
  }

  /** Whether the value starts at the knob's and not at `start`, as it does for a story's own knob or a builder's. */
  get startsFromKnob(): boolean {
    return !!this.knob && (this.knob !== this.plainKnob || this.knob === this.source.options);
  }

  /** The text of a setting, or nothing if the knob cannot write it. */
  encode(setting: unknown): string | undefined {
    const isEmpty = setting === undefined || setting === null;
    try {
      // A mapping may have a label for null.
      if (!isEmpty || (this.startsFromKnob && this.knob?.control.type === 'select'))
        return this.knob?.encode(setting);
    } catch {
      if (!isEmpty) return undefined;
    }
    return this.knob?.control.type === 'boolean' ? 'false' : '';
  }

  /** What the null switch assigns. */
  get emptyValue(): null | undefined {
    const { model } = this.source;
    return model?.optional && !model.nullable && !this.knob?.nullable ? undefined : null;
  }

  get isNullable(): boolean {
    const { model } = this.source;
    if (this.knob?.nullable) return true;
    if (!model || !this.knob || this.builder?.build) return false;
    if (this.knob.control.type === 'boolean') return !!model.nullable && this.start !== undefined;
    return !!model.nullable || (!!model.optional && this.start !== undefined && this.start !== null);
  }

  get isInitiallyNull(): boolean {
    if (this.startsFromKnob) return !!this.knob?.nullable?.initiallyNull;
    return this.isNullable && (this.start === null || this.start === undefined);
  }

  /** What a link's changes are worked out from. Nothing, for an input that no link can reach. */
  view(): Pick<KnobView, 'key' | 'initial' | 'nullable' | 'initiallyNull'> | undefined {
    const { builder, key, initial } = this;
    return builder && { key, initial, nullable: this.isNullable, initiallyNull: this.isInitiallyNull };
  }
}
