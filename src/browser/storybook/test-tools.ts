import type { Values } from './types.js';

export async function loadTestTools(): Promise<void> {}

export function lazyTestTool(name: string): unknown {
  return name;
}

export function testContext(root: HTMLElement): Values {
  return { root };
}
