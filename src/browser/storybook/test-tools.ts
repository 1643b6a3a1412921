// `storybook/test`, as far as a story without `play` needs it. The tools themselves load on demand.
import { onToolsArrived, standIn, standInForObject } from './testing/stand-in.js';
import type { Hook, Values } from './types.js';

type Testing = typeof import('./testing/testing.js');

let testing: Testing | undefined;
/** What a story's contexts share, by its root. */
const contextTools = new WeakMap<HTMLElement, Values>();

export async function loadTestTools(): Promise<Testing> {
  testing ??= await import('./testing/testing.js');
  onToolsArrived();
  return testing;
}

export function lazyTestTool(name: string): unknown {
  return standIn(() => testing?.tools[name], name);
}

function step(label: string, run: Hook): unknown {
  return testing?.step(label, run);
}

/** What the test tools add to a story's context. */
export function testContext(root: HTMLElement, args: Values): Values & { args: Values } {
  const tools = contextTools.get(root) ?? {
    canvas: standInForObject(() => testing?.within(root)),
    userEvent: standInForObject(() => testing?.makeUser(), 'userEvent'),
    step,
  };
  contextTools.set(root, tools);
  return { ...tools, args: testing?.withActionSpies(args) ?? args };
}

/** A `play` that takes `mount` out of its context draws the story itself. Storybook too reads this from its text. */
export function drawsItself(play: Hook | undefined): boolean {
  return /^[^()]*\(\s*\{[^)]*?(?<=[{,]\s*)mount\s*[,:}]/.test(String(play));
}
