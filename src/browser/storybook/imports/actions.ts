// `storybook/actions` and its decorator.
import { valueAt } from '../annotations.js';
import { action } from '../running-story.js';
import type { Decorator, StoryContext } from '../types.js';
import { useEffect } from './hooks.js';

type Names = string | Record<string, string>;

/** Each argument is a name, or an object of labels by name. */
function labelsOf(names: Names[]): [name: string, label: string][] {
  return names.flat().flatMap((each) => (typeof each === 'string' ? [[each, each]] : Object.entries(each)));
}

export function actions(...names: Names[]): Record<string, ReturnType<typeof action>> {
  return Object.fromEntries(labelsOf(names).map(([name, label]) => [name, action(label)]));
}

/** A handle is an event's type, with a selector after it if only some elements count. */
function listen({ canvasElement }: StoryContext, handles: Names[]): () => void {
  const ended = new AbortController();
  for (const [handle, label] of labelsOf(handles)) {
    const [, type = handle, selector] = /^(\S+)\s*(.*)$/.exec(handle) ?? [];
    const listener = (event: Event): void => {
      if (!selector || (event.target as Element).closest(selector)) action(label)(event);
    };
    canvasElement.addEventListener(type, listener, { signal: ended.signal });
  }
  return () => ended.abort();
}

export const withActions: Decorator = (story, context) => {
  const handles = (valueAt(context.parameters, 'actions.handles') ?? []) as Names[];
  useEffect(() => listen(context, handles), []);
  return story();
};
