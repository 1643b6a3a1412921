import type { AddonContext } from './addon.js';

type Cleanups = Pick<AddonContext, 'onCleanup'>;

export function addStyle(css: string, { onCleanup }: Cleanups): void {
  const style = document.createElement('style');
  style.textContent = css;
  document.head.append(style);
  onCleanup(() => style.remove());
}

export function setRootAttribute(name: string, value: string, { onCleanup }: Cleanups): void {
  const root = document.documentElement;
  const before = root.getAttribute(name);
  root.setAttribute(name, value);
  onCleanup(() => (before === null ? root.removeAttribute(name) : root.setAttribute(name, before)));
}
