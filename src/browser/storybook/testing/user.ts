import { userEvent as plainUserEvent } from '@testing-library/user-event';
import { listed } from './play-run.js';
import { describe, wordsOf } from './wording.js';

export { plainUserEvent };

type Method = (...values: unknown[]) => unknown;

const sentences: Record<string, (first: unknown, second: unknown) => string> = {
  click: (target) => `Click ${describe(target)}`,
  dblClick: (target) => `Double-click ${describe(target)}`,
  tripleClick: (target) => `Triple-click ${describe(target)}`,
  hover: (target) => `Hover over ${describe(target)}`,
  unhover: (target) => `Move the pointer off ${describe(target)}`,
  pointer: (actions) => `Use the pointer: ${describe(actions)}`,
  tab: (options) => (Object(options).shift ? 'Press Shift+Tab' : 'Press Tab'),
  keyboard: (keys) => `Press ${describe(keys)}`,
  type: (target, text) => `Type ${describe(text)} in ${describe(target)}`,
  clear: (target) => `Clear ${describe(target)}`,
  selectOptions: (target, options) => `Select ${describe(options)} in ${describe(target)}`,
  deselectOptions: (target, options) => `Deselect ${describe(options)} in ${describe(target)}`,
  upload: (target) => `Upload to ${describe(target)}`,
  copy: () => 'Copy',
  cut: () => 'Cut',
  paste: (text) => (typeof text === 'string' ? `Paste ${describe(text)}` : 'Paste'),
};

function playedMethod(name: string, method: Method): Method {
  if (name === 'setup') return (options) => played(method(options) as object);
  return (...values) => {
    // The element is described as it was before the action.
    const text = sentences[name]?.(values[0], values[1]) ?? wordsOf(name);
    return listed(
      () => text,
      () => method(...values),
    );
  };
}

function played(user: object): object {
  const methods = Object.entries(user) as [string, Method][];
  return Object.fromEntries(methods.map(([name, method]) => [name, playedMethod(name, method.bind(user))]));
}

export const userEvent = played(plainUserEvent);

/** The context's `userEvent`. `setup` replaces the clipboard, which Storybook puts back for this one. */
export function makeUser(): object {
  const { clipboard } = navigator;
  const user = played(plainUserEvent.setup());
  if (clipboard) Object.defineProperty(navigator, 'clipboard', { get: () => clipboard, configurable: true });
  return user;
}
