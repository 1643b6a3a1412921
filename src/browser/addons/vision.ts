import type { AddonContext } from './addon.js';
import { addStyle } from './document-effects.js';

/** Linear RGB to linear RGB, by rows. The dichromacies follow the model of Machado, Oliveira and Fernandes (2009). */
const matrices: Record<string, string[]> = {
  protanopia: ['0.152 1.053 -0.205', '0.115 0.786 0.099', '-0.004 -0.048 1.052'],
  deuteranopia: ['0.367 0.861 -0.228', '0.280 0.673 0.047', '-0.012 0.043 0.969'],
  tritanopia: ['1.256 -0.077 -0.179', '-0.078 0.931 0.148', '0.005 0.691 0.304'],
  achromatopsia: ['0.213 0.715 0.072', '0.213 0.715 0.072', '0.213 0.715 0.072'],
};

export function simulate(name: string, context: AddonContext): void {
  const rows = matrices[name];
  if (rows) {
    const holder = document.body.appendChild(document.createElement('div'));
    holder.style.cssText = 'position: absolute; width: 0; height: 0; overflow: hidden';
    holder.innerHTML = `<svg aria-hidden="true"><filter id="tagbook-vision"><feColorMatrix values="${rows.join(' 0 0 ')} 0 0 0 0 0 1 0"/></filter></svg>`;
    context.onCleanup(() => holder.remove());
  }
  // On any element but the root, a filter would trap fixed-position overlays.
  addStyle(`:root { filter: ${rows ? 'url(#tagbook-vision)' : 'blur(2px)'} }`, context);
}
