import { localCss, type Locate } from '../../base/local-css.js';
import { keepReadable } from './contrast.js';

/** A stylesheet, or the text of a `style` attribute, that asks no other host for anything. */
export function safeCss(css: string, locate: Locate): string {
  const root = localCss(css, locate);
  if (!root) return '';
  keepReadable(root);
  root.walkRules(keepReadable);
  return root.toString().trim();
}

export function styleElement(css: string): string {
  return css && `<style>${css.replaceAll('</', '<\\/')}</style>`;
}
