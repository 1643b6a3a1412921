import { deepElements } from '../../base/deep-elements.js';
import type { AddonContext } from './addon.js';

const pollInterval = 300;

export function shadowRootsIn(stage: HTMLElement): ShadowRoot[] {
  return [...deepElements(stage)].flatMap(({ shadowRoot }) => shadowRoot ?? []);
}

/** Calls `update` after each render and at intervals, because an element may attach a shadow root at any time. */
export function keepUp({ onRender, onCleanup }: AddonContext, update: () => void): void {
  const timer = setInterval(update, pollInterval);
  onRender(update);
  onCleanup(() => clearInterval(timer));
}
