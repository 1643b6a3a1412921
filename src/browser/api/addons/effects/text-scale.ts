import type { AddonContext } from '../addon.js';
import { addStyle } from '../document-effects.js';

/** `:root` is doubled to win over the project's own `:root` rules. */
export function apply(factor: number, context: AddonContext): void {
  addStyle(`:root:root { font-size: ${factor * 100}% }`, context);
}
