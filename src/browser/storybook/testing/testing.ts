// Testing Library and Vitest's `expect`, with each interaction and assertion listed as a step.
import type { Values } from '../types.js';
import { domTools } from './dom.js';
import { expect } from './expect.js';
import { plainUserEvent, userEvent } from './user.js';

export { withActionSpies } from './action-spies.js';
export { within } from './dom.js';
export { runPlay, step } from './play.js';
export { makeUser } from './user.js';

/** What `storybook/test` exports, besides the spies. */
export const tools: Values = {
  ...domTools,
  expect,
  userEvent,
  uninstrumentedUserEvent: plainUserEvent,
  // Modules are not mocked.
  sb: { mock: () => undefined },
};
