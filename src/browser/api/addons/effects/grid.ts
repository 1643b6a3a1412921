import type { AddonContext } from '../addon.js';
import { addStyle } from '../document-effects.js';

const line = '#6366f133 1px, #0000 0';

export function apply(_: boolean, context: AddonContext, size = 8): void {
  const overlay = `html::after { content: ''; position: fixed; inset: 0; z-index: 2147483647; pointer-events: none;
    background: linear-gradient(${line}), linear-gradient(90deg, ${line}); background-size: ${size}px ${size}px }`;
  addStyle(overlay, context);
}
