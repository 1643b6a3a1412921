import type { AddonContext } from '../addon.js';
import { addStyle } from '../document-effects.js';

/** Linear RGB to linear RGB, by rows. The dichromacies follow the model of Machado, Oliveira and Fernandes (2009). */
const matrices: Record<string, string[]> = {
  protanopia: ['0.152 1.053 -0.205', '0.115 0.786 0.099', '-0.004 -0.048 1.052'],
  deuteranopia: ['0.367 0.861 -0.228', '0.280 0.673 0.047', '-0.012 0.043 0.969'],
  tritanopia: ['1.256 -0.077 -0.179', '-0.078 0.931 0.148', '0.005 0.691 0.304'],
  achromatopsia: ['0.213 0.715 0.072', '0.213 0.715 0.072', '0.213 0.715 0.072'],
};

function filterOf(rows: string[]): string {
  const svg = `<svg xmlns="http://www.w3.org/2000/svg"><filter id="f"><feColorMatrix values="${rows.join(' 0 0 ')} 0 0 0 0 0 1 0"/></filter></svg>`;
  return `url("data:image/svg+xml,${encodeURIComponent(svg)}#f")`;
}

export function apply(name: string, context: AddonContext): void {
  const rows = matrices[name];
  // On any element but the root a filter traps fixed overlays, but Firefox ignores an SVG filter on the root.
  const selector = CSS.supports('-moz-appearance: none') ? 'body' : ':root';
  addStyle(`${selector} { filter: ${rows ? filterOf(rows) : 'blur(2px)'} }`, context);
}
