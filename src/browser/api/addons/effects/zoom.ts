import type { AddonContext } from '../addon.js';
import { addStyle } from '../document-effects.js';

export function apply(zoom: number, context: AddonContext): void {
  addStyle(`#tagbook-stage { zoom: ${zoom} }`, context);
}
