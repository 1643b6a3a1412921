import { deepElements } from '../../base/deep-elements.js';
import type { AddonContext } from './addon.js';

export function shadowRootsIn(stage: HTMLElement): ShadowRoot[] {
  return [...deepElements(stage)].flatMap(({ shadowRoot }) => shadowRoot ?? []);
}

/** Calls back after each render, and now and then besides, since elements add shadow roots whenever they like. */
export function keepUp({ onRender, onCleanup }: AddonContext, update: () => void): void {
  const timer = setInterval(update, 300);
  onRender(update);
  onCleanup(() => clearInterval(timer));
}
