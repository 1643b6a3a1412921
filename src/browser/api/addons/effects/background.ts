import type { AddonContext } from '../addon.js';
import { addStyle } from '../document-effects.js';

const usualColors: Readonly<Record<string, string>> = {
  white: '#fff',
  grey: '#f0f0f3',
  black: '#000',
  checkered: 'repeating-conic-gradient(#8883 0 25%, #0000 0 50%) 0 0 / 16px 16px',
};

export function apply(name: string, context: AddonContext, colors = usualColors): void {
  addStyle(`html > body { background: ${colors[name]} }`, context);
}
