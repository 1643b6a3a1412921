import type { Annotations, ArgType, Decorator, Hook, Render, Values } from './types.js';

/** A story with all that its file and the preview add to it. */
export interface Combined {
  component: unknown;
  render: Render;
  args: Values;
  argTypes: Record<string, ArgType>;
  parameters: Values;
  /** The innermost first. */
  decorators: Decorator[];
  /** One list for each level. Those in a list run together. */
  loaders: Hook[][];
  beforeEach: Hook[];
  afterEach: Hook[];
  play: Hook | undefined;
  globals: Values;
}

export function isPlainObject(value: unknown): value is Values {
  if (typeof value !== 'object' || value === null) return false;
  const prototype: unknown = Object.getPrototypeOf(value);
  return prototype === Object.prototype || prototype === null;
}

/** Plain objects are merged key by key. Any other value replaces the earlier one, unless it is undefined. */
export function deepMerge<T extends object>(...objects: (T | undefined)[]): T {
  const merged: Values = {};
  for (const [key, value] of objects.flatMap((each) => Object.entries(each ?? {}))) {
    const earlier = merged[key];
    if (isPlainObject(value) && isPlainObject(earlier)) merged[key] = deepMerge(earlier, value);
    else if (value !== undefined) merged[key] = value;
  }
  return merged as T;
}

export function listOf<T>(value: T | T[] | undefined): T[] {
  if (value === undefined || value === null) return [];
  return Array.isArray(value) ? value : [value];
}

/** The value under a path of keys, such as `controls.exclude`. */
export function valueAt(values: unknown, path: string): unknown {
  return path.split('.').reduce((value, key) => (value as Values | undefined)?.[key], values);
}

/** A story with no `render` is its component, with the args as properties. */
const renderComponent: Render = (args, { component, id }) => {
  if (typeof component === 'string') return Object.assign(document.createElement(component), args);
  // With the HTML framework, a component may be a function or a node.
  if (typeof component === 'function') return component(args);
  if (component instanceof Node) return component.cloneNode(true);
  throw new Error(`The story ${id} has no \`render\`, and its file names no \`component\`.`);
};

/** `control: 'select'` is short for `control: { type: 'select' }`, and must be so before levels are merged. */
function normalArgTypes({ argTypes = {} }: Annotations): Record<string, ArgType> {
  return Object.fromEntries(
    Object.entries(argTypes).map(([name, argType]) => {
      const { control, type } = argType ?? {};
      const normal: ArgType = { ...argType };
      if (typeof type === 'string') normal.type = { name: type };
      if (control === false) normal.control = { disable: true };
      else if (typeof control === 'string') normal.control = { type: control, disable: false };
      else if (control?.type) normal.control = { disable: false, ...control };
      return [name, normal];
    }),
  );
}

/** Lays one level over another, as CSF 4's `extend` does, and as a preview lies over its addons. */
export function overlay<T extends Annotations>(under: T, over: T): T {
  const joined = (key: keyof Annotations): unknown[] => [
    ...listOf<unknown>(under[key]),
    ...listOf<unknown>(over[key]),
  ];
  return {
    ...under,
    ...over,
    args: { ...under.args, ...over.args },
    globals: { ...under.globals, ...over.globals },
    argTypes: deepMerge(under.argTypes, over.argTypes),
    parameters: deepMerge(under.parameters, over.parameters),
    decorators: joined('decorators'),
    loaders: joined('loaders'),
    beforeEach: joined('beforeEach'),
    afterEach: joined('afterEach'),
  };
}

export function combine(preview: Annotations, meta: Annotations, story: Annotations): Combined {
  const levels = [preview, meta, story];
  const args: Values = { ...preview.args, ...meta.args, ...story.args };
  const named = Object.fromEntries(Object.keys(args).map((name) => [name, {}]));
  const argTypes = deepMerge(named, ...levels.map(normalArgTypes));
  for (const [name, argType] of Object.entries(argTypes)) argTypes[name] = { name, ...argType };
  return {
    component: story.component ?? meta.component,
    render: story.render ?? meta.render ?? preview.render ?? renderComponent,
    args,
    argTypes,
    parameters: deepMerge(...levels.map(({ parameters }) => parameters)),
    decorators: levels.toReversed().flatMap(({ decorators }) => listOf(decorators)),
    loaders: levels.map(({ loaders }) => listOf(loaders)),
    beforeEach: levels.flatMap(({ beforeEach }) => listOf(beforeEach)),
    afterEach: levels.flatMap(({ afterEach }) => listOf(afterEach)).reverse(),
    play: story.play ?? meta.play,
    globals: { ...meta.globals, ...story.globals },
  };
}
