export type Primitive = string | number | boolean;
export type Json = Primitive | null | Json[] | { [key: string]: Json };

export type ValueKind =
  'boolean' | 'number' | 'bigint' | 'string' | 'enum' | 'date' | 'array' | 'object' | 'function' | 'unknown';

/** What a type means for a knob. */
export interface ValueShape {
  kind: ValueKind;
  options?: Primitive[];
  /** Member names of a numeric enum, in the order of `options`. */
  optionLabels?: string[];
  /** The type of value that an enum accepts besides its options. */
  open?: 'string' | 'number';
  /** The type admits `null`. */
  nullable?: boolean;
  /** The type admits `undefined`. */
  optional?: boolean;
  items?: ValueShape;
  /** Present when an object is plain data with known keys. */
  fields?: FieldShape[];
}

export interface FieldShape extends ValueShape {
  name: string;
}

export interface Documented {
  name: string;
  /** Markdown, and untrusted. */
  description?: string;
  deprecated?: string | true;
  inheritedFrom?: string;
  /** The release that brought it. */
  since?: string;
  /** The address of its code, on the web. */
  source?: string;
}

export interface ArgModel extends Documented, ValueShape {
  attribute?: string;
  /** The attribute follows the property. */
  reflects?: boolean;
  /** No property is known, so the value goes to the attribute. */
  attributeOnly?: boolean;
  /** The type as its author wrote it. */
  type?: string;
  default?: Json;
  /** The default as source text, whether or not it could be read as a value. */
  defaultText?: string;
  required?: boolean;
  /** Declared with no setter. It has an attribute, by which the live element may still be steered. */
  isGetter?: boolean;
  /** From a `@knob` tag. */
  knob?: KnobChoice;
}

/** A control or a data builder by name, with its options. */
export interface KnobChoice {
  name: string;
  options: Record<string, Primitive>;
}

export interface TypedMember extends Documented {
  type?: string;
}

export interface ParameterModel extends TypedMember, ValueShape {
  rest?: boolean;
  default?: Json;
  defaultText?: string;
}

export interface MethodModel extends Documented {
  parameters: ParameterModel[];
  returns?: string;
  returnsDescription?: string;
}

export interface CssPropertyModel extends Documented {
  default?: string;
  syntax?: string;
}

export interface Example {
  name?: string;
  html: string;
  /** It shows less of the element than a generated story does. */
  isSparse?: boolean;
}

/** A field that is not an arg, and why. */
export interface SkippedMember extends TypedMember {
  reason: 'private' | 'static' | 'internal' | 'readonly' | 'config';
  /** @internal Its code has no setter, though the manifest does not call it read-only. */
  isListedWritable?: boolean;
}

export interface TypeMember {
  name: string;
  /** For a member of an enum, its value. */
  type?: string;
  optional?: boolean;
  description?: string;
}

/** An interface, enum or alias that an element's API names. */
export interface NamedType {
  name: string;
  description?: string;
  /** What an alias stands for, unless it has `members`. */
  text?: string;
  members?: TypeMember[];
  /** @internal Its members are alternatives. */
  isEnum?: boolean;
}

export interface ElementModel {
  tag: string;
  className?: string;
  /** For a customized built-in, the tag of the element that it extends. */
  extends?: string;
  summary?: string;
  description?: string;
  deprecated?: string | true;
  status?: string;
  since?: string;
  /** The address of its code, on the web. */
  source?: string;
  /** Those that are on the web. A demo that the package ships is among the examples. */
  demos?: { url: string; description?: string }[];
  types?: NamedType[];
  /** @internal A slot whose name is "default", beside the unnamed one. Only the docs list it. */
  slotNamedDefault?: Documented;
  args: ArgModel[];
  /** The default slot's name is the empty string. */
  slots: Documented[];
  events: TypedMember[];
  methods: MethodModel[];
  cssProperties: CssPropertyModel[];
  cssParts: Documented[];
  cssStates: Documented[];
  examples: Example[];
  skipped: SkippedMember[];
}
