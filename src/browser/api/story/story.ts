import type { Knob } from '../knobs/knob.js';
import type { Arg, AutoArg, ComputedArg, FixedArg } from './arg.js';
import type { Modes, StoryContext } from './context.js';
import type { ScenarioDefinition } from './scenario.js';

/** What the generator knows about one story file. */
export interface StoryShape {
  element: HTMLElement;
  args: object;
  /** Args with no default, which the file's `defaults` do not give either. */
  required: string;
  slots: string;
  css: string;
  events: object;
  needsBuilder: boolean;
}

/** A property's real type, or the manifest's where the class does not declare it. */
export type PropertyOf<Element, Name, Fallback> = Name extends keyof Element ? Element[Name] : Fallback;

/** A Lit template, by shape, so that any copy of Lit will do. */
export interface TemplateLike {
  strings: TemplateStringsArray;
  values: unknown[];
}

export type Renderable = TemplateLike | Node | string;

/** Marks where the story goes. Put it in a Lit template, in an HTML string or in a node. */
export type StoryPlaceholder = Node;

export interface ArgHandle<T> {
  readonly name: string;
  readonly value: T;
  /** Changes the arg, its knob and the URL, and updates the element in place. */
  update(value: T): void;
}

/** The args' values, with the args themselves under `$`. */
export type ResolvedArgs<S extends StoryShape> = Readonly<S['args']> & {
  readonly $: { readonly [Name in keyof S['args']]-?: ArgHandle<S['args'][Name]> };
};

type GivenArg<T> = T | Knob<T> | FixedArg<T> | ComputedArg<T> | (AutoArg<T> & { value: T });

/** `{}` would accept any key, and with it any misspelling. */
type Closed<T> = [keyof T] extends [never] ? Record<string, never> : T;

export type OptionalArgs<S extends StoryShape> = Closed<{
  [Name in keyof S['args']]?: S['args'][Name] | Arg<S['args'][Name]>;
}>;

export type ArgsInput<S extends StoryShape> = OptionalArgs<S> & {
  [Name in S['required'] & keyof S['args']]: GivenArg<S['args'][Name]>;
};

export type ArgValues<S extends StoryShape> = Closed<Partial<S['args']>>;

/** A string is HTML. */
type SlotInput = Renderable | Arg<string>;

export interface DefaultsOf<S extends StoryShape> {
  args?: OptionalArgs<S>;
  /** The default slot is `default`. */
  slots?: Closed<{ [Name in S['slots']]?: SlotInput }>;
  css?: Closed<{ [Name in S['css']]?: string | Arg<string> }>;
  events?: Closed<{
    [Name in keyof S['events']]?: (event: S['events'][Name], args: ResolvedArgs<S>) => void;
  }>;
  modes?: Modes;
  /** Makes the story's markup. Without one, the story is the element alone. */
  builder?(args: ResolvedArgs<S>, context: StoryContext): Renderable;
  /** Runs before the builder. What it returns wraps the story. */
  setup?(
    story: StoryPlaceholder,
    context: StoryContext & { readonly args: ResolvedArgs<S> },
  ): Renderable | void | Promise<Renderable | void>;
  /** `false` turns the knobs off. */
  controls?: boolean;
  /** Whether a knob updates the element in place instead of making a fresh one. */
  keepState?: boolean;
}

export type ScenarioOf<S extends StoryShape> = ScenarioDefinition<
  S['element'],
  ResolvedArgs<S>,
  ArgValues<S>
>;

interface StoryExtras<S extends StoryShape> {
  /** Shown instead of the export's name, which still gives the id. */
  name?: string;
  /** An `html` template with no expressions, the path of a Markdown file, or Markdown. By default, the JSDoc. */
  docs?: string | TemplateLike;
  /** A link to this story's design, in place of the component's. */
  designLink?: string;
  /** The URL of a picture to compare the story with, as from `import url from './design.png'`. */
  reference?: string;
  scenarios?: readonly ScenarioOf<S>[];
}

export type StoryOf<S extends StoryShape> = DefaultsOf<S> &
  StoryExtras<S> &
  ([S['required']] extends [never] ? unknown : { args: ArgsInput<S> }) &
  (S['needsBuilder'] extends true ? Required<Pick<DefaultsOf<S>, 'builder'>> : unknown);

export interface AnyShape extends StoryShape {
  args: Record<string, unknown>;
  events: Record<string, Event>;
}

/** A story as the canvas sees it. */
export interface AnyStory extends DefaultsOf<AnyShape>, StoryExtras<AnyShape> {
  /** Written by the generator for HTML stories and examples: markup whose first element takes the knobs. */
  markup?: string;
}
