// The parts of Storybook's Component Story Format that the runtime reads.

export type Values = Record<string, unknown>;
export type Cleanup = () => unknown;

export interface ControlOptions {
  type?: string | null;
  disable?: boolean;
  options?: unknown;
  labels?: Record<string, string>;
  min?: number;
  max?: number;
  step?: number;
}

export interface Condition {
  arg?: string;
  global?: string;
  exists?: boolean;
  truthy?: boolean;
  eq?: unknown;
  neq?: unknown;
}

export interface ArgType {
  name?: string;
  description?: string;
  type?: string | { name?: string; value?: unknown };
  control?: string | false | null | ControlOptions;
  options?: unknown;
  mapping?: Values;
  if?: Condition;
  action?: string | { name?: string };
  table?: { category?: string; disable?: boolean; readonly?: boolean };
}

export interface GlobalType {
  name?: string;
  description?: string;
  defaultValue?: unknown;
  toolbar?: { title?: string; items?: unknown[] };
}

export interface StoryContext extends Values {
  id: string;
  component?: unknown;
  args: Values;
  initialArgs: Values;
  argTypes: Record<string, ArgType>;
  parameters: Values;
  globals: Values;
  loaded: Values;
  canvasElement: HTMLElement;
  viewMode: 'story' | 'docs';
}

export type Render = (args: Values, context: StoryContext) => unknown;
export type Decorator = (
  story: (update?: Partial<StoryContext>) => unknown,
  context: StoryContext,
) => unknown;
export type Hook = (context: StoryContext) => unknown;

/** What a preview, a file's meta and a story can each say. */
export interface Annotations {
  component?: unknown;
  render?: Render;
  args?: Values;
  argTypes?: Record<string, ArgType>;
  parameters?: Values;
  decorators?: Decorator | Decorator[];
  loaders?: Hook | Hook[];
  beforeEach?: Hook | Hook[];
  afterEach?: Hook | Hook[];
  play?: Hook;
  /** A story's own, which the toolbar cannot change. In an old preview, where they start. */
  globals?: Values;
}

export interface PreviewAnnotations extends Annotations {
  globalTypes?: Record<string, GlobalType>;
  initialGlobals?: Values;
  beforeAll?(): unknown;
  addons?: unknown[];
}

/** What the build has read of a story. */
export interface StoryEntry {
  id: string;
  name: string;
  title: string;
  exportName: string;
  tags: string[];
}
