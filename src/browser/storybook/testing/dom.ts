import * as dom from '@testing-library/dom';
import { listed, listedWait, playing, throwIfLeft } from './play-run.js';
import { describe, wordsOf } from './wording.js';

type Tool = (...values: unknown[]) => unknown;

const queryName = /^(get|query|find)(?:All)?By(.+)/;

dom.configure({
  // The story is there to be looked at, so a message goes without the page's markup.
  getElementError(message) {
    const error = new Error(message?.split('\n\nHere are the ')[0]);
    return Object.assign(error, { name: 'TestingLibraryElementError' });
  },
  // Every event passes here, so this stops even a call that is halfway through its typing.
  eventWrapper(dispatch) {
    throwIfLeft();
    return dispatch();
  },
});

function describeSearch(by: string, values: unknown[]): string {
  const [match, options] = values[0] instanceof Node ? values.slice(1) : values;
  const { name } = Object(options) as { name?: unknown };
  const named = name === undefined ? '' : ` named ${describe(name)}`;
  return `Find ${wordsOf(by)} ${describe(match)}${named}`;
}

/** A query that waits is a step. The others are not, as they only name what the next step acts on. */
function playedQuery(name: string, query: unknown): unknown {
  const [, kind, by] = queryName.exec(name) ?? [];
  if (!by) return query;
  return (...values: unknown[]) => {
    const search = (): Promise<unknown> => (query as Tool)(...values) as Promise<unknown>;
    throwIfLeft();
    return kind === 'find' ? listedWait(() => describeSearch(by, values), search) : search();
  };
}

function withPlayedQueries(holder: object): object {
  return Object.fromEntries(Object.entries(holder).map(([name, value]) => [name, playedQuery(name, value)]));
}

export function within(element: HTMLElement, queries?: typeof dom.queries): object {
  return withPlayedQueries(dom.within(element, queries));
}

function waitFor(attempt: () => unknown, options?: dom.waitForOptions): Promise<unknown> {
  const { run } = playing;
  return listedWait(
    () => `Wait for ${run?.claim ?? 'a condition'}`,
    () => dom.waitFor(() => (run?.left.aborted ? undefined : attempt()), options),
  );
}

function waitForElementToBeRemoved(target: unknown, options?: dom.waitForOptions): Promise<void> {
  const text = `Wait for ${target instanceof Element ? describe(target) : 'an element'} to be removed`;
  return listedWait(
    () => text,
    () => dom.waitForElementToBeRemoved(target, options),
  );
}

/** Without a `type`, it is the form that is given an event. */
function playedFiring(fire: Tool, type?: string): Tool {
  return (target, event) => {
    const text = `Fire ${type ?? (event as Event | undefined)?.type} on ${describe(target)}`;
    return listed(
      () => text,
      () => fire(target, event),
    );
  };
}

const firings = Object.entries(dom.fireEvent).map(([type, fire]) => [type, playedFiring(fire as Tool, type)]);

export const domTools = {
  ...withPlayedQueries(dom),
  screen: withPlayedQueries(dom.screen),
  fireEvent: Object.assign(playedFiring(dom.fireEvent as Tool), Object.fromEntries(firings)) as unknown,
  within,
  waitFor,
  waitForElementToBeRemoved,
};
